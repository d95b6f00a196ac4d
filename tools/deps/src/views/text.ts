import { printable, type Style } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import type { Dependency, Unit } from "@adapipe/units";
import { placeOf, sentenceOf } from "../findings.ts";
import { labelOf } from "../graph/parts.ts";

const PRAGMAS = { elaborate: "Elaborate", elaborate_all: "Elaborate_All" };

/** A spec and its body need no line to say that they belong together. */
export function unitText(unit: Unit, style: Style): string {
  const shown = unit
    .dependencies()
    .filter(({ kind, status }) => status === "missing" || (kind !== "spec" && kind !== "body"));
  const lines = shown.map(({ kind, name, to, isLimited, isPrivate, elaborate, status }) => {
    const words = `${isLimited ? "limited " : ""}${isPrivate ? "private " : ""}${kind}`;
    const pragma = elaborate ? `  ${style.cyan(PRAGMAS[elaborate])}` : "";
    return `  ${style.dim(words)} ${printable(to?.name ?? name)}${pragma}${status === "missing" ? `  ${style.red("not found")}` : ""}\n`;
  });
  return `${style.bold(printable(labelOf(unit)))}  ${style.dim(printable(recordPath(unit.file)))}\n${lines.join("")}`;
}

export function linkText(dependency: Dependency, style: Style): string {
  const { file, line, column } = placeOf(dependency);
  return `${style.bold(printable(`${file}:${line}:${column}`))}: ${printable(sentenceOf(dependency))}\n`;
}
