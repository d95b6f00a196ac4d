/** The records as text for a terminal. */
import { printable, type Style } from "@adapipe/cli";
import type { ExternalRecord, ProjectRecord, SourceRecord } from "@adapipe/records";

/** A project, less what is empty or usual. An import whose sources are not listed gets one line. */
export function projectText(project: ProjectRecord, isDetailed: boolean, style: Style): string {
  const qualifier = project.qualifier === "standard" ? "" : `${project.qualifier} `;
  const built = project.externallyBuilt ? ", externally built" : "";
  const heading = `${qualifier}project ${style.bold(project.name)}  ${style.dim(printable(project.file) + built)}\n`;
  if (!isDetailed) return heading;
  const facts: [string, readonly (string | null)[]][] = [
    [project.extendsAll ? "extends all" : "extends", [project.extends]],
    ["imports", project.imports],
    ["aggregates", project.aggregates ?? []],
    ["scenario", Object.entries(project.externals).map(([name, value]) => `${name}=${value ?? "?"}`)],
    ["target", project.root ? [project.target] : []],
    ["run-time", project.root ? [project.runtime] : []],
    ["languages", project.languages.join() === "ada" ? [] : project.languages],
    ["folders", project.sourceDirs],
    ["objects", [project.objectDir]],
    ["mains", project.mains],
  ];
  const rows = facts.map(([label, values]) => [label, printable(values.filter(Boolean).join(", "))] as const);
  const lines = rows
    .filter(([, text]) => text !== "")
    .map(([label, text]) => `  ${style.dim(label.padEnd(11))} ${text}\n`);
  return heading + lines.join("");
}

export function sourcesText(sources: readonly SourceRecord[], indent: string, style: Style): string {
  const rows = sources.map(({ file, kind = "", unit, language, index }) => [
    kind,
    unit ?? `(${language})`,
    index === undefined ? file : `${file} at ${index}`,
  ]);
  return aligned(rows)
    .map(([kind = "", ...rest]) => `${indent}${[style.dim(kind), ...rest].join("  ")}\n`)
    .join("");
}

export function externalsText(externals: readonly ExternalRecord[], style: Style): string {
  const rows = externals.map(({ name, value, origin, values }) => [
    `${name}=${value ?? ""}`,
    origin === "none" ? "not set" : origin,
    values?.join(" | ") ?? "",
  ]);
  const lines = aligned(rows).map(([setting, origin = "", values]) => `${setting}  ${style.dim(origin)}  ${values}`);
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

/** Pads every column but the last. */
function aligned(rows: readonly (readonly string[])[]): string[][] {
  const widths: number[] = [];
  const cells = rows.map((row) => row.map(printable));
  for (const row of cells)
    row.slice(0, -1).forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)));
  return cells.map((row) => row.map((cell, at) => cell.padEnd(widths[at] ?? 0)));
}
