import { AliError } from "@adapipe/ali";
import { readFailure } from "@adapipe/cli";
import type { Message } from "@adapipe/records";
import { messages } from "../messages.ts";

/** For what was thrown while an .ali file was read. */
export function aliFailure(file: string, error: unknown): Message {
  return error instanceof AliError
    ? messages.create("bad-ali", error.message, { file, line: error.line, column: 1 })
    : readFailure(file, error);
}
