// A shell's $PWD, or an editor, may reach the working folder through a symbolic link, but the process knows only its
// real path. Two spellings of one file would not meet: in a baseline, in --exclude, or as a declaration and its uses.
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { isAdaFileName, type ProjectTree } from "@adapipe/project";
import { realPath } from "@adapipe/project/files";
import type { Options, SharedOptions } from "./options.ts";

interface Line<Values> {
  readonly options: Values;
  readonly operands: readonly string[];
}

/** What help calls the values that may be paths. */
const PATHS = new Set(["FILE", "DIR", "GLOB", "MAIN", "UNIT", "FILE:LINE:COLUMN"]);

/** Thousands of operands may share a few folders. */
const realPaths = new Map<string, string>();

/** The command line with such links resolved, unless a project would then find other files. */
export function withRealPaths<Values extends SharedOptions>(
  line: Line<Values>,
  syntax: Options,
  load: (project: string) => ProjectTree,
): Line<Values> {
  const projects = [line.options.project ?? [], line.operands.filter((name) => /\.gpr$/i.test(name))].flat();
  // As for gprbuild, "../common" in a project file is beside the link.
  const needsLink = (file: string): boolean =>
    direct(file) !== file && placesOf(load(file)) !== placesOf(load(direct(file)));
  if (projects.some(needsLink)) return line;
  const values = Object.entries(line.options).map(([key, value]: [string, unknown]) => {
    const option = syntax[key];
    return [key, option && "value" in option && PATHS.has(option.value) ? directValue(value) : value];
  });
  return { options: Object.fromEntries(values) as Values, operands: line.operands.map(direct) };
}

function directValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(directValue);
  return typeof value === "string" ? direct(value) : value;
}

function placesOf({ projects }: ProjectTree): string {
  const places = projects.flatMap((project) => [project.file, project.objectDir ?? "", ...project.sourceDirs()]);
  return places.map(direct).join("\0");
}

/** Resolves a link to the working folder or to one above it, and no other. */
function direct(path: string): string {
  const inside = process.cwd() + sep;
  if (!isAbsolute(path) || path.startsWith(inside)) return path;
  // To ask about each of thousands of sources would take a noticeable part of the run.
  const start = isAdaFileName(path) ? dirname(path) : path;
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    const real = realPaths.get(folder) ?? realPath(folder);
    realPaths.set(folder, real);
    if (inside.startsWith(real + sep)) return real === resolve(folder) ? path : join(real, path.slice(folder.length));
  }
  return path;
}
