import { writeSync } from "node:fs";
import { printable } from "./output/text.ts";

/** Ends the process where one of our own programs is not installed. */
export function refuseMissing(path: string): never {
  writeSync(2, `adapipe: ${printable(path)} is missing: install adapipe again, or in a checkout run npm run build\n`);
  process.exit(2);
}

/** Ends the process for a command line that makes no sense. `typed` is the command as its user typed it. */
export function refuseUsage(typed: string, reason: string): never {
  writeSync(2, `${typed}: ${printable(reason)}\nTry '${typed} --help'.\n`);
  process.exit(2);
}
