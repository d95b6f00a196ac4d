// The job without a process around it.
import { dirname, resolve } from "node:path";
import { DEFAULT_OPTIONS, type FormatOptions } from "@adapipe/formatter";
import { unitEntity } from "@adapipe/generation";
import { compilerSwitches, type ProjectTree, unitFinder } from "@adapipe/project";
import { Program } from "@adapipe/semantics";
import { optionsFromSwitches, parse, Source, type SyntaxTree, unitsOf } from "@adapipe/syntax";
import { needsBody, newBody } from "./new-body.ts";

export interface BodyOptions {
  /** Where other units are found, and the compiler's switches. The spec's own folder is always searched. */
  readonly projects?: ProjectTree;
  /** False is `--no-exception`. */
  readonly raises?: boolean;
  readonly localHeaders?: boolean;
  readonly alphabetical?: boolean;
  readonly format?: Partial<FormatOptions>;
}

/** The body for the first spec in a file, or undefined if it needs none. Throws where the file is no valid Ada. */
export function generateBody(file: string, options: BodyOptions = {}): string | undefined {
  const { projects, raises = true, localHeaders = true, alphabetical = false } = options;
  const switchesOf = (path: string): readonly string[] => {
    const [source] = projects?.sourcesOfFile(path) ?? [];
    return projects && source ? compilerSwitches(projects, source) : [];
  };
  const load = (path: string): SyntaxTree =>
    parse(Source.read(path), optionsFromSwitches(path, switchesOf(path), [dirname(path)]).options);
  const path = resolve(file);
  const program = new Program({ finder: unitFinder(projects, [dirname(path)]), load });
  const tree = program.tree(path);
  if (!tree || tree.hasErrors) throw new Error(`${file} has syntax errors`);
  const unit = unitsOf(tree).find(({ kind }) => kind === "spec")?.unit;
  const spec = unit && unitEntity(program, tree, unit);
  if (!unit || !spec || !needsBody(spec)) return undefined;
  const style = { raises, localHeaders, alphabetical };
  const format = { ...DEFAULT_OPTIONS, ...options.format };
  return newBody(spec, unit, { program, switches: switchesOf(path), style, format, header: { kind: "none" } }).text;
}
