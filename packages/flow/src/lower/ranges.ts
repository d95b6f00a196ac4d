// RM 3.5 and 3.6.1: ranges, and the checks that a value lies in one.
import type { Node } from "@adapipe/syntax";
import type { CheckKind } from "../form/control.ts";
import type { Condition, Span } from "../form/data.ts";
import { imageOf } from "../form/images.ts";
import { compare, constantOf, unknown } from "../form/terms.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { baseOf, type Limit, type Subtype, UNIVERSAL } from "../subtypes/subtype.ts";
import { arrayBounds } from "./attributes.ts";
import { scalar } from "./expressions.ts";
import type { Bounds, Lowering, Operand } from "./lowering.ts";
import { boundsFrom } from "./objects.ts";
import { unresolved } from "./unresolved.ts";

export interface Range extends Bounds {
  /** Its values belong to this, predicates included. */
  readonly subtype: Subtype;
}

export function isRange(l: Lowering, node: Node): boolean {
  const role = l.meaning(node)?.role;
  return role === "range" || role === "subtype" || node.kind === "range" || node.kind === "subtype_indication";
}

/** The subtype that a subtype mark denotes. */
export function markedSubtype(l: Lowering, mark: Node): Subtype {
  const entity = l.meaning(mark)?.entity;
  if (entity) return subtypeOf(entity);
  const specific = mark.kind === "attribute_reference" ? markedSubtype(l, mark.prefix) : undefined;
  if (!specific || mark.kind !== "attribute_reference") return l.subtypeOf(mark);
  return mark.designator.key === "base" ? baseOf(specific) : { ...specific, type: specific.type.classWide };
}

export function rangeOf(l: Lowering, subtype: Subtype): Range {
  if (subtype.range) return { ...boundsFrom(subtype.range), subtype };
  const any = (): Operand => l.operand(unknown(UNIVERSAL), UNIVERSAL);
  return { first: any().value, last: any().value, subtype: UNIVERSAL };
}

/** A range, a range attribute, a subtype mark or an indication. */
export function lowerRange(l: Lowering, node: Node): Range {
  if (node.kind === "range") {
    const [first, last] = [scalar(l, node.low), scalar(l, node.high)];
    const subtype = l.subtypeOf(node);
    return { first: first.value, last: last.value, subtype: subtype.span ? subtype : first.subtype };
  }
  if (node.kind === "subtype_indication") return indicated(l, node.subtypeMark, node.constraint);
  if (l.meaning(node)?.role === "subtype") return rangeOf(l, markedSubtype(l, node));
  const attribute = node.kind === "application" ? node.prefix : node;
  if (attribute.kind === "attribute_reference" && attribute.designator.key === "range")
    return arrayBounds(l, node, attribute);
  return rangeOf(l, unresolved(l, node).subtype);
}

function indicated(l: Lowering, mark: Node, constraint: Node | undefined): Range {
  const marked = rangeOf(l, markedSubtype(l, mark));
  const written = constraint && "range" in constraint ? constraint.range : undefined;
  if (written?.kind === "range_constraint") return indicated(l, mark, written);
  if (!written || written.kind === "box") return marked;
  const range = lowerRange(l, written);
  checkInSubtype(l, written, range, marked.subtype);
  return { ...range, subtype: marked.subtype };
}

/** All that is known of a value without following the code. */
export function staticSpan({ value, subtype }: Operand): Span | undefined {
  const known = constantOf(value);
  return known === undefined ? subtype.span : { low: known, high: known };
}

/** For a range, it passes where that is null. */
export function checkWithin(
  l: Lowering,
  kind: CheckKind,
  node: Pick<Node, "first" | "last">,
  tested: Operand | Range,
  { first, last }: Bounds,
  boundsText: () => string,
  { index, overlooked }: { index?: Subtype | undefined; overlooked?: string | undefined } = {},
): void {
  const isValue = "value" in tested;
  const [low, high] = isValue ? [tested.value, tested.value] : [tested.first, tested.last];
  const span = isValue ? staticSpan(tested) : tested.subtype.span;
  const conditions: Condition[] = [];
  if (low !== first && !(span && first.kind === "constant" && span.low >= first.value))
    conditions.push(compare(low, ">=", first));
  if (high !== last && !(span && last.kind === "constant" && span.high <= last.value))
    conditions.push(compare(high, "<=", last));
  const text = (): string => l.text(node);
  const more = isValue ? { subject: { value: low, sort: tested.subtype, text } } : { when: compare(low, "<=", high) };
  l.check(() => l.checking(kind, node, () => `${text()} in ${boundsText()}`, { overlooked }), conditions, {
    ...more,
    implied: index?.span && first.kind !== "constant" ? { value: low, spans: [index.span] } : undefined,
  });
}

export function checkInSubtype(
  l: Lowering,
  node: Pick<Node, "first" | "last">,
  tested: Operand | Range,
  target: Subtype,
  kind: CheckKind = "range-check",
  overlooked?: string,
): void {
  const { range } = target;
  const own = tested.subtype.range;
  if (!range || (typeof range.last !== "bigint" && own?.first === range.first && own.last === range.last)) return;
  const text = (limit: Limit): string =>
    typeof limit === "bigint" ? imageOf(limit, target) : "field" in limit ? limit.field.suffix.slice(1) : limit.name;
  checkWithin(l, kind, node, tested, boundsFrom(range), () => `${text(range.first)} .. ${text(range.last)}`, {
    overlooked,
  });
}
