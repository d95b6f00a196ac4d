// RM 4.5.1, 4.5.2 and 4.5.8: Boolean expressions, as tests.
import type { Entity } from "@adapipe/semantics";
import { isBoolean, isInStandard } from "@adapipe/semantics/inspection";
import type { BinaryOperation, MembershipTest, Node, NodeOf, OperationStep } from "@adapipe/syntax";
import { renamesPredefined } from "../callees.ts";
import type { Condition } from "../form/data.ts";
import {
  compare,
  isComparison,
  normalSpans,
  ONE,
  TRUE,
  truthOf,
  undecided,
  valueOf,
  whole,
  ZERO,
} from "../form/terms.ts";
import { staticSpans } from "../subtypes/static-choices.ts";
import { UNIVERSAL } from "../subtypes/subtype.ts";
import { lowerValue, objectOf, scalar } from "./expressions.ts";
import { iterate } from "./iteration.ts";
import type { Lowering, Operand } from "./lowering.ts";
import { boundsOf, contentsOf, lengthOf } from "./objects.ts";
import { predicateTests } from "./predicates.ts";
import { isRange, lowerRange, markedSubtype } from "./ranges.ts";
import { branchOn, joined, negated, simple, type Test } from "./tests.ts";

const LOGICAL = new Set(["and", "or", "xor", "and then", "or else"]);

const MAX_SPLITS = 4;

/** Whether an operator is the language's own. */
export function isPredefinedOperator(l: Lowering, node: Node): boolean {
  const { form, entity } = l.meaning(node) ?? {};
  const isShortCircuit = node.kind === "operation_step" && node.symbol.includes(" ");
  return (
    isShortCircuit ||
    (form === "operator" && (!entity || isInStandard(entity) || comparesAddresses(entity) || renamesPredefined(entity)))
  );
}

/** System declares these, as intrinsics. */
function comparesAddresses({ key, scope }: Entity): boolean {
  return scope.unit.self?.unitName === "system" && isComparison(key.slice(1, -1));
}

function isOnBooleans(l: Lowering, node: Node): boolean {
  const type = l.model.typeOf(node);
  return type !== undefined && isBoolean(type, undefined);
}

/** Whether an expression is made of comparisons and the like, and is not merely some value of type Boolean. */
export function isTest(l: Lowering, node: Node): boolean {
  if (node.kind === "membership_test" || node.kind === "quantified_expression") return true;
  if (node.kind === "unary_operation")
    return node.symbol === "not" && isPredefinedOperator(l, node) && isOnBooleans(l, node);
  if (node.kind !== "binary_operation" || !node.steps.every((step) => isPredefinedOperator(l, step))) return false;
  const symbol = node.steps[0]?.symbol ?? "";
  return isComparison(symbol) || symbol.includes(" ") || (LOGICAL.has(symbol) && isOnBooleans(l, node));
}

export function lowerTest(l: Lowering, node: Node): Test {
  if (node.kind === "parenthesized_expression") return lowerTest(l, node.expression);
  if (node.kind === "if_expression" && l.around.isContract) return implication(l, node, 0);
  if (!isTest(l, node) || l.model.staticValue(node) !== undefined) return isTrue(l, scalar(l, node), node);
  switch (node.kind) {
    case "unary_operation":
      return negated(lowerTest(l, node.operand));
    case "membership_test":
      return node.negated ? opposite(membership(l, node)) : membership(l, node);
    case "quantified_expression":
      return quantified(l, node);
    case "binary_operation":
      return node.steps[0] && isComparison(node.steps[0].symbol)
        ? comparison(l, node, node.steps[0])
        : logical(l, node);
    default:
      return simple(undecided());
  }
}

/** Like `negated`, where the site says so too. */
function opposite(test: Test): Test {
  const result = negated(test);
  return result.kind === "simple" ? { ...result, isNegated: false } : result;
}

function isTrue(l: Lowering, { value }: Operand, node: Node): Test {
  return simple(compare(value, "/=", ZERO), l.site(node));
}

function implication(l: Lowering, node: NodeOf<"if_expression">, from: number): Test {
  const branch = node.branches[from];
  if (!branch) return node.elseExpression ? lowerTest(l, node.elseExpression) : simple(TRUE);
  const test = lowerTest(l, branch.condition);
  return { kind: "choice", test, yes: () => lowerTest(l, branch.expression), no: () => implication(l, node, from + 1) };
}

function logical(l: Lowering, { left, steps }: BinaryOperation): Test {
  const symbol = steps[0]?.symbol ?? "and";
  const operands = [left, ...steps.map(({ right }) => right)];
  const kind = symbol.startsWith("and") ? "all" : "any";
  if (symbol.includes(" ")) return { kind, parts: operands.map((operand) => () => lowerTest(l, operand)) };
  // Where the first operand has been decided, the checks of the second see each of its outcomes.
  const isSplit = (index: number): boolean => !l.around.isContract && index < steps.length && steps.length < MAX_SPLITS;
  if (symbol !== "xor")
    return joined(
      kind,
      operands.map((operand, index) => evaluatedTest(l, operand, isSplit(index))),
    );
  let odd = scalar(l, left).value;
  for (const { right } of steps) odd = outcome(l, simple(compare(odd, "/=", scalar(l, right).value))).value;
  return simple(compare(odd, "/=", ZERO));
}

/** Both operands of `and` and `or` are evaluated, whatever the first gives. */
function evaluatedTest(l: Lowering, node: Node, isSplit: boolean): Test {
  const test = lowerTest(l, node);
  const isReady = test.kind === "simple" ? !isSplit || truthOf(test.condition) !== undefined : isEvaluated(node);
  return isReady ? test : isTrue(l, outcome(l, test), node);
}

function isEvaluated(node: Node): boolean {
  if (node.kind === "parenthesized_expression") return isEvaluated(node.expression);
  return node.kind === "binary_operation" && node.steps.every(({ symbol }) => symbol === "and" || symbol === "or");
}

function outcome(l: Lowering, test: Test): Operand {
  const result = l.keep(ZERO, UNIVERSAL);
  const [yes, done] = [l.out.block(), l.out.block()];
  branchOn(l, test, yes, done);
  l.out.start(yes);
  l.assign(whole(result), ONE);
  l.out.start(done);
  return { value: valueOf(result), subtype: UNIVERSAL };
}

function comparison(l: Lowering, node: BinaryOperation, { symbol, right }: OperationStep): Test {
  if (!isComparison(symbol)) return simple(undecided());
  const site = l.site(node);
  if (![node.left, right].some((side) => l.subtypeOf(side).span)) {
    const isEquality = symbol === "=" || symbol === "/=";
    const equal = compositesEqual(l, node.left, right);
    const test = simple(isEquality ? equal : undecided(), site);
    return symbol === "/=" ? opposite(test) : test;
  }
  const [first, second] = [scalar(l, node.left), scalar(l, right)];
  const [{ value, subtype }, named] = first.value.kind === "constant" ? [second, right] : [first, node.left];
  const subject = { value, sort: subtype, text: () => l.text(named) };
  const isNamed = (side: Node): boolean =>
    /^(?:constant|number)$/.test(l.meaning(side)?.entity?.kind ?? "") || side.kind === "attribute_reference";
  const isSentinel = subtype.kind !== "enumeration" && second.value.kind === "constant" && isNamed(right);
  return { kind: "simple", condition: compare(first.value, symbol, second.value), site, isSentinel, subject };
}

/** Only a comparison with the null string tells anything. */
function compositesEqual(l: Lowering, ...sides: readonly Node[]): Condition {
  const objects = sides.map((side) => lowerValue(l, side));
  for (const object of objects) l.keep(contentsOf(object), object.subtype);
  const lengths = objects.flatMap((object) =>
    object.subtype.indexes?.length === 1 ? boundsOf(object).map(lengthOf) : [],
  );
  const [left, right] = lengths;
  const isNull = lengths.some((length) => length.kind === "constant" && length.value === 0n);
  return left && right && isNull ? compare(left, "=", right) : undecided();
}

function membership(l: Lowering, node: MembershipTest): Test {
  const { tested, choices } = node;
  if (l.subtypeOf(tested).span) return amongChoices(l, scalar(l, tested), choices, tested, node);
  const object = lowerValue(l, tested);
  l.keep(contentsOf(object), object.subtype);
  for (const choice of choices) if (!isRange(l, choice)) lowerValue(l, choice);
  return simple(undecided(), l.site(node));
}

/** Static choices make one condition, however many they are. */
export function amongChoices(
  l: Lowering,
  operand: Operand,
  choices: readonly Node[],
  tested: Node,
  whole?: Node,
): Test {
  const { value, subtype } = operand;
  const each = choices.map((choice) => (subtype.kind === "access" ? undefined : staticSpans(l.model, choice, subtype)));
  if (each.includes(undefined))
    return { kind: "any", parts: choices.map((choice) => () => inChoice(l, operand, choice)) };
  const condition = { value, spans: normalSpans(each.flatMap((spans) => spans ?? [])) };
  return {
    kind: "simple",
    condition,
    site: whole && l.site(whole),
    subject: { value, sort: subtype, text: () => l.text(tested) },
  };
}

function inChoice(l: Lowering, operand: Operand, choice: Node): Test {
  const { value } = operand;
  if (!isRange(l, choice)) {
    const listed = scalar(l, choice).value;
    return { kind: "simple", condition: compare(value, "=", listed), isListed: listed.kind === "constant" };
  }
  if (operand.subtype.kind === "access") return simple(undecided());
  const { first, last, subtype } = lowerRange(l, choice);
  const bounds = [compare(value, ">=", first), compare(value, "<=", last)].map((condition) => () => simple(condition));
  const named = l.meaning(choice)?.role === "subtype" ? markedSubtype(l, choice) : subtype;
  return { kind: "all", parts: [...bounds, ...predicateTests(l, objectOf(l, operand), named.predicates ?? [])] };
}

function quantified(l: Lowering, node: NodeOf<"quantified_expression">): Test {
  const isAll = node.quantifier === "all";
  const result = l.keep(isAll ? ONE : ZERO, UNIVERSAL);
  const done = l.out.block();
  iterate(l, node.iterator, done, () => {
    const [settled, next] = [l.out.block(), l.out.block()];
    branchOn(
      l,
      lowerTest(l, node.predicate),
      isAll ? next : settled,
      isAll ? settled : next,
      l.around.isContract ? "guess" : "sample",
    );
    l.out.start(settled);
    l.assign(whole(result), isAll ? ZERO : ONE);
    l.out.jump(done);
    l.out.start(next);
  });
  l.out.start(done);
  return simple(compare(valueOf(result), "/=", ZERO), l.site(node));
}
