// The job without a process around it.
import { dirname, resolve } from "node:path";
import { DEFAULT_OPTIONS, type FormatOptions } from "@adapipe/formatter";
import { unitEntity } from "@adapipe/generation";
import type { ProjectTree } from "@adapipe/project";
import { programOf, readTree, switchesOfFile } from "@adapipe/semantics";
import { unitsOf } from "@adapipe/syntax";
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
  const path = resolve(file);
  const program = programOf([path], { project: projects, searchDirs: [dirname(path)] });
  const tree = program.tree(path) ?? readTree(path, projects);
  if (!tree || tree.hasErrors) throw new Error(`${file} has syntax errors`);
  const unit = unitsOf(tree).find(({ kind }) => kind === "spec")?.unit;
  const spec = unit && unitEntity(program, tree, unit);
  if (!unit || !spec || !needsBody(spec)) return undefined;
  const style = { raises, localHeaders, alphabetical };
  const format = { ...DEFAULT_OPTIONS, ...options.format };
  return newBody(spec, unit, {
    program,
    switches: switchesOfFile(path, projects),
    style,
    format,
    header: { kind: "none" },
  }).text;
}
