import { didYouMean, printable, type Style, UsageError } from "@adapipe/cli";
import type { CatalogRecord } from "@adapipe/records";
import { isSameId } from "@adapipe/triage";

/** For the entries that give no remedy of their own. */
const REMEDIES = new Map([
  ["input", "Check the name and the content of the input that the message points to."],
  ["output", "Check that the file may be written, and that nothing else goes to the same place."],
  ["limit", "Split the input, or simplify the construct."],
  ["syntax", "Correct the text at this place. Later errors in the file may follow from it."],
  ["project", "Correct the project file or the scenario. ada-gpr-parse shows how they are evaluated."],
  ["settings", "Correct the setting. ada-pp --show-settings tells where each comes from."],
  ["format", "Run ada-pp --write."],
  ["metric", "Split or simplify the unit, or accept it with a baseline."],
  ["tool", "Read the message for the reason. If it blames the tool, report it with the input."],
]);

/** The entries for `ID` or `TOOL/ID`. */
export function explain(name: string, catalog: readonly CatalogRecord[]): CatalogRecord[] {
  const found = catalog.filter(
    ({ tool, id }) => isSameId(name, id) || (name.startsWith(`${tool}/`) && isSameId(name.slice(tool.length + 1), id)),
  );
  if (found.length === 0)
    throw new UsageError(
      `the catalog has no message ${name}${didYouMean(
        name,
        catalog.map(({ id }) => id),
      )}`,
    );
  return found.map((entry) => {
    return {
      ...entry,
      remedy:
        entry.remedy ?? REMEDIES.get(entry.category) ?? "Correct what the message names, or suppress it with a reason.",
    };
  });
}

export function explanationText(entries: readonly CatalogRecord[], style: Style): string {
  const toolsOf = new Map<string, { entry: CatalogRecord; tools: string[] }>();
  for (const entry of entries) {
    const key = `${entry.text}\0${entry.category}`;
    toolsOf.set(key, { entry, tools: [...(toolsOf.get(key)?.tools ?? []), entry.tool] });
  }
  const paragraphs = [...toolsOf.values()].map(
    ({ entry: { id, severity, category, text, remedy = "", cwe = [] }, tools }) => {
      const facts = [severity, category, ...cwe.map((number) => `CWE-${number}`)].join(", ");
      const lines = [`(${tools.join(", ")}): ${facts}`, `  Cause:  ${text}`, `  Remedy: ${remedy}`].map(printable);
      return `${style.bold(printable(id))} ${lines.join("\n")}\n`;
    },
  );
  return paragraphs.join("\n");
}

/** A table under a heading for each tool and category. */
export function catalogTable(entries: readonly CatalogRecord[], style: Style): string {
  const sections = new Map<string, string>();
  for (const { tool, id, severity, category, text, cwe = [] } of entries) {
    const heading = `${tool}: ${category}`;
    const row = printable(
      `  ${id.padEnd(31)} ${severity.padEnd(8)} ${text}${cwe.map((number) => ` [CWE-${number}]`).join("")}`,
    );
    sections.set(heading, `${sections.get(heading) ?? ""}${row}\n`);
  }
  return [...sections].map(([heading, rows]) => `${style.bold(printable(heading))}\n${rows}`).join("\n");
}
