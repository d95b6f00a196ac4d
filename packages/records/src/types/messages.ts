// Messages, and what is said about them.
import type { Ordinal, Place } from "./places.ts";

export type Severity = "error" | "warning" | "style" | "info";

/** Another place that explains a message. */
export interface RelatedPlace extends Partial<Place> {
  text: string;
}

/** A replacement in the file of a message. Line ends are LF in both texts, whatever the file has. */
export interface FixEdit {
  line: Ordinal;
  column: Ordinal;
  /** The text that starts at this place. Where it does not, the file has changed and the fix is not applied. */
  oldText: string;
  newText: string;
  /** The text just before and just after `oldText`. It is checked likewise, and stays as it is. */
  before?: string;
  after?: string;
}

/** Edits that remove the cause of a message. They are applied all or not at all. */
export interface Fix {
  description?: string;
  edits: readonly FixEdit[];
}

export type ReviewStatus = "pending" | "not-a-bug" | "intentional" | "false-positive" | "bug";

/** A person's verdict on a message. */
export interface Review {
  status: ReviewStatus;
  reviewer?: string;
  comment?: string;
  /** When it was given, in ISO 8601. */
  date?: string;
}

/** Why a message is not to be shown, and where a comment or pragma says so. */
export interface Suppression extends Partial<Place> {
  reason?: string;
}

/** An error, a finding or a note. One that concerns no file in particular has no place. */
export interface MessageRecord extends Partial<Place> {
  type: "message";
  tool: string;
  id: string;
  severity: Severity;
  text: string;
  category?: string;
  rank?: "high" | "medium" | "low";
  /** Numbers in the Common Weakness Enumeration. */
  cwe?: number | readonly number[];
  related?: readonly RelatedPlace[];
  fix?: Fix;
  /** How it compares with a baseline. */
  history?: "added" | "unchanged" | "removed";
  review?: Review;
  suppression?: Suppression;
  /** An identity that stays when lines move or the file is reformatted. */
  fingerprint?: string;
  /** The full name of the program unit that holds it. */
  within?: string;
  /** The path of the Simulink block that its code was generated from. */
  block?: string;
}

/** How many messages share the values in `by`. */
export interface CountRecord {
  type: "count";
  by: Record<string, string | null>;
  /**
   * @asType integer
   * @minimum 0
   */
  count: number;
}

/** A kind of message that a tool can give. */
export interface CatalogRecord {
  type: "catalog";
  tool: string;
  id: string;
  severity: Severity;
  category: string;
  /** What causes it. */
  text: string;
  /** What to do about it. */
  remedy?: string;
  /** Numbers in the Common Weakness Enumeration. */
  cwe?: readonly number[];
  /** The tool's own number for the severity, such as MATLAB's 0 to 7. */
  level?: number;
}
