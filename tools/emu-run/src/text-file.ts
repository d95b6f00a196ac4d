import { readFileSync } from "node:fs";
import { CannotRun, errorText } from "@adapipe/cli";
import { decode } from "@adapipe/syntax";

/** A file that the run cannot do without, however it was saved. */
export function readTextFile(file: string): string {
  try {
    return decode(readFileSync(file)).text.replace(/\r\n?/g, "\n");
  } catch (error) {
    throw new CannotRun(`cannot read ${file}: ${errorText(error)}`);
  }
}
