// Headers such as `if … then`, whose last word gets a line of its own where the rest takes several.
import type { Expression } from "@adapipe/syntax";
import { type Doc, group, hang, line, type Place, type Span, span } from "../doc/doc.ts";
import type { Placement } from "../options.ts";
import type { Printer } from "../printer.ts";
import { isLogical, operation } from "./expressions.ts";
import { print } from "./print.ts";

export function header(whole: Span, placement: Placement, contents: (place: Place) => Doc): Doc {
  if (placement === "auto") return group(whole, (place) => [contents(place), line(whole.last)]);
  return [group(span(whole.first, whole.last - 1), contents), placement === "separate" ? line(whole.last) : undefined];
}

/** `Word Condition Word`. If it does not fit, it breaks at each logical operator. */
export function conditionHeader(p: Printer, condition: Expression, placement: Placement): Doc {
  const start = span(condition.first - 1, condition.last);
  return header(span(start.first, start.last + 1), placement, (place) =>
    hang(start, isLogical(condition) ? operation(p, condition, place) : print(p, condition)),
  );
}
