// --catalog, --explain and --save-catalog, which read no log.
import { existsSync } from "node:fs";
import { UsageError } from "@adapipe/cli";
import type { Catalog } from "@adapipe/logs";
import { type CatalogRecord, recordPath } from "@adapipe/records";
import { allLines, compileCriteria } from "@adapipe/triage";
import { stringify } from "csv-stringify/sync";
import type { Run } from "../options.ts";
import { catalogTable, explain, explanationText } from "./explain.ts";
import { catalogText, importCatalog, savedCatalog } from "./import.ts";

export async function importedRecords({ options }: Run): Promise<CatalogRecord[]> {
  const lists: CatalogRecord[][] = [];
  for (const file of options.importCatalog)
    lists.push(importCatalog(file, await allLines(file, options.inputEncoding)));
  return lists.flat();
}

export async function listCatalog({ options, output }: Run, catalog: Catalog): Promise<void> {
  const { severity, category, id, tool, explain: name } = options;
  const kept = catalog.records().filter(await compileCriteria({ severity, category, id, tool }));
  const entries = name === undefined ? kept : explain(name, kept);
  if (output.format === "ndjson") for (const entry of entries) output.emit(entry);
  else if (output.format === "text")
    output.write((name === undefined ? catalogTable : explanationText)(entries, output.style));
  else if (output.format === "csv") {
    const columns = ["tool", "id", "severity", "category", "text", "remedy", "cwe"];
    output.write(
      stringify(
        entries.map((entry) => ({ ...entry, cwe: entry.cwe?.join(" ") })),
        { header: true, columns, escape_formulas: true },
      ),
    );
  } else throw new UsageError(`the catalog is listed as ndjson, text or csv, not as ${output.format}`);
}

/** Adds to a catalog that was saved before. Any other file is refused. */
export async function saveCatalog(run: Run, file: string, records: readonly CatalogRecord[]): Promise<void> {
  const saved = savedCatalog(file, existsSync(file) ? await allLines(file) : []);
  const action = run.writeFile(file, catalogText(saved, records), { overwrite: true });
  if (action && run.output.format === "ndjson") run.output.emit({ type: "change", file: recordPath(file), action });
  else if (action) run.output.note(`${file}: ${action}`);
}
