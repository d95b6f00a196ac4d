// Results for people. Each line starts with a place that editors can follow.
import { printable, type Style } from "@adapipe/cli";
import type { Place } from "@adapipe/records";
import { type Described, keyOf, type Named, type Use } from "../model.ts";

/** Generated code has lines of megabytes, with a name every few characters. */
const LONGEST_LINE = 200;

export class TextWriter {
  constructor(
    private readonly style: Style,
    private readonly lineAt: (file: string, line: number) => string,
  ) {}

  entity(entity: Described): string {
    const { kind, qualifiedName, parentType, overrides, linkName } = entity;
    const notes = [
      ...(parentType === undefined ? [] : [`derived from ${parentType}`]),
      ...(overrides === undefined ? [] : [`overrides ${overrides}`]),
      ...(linkName === undefined ? [] : [`link name ${linkName}`]),
    ];
    const more = notes.length > 0 ? this.style.dim(` (${printable(notes.join(", "))})`) : "";
    const head = `${this.style.green(kind.replace("_", " "))} ${this.style.bold(printable(qualifiedName))}${more}`;
    return `${this.place(entity)}: ${head}\n${this.#quoted(entity)}`;
  }

  use(use: Use<Named>): string {
    const { kind, name, target, within } = use;
    const what = target ? printable(target.qualifiedName) : `${printable(name)} ${this.style.red("(unresolved)")}`;
    const where = within ? this.style.dim(` in ${printable(within.qualifiedName)}`) : "";
    const paint = kind === "write" ? this.style.yellow : this.style.cyan;
    return `${this.place(use)}: ${paint(kind)} ${what}${where}\n${this.#quoted(use)}`;
  }

  place(place: Place): string {
    return this.style.bold(printable(keyOf(place)));
  }

  #quoted({ file, line, column }: Place): string {
    const text = this.lineAt(file, line);
    const start = text.length > LONGEST_LINE ? Math.max(column - LONGEST_LINE / 2, 0) : 0;
    const shown = text.slice(start, start + LONGEST_LINE).trim();
    return shown === "" ? "" : `    ${printable(shown)}\n`;
  }
}
