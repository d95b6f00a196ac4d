import { resolve } from "node:path";
import type { ProjectTree } from "@adapipe/project";
import type { EntityRecord, RefRecord } from "@adapipe/records";
import { programOf, readTree } from "@adapipe/semantics";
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
  const program = programOf(paths, { project, searchDirs });
  for (const path of paths) {
    const model = program.analyze(program.tree(path) ?? readTree(path, project));
    for (const item of inSourceOrder(plainIndex(model, program))) yield recordOf(item);
  }
}
