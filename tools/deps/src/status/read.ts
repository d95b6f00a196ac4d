import { type Ali, AliError, readAli } from "@adapipe/ali";
import { type Output, readFailure } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import { messages } from "../messages.ts";

/** One that cannot be read gets a message. */
export function readOrReport(path: string, output: Output): Ali | undefined {
  const file = recordPath(path);
  try {
    return readAli(path);
  } catch (error) {
    const isDamaged = error instanceof AliError;
    output.emit(
      isDamaged
        ? messages.create("no-library-info", error.message, { file, line: error.line, column: 1 })
        : readFailure(file, error),
    );
    return undefined;
  }
}
