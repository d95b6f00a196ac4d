// Unified diffs, as `patch -p1` and `git apply` take them.
import { type Edit, editsBetween } from "./edits.ts";

const CONTEXT = 3;

/** A patch of bytes, which applies whatever the encoding. */
export function bytePatch(file: string, before: Uint8Array, after: Uint8Array): Uint8Array {
  const hunks = hunksOf(Buffer.from(before).toString("latin1"), Buffer.from(after).toString("latin1"));
  return Buffer.concat([Buffer.from(header(file)), Buffer.from(hunks, "latin1")]);
}

export function textPatch(file: string, before: string, after: string): string {
  return header(file) + hunksOf(before, after);
}

function header(file: string): string {
  const path = file.replace(/^\//, "");
  return `--- ${headerName(`a/${path}`)}\n+++ ${headerName(`b/${path}`)}\n`;
}

/** As git writes it: quoted if it holds what would end it, and with a tab after it if it holds a space. */
function headerName(name: string): string {
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  // eslint-disable-next-line no-control-regex -- Control characters are what must be quoted.
  const escaped = name.replace(/[\x00-\x1f"\\\x7f]/g, octal);
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}

/** To patch, only a line feed ends a line. */
function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function hunksOf(oldText: string, newText: string): string {
  const [before, after] = [linesOf(oldText), linesOf(newText)];
  const groups: [Edit, ...Edit[]][] = [];
  for (const edit of editsBetween(before, after)) {
    const group = groups.at(-1);
    if (group && edit.oldStart - (group.at(-1)?.oldEnd ?? 0) <= 2 * CONTEXT) group.push(edit);
    else groups.push([edit]);
  }
  return groups.map((group) => hunk(group, before, after)).join("");
}

function hunk(edits: readonly [Edit, ...Edit[]], before: readonly string[], after: readonly string[]): string {
  const [first, last] = [edits[0], edits.at(-1) ?? edits[0]];
  const [lead, tail] = [Math.min(CONTEXT, first.oldStart), Math.min(CONTEXT, before.length - last.oldEnd)];
  const range = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`;
  const [from, to] = [
    range(first.oldStart - lead, last.oldEnd + tail),
    range(first.newStart - lead, last.newEnd + tail),
  ];
  let text = `@@ -${from} +${to} @@\n`;
  let at = first.oldStart - lead;
  for (const { oldStart, oldEnd, newStart, newEnd } of edits) {
    text += marked(" ", before.slice(at, oldStart));
    text += marked("-", before.slice(oldStart, oldEnd)) + marked("+", after.slice(newStart, newEnd));
    at = oldEnd;
  }
  return text + marked(" ", before.slice(at, at + tail));
}

function marked(mark: string, lines: readonly string[]): string {
  return lines.map((line) => mark + (line.endsWith("\n") ? line : `${line}\n\\ No newline at end of file\n`)).join("");
}
