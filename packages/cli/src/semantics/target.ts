import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { parseTargetFile, type Target, targetNamed } from "@adapipe/semantics";
import { errorText } from "../errors.ts";
import { tryStat } from "../input/named.ts";
import { shellMessages, startOf } from "../messages.ts";

/** The file of the last `-gnateT`. gprbuild runs the compiler in the object folder, so a relative name may start there. */
export function targetFileOf(switches: readonly string[], tree: ProjectTree | undefined): string | undefined {
  const name = switches.findLast((word) => word.startsWith("-gnateT"))?.replace(/^-gnateT=?/, "");
  if (name === undefined) return undefined;
  const folders = [".", tree?.root?.objectDir, tree?.root?.directory];
  return (
    folders.flatMap((folder) => (folder === undefined ? [] : resolve(folder, name))).find(tryStat) ?? resolve(name)
  );
}

/** The target of a triplet, with the sizes of any target.atp that the compiler switches name. */
export function targetFor(
  triplet: string | undefined,
  switches: readonly string[],
  tree: ProjectTree | undefined,
): { target: Target; messages: Message[] } {
  const base = targetNamed(triplet);
  const path = targetFileOf(switches, tree);
  if (path === undefined) return { target: base, messages: [] };
  const problem = (text: string, line = 1): Message =>
    shellMessages.create("bad-target-file", text, { ...startOf(recordPath(path)), line });
  try {
    const { target, problems } = parseTargetFile(readFileSync(path, "latin1"), base);
    return { target, messages: problems.map(({ text, line }) => problem(text, line)) };
  } catch (error) {
    return { target: base, messages: [problem(`cannot read the target file: ${errorText(error)}`)] };
  }
}
