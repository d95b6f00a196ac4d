// RM 4.5.3: the operator "&".
import type { Node } from "@adapipe/syntax";
import type { Elements, Expression } from "../form/data.ts";
import { compare, minus, ONE, operation, part, plus, read, unknown, whole, ZERO } from "../form/terms.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { type Subtype, UNIVERSAL } from "../subtypes/subtype.ts";
import type { Actual } from "./calls.ts";
import { valueFor } from "./conversions.ts";
import { anyValue, lowerValue } from "./expressions.ts";
import type { Bounds, Lowering, Named } from "./lowering.ts";
import { boundsOf, constraintOf, contentsOf, described, holding, lengthOf } from "./objects.ts";
import { rangeOf } from "./ranges.ts";

interface Piece {
  readonly length: Expression;
  /** Absent for a single component. */
  readonly bounds?: Bounds | undefined;
  readonly some: Expression;
}

export function concatenate(l: Lowering, subtype: Subtype, operands: readonly Actual[], node: Node): Named {
  const [index] = subtype.indexes ?? [];
  const element = subtype.element?.();
  if (!index || !element) {
    for (const { node, object } of operands) if (!object) lowerValue(l, node);
    return anyValue(l, subtype);
  }
  const [left, right] = operands.map((operand) => pieceOf(l, operand, element));
  if (!left || !right) return anyValue(l, subtype);
  const isConstrained = subtype.type.entity !== undefined && subtypeOf(subtype.type.entity).bounds !== undefined;
  const { first: start, last: end } = rangeOf(l, index);
  const first = l.operand(isConstrained ? start : firstOf(l, left, right, start), UNIVERSAL).value;
  const last = l.operand(minus(plus(first, plus(left.length, right.length)), ONE), UNIVERSAL).value;
  const requirement = (): string => `the last index of ${l.text(node)} to be in its index subtype`;
  const when = compare(first, "<=", last);
  if (!isConstrained) l.check(() => l.checking("range-check", node, requirement), [compare(last, "<=", end)], { when });
  const elements = [left, right].map(({ some }): Elements => ({ at: "some", value: some }));
  const bounds = [{ first, last }];
  return holding(l, described({ kind: "array", sort: subtype, elements }, subtype, { bounds }), subtype, { bounds });
}

/** That of the left operand, unless it is null. */
function firstOf(l: Lowering, left: Piece, right: Piece, start: Expression): Expression {
  const [own, other] = [left.bounds?.first ?? start, right.bounds?.first ?? start];
  if (left.length.kind === "constant") return left.length.value > 0n ? own : other;
  if (own.kind === "constant" && other.kind === "constant" && own.value === other.value) return own;
  const { value } = l.operand(unknown(UNIVERSAL), UNIVERSAL);
  l.assume(compare(minus(ZERO, value), "<=", operation("length", minus(ZERO, own), minus(ZERO, other))));
  l.assume(compare(value, "<=", operation("length", own, other)));
  return value;
}

function pieceOf(l: Lowering, { node, object }: Actual, element: Subtype): Piece {
  const own = object?.subtype ?? l.subtypeOf(node);
  const isComponent = own.type === element.type || (own.kind !== "array" && own.kind !== "opaque");
  if (!object && isComponent)
    return { length: ONE, some: read(whole(l.keep(valueFor(l, node, element, constraintOf(element)), element))) };
  const value = object ?? lowerValue(l, node);
  const [bounds] = boundsOf(value);
  const length = bounds ? lengthOf(bounds) : unknown(UNIVERSAL);
  const copy = whole(l.keep(contentsOf(value), value.subtype));
  const some = read(part(copy, { indexes: [unknown(UNIVERSAL)], sort: element }));
  return { length: l.operand(length, UNIVERSAL).value, bounds, some };
}
