import { readFileSync } from "node:fs";
import type { ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { baseTarget, isKnownTarget, parseTargetFile, type Target, targetFileOf } from "@adapipe/semantics";
import { errorText } from "../errors.ts";
import { shellMessages, startOf } from "../messages.ts";

/** The target of a triplet, with the sizes of any target.atp that the compiler switches name. */
export function targetFor(
  triplet: string | undefined,
  switches: readonly string[],
  tree: ProjectTree | undefined,
): { target: Target; messages: Message[] } {
  const base = baseTarget(triplet, switches, tree);
  const path = targetFileOf(switches, tree);
  if (path === undefined) {
    const text = `the target ${triplet} is not known, so its sizes are taken to be those of a ${base.pointerSize}-bit machine`;
    return {
      target: base,
      messages: isKnownTarget(triplet ?? "") ? [] : [shellMessages.create("unknown-target", text)],
    };
  }
  const problem = (text: string, line = 1): Message =>
    shellMessages.create("bad-target-file", text, { ...startOf(recordPath(path)), line });
  try {
    const { target, problems } = parseTargetFile(readFileSync(path, "latin1"), base);
    return { target, messages: problems.map(({ text, line }) => problem(text, line)) };
  } catch (error) {
    return { target: base, messages: [problem(`cannot read the target file: ${errorText(error)}`)] };
  }
}
