// The .metrix files and the summary.
import type { MetricRecord } from "@adapipe/records";
import type { Group } from "../metrics.ts";
import type { Figure, FileReport, UnitReport } from "./report.ts";

const SECTIONS: readonly (readonly [group: Group, title: string, labelWidth: number])[] = [
  ["lines", "Code line metrics", 20],
  ["contracts", "Contract metrics", 35],
  ["syntax", "Element metrics", 25],
  ["complexity", "Complexity metrics", 25],
];

const INCOMPLETE = "These figures are incomplete: the input has errors.";

export function metrixText({ name, figures, units }: FileReport, isIncomplete: boolean): string {
  const contents = units.map((unit) => `containing ${unit.record.kind} ${unit.name}`);
  const head = [`Metrics computed for ${name}`, ...contents, ...(isIncomplete ? [INCOMPLETE] : [])];
  const blocks = [head, ...sections(figures, "", "  ")];
  for (const unit of units) addUnit(blocks, unit, "");
  return textOf(blocks);
}

function addUnit(blocks: string[][], { record, name, figures, nested }: UnitReport, margin: string): void {
  const { kind, depth, qualifiedName, line, endLine } = record;
  const role = depth ? "" : qualifiedName === record.name ? " - library item" : " - subunit";
  if (figures.length > 0) {
    blocks.push(
      [`${margin}${name} (${kind}${role} at lines  ${line}: ${endLine})`],
      ...sections(figures, margin, "   "),
    );
  }
  for (const unit of nested) addUnit(blocks, unit, `${margin}   `);
}

function sections(figures: readonly Figure[], margin: string, indent: string): string[][] {
  return SECTIONS.flatMap(([group, title, width]) => {
    const lines = rows(
      figures.filter(({ metric }) => metric.group === group),
      margin + indent,
      width,
    );
    return lines.length > 0 ? [[`${margin}=== ${title} ===`, ...lines]] : [];
  });
}

function rows(figures: readonly Figure[], margin: string, width: number): string[] {
  return figures.map(({ metric, value }) => `${margin}${metric.label.padEnd(width)}: ${value}`);
}

/** The totals that the summary gives as "N things in M units". */
const COUNTED = {
  public_types: "public types",
  all_types: "type declarations",
  public_subprograms: "public subprograms",
  all_subprograms: "subprogram bodies",
};

/** The summary of a run. It counts the library units that have each thing, as their records go by. */
export class Summary {
  readonly #holders = new Map<string, number>();

  add({ scope, depth, metrics }: MetricRecord): void {
    if (scope !== "unit" || depth) return;
    for (const name of Object.keys(COUNTED))
      if (metrics[name]) this.#holders.set(name, (this.#holders.get(name) ?? 0) + 1);
  }

  text(total: MetricRecord, figures: readonly Figure[], coupling: readonly FileReport[]): string {
    const having = (pattern: RegExp): Figure[] => figures.filter(({ metric }) => pattern.test(metric.name));
    const summed = (title: string, pattern: RegExp, width = 21): string[] => {
      const lines = rows(having(pattern), "  ", width);
      return lines.length > 0 ? [`${title} metrics summed over ${total.metrics.files} units`, ...lines] : [];
    };
    const counted = Object.entries(COUNTED).map(([name, things]) => {
      const [figure] = having(new RegExp(`^${name}$`));
      const kinds = name === "public_types" ? having(/^(abstract|tagged|private|task|protected)_types$/) : [];
      const including = kinds.map(({ metric, value }) => `    ${value} ${metric.label}`);
      const line = ` ${figure?.value} ${things} in ${this.#holders.get(name) ?? 0} units`;
      return figure ? [line, ...(including.length > 0 ? [" including", ...including] : [])] : [];
    });
    return textOf([
      summed("Line", /_lines$|comment/),
      having(/^average_lines/).map(({ value }) => `Average lines in body: ${value}`),
      summed("Contract", /^contract|^post$/, 35),
      summed("Element", /^all_stmts|^all_dcls|^lsloc/, 20),
      ...counted,
      having(/^average_complexity/).map(({ value }) => `Average cyclomatic complexity: ${value}`),
      ...couplingBlocks(coupling),
      total.incomplete ? [INCOMPLETE] : [],
    ]);
  }
}

function couplingBlocks(files: readonly FileReport[]): string[][] {
  const blocks = files.flatMap((file) =>
    file.units.map(({ name, figures }) => [`    Unit ${name} (${file.name})`, ...rows(figures, "       ", 26)]),
  );
  blocks[0]?.unshift("Coupling metrics:", "=================");
  return blocks;
}

function textOf(blocks: readonly (readonly string[])[]): string {
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}
