import { UsageError } from "@adapipe/cli";
import { compile, globSource } from "../queries/pattern.ts";

/** PATTERN[:SOURCE[:LINE[:COLUMN]]] */
export interface Search {
  readonly matches: (name: string) => boolean;
  /** The only name that can match, if there is just one. */
  readonly name: string | undefined;
  readonly source: string | undefined;
  readonly line: number | undefined;
  /** One of GNAT's columns. */
  readonly column: number | undefined;
}

export function parseSearch(word: string, isRegex: boolean): Search {
  const parts = word.split(":");
  // The pattern may be left out before a source and a line.
  const [pattern = "", source, line, column, ...extra] = /^\d+$/.test(parts[1] ?? "") ? ["", ...parts] : parts;
  if (extra.length > 0 || [line, column].some((number) => number !== undefined && !/^\d+$/.test(number))) {
    throw new UsageError(`expected PATTERN[:SOURCE[:LINE[:COLUMN]]], not ${word}`);
  }
  const expression = compile(pattern === "" ? "" : `^(?:${isRegex ? pattern : globSource(pattern)})$`, pattern);
  return {
    matches: (name) => expression.test(name),
    name: /^\w+$/.test(pattern) ? pattern : undefined,
    source: source || undefined,
    line: line === undefined ? undefined : Number(line),
    column: column === undefined ? undefined : Number(column),
  };
}
