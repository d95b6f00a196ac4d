// Our own records. They may have been through jq or a script, so each field that is used later is checked here.
import { isFix } from "@adapipe/fixes";
import type { MessageRecord, RelatedPlace, Review, Suppression } from "@adapipe/records";
import { type Fields, isObject, numbersIn, object, objects, ordinal, string } from "../shapes.ts";
import { among, HISTORIES, RANKS, severityOf, STATUSES } from "../vocabulary.ts";
import type { Intake } from "./reader.ts";

/** How each optional field is read. One that makes no sense becomes undefined, and so is left out. */
const OPTIONAL: Readonly<Record<string, (value: unknown) => unknown>> = {
  file: string,
  line: ordinal,
  column: ordinal,
  category: string,
  fingerprint: string,
  within: string,
  block: string,
  rank: (value) => among(RANKS, value),
  history: (value) => among(HISTORIES, value),
  cwe: (value) => (typeof value === "number" ? value : numbersIn(value)),
  related: (value) =>
    objects(value).map((note): RelatedPlace => ({ ...note, text: string(note.text) ?? "", ...placeOf(note) })),
  fix: (value) => (isFix(value) ? value : undefined),
  review: reviewOf,
  suppression: (value): Suppression | undefined => {
    return isObject(value) ? { ...value, reason: string(value.reason), ...placeOf(value) } : undefined;
  },
};

const READERS = new Map(Object.entries(OPTIONAL));

export function readRecord(record: Fields, intake: Intake): void {
  const type = record.type === "message" ? "message" : String(record.type).trim().toLowerCase();
  if (type !== "message") return intake.record({ ...record, type });
  const message = messageOf(record);
  if (typeof message !== "string") return intake.message(message, "characters");
  intake.problem("bad-record", message);
  intake.text(JSON.stringify(record));
}

/** Mends a record in place, which keeps the fields that we do not know. Gives the reason if it is of no use. */
export function messageOf(record: Fields): MessageRecord | string {
  const severity = severityOf(record.severity);
  if (typeof record.text !== "string") return 'the message has no "text"';
  if (!severity)
    return `the message's "severity" is ${JSON.stringify(record.severity) ?? "missing"}, not error, warning, style or info`;
  const fields = record as Record<string, unknown>;
  for (const name in fields) {
    const read = READERS.get(name);
    if (read) fields[name] = read(fields[name]);
  }
  fields.type = "message";
  fields.severity = severity;
  fields.tool = string(record.tool) ?? "unknown";
  fields.id = typeof record.id === "number" ? String(record.id) : (string(record.id) ?? severity);
  return fields as unknown as MessageRecord;
}

function placeOf({ file, line, column }: Fields): Pick<RelatedPlace, "file" | "line" | "column"> {
  return { file: string(file), line: ordinal(line), column: ordinal(column) };
}

function reviewOf(value: unknown): Review | undefined {
  const review = object(value);
  const status = among(STATUSES, review.status);
  return (
    status && {
      ...review,
      status,
      reviewer: string(review.reviewer),
      comment: string(review.comment),
      date: string(review.date),
    }
  );
}
