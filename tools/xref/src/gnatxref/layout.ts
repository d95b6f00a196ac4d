import { keyOf } from "../model.ts";
import { type Entry, type GnatPlace, inOrder } from "../older/entries.ts";

const LABEL_COLUMN = 49;
const INDENT = " ".repeat(9);
/** A place that would start after this goes on the next line. */
const LAST_STOP = 69;

/** Places start at every tenth column. */
function toStop(text: string): string {
  return text.padEnd(text.length + 9 - (text.length % 10));
}

function position({ line, column }: GnatPlace): string {
  return `${String(line).padStart(4)}:${column}`;
}

function section(title: string, places: readonly GnatPlace[]): string[] {
  const lines: string[] = [];
  for (const [index, place] of places.entries()) {
    const isNewFile = place.file !== places[index - 1]?.file;
    const start = isNewFile
      ? `${index === 0 ? `  ${title}`.padEnd(INDENT.length) : INDENT}${place.file} `
      : (lines.pop() ?? "");
    if (start.length > LAST_STOP) lines.push(start.trimEnd(), INDENT + position(place));
    else lines.push(toStop(start) + position(place));
  }
  return lines;
}

export function fullEntry(entry: Entry, parent: { place: GnatPlace; name: string } | undefined): string {
  const lines = [
    `${`${entry.name} `.padEnd(LABEL_COLUMN)}${entry.entity.label}`,
    ...(parent ? [`${toStop(toStop(`  Ptype: ${parent.place.file}`) + position(parent.place))}  ${parent.name}`] : []),
    ...section("Decl:", [entry.declaration]),
    ...section("Body:", entry.bodies),
    ...section("Modi:", entry.writes),
    ...section("Ref:", entry.reads),
  ];
  return `${lines.join("\n")}\n`;
}

export function unusedEntry({ name, entity, declaration, bodies, writes, reads }: Entry): string {
  if (writes.length + reads.length > 0) return "";
  return `${name} (${entity.label}) ${[declaration, ...bodies].map(keyOf).join(" ")}\n`;
}

export function tagsEntry({ name, declaration, bodies, writes, reads }: Entry): string {
  const places = [declaration, ...bodies, ...inOrder([...writes, ...reads])];
  return places.map(({ file, line }) => `${name}\t${file}\t${line}\n`).join("");
}
