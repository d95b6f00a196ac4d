// RM 3.8.1 and 3.2.4: the values that a static choice covers.
import type { FileModel } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import type { Span } from "../form/data.ts";
import { complement, normalSpans } from "../form/terms.ts";
import { subtypeOf } from "./declared.ts";
import { encode } from "./scalars.ts";
import type { Subtype } from "./subtype.ts";

type Spans = readonly Span[] | undefined;

/** Undefined where the choice is not static. */
export function staticSpans(model: FileModel, choice: Node, subtype: Subtype): Spans {
  const { role, entity } = model.meaningOf(choice) ?? {};
  if (role === "subtype" && entity) return spansOfSubtype(subtypeOf(entity));
  const bounds = role === "value" ? undefined : model.staticBounds(choice);
  const low = encode(role === "value" ? model.staticValue(choice) : bounds?.low, subtype);
  const high = role === "value" ? low : encode(bounds?.high, subtype);
  return low === undefined || high === undefined || bounds?.hasPredicate ? undefined : normalSpans([{ low, high }]);
}

/** Those of a static subtype that its static predicates leave. */
export function spansOfSubtype(subtype: Subtype): Spans {
  const { first, last } = subtype.range ?? {};
  if (typeof first !== "bigint" || typeof last !== "bigint") return undefined;
  let spans: Spans = normalSpans([{ low: first, high: last }]);
  for (const { node, model } of subtype.predicates ?? []) spans = both(spans, satisfying(model(), node, subtype));
  return spans;
}

function either(lists: readonly Spans[]): Spans {
  return lists.includes(undefined) ? undefined : normalSpans(lists.flatMap((spans) => spans ?? []));
}

function not(spans: Spans): Spans {
  return spans && complement(spans);
}

function both(left: Spans, right: Spans): Spans {
  return not(either([not(left), not(right)]));
}

/** The forms that static predicates mostly have. Any other is evaluated like a dynamic one. */
function satisfying(model: FileModel, node: Node, subtype: Subtype): Spans {
  if (node.kind === "parenthesized_expression") return satisfying(model, node.expression, subtype);
  if (node.kind !== "membership_test" || node.tested.kind !== "identifier") return undefined;
  const kind = model.meaningOf(node.tested)?.entity?.kind;
  const namesItself = (choice: Node): boolean =>
    subtype.predicates?.some(({ owner, node: own }) => own === node && owner === model.meaningOf(choice)?.entity) ??
    false;
  if ((kind !== "type" && kind !== "subtype") || node.choices.some(namesItself)) return undefined;
  const spans = either(node.choices.map((choice) => staticSpans(model, choice, subtype)));
  return node.negated ? not(spans) : spans;
}
