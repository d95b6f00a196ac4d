/** Whether a source is still the one that was compiled. */
import { statSync } from "node:fs";
import { Source } from "@adapipe/syntax";
import { sourceChecksum } from "./checksum.ts";
import type { AliSource } from "./model.ts";

/** "equivalent" has another time stamp, but the same tokens. They may have moved, and so may its cross-references. */
export type SourceState = "unchanged" | "equivalent" | "modified" | "missing";

/** Some file systems keep even seconds only, so GNAT takes stamps this close for equal. */
const TOLERANCE_SECONDS = 2;

/** Compares the file at a path with what an .ali file recorded of it. As in GNAT, an equal time stamp settles it. */
export function sourceState(recorded: AliSource, path: string): SourceState {
  let seconds: number;
  try {
    seconds = Math.floor(statSync(path).mtimeMs / 1000);
  } catch {
    return "missing";
  }
  if (Math.abs(seconds - secondsOf(recorded.stamp)) <= TOLERANCE_SECONDS) return "unchanged";
  try {
    return sourceChecksum(Source.read(path)) === recorded.checksum ? "equivalent" : "modified";
  } catch {
    return "modified";
  }
}

function secondsOf(stamp: string): number {
  return Date.parse(stamp.replace(/(....)(..)(..)(..)(..)(..)/, "$1-$2-$3T$4:$5:$6Z")) / 1000;
}
