import type { CatalogRecord, MessageRecord, Severity } from "./types.ts";

/** A message before the shell has put the tool's name on it. */
export type Message = Omit<MessageRecord, "tool"> & { tool?: string };

/** Where a message applies, and whatever else sets it apart from its catalog entry. */
export type MessageDetails = Partial<Omit<MessageRecord, "type" | "tool" | "id" | "text">>;

export interface CatalogEntry {
  readonly severity: Severity;
  readonly category: string;
  /** What messages of this kind mean, in general words. */
  readonly text: string;
  /** What to do about them. */
  readonly remedy?: string;
  readonly cwe?: readonly number[];
}

export interface Catalog<Id extends string = string> {
  /** A message of one of this catalog's kinds. */
  create(id: Id, text: string, details?: MessageDetails): Message;
  records(tool: string): CatalogRecord[];
}

/** The one place where a tool's kinds of message are defined. */
export function defineCatalog<Id extends string>(entries: Readonly<Record<Id, CatalogEntry>>): Catalog<Id> {
  return {
    create(id, text, details) {
      const { severity, category } = entries[id];
      return { type: "message", id, severity, category, text, ...details };
    },
    records(tool) {
      return Object.entries<CatalogEntry>(entries).map(([id, { severity, category, text, remedy, cwe }]) => {
        return { type: "catalog", tool, id, severity, category, text, ...(remedy && { remedy }), ...(cwe && { cwe }) };
      });
    },
  };
}
