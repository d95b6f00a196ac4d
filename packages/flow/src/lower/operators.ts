// RM 4.5: which operator an expression applies, and to what.
import type { Node, NodeOf } from "@adapipe/syntax";
import { compare, type Comparison, isComparison, ONE, unknown, whole, ZERO } from "../form/terms.ts";
import { subtypeOfType } from "../subtypes/declared.ts";
import { isScalar, type Subtype, UNIVERSAL } from "../subtypes/subtype.ts";
import { binaryArithmetic, type Term, unaryArithmetic } from "./arithmetic.ts";
import { type Actual, callOperator } from "./calls.ts";
import { concatenate } from "./concatenation.ts";
import { isPredefinedOperator } from "./conditions.ts";
import { anyValue, lowerValue, objectOf, scalar } from "./expressions.ts";
import type { Lowering, Named } from "./lowering.ts";
import { boundsOf, checkLengths, contentsOf, described, holding, load } from "./objects.ts";
import { branchOn, simple } from "./tests.ts";
import { unresolved } from "./unresolved.ts";

export function lowerOperation(
  l: Lowering,
  node: NodeOf<"binary_operation" | "unary_operation" | "application">,
): Named {
  if (node.kind === "unary_operation") return apply(l, node, node.symbol, [{ node: node.operand }], node);
  if (node.kind === "application") {
    const symbol = l.model.tree.tokens.text(node.prefix.last).slice(1, -1).toLowerCase();
    const isPositional = node.arguments.every(({ choices }) => choices.length === 0);
    return isPositional
      ? apply(
          l,
          node,
          symbol,
          node.arguments.map(({ value }) => ({ node: value })),
          node,
        )
      : unresolved(l, node);
  }
  if (node.steps.some((step) => l.meaning(step)?.form !== "operator")) return unresolved(l, node);
  let left: Actual = { node: node.left };
  for (const step of node.steps) {
    const soFar = { ...node, last: step.last };
    left = { node: soFar, object: apply(l, step, step.symbol, [left, { node: step.right }], soFar) };
  }
  return left.object ?? unresolved(l, node);
}

/** `operator` is the node that resolution knows the operator by, and `span` all that it applies to. */
function apply(l: Lowering, operator: Node, symbol: string, operands: readonly Actual[], span: Node): Named {
  const meaning = l.meaning(operator);
  if (meaning?.form !== "operator") return unresolved(l, span);
  if (!isPredefinedOperator(l, operator)) return callOperator(l, meaning, operands, span, operator);
  const own = l.subtypeOf(operator);
  if (symbol === "&") return concatenate(l, own, operands, span);
  const isOnScalars = operands.some(({ node, object }) => (object?.subtype ?? l.subtypeOf(node)).span);
  if (!isOnScalars) return onComposites(l, own, operands, span);
  const [left, right] = operands.map((operand) => termOf(l, operand));
  if (!left) return unresolved(l, span);
  if (right && isComparison(symbol)) return comparisonValue(l, own, left, symbol, right);
  const subtype = isScalar(own) ? own : subtypeOfType(meaning.type).span ? subtypeOfType(meaning.type) : own;
  return objectOf(
    l,
    right ? binaryArithmetic(l, symbol, left, right, subtype, span) : unaryArithmetic(l, symbol, left, subtype, span),
  );
}

export function termOf(l: Lowering, { node, object }: Actual): Term {
  if (!object) return { ...scalar(l, node), node, exact: l.model.staticValue(node) };
  return { ...(object.subtype.span ? load(l, object, node) : l.operand(unknown(UNIVERSAL), UNIVERSAL)), node };
}

function comparisonValue(l: Lowering, subtype: Subtype, left: Term, symbol: Comparison, right: Term): Named {
  const result = holding(l, ZERO, subtype);
  const [yes, done] = [l.out.block(), l.out.block()];
  branchOn(l, simple(compare(left.value, symbol, right.value)), yes, done);
  l.out.start(yes);
  l.assign(whole(result.place.variable), ONE);
  l.out.start(done);
  return result;
}

/** A logical operator on arrays of Booleans, or a comparison. */
function onComposites(l: Lowering, subtype: Subtype, operands: readonly Actual[], span: Node): Named {
  const objects = operands.map(({ node, object }) => object ?? lowerValue(l, node));
  for (const object of objects) l.keep(contentsOf(object), object.subtype);
  const [left, right] = objects;
  if (!left || subtype.kind !== "array") return anyValue(l, subtype);
  const bounds = boundsOf(left);
  if (right)
    checkLengths(l, boundsOf(right), bounds, operands[1]?.node ?? span, () => l.text(operands[0]?.node ?? span));
  return holding(l, described(unknown(subtype), subtype, { bounds }), subtype, { bounds });
}
