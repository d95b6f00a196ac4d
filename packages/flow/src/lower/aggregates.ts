// RM 4.3.3 and 4.2: array aggregates and string literals.
import { shapeOf } from "@adapipe/semantics";
import { isInStandard } from "@adapipe/semantics/inspection";
import { type Association, type IteratedAssociation, type Node, type NodeOf, walk } from "@adapipe/syntax";
import type { Condition, Elements, Expression, Span } from "../form/data.ts";
import { compare, constant, normalSpans, plus, read, truthOf, unknown, whole } from "../form/terms.ts";
import { nullExcluded } from "../subtypes/declared.ts";
import { staticSpans } from "../subtypes/static-choices.ts";
import { baseOf, type Subtype, UNIVERSAL, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { isStatic } from "./constants.ts";
import { valueFor } from "./conversions.ts";
import { defaultValue, isFixed } from "./defaults.ts";
import { anyValue, scalar } from "./expressions.ts";
import { iterate } from "./iteration.ts";
import { type Bounds, type Constraint, type Lowering, type Named, worded } from "./lowering.ts";
import { constraintOf, described, holding, lengthOf } from "./objects.ts";
import { checkInSubtype, checkWithin, isRange, lowerRange, rangeOf } from "./ranges.ts";
import { lowerRecordAggregate } from "./record-aggregates.ts";
import { branchOn, simple } from "./tests.ts";
import { unresolved } from "./unresolved.ts";

type Item = Association | IteratedAssociation;
/** Of a longer aggregate only the range of its values is kept, and not which is where. */
const MAX_ELEMENTS = 32;

export function lowerAggregate(
  l: Lowering,
  node: NodeOf<"aggregate" | "extension_aggregate" | "delta_aggregate">,
  applicable: Constraint,
): Named {
  const subtype = l.subtypeOf(node);
  const isContainer = node.brackets && subtype.kind !== "array";
  if (subtype.kind === "record" && !isContainer) return lowerRecordAggregate(l, node, subtype);
  if (subtype.kind !== "array" || node.kind !== "aggregate") return unresolved(l, node);
  const elements: Elements[] = [];
  const bounds: Bounds[] = [];
  lowerDimension(l, node, { subtype, applicable: applicable.bounds, bounds, elements }, 0);
  if (bounds.length !== subtype.indexes?.length) return anyValue(l, subtype);
  const isExact = bounds.length === 1 && elements.length <= MAX_ELEMENTS;
  const kept =
    isExact || (elements.length === 1 && elements[0]?.at === "all")
      ? elements
      : elements.map((one): Elements => ({ ...one, at: "some" }));
  return holding(l, described({ kind: "array", sort: subtype, elements: kept }, subtype, { bounds }), subtype, {
    bounds,
  });
}

export function lowerString(l: Lowering, node: Node, applicable: Constraint): Named {
  const subtype = l.subtypeOf(node);
  const [index] = subtype.indexes ?? [];
  const text = l.model.staticValue(node);
  if (!index || typeof text !== "string") return anyValue(l, subtype);
  checkCharacters(l, node, text, subtype.element?.() ?? UNKNOWN_SUBTYPE);
  const bounds = [counted(l, Array.from(text).length, index, applicable.bounds?.[0], node)];
  return holding(l, described(unknown(subtype), subtype, { bounds }), subtype, { bounds });
}

/** RM 4.2(11): each belongs to the component subtype. Only the positions of Character and its wider kin are at hand. */
function checkCharacters(l: Lowering, node: Node, text: string, element: Subtype): void {
  const { range, baseRange } = element;
  if (text === "" || !range || !baseRange || (range.first === baseRange.first && range.last === baseRange.last)) return;
  const { root } = shapeOf(element.type, undefined);
  const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0).sort((a, b) => a - b);
  const [first, last] = [codes[0], codes.at(-1)].map((code) =>
    root && isInStandard(root)
      ? constant(BigInt(code ?? 0))
      : l.operand(unknown(baseOf(element)), baseOf(element)).value,
  );
  if (first && last)
    checkInSubtype(l, worded(node, "each character"), { first, last, subtype: baseOf(element) }, element);
}

/** RM 4.3.3(26): the bounds of so many values in a row. */
function counted(l: Lowering, count: number, index: Subtype, applicable: Bounds | undefined, node: Node): Bounds {
  const first = applicable?.first ?? rangeOf(l, index).first;
  const bounds = { first, last: plus(first, constant(BigInt(count - 1))) };
  if (!applicable && count > 0 && index.range) checkInSubtype(l, node, { ...bounds, subtype: UNIVERSAL }, index);
  return bounds;
}

interface Making {
  readonly subtype: Subtype;
  readonly applicable: readonly Bounds[] | undefined;
  readonly bounds: Bounds[];
  readonly elements: Elements[];
}

const isOthers = (item: Item): boolean => item.kind === "association" && item.choices[0]?.kind === "others_choice";
const choicesOf = (item: Item): readonly Node[] =>
  item.kind === "association"
    ? item.choices
    : item.iterator.kind === "loop_parameter_specification"
      ? item.iterator.choices
      : [];

function lowerDimension(l: Lowering, node: NodeOf<"aggregate">, making: Making, dimension: number): void {
  const items = node.associations;
  const index = making.subtype.indexes?.[dimension] ?? UNIVERSAL;
  const named = items.filter((item) => !isOthers(item));
  const spans = named.map((item) => spansOf(l, choicesOf(item), index));
  const own = boundsOfAggregate(l, node, named, spans, index, making.applicable?.[dimension]);
  checkSameBounds(l, node, own, (making.bounds[dimension] ??= own));
  // `others` comes first, so that the values which are given by place prevail.
  const given = spans.flatMap((one) => one ?? []).reduce((count, { low, high }) => count + high - low + 1n, 0n);
  const hasMore = compare(lengthOf(own), ">", constant(given > 0n ? given : BigInt(named.length)));
  for (const item of items.filter(isOthers))
    ifAny(l, hasMore, item, making, () => lowerItem(l, item, ["all"], making, dimension));
  for (const [position, item] of named.entries()) {
    const isPositional = item.kind === "association" && item.choices.length === 0;
    const places = isPositional ? [plus(own.first, constant(BigInt(position)))] : placesOf(spans[position]);
    if (items.length > 1 || isPositional) lowerItem(l, item, places, making, dimension);
    else
      ifAny(l, compare(own.first, "<=", own.last), item, making, () => lowerItem(l, item, ["all"], making, dimension));
  }
}

/** RM 4.3.3(30): the rows of an aggregate all have the bounds of the first. */
function checkSameBounds(l: Lowering, node: Node, own: Bounds, first: Bounds): void {
  const conditions = (["first", "last"] as const).flatMap((end) =>
    own[end] === first[end] ? [] : compare(own[end], "=", first[end]),
  );
  l.check(() => l.checking("length-check", node, () => "each row to have the bounds of the first"), conditions);
}

/** A value that is for no component is not evaluated, so its checks are not made. */
function ifAny(l: Lowering, condition: Condition, item: Item, { elements, subtype }: Making, lower: () => void): void {
  if (truthOf(condition) === true || isStatic(l.model, item.value) || item.value.kind === "box") return lower();
  const [element, from] = [subtype.element?.() ?? UNKNOWN_SUBTYPE, elements.length];
  const [some, none, done] = [l.out.block(), l.out.block(), l.out.block()];
  branchOn(l, simple(condition), some, none, "loop");
  l.out.start(some);
  lower();
  l.out.jump(done);
  l.out.start(none);
  for (const { value } of elements.slice(from)) if (value.kind === "read") l.assign(value.place, unknown(element));
  l.out.start(done);
}

function spansOf(l: Lowering, choices: readonly Node[], index: Subtype): readonly Span[] | undefined {
  const each = choices.map((choice) => staticSpans(l.model, choice, index));
  return each.includes(undefined) ? undefined : normalSpans(each.flatMap((spans) => spans ?? []));
}

function placesOf(spans: readonly Span[] | undefined): Elements["at"][] {
  const count = spans?.reduce((sum, { low, high }) => sum + high - low + 1n, 0n);
  if (!spans || count === undefined || count > MAX_ELEMENTS) return ["some"];
  return spans.flatMap(({ low, high }) =>
    Array.from({ length: Number(high - low) + 1 }, (_, at) => constant(low + BigInt(at))),
  );
}

function boundsOfAggregate(
  l: Lowering,
  node: NodeOf<"aggregate">,
  named: readonly Item[],
  spans: readonly (readonly Span[] | undefined)[],
  index: Subtype,
  applicable: Bounds | undefined,
): Bounds {
  const [first] = named;
  const isPositional = first?.kind === "association" && first.choices.length === 0;
  const hasOthers = named.length < node.associations.length;
  if (!hasOthers && (isPositional || !first)) return counted(l, named.length, index, applicable, node);
  const covered = normalSpans(spans.flatMap((one) => one ?? []));
  const [low, high] = [covered[0]?.low, covered.at(-1)?.high];
  const written =
    low === undefined || high === undefined
      ? undefined
      : { first: constant(low), last: constant(high), subtype: UNIVERSAL };
  if (hasOthers) {
    const bounds = applicable ?? rangeOf(l, UNKNOWN_SUBTYPE);
    const fits = compare(constant(BigInt(named.length)), "<=", lengthOf(bounds));
    if (applicable && isPositional)
      l.check(() => l.checking("length-check", node, () => `room for ${named.length} components`), [fits]);
    if (applicable && written)
      checkWithin(l, "array-index-check", node, written, bounds, () => "the bounds of its target");
    return bounds;
  }
  const choice = first && choicesOf(first)[0];
  const range = written ?? (choice ? dynamicChoice(l, choice) : rangeOf(l, UNKNOWN_SUBTYPE));
  if (choice) checkInSubtype(l, choice, range, index);
  return range;
}

function dynamicChoice(l: Lowering, choice: Node): Bounds & { subtype: Subtype } {
  if (isRange(l, choice)) return lowerRange(l, choice);
  const { value, subtype } = scalar(l, choice);
  return { first: value, last: value, subtype };
}

function lowerItem(
  l: Lowering,
  item: Item,
  places: readonly Elements["at"][],
  making: Making,
  dimension: number,
): void {
  const element = making.subtype.element?.() ?? UNKNOWN_SUBTYPE;
  const { value: node } = item;
  const isInner = dimension + 1 < (making.subtype.indexes?.length ?? 0);
  const add = (value: Expression): void => places.forEach((at) => making.elements.push({ at, value }));
  // Each component gets a value of its own, and nothing may take them to be equal.
  const addAny = (sort: Subtype): void =>
    places.forEach((at) => making.elements.push({ at: at === "all" ? "some" : at, value: unknown(sort) }));
  if (item.kind === "iterated_association") {
    const done = l.out.block();
    iterate(l, item.iterator, done, () => void (isInner ? unresolved(l, node) : componentValue(l, node, element)));
    l.out.start(done);
    return addAny(element);
  }
  if (isInner) return node.kind === "aggregate" ? lowerDimension(l, node, making, dimension + 1) : addAny(element);
  const value = componentValue(l, node, element);
  if (value.kind === "constant") return add(value);
  if (
    (places.length === 1 && typeof places[0] === "object") ||
    (node.kind === "box" ? isFixed(value) : isRepeatable(l, node))
  )
    return add(read(whole(l.keep(value, element))));
  addAny(node.kind === "allocator" ? nullExcluded(element, true) : element);
}

function componentValue(l: Lowering, node: Node, element: Subtype): Expression {
  const constraint = constraintOf(element);
  return node.kind === "box" ? defaultValue(l, element, constraint) : valueFor(l, node, element, constraint);
}

/** An expression is evaluated once for each component. Without a call or an allocator, it gives the same for all. */
function isRepeatable(l: Lowering, node: Node): boolean {
  let isPure = true;
  walk(
    node,
    (inner) =>
      (isPure &&=
        inner.kind !== "allocator" && inner.kind !== "box" && l.model.callOf(inner)?.entity?.kind !== "function"),
  );
  return isPure;
}
