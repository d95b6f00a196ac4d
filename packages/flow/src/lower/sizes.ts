// RM A.18 and A.4.5: the length of a container or an unbounded string, as a field that its operations keep up.
import type { Entity } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import { type Expression, type FieldStep, plainSort } from "../form/data.ts";
import { compare, minus, ONE, operation, part, plus, read, ZERO } from "../form/terms.ts";
import type { Subtype } from "../subtypes/subtype.ts";
import type { Lowering, Named } from "./lowering.ts";
import { boundsOf, lengthOf, limitValue } from "./objects.ts";
import { branchOn, simple } from "./tests.ts";

const MOST = (1n << 31n) - 1n;

export const SIZE: FieldStep = { field: { suffix: ".Length" }, sort: plainSort("integer", { low: 0n, high: MOST }) };

const UNITS =
  /^ada\.(?:containers\.(?:bounded_|indefinite_)?(?:vectors|doubly_linked_lists|(?:hashed|ordered)_(?:maps|sets))|strings\.(?:wide_)*unbounded)$/;

const isOfSized = ({ scope }: Entity): boolean => UNITS.test(scope.unit.self?.unitName ?? "");

export function hasSize(l: Lowering, { kind, type: { entity } }: Subtype): boolean {
  return (
    !l.out.isPredefined &&
    kind === "record" &&
    entity !== undefined &&
    /^(?:vector|list|map|set|unbounded_\w*string)$/.test(entity.key) &&
    isOfSized(entity)
  );
}

export function isEmptyConstant(entity: Entity): boolean {
  return entity.kind === "constant" && /^(?:empty_|null_unbounded_)/.test(entity.key) && isOfSized(entity);
}

export const sizeOf = ({ place }: Named): Expression => read(part(place, SIZE));

/** Makes the checks of an operation. Gives what sets the lengths once it has returned. `nodes` are the actuals. */
export function beginSized(
  l: Lowering,
  callee: Entity,
  formals: readonly Named[],
  nodes: readonly Node[],
): ((after: readonly Named[], result: Named) => void) | undefined {
  const [[first], [node], { key }] = [formals, nodes, callee];
  if (!first || !node || l.out.isPredefined || !isOfSized(callee)) return undefined;
  if (/^to_unbounded_/.test(key)) return (_, result) => l.assume(compare(sizeOf(result), "=", countOf(l, first)), true);
  if (!hasSize(l, first.subtype)) return undefined;
  l.out.sizesAsked++;
  if (key === "first_element" || key === "last_element") checkNotEmpty(l, first, node);
  if (/^(?:element|replace_element|(?:constant_)?reference)$/.test(key)) checkIndex(l, formals, nodes);
  return ([changed], result) => {
    const size = sizeAfter(l, key, formals);
    if (size && changed) l.assume(compare(sizeOf(changed), "=", size), true);
    if (changed && key === "include") l.assume(compare(sizeOf(changed), ">", ZERO));
    answer(l, key, first, result);
  };
}

/** How many elements an operand brings. */
function countOf(l: Lowering, operand: Named): Expression {
  const [bounds] = operand.subtype.kind === "array" ? boundsOf(operand) : [];
  return bounds ? lengthOf(bounds) : hasSize(l, operand.subtype) ? sizeOf(operand) : read(operand.place);
}

/** Undefined where it is not known. */
function sizeAfter(l: Lowering, key: string, [container, second, count]: readonly Named[]): Expression | undefined {
  if (!container) return undefined;
  const size = sizeOf(container);
  if (key === "clear") return ZERO;
  if (/^(?:replace(?:_element)?|update_element|reference|swap|reverse_elements|reserve_capacity)$/.test(key))
    return size;
  if (second && /^delete_(?:first|last)$/.test(key)) return operation("length", minus(size, read(second.place)), ZERO);
  if (!second || !/^(?:append|prepend)(?:_vector)?$/.test(key)) return undefined;
  const isMany = second.subtype.type === container.subtype.type || (isText(container) && !second.subtype.span);
  return plus(size, count ? read(count.place) : isMany ? countOf(l, second) : ONE);
}

const isText = ({ subtype }: Named): boolean => subtype.type.entity?.key.startsWith("unbounded_") ?? false;

function answer(l: Lowering, key: string, container: Named, result: Named): void {
  const size = sizeOf(container);
  const [bounds] = /^to_\w*string$/.test(key) ? boundsOf(result) : [];
  if (bounds)
    [compare(bounds.first, "=", ONE), compare(bounds.last, "=", size)].forEach((fact) => l.assume(fact, true));
  // Extended_Index starts just before the first index.
  const start = result.subtype.range && limitValue(result.subtype.range.first);
  if (key === "length") l.assign(result.place, size);
  else if (key === "first_index" && start) l.assign(result.place, start);
  else if (key === "last_index" && start) l.assign(result.place, plus(start, size));
  if (key !== "is_empty") return;
  const [yes, done] = [l.out.block(), l.out.block()];
  l.assign(result.place, ZERO);
  branchOn(l, simple(compare(size, "=", ZERO)), yes, done);
  l.out.start(yes);
  l.assign(result.place, ONE);
  l.out.start(done);
}

function checkNotEmpty(l: Lowering, container: Named, node: Node): void {
  const subject = { value: sizeOf(container), sort: SIZE.sort, text: () => `${l.text(node)}.Length` };
  // It raises Constraint_Error, and so has the handler of a range check.
  const checking = l.checking("range-check", node, () => `${l.text(node)} not to be empty`, { kind: "precondition" });
  l.check(() => checking, [compare(subject.value, ">", ZERO)], { subject });
}

function checkIndex(l: Lowering, [container, index]: readonly Named[], [owner, node]: readonly Node[]): void {
  const isIndexed = container && (isText(container) || container.subtype.type.entity?.key === "vector");
  if (!isIndexed || !owner || !node || !index?.subtype.range) return;
  const value = read(index.place);
  const own = l.checking("array-index-check", node, () => `${l.text(node)} to be an index of ${l.text(owner)}`);
  // A string raises Index_Error, for which any handler may be meant.
  const handler = isText(container) ? l.around.handlers?.any : undefined;
  const checking = handler ? { check: own.check && { ...own.check, isExpected: true }, onFailure: handler } : own;
  const subject = { value: sizeOf(container), sort: SIZE.sort, text: () => `the length of ${l.text(owner)}` };
  l.check(() => checking, [compare(minus(value, limitValue(index.subtype.range.first)), "<", subject.value)], {
    subject,
  });
}
