// Records come from a pipe, where jq or a person may have been at them, so no field is taken on trust.
import type { Place } from "@adapipe/records";

export type Fields = Readonly<Record<string, unknown>>;

export function fieldsOf(value: unknown): Fields | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Fields) : undefined;
}

export function stringOf(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

export function ordinalOf(value: unknown): number | undefined {
  const number = typeof value === "string" ? Number(value) : value;
  return typeof number === "number" && Number.isSafeInteger(number) && number > 0 ? number : undefined;
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
}

export type Position = Pick<Place, "line" | "column">;

export function positionOf(fields: Fields): Position | undefined {
  const [line, column] = [ordinalOf(fields.line), ordinalOf(fields.column)];
  return line && column ? { line, column } : undefined;
}

export function placeKey({ line, column }: Position): string {
  return `${line}:${column}`;
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
