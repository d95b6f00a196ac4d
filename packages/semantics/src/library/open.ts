// A program over files on disk, for a caller that has no command line around it.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { compilerSwitches, type ProjectTree, unitFinder } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { optionsFromSwitches, parse, Source, type SyntaxTree } from "@adapipe/syntax";
import { Program } from "../program.ts";
import { baseTarget, targetFileOf } from "./configured-target.ts";
import { parseTargetFile } from "./target.ts";

export interface Whereabouts {
  /** The tree that the files belong to. Without one, units are looked for beside them. */
  readonly project?: ProjectTree | undefined;
  /** More folders to look for units in. */
  readonly searchDirs?: readonly string[] | undefined;
}

export function switchesOfFile(path: string, project: ProjectTree | undefined): readonly string[] {
  const [source] = project?.sourcesOfFile(path) ?? [];
  return project && source ? compilerSwitches(project, source) : [];
}

/** Parses a file with the switches that its project gives it. Throws where it cannot be read. */
export function readTree(path: string, project: ProjectTree | undefined): SyntaxTree {
  const folders = [dirname(path), ...(project?.sourcesOfFile(path)[0]?.project?.sourceDirs() ?? [])];
  const { options } = optionsFromSwitches(path, switchesOfFile(path, project), folders);
  return parse(Source.read(recordPath(path)), options);
}

/** The paths are absolute. Throws where the project names a target file that cannot be read. */
export function programOf(paths: readonly string[], { project, searchDirs = [] }: Whereabouts): Program {
  const load = (path: string): SyntaxTree | undefined => {
    try {
      return readTree(path, project);
    } catch {
      return undefined;
    }
  };
  const beside = project ? [] : [...new Set(paths.map((path) => dirname(path)))];
  const switches = paths[0] === undefined ? [] : switchesOfFile(paths[0], project);
  const [base, file] = [baseTarget(project?.target, switches, project), targetFileOf(switches, project)];
  const target = file === undefined ? base : parseTargetFile(readFileSync(file, "latin1"), base).target;
  const [member, ...others] = new Set(paths.map((path) => project?.memberOf(path)));
  const seen = member && others.length === 0 ? member : project;
  return new Program({ finder: unitFinder(seen, [...beside, ...searchDirs]), load, target });
}
