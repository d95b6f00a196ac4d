// The fixed words of messages, and the ways in which other tools and people spell them.
import type { MessageRecord, ReviewStatus, Severity } from "@adapipe/records";

export type Rank = NonNullable<MessageRecord["rank"]>;
export type History = NonNullable<MessageRecord["history"]>;

/** Gravest first, as are the ranks. */
export const SEVERITIES: readonly Severity[] = ["error", "warning", "style", "info"];
export const RANKS: readonly Rank[] = ["high", "medium", "low"];
export const HISTORIES: readonly History[] = ["added", "unchanged", "removed"];
export const STATUSES: readonly ReviewStatus[] = ["pending", "not-a-bug", "intentional", "false-positive", "bug"];

export const TOOL = "ada-msg-fmt";

const SYNONYMS = new Map<string, Severity>([
  ...["e", "err", "f", "fatal", "fatal-error", "critical", "severe"].map((word) => [word, "error"] as const),
  ...["w", "warn"].map((word) => [word, "warning"] as const),
  ...["i", "note", "notice", "information", "informational", "hint", "remark"].map((word) => [word, "info"] as const),
]);

/** "Not a bug" and "NOT_A_BUG" become "not-a-bug". */
export function slug(words: string): string {
  return words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/** The word of a list that a value stands for, in whatever case and with whatever separators. */
export function among<Word extends string>(words: readonly Word[], value: unknown): Word | undefined {
  if (words.includes(value as Word)) return value as Word;
  return typeof value === "string" && value !== "" ? words.find((word) => word === slug(value)) : undefined;
}

export function severityOf(value: unknown): Severity | undefined {
  return among(SEVERITIES, value) ?? (typeof value === "string" ? SYNONYMS.get(slug(value)) : undefined);
}

/** Whether someone has ruled that nothing needs to be done about it. */
export function isDismissed({ review, suppression }: MessageRecord): boolean {
  return suppression !== undefined || (review !== undefined && review.status !== "pending" && review.status !== "bug");
}

/** Whether a message calls for action. */
export function isOpen(message: MessageRecord): boolean {
  return message.history !== "removed" && !isDismissed(message);
}

export function cwesOf({ cwe }: Pick<MessageRecord, "cwe">): readonly number[] {
  return typeof cwe === "number" ? [cwe] : (cwe ?? []);
}
