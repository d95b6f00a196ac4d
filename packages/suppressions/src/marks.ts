import type { Position } from "@adapipe/syntax";
import type { SourceSuppression } from "./suppression.ts";

/** One thing that is written in a source: a whole suppression, or an end of a region. */
export interface Mark extends Omit<SourceSuppression, "from" | "to">, Partial<Pick<SourceSuppression, "from" | "to">> {
  readonly kind: "whole" | "open" | "close";
}

export const START_OF_FILE: Position = { line: 1, column: 1 };
export const END_OF_FILE: Position = { line: Infinity, column: Infinity };
