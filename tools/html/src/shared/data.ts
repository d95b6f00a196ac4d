// What the pages' script loads, a shard at a time. A page that is opened from a folder may not fetch, so each shard is
// a script in data/ that hands its value to one global function.

export const RECEIVER = "adaHtmlShard";

/** The shards by name. Those of one source start with its page's stem. */
export interface Shards {
  site: SiteData;
  units: readonly UnitEntry[];
  "metrics-files": MetricTable;
  "metrics-units": MetricTable;
  [name: `initial-${string}`]: readonly IndexEntry[];
  [name: `outside-${number}`]: readonly Declared[];
  [name: `messages-${number}`]: readonly Note[];
  [name: `${string}.names`]: readonly Declared[];
  [name: `${string}.lines`]: Quotes;
}

export interface SiteData {
  /** Elsewhere a file is its index here. */
  readonly files: readonly FileEntry[];
  /** Those that have an `initial-` shard. */
  readonly initials: readonly string[];
  readonly messageShards: number;
}

export interface FileEntry {
  readonly name: string;
  readonly page: string;
  /** The library unit that it is a part of, and which part. */
  readonly unit?: string | undefined;
  readonly part?: "spec" | "body" | "separate" | undefined;
  /** Its lines of code where those were measured, and else all its lines. */
  readonly size: number;
  readonly complexity?: number | undefined;
  /** Whether it has a `.names` shard. */
  readonly hasEntities: boolean;
  /** The open ones. */
  readonly messages: number;
}

export interface UnitEntry {
  readonly name: string;
  /** Its spec, if it has one. Absent for a unit that has no page. */
  readonly file?: number | undefined;
  readonly isMissing?: boolean | undefined;
  readonly needs: readonly (readonly [unit: number, tie: Tie])[];
}

export type Tie = "parent" | "spec" | "body" | "limited";

export interface MetricTable {
  readonly names: readonly string[];
  readonly rows: readonly MetricRow[];
}

export interface MetricRow {
  readonly file: number;
  readonly line?: number | undefined;
  readonly name: string;
  readonly kind?: string | undefined;
  readonly incomplete?: boolean | undefined;
  /** In the order of the table's names. */
  readonly values: readonly (number | null)[];
}

export type IndexEntry = readonly [
  qualifiedName: string,
  kind: string,
  file: number,
  place: string,
  isLocal: 0 | 1,
  summary?: string,
];

/** An entity, and where it is used. */
export interface Declared {
  /** `LINE:COLUMN`, which is also the id of its name in the page. Without a page, its file's name and line. */
  readonly place: string;
  readonly qualifiedName: string;
  readonly kind?: string | undefined;
  readonly signature?: string | undefined;
  readonly parentType?: string | undefined;
  readonly overrides?: string | undefined;
  readonly linkName?: string | undefined;
  readonly comment?: string | undefined;
  readonly isLocal?: boolean | undefined;
  /** Four numbers each: file, line, column, and an index into USE_KINDS. */
  readonly uses: readonly number[];
}

export const USE_KINDS = ["read", "write", "call", "dispatch", "with", "body", "completion", "end"] as const;

/** Entities that have no page are numbered, and stored this many to a shard. */
export const OUTSIDE_PER_SHARD = 64;

/** The lines of a file that use a name, each with the index of the entity that encloses it. */
export interface Quotes {
  readonly enclosing: readonly string[];
  readonly lines: Readonly<Record<number, readonly [text: string, enclosing: number]>>;
}

export const SEVERITIES = ["error", "warning", "style", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Link {
  readonly label: string;
  /** Absent where the file has no page. */
  readonly href?: string | undefined;
}

/** A message, ready to be shown. */
export interface Note {
  readonly severity: Severity;
  readonly tool: string;
  readonly id: string;
  readonly text: string;
  readonly place?: Link | undefined;
  /** Whether it is still there, and nobody has suppressed or dismissed it. */
  readonly isOpen: boolean;
  /** Its rank, history and the like. */
  readonly tags: readonly string[];
  /** Its review, suppression, fix and remedy. */
  readonly remarks: readonly string[];
  readonly related: readonly { readonly text: string; readonly place?: Link | undefined }[];
}

/** The last part of a qualified name. No operator has a dot, but the literal `'.'` does. */
export function simpleName(qualifiedName: string): string {
  return qualifiedName.endsWith("'.'") ? "'.'" : qualifiedName.slice(qualifiedName.lastIndexOf(".") + 1);
}

export function initialOf(name: string): string {
  return /^[a-z]/i.test(name) ? name.charAt(0).toUpperCase() : "other";
}
