// The small files that settings name: casing dictionaries, and lists of sources to skip.
import { basename, dirname, resolve } from "node:path";
import type { Message } from "@adapipe/records";
import { Source } from "@adapipe/syntax";
import { messageAt } from "./layer.ts";

/** A file's lines, in any encoding that a source may have, or why it cannot be read. */
export function readLines(file: string): { lines: string[] } | { failure: string } {
  try {
    return { lines: Source.read(file).text.split(/\r\n?|\n/) };
  } catch (error) {
    const text = error instanceof Error ? error.message : String(error);
    return { failure: text.replace(/^E[A-Z]+: (.+?), \w+(?: '.*)?$/s, "$1") };
  }
}

const ENTRY = /^(?:[\p{L}\p{Nl}](?:_?[\p{L}\p{N}\p{M}])*|\*[\p{L}\p{N}\p{M}]+\*)$/u;
/** A file that is no dictionary at all would otherwise give a message for each of its lines. */
const MOST_MESSAGES = 10;

/** gnatpp's syntax: one `Name` or `*Part*` a line, with Ada's comments. */
export function parseDictionary(file: string, lines: readonly string[]): { entries: string[]; messages: Message[] } {
  const entries: string[] = [];
  const messages: Message[] = [];
  lines.forEach((line, index) => {
    const entry = line.replace(/--.*/s, "").trim();
    if (ENTRY.test(entry)) entries.push(entry);
    else if (entry !== "" && messages.length < MOST_MESSAGES) {
      const text = `a dictionary has one Name or *Part* a line, not "${entry.slice(0, 60)}"`;
      messages.push(messageAt("bad-setting", text, { file, line: index + 1, column: line.search(/\S/) + 1 }));
    }
  });
  return { entries, messages };
}

/** One file a line. A bare name stands for that name in any folder, and a path is relative to the list. */
export function parseFileList(list: string, lines: readonly string[]): (file: string) => boolean {
  const names = lines
    .map((line) => line.trim().replace(/^"(.*)"$/, "$1"))
    .filter((name) => name !== "" && !/^(?:--|#)/.test(name))
    .map((name) => name.replaceAll("\\", "/"));
  const listed = new Set(names.map((name) => (name.includes("/") ? resolve(dirname(list), name) : name)));
  return (file) => listed.has(file) || listed.has(basename(file));
}
