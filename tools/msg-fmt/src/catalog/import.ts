// Catalogs from outside: what `checkcode -allmsg` prints, and `catalog` records that were saved.
import { CannotRun } from "@adapipe/cli";
import { catalogRecord, plainText } from "@adapipe/logs";
import type { CatalogRecord, Severity } from "@adapipe/records";
import { parseStored, type Stored, storedText } from "@adapipe/triage";

const FORMAT = { header: "catalog-file", version: 1 };

/** Pasted from a page, the listing may have lost its line ends, so entries are found by their shape alone. */
const ALLMSG_ENTRY = /(?<=^|\s)([A-Z][A-Z0-9]{1,9})[ \t]+(?:={3,}[ \t]*(.*?)[ \t]*={3,}|(\d+)[ \t]+(?=\S))/g;

export function importCatalog(file: string, lines: readonly string[]): CatalogRecord[] {
  const isSaved = lines.some((line) => /^\s*\{\s*"/.test(line));
  const records = isSaved ? savedRecords(file, lines) : allmsgRecords(file, lines);
  if (records.length > 0) return records;
  throw new CannotRun(`${file} holds no catalog: expected the output of checkcode -allmsg, or catalog records`);
}

export function savedCatalog(file: string, lines: readonly string[]): Stored {
  const stored = parseStored(FORMAT, file, lines);
  if (!stored.header && stored.items.length > 0)
    throw new CannotRun(`${file}: the file is no saved catalog, and was left as it is`);
  return stored;
}

/** A saved catalog with these entries added or brought up to date. All else in it is kept. */
export function catalogText({ header, items }: Stored, records: readonly CatalogRecord[]): string {
  const keyed = new Map<string, object>();
  for (const fields of [...items.map((item) => item.fields), ...records]) {
    const key = fields.type === "catalog" ? `${String(fields.tool)}\0${String(fields.id)}` : JSON.stringify(fields);
    keyed.set(key, { ...keyed.get(key), ...fields });
  }
  return storedText(
    FORMAT,
    header,
    [...keyed].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, fields]) => fields),
  );
}

function savedRecords(file: string, lines: readonly string[]): CatalogRecord[] {
  return parseStored(FORMAT, file, lines).items.flatMap(({ fields, line }) => {
    if (fields.type !== "catalog") return [];
    const record = catalogRecord(fields);
    if (!record) throw new CannotRun(`${file}:${line}: a catalog record needs a tool, an id and a severity`);
    return record;
  });
}

function allmsgRecords(file: string, lines: readonly string[]): CatalogRecord[] {
  const records: CatalogRecord[] = [];
  let category = "other";
  for (const [index, raw] of lines.entries()) {
    const line = plainText(raw);
    const all = [...line.matchAll(ALLMSG_ENTRY)];
    // A line of its own is one entry, even if its text has words such as "HDF 5 files".
    const entries = all.some((entry) => entry[2] !== undefined) || all.length > 3 ? all : all.slice(0, 1);
    for (const [at, entry] of entries.entries()) {
      const [head, id = "", heading, digits] = entry;
      const level = Number(digits);
      const text = line
        .slice(entry.index + head.length, entries[at + 1]?.index)
        .trim()
        .replace(/ \.\.\.$/, "");
      if (heading !== undefined) category = heading;
      else if (level > 7)
        throw new CannotRun(`${file}:${index + 1}: ${id} has the severity ${level}, which is not from 0 to 7`);
      else records.push({ type: "catalog", tool: "mlint", id, severity: severityAt(level), category, text, level });
    }
  }
  return records;
}

function severityAt(level: number): Severity {
  return level === 0 ? "info" : level === 1 ? "warning" : "error";
}
