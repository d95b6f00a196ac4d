// gnatls's usual layout: object, unit, status and source in columns, or a line each where those would not fit.
import type { JudgedSource } from "../status/sources.ts";
import type { Entry, Shown } from "./entries.ts";

const LINE_WIDTH = 80;
const LEAST_WIDTH = 11;
const NEXT_LINE = "\n   ";

export function columnsText(entries: readonly Entry[], shown: Shown): string {
  const widthOf = (isShown: boolean, names: readonly string[]): number =>
    names.reduce((width, name) => (isShown ? Math.max(width, name.length + 1) : width), LEAST_WIDTH);
  const objectWidth = widthOf(
    shown.objects,
    entries.map(({ object }) => object),
  );
  const unitWidth = widthOf(
    shown.units,
    entries.flatMap(({ units }) => units.map(({ name }) => name)),
  );
  const sourceWidth = widthOf(
    shown.sources,
    entries.flatMap(({ units }) => units.map(({ source }) => source.file)),
  );
  const isFolded = objectWidth + unitWidth + sourceWidth > LINE_WIDTH;
  const sourceText = ({ file, status }: JudgedSource): string =>
    shown.status ? ` ${status.padStart(3)} ${file}` : file;
  const sourceColumn = (shown.objects ? objectWidth : 0) + (shown.units ? unitWidth + Number(shown.objects) : 0);

  const entryText = ({ object, units: [unit], dependencies }: Entry): string => {
    const cells: [text: string, width: number][] = [];
    if (shown.objects) cells.push([object, objectWidth + 1]);
    if (shown.units) cells.push([unit?.name ?? "", unitWidth]);
    if (shown.sources && unit && !dependencies) cells.push([sourceText(unit.source), 0]);
    const row = cells.map(([text, width]) => (isFolded ? text : text.padEnd(width))).join(isFolded ? NEXT_LINE : "");
    if (!shown.sources || !dependencies) return `${row.trimEnd()}\n`;
    const indent = " ".repeat(isFolded ? 3 : sourceColumn);
    return `${row.trimEnd()}\n${isFolded ? "\n" : ""}${dependencies.map((source) => `${indent}${sourceText(source)}\n`).join("")}\n`;
  };
  return entries.map(entryText).join("");
}
