import type { CatalogRecord } from "@adapipe/records";
import { type Fields, numbersIn, string } from "../shapes.ts";
import { severityOf } from "../vocabulary.ts";

/** The entry that a record stands for, or undefined if it lacks something. */
export function catalogRecord(fields: Fields): CatalogRecord | undefined {
  const [tool, id, severity] = [string(fields.tool), string(fields.id), severityOf(fields.severity)];
  if (!tool || !id || !severity) return undefined;
  const { remedy, cwe, ...rest } = fields;
  const [advice, numbers] = [string(remedy), numbersIn(cwe)];
  const words = { category: string(fields.category) ?? "other", text: string(fields.text) ?? "" };
  return {
    ...rest,
    type: "catalog",
    tool,
    id,
    severity,
    ...words,
    ...(advice && { remedy: advice }),
    ...(numbers && { cwe: numbers }),
  };
}
