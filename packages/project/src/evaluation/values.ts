/** Values while they are being computed: each string knows where it was written, and some are not known at all. */
import type { Source } from "@adapipe/syntax";
import { placeIn } from "../gpr/parser.ts";
import type { Place, Value } from "../model.ts";

/** A place whose line and column are worked out only if a message needs them. */
export interface Spot {
  readonly source: Source;
  readonly offset: number;
}

export function placeOf({ source, offset }: Spot): Place {
  return placeIn(source, offset);
}

export interface Text {
  readonly kind: "string";
  readonly text: string;
  readonly spot: Spot;
  /** The N of `at N`. */
  readonly position?: number;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Text[];
  /** Whether it may have more items, which an error keeps from being known. */
  readonly partial: boolean;
}

/** What follows from an error that has been reported. It spreads silently. */
export const UNKNOWN = { kind: "unknown" } as const;

export type Computed = Text | List | typeof UNKNOWN;

export function text(value: string, spot: Spot): Text {
  return { kind: "string", text: value, spot };
}

export function list(items: readonly Text[], partial = false): List {
  return { kind: "list", items, partial };
}

export function plain(value: Computed): Value | undefined {
  if (value.kind === "unknown") return undefined;
  return value.kind === "string" ? value.text : value.items.map((item) => item.text);
}

/** What is certain of a value that is one of two. */
export function either(a: Computed, b: Computed): Computed {
  if (a === b || (a.kind === "string" && b.kind === "string" && a.text === b.text)) return a;
  if (a.kind !== "list" || b.kind !== "list") return UNKNOWN;
  const inSecond = new Set(b.items.map((item) => item.text));
  const shared = a.items.filter((item) => inSecond.has(item.text));
  return list(shared, a.partial || b.partial || shared.length < Math.max(a.items.length, b.items.length));
}
