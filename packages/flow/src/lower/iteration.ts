// RM 5.5 and 5.5.2: what follows `for`, in a loop, a quantified expression or an aggregate.
import { type Entity, firstDeclaration } from "@adapipe/semantics";
import type { Iterator, Node } from "@adapipe/syntax";
import type { Block } from "../form/control.ts";
import type { Expression } from "../form/data.ts";
import { compare, constant, ONE, part, plus, undecided, unknown, valueOf, whole } from "../form/terms.ts";
import { isPredefined } from "../subtypes/aspects.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { baseOf, type Subtype, UNIVERSAL, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { lowerTest } from "./conditions.ts";
import { bindName, declareLocal } from "./declarations.ts";
import { lowerValue } from "./expressions.ts";
import type { Lowering, Named } from "./lowering.ts";
import { designated, somewhere } from "./names.ts";
import { boundsOf, contentsOf, holding, objectAt } from "./objects.ts";
import { predicateTests } from "./predicates.ts";
import { isRange, lowerRange, type Range } from "./ranges.ts";
import { hasSize, sizeOf } from "./sizes.ts";
import { branchOn, type Test } from "./tests.ts";
import { runUnknownCode } from "./unresolved.ts";

/** Lowers `body` as what runs for each value. After the last, control goes to `done`, which the caller starts. */
export function iterate(l: Lowering, iterator: Iterator, done: Block, body: () => void): void {
  const entity = l.model.declaredBy(iterator.name);
  const { filter } = iterator;
  const filtered = (): void => onlyIf(l, filter ? [() => lowerTest(l, filter)] : [], body);
  const [choice, ...others] = iterator.kind === "loop_parameter_specification" ? iterator.choices : [];
  if (choice && others.length === 0 && isRange(l, choice)) {
    if (entity) noteCounting(l, entity, choice);
    const range = lowerRange(l, choice);
    return count(l, range, iterator.reverse, done, (index) => {
      const parameter = entity ? declareLocal(l, entity, index) : holding(l, index, range.subtype);
      onlyIf(l, predicateTests(l, { ...parameter, isSet: true }, range.subtype.predicates ?? []), filtered, "sample");
    });
  }
  const source = iterator.kind === "iterator_specification" ? iterator.iterable : choice;
  const given = source && !isRange(l, source) ? lowerValue(l, source) : undefined;
  const object = given?.subtype.kind === "access" && source ? designated(l, given, source) : given;
  if (object?.subtype.kind === "array" && entity)
    return overElements(l, object, entity, iterator.reverse, done, filtered);
  overContainer(l, iterator, object, entity, done, filtered);
}

/** Any caller may pass a slice to a subprogram that other units can call. */
function noteCounting(l: Lowering, parameter: Entity, range: Node): void {
  if (range.kind !== "range" || l.model.staticValue(range.low) === undefined) return;
  const high = range.high.kind === "binary_operation" ? range.high.left : range.high;
  const array =
    high.kind === "attribute_reference" && high.designator.key === "length"
      ? l.meaning(high.prefix)?.entity
      : undefined;
  const owner = array?.kind === "parameter" ? array.scope.part.owner : undefined;
  if (array && owner && /^(?:visible|context)$/.test(firstDeclaration(owner).scope.part.role))
    l.out.countedFrom.set(parameter, { array, first: l.text(range.low) });
}

function onlyIf(l: Lowering, parts: readonly (() => Test)[], body: () => void, origin?: "sample"): void {
  if (parts.length === 0) return body();
  const [yes, next] = [l.out.block(), l.out.block()];
  branchOn(l, { kind: "all", parts }, yes, next, origin);
  l.out.start(yes);
  body();
  l.out.start(next);
}

function count(l: Lowering, range: Range, isReverse: boolean, done: Block, body: (index: Expression) => void): void {
  const { out } = l;
  const base = baseOf(range.subtype);
  const [first, last] = [l.operand(range.first, base).value, l.operand(range.last, base).value];
  const counter = l.keep(isReverse ? last : first, base);
  const index = valueOf(counter);
  const [head, step] = [out.block(), out.block()];
  out.end({
    kind: "branch",
    condition: compare(first, "<=", last),
    yes: head,
    no: done,
    origin: l.around.isContract ? "guess" : "loop",
  });
  out.start(head);
  l.assume(compare(index, ">=", first), true);
  l.assume(compare(index, "<=", last), true);
  // The bounds of an array lie in its index subtype, unless it is null.
  if (range.subtype.span) l.assume({ value: index, spans: [range.subtype.span] });
  body(index);
  const goesOn = isReverse ? compare(index, ">", first) : compare(index, "<", last);
  out.end({ kind: "branch", condition: goesOn, yes: step, no: done, origin: "loop" });
  out.start(step);
  l.assign(whole(counter), plus(index, constant(isReverse ? -1n : 1n)));
  out.jump(head);
}

function overElements(
  l: Lowering,
  array: Named,
  entity: Entity,
  isReverse: boolean,
  done: Block,
  body: () => void,
): void {
  const { indexes = [] } = array.subtype;
  const element = array.subtype.element?.() ?? UNKNOWN_SUBTYPE;
  const bounds = boundsOf(array);
  const nest = (given: readonly Expression[], exit: Block): void => {
    const [own, subtype] = [bounds[given.length], indexes[given.length]];
    if (!own || !subtype) {
      const object = objectAt(part(array.place, { indexes: given, sort: element }), element);
      bindName(l, entity, { ...object, isVolatile: array.isVolatile ?? object.isVolatile }, false);
      return body();
    }
    const inner = given.length === 0 ? exit : l.out.block();
    count(l, { ...own, subtype }, isReverse, inner, (index) => nest([...given, index], inner));
    if (given.length > 0) l.out.start(inner);
  };
  nest([], done);
}

/** Each round has some value. Their number is known only for a container of the predefined library. */
function overContainer(
  l: Lowering,
  node: Node,
  container: Named | undefined,
  entity: Entity | undefined,
  done: Block,
  body: () => void,
): void {
  const { out } = l;
  if (container) l.keep(contentsOf(container), container.subtype);
  const owner = container?.subtype.type.specific?.entity ?? container?.subtype.type.entity;
  const isOwn = !owner || !isPredefined(owner);
  if (container && isOwn) out.sharing.aliased.add(container.place.variable);
  const subtype: Subtype = entity ? subtypeOf(entity) : UNKNOWN_SUBTYPE;
  const visit = (): void => {
    if (entity && node.kind === "iterator_specification") bindName(l, entity, somewhere(l, subtype), true);
    else if (entity) declareLocal(l, entity, unknown(subtype));
    body();
  };
  if (container && hasSize(l, container.subtype))
    return count(l, { first: ONE, last: sizeOf(container), subtype: UNIVERSAL }, false, done, visit);
  const [head, round] = [out.start(), out.block()];
  runUnknownCode(l, node, isOwn ? "all" : "none");
  out.end({
    kind: "branch",
    condition: undecided(),
    yes: round,
    no: done,
    origin: l.around.isContract ? "guess" : "loop",
  });
  out.start(round);
  visit();
  out.jump(head);
}
