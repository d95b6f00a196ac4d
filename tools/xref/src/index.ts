import { dirname, resolve } from "node:path";
import { compilerSwitches, type ProjectTree, unitFinder } from "@adapipe/project";
import { type EntityRecord, recordPath, type RefRecord } from "@adapipe/records";
import { Program, targetNamed } from "@adapipe/semantics";
import { optionsFromSwitches, parse, Source, type SyntaxTree } from "@adapipe/syntax";
import { inSourceOrder, recordOf } from "./records.ts";
import { plainIndex } from "./source/file-index.ts";

export interface XrefOptions {
  /** The tree that the files belong to. Without one, units are looked for beside them. */
  readonly project?: ProjectTree | undefined;
  /** More folders to look for units in. */
  readonly searchDirs?: readonly string[] | undefined;
}

/** The entities and references of each file, in source order. Throws where one of the files cannot be read. */
export function* xrefRecords(
  files: readonly string[],
  { project, searchDirs = [] }: XrefOptions = {},
): Generator<EntityRecord | RefRecord> {
  const paths = files.map((file) => resolve(file));
  const beside = project ? [] : [...new Set(paths.map((path) => dirname(path)))];
  const read = (path: string): SyntaxTree => {
    const [source] = project?.sourcesOfFile(path) ?? [];
    const switches = project && source ? compilerSwitches(project, source) : [];
    const folders = [dirname(path), ...(source?.project?.sourceDirs() ?? [])];
    return parse(Source.read(recordPath(path)), optionsFromSwitches(path, switches, folders).options);
  };
  const load = (path: string): SyntaxTree | undefined => {
    try {
      return read(path);
    } catch {
      return undefined;
    }
  };
  const finder = unitFinder(project, [...beside, ...searchDirs]);
  const program = new Program({ finder, load, target: targetNamed(project?.target) });
  for (const path of paths) {
    const model = program.analyze(program.tree(path) ?? read(path));
    for (const item of inSourceOrder(plainIndex(model, program))) yield recordOf(item);
  }
}
