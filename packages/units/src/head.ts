/** Most files say all that the graph needs in their first lines, and parsing only those is several times quicker. */
import { Source } from "@adapipe/syntax";
import type { Outline } from "./model.ts";

const UNIT_START = /^[ \t]*(?:private\s+)?(?:package|procedure|function)\s[^]{0,2000}?\sis\b.*$/im;
/** What matters and may stand anywhere. A false alarm from a comment only costs time. */
const BEYOND_HEAD = /\bseparate\s*(?:[;(]|--|with\b)|elaborate_body/i;
const LAST_END = /\bend\s+([\w.]+)\s*;\s*$/i;
const TAIL_LENGTH = 400;

/** The text up to the first line of its first unit, unless what follows may add to the unit's dependencies. */
export function headOf(source: Source): Source | undefined {
  const start = UNIT_START.exec(source.text);
  if (!start || BEYOND_HEAD.test(source.text)) return undefined;
  return new Source(source.file, source.text.slice(0, start.index + start[0].length), source.storage);
}

/** Whether the unit in the head goes on to the end of the file, so that there is no other. */
export function fillsFile({ name, kind, renames }: Outline, { file, text }: Source): boolean {
  if (renames !== undefined || !file.endsWith(kind === "spec" ? ".ads" : ".adb")) return false;
  const tail = text.slice(-TAIL_LENGTH).replace(/--.*/g, "");
  return LAST_END.exec(tail)?.[1]?.toLowerCase() === name.toLowerCase();
}
