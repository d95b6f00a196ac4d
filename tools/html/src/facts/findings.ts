// `message` records, in the words that the pages use.
import { type Note, SEVERITIES } from "../shared/data.ts";
import { type Fields, fieldsOf, listOf, ordinalOf, stringOf } from "./fields.ts";

export interface Spot {
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
}

/** A note whose places are not links yet. */
export interface Finding extends Spot, Omit<Note, "place" | "related"> {
  /** It is in the baseline alone, so its line may hold other code by now. */
  readonly isRemoved: boolean;
  /** From 1 for low to 3 for high, and 0 for none. */
  readonly rank: number;
  readonly related: readonly (Spot & { readonly text: string })[];
}

const RANKS: readonly unknown[] = ["low", "medium", "high"];
const DISMISSALS: readonly unknown[] = ["not-a-bug", "intentional", "false-positive"];

export function findingOf(record: Fields, fileOf: (value: unknown) => string | undefined): Finding {
  const spotOf = (fields: Fields): Spot => {
    return { file: fileOf(fields.file), line: ordinalOf(fields.line), column: ordinalOf(fields.column) };
  };
  const [review, suppression] = [fieldsOf(record.review), fieldsOf(record.suppression)];
  const isRemoved = record.history === "removed";
  const severity = stringOf(record.severity)?.toLowerCase();
  return {
    ...spotOf(record),
    severity: SEVERITIES.find((each) => each === severity) ?? "warning",
    tool: stringOf(record.tool) ?? "ada-html",
    id: stringOf(record.id) ?? "",
    text: stringOf(record.text) ?? "",
    isRemoved,
    rank: RANKS.indexOf(record.rank) + 1,
    isOpen: !isRemoved && !suppression && !DISMISSALS.includes(review?.status),
    tags: present(
      labelled("rank ", record.rank),
      ...listOf(record.cwe).map((number) => labelled("CWE-", ordinalOf(number)?.toString())),
      record.history === "added" ? "new" : stringOf(record.history),
      stringOf(review?.status),
      suppression && "suppressed",
    ),
    remarks: present(
      review && reviewText(review),
      labelled("Suppressed: ", suppression?.reason),
      labelled("Block: ", record.block),
      labelled("Fix: ", fieldsOf(record.fix)?.description),
    ),
    related: listOf(record.related).flatMap((value) => {
      const step = fieldsOf(value);
      return step ? { ...spotOf(step), text: stringOf(step.text) ?? "" } : [];
    }),
  };
}

/** Each tool of a pipe reports the same syntax error, under its own name. */
export function identityOf({ file, line, column, severity, id, text, isRemoved, isOpen, related }: Finding): string {
  return JSON.stringify([file, line, column, severity, id, text, isRemoved, isOpen, related]);
}

function reviewText({ reviewer, date, comment }: Fields): string | undefined {
  const signature = present(labelled(" by ", reviewer), labelled(" on ", stringOf(date)?.slice(0, 10))).join("");
  return signature || stringOf(comment) ? `Reviewed${signature}${labelled(": ", comment) ?? ""}` : undefined;
}

function labelled(label: string, value: unknown): string | undefined {
  const text = stringOf(value);
  return text && label + text;
}

function present(...texts: (string | undefined)[]): string[] {
  return texts.filter((text) => text !== undefined);
}
