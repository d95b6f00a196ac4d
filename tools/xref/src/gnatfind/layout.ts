import { basename } from "node:path";
import { printable } from "@adapipe/cli";
import { keyOf } from "../model.ts";
import { type Entries, type Entry, type GnatPlace, inOrder, parentOf } from "../older/entries.ts";

export interface Layout {
  readonly references: boolean;
  readonly sourceLines: boolean;
  readonly derived: boolean;
  /** Where the text after a place starts. */
  readonly width: number;
}

/** There is room for the longest file name, a line and a column. */
export function widthFor(files: Iterable<string>): number {
  return [...files].reduce((longest, file) => Math.max(longest, basename(file).length), 0) + 10;
}

export function entryText(entry: Entry, entries: Entries, { references, sourceLines, derived, width }: Layout): string {
  const { entity, name, declaration } = entry;
  const start = (place: GnatPlace): string => `${keyOf(place)}: `.padEnd(width);
  const line = (mark: string, place: GnatPlace): string => {
    const quoted = sourceLines ? `   ${printable(entries.lines.at(place.origin.file, place.line).trim())}\n` : "";
    return `${start(place)}${mark.padEnd(7)}${name}\n${quoted}`;
  };
  const parent = derived ? parentOf(entity) : undefined;
  return [
    line("(spec)", declaration),
    parent ? `${start(declaration)}   derived from ${printable(parent.name)} (${keyOf(entries.place(parent))})\n` : "",
    ...entry.bodies.map((place) => line("(body)", place)),
    ...(references ? inOrder([...entry.writes, ...entry.reads, ...entry.mentions]) : []).map((place) =>
      line("", place),
    ),
  ].join("");
}
