// The short form in which this folder lists other tools' messages.
import type { CatalogRecord, Severity } from "@adapipe/records";

export interface Kind {
  readonly record: CatalogRecord;
  /** Finds the kind of a message that came without an id. */
  readonly wording: RegExp | undefined;
}

export type Row = readonly [id: string, cause: string, remedy: string, wording?: RegExp, ...cwe: number[]];

/** Without a category, each kind is one of its own, as in CodePeer. */
export function kinds(tool: string, severity: Severity, category: string | undefined, rows: readonly Row[]): Kind[] {
  return rows.map(([id, text, remedy, wording, ...cwe]) => {
    const record = {
      type: "catalog",
      tool,
      id,
      severity,
      category: category ?? id.replaceAll("-", " "),
      text,
      remedy,
    } as const;
    return { record: cwe.length > 0 ? { ...record, cwe } : record, wording };
  });
}
