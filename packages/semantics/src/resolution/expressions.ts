// RM 4.5.2 and 4.5.7 to 4.8: the expressions that are made of others.
import type { Expression, Iterator, MembershipTest, Node, NodeOf } from "@adapipe/syntax";
import { analyzeDeclarations, noteDeclared } from "../analysis/declarations.ts";
import { resolveObjectSubtype } from "../analysis/types.ts";
import { type Type, UNIVERSAL_INTEGER, UNIVERSAL_REAL, UNKNOWN } from "../model/type.ts";
import { isBoolean, isDiscrete } from "../types/classes.ts";
import { commonType } from "../types/compatibility.ts";
import { cursorType } from "../types/containers.ts";
import { markedType } from "../visibility/marks.ts";
import { resolveIterable } from "./inference.ts";
import { type Meaning, plainValue } from "./meaning.ts";
import { isRange, resolveChoice, resolveIndication, resolveMark } from "./ranges.ts";
import type { Resolver } from "./resolver.ts";

type Compound = NodeOf<
  | "parenthesized_expression"
  | "qualified_expression"
  | "allocator"
  | "membership_test"
  | "quantified_expression"
  | "if_expression"
  | "case_expression"
  | "declare_expression"
>;

export function interpretCompound(r: Resolver, node: Compound): readonly Meaning[] {
  switch (node.kind) {
    case "parenthesized_expression":
      return r.values(node.expression);
    case "qualified_expression":
      return [plainValue(markedType(node.subtypeMark, r.scope))];
    case "allocator":
      return [plainValue(markedType(node.subject.subtypeMark, r.scope).access)];
    case "membership_test":
    case "quantified_expression":
      return [plainValue(r.scope.unit.library.standardType("boolean"))];
    case "declare_expression":
      return r
        .inside(node, node.declarations)
        .values(node.expression)
        .map(({ type }) => plainValue(type));
    default:
      return sharedTypes(
        r,
        branchesOf(node).map((branch) => r.values(branch)),
      ).map(plainValue);
  }
}

export function branchesOf(node: NodeOf<"if_expression" | "case_expression">): Expression[] {
  if (node.kind === "case_expression") return node.alternatives.map(({ expression }) => expression);
  return [...node.branches.map(({ expression }) => expression), ...(node.elseExpression ? [node.elseExpression] : [])];
}

/** The types that each of several expressions can have. */
function sharedTypes(r: Resolver, expressions: readonly (readonly Meaning[])[]): Type[] {
  let types = expressions[0]?.map(({ type }) => type) ?? [];
  for (const values of expressions) {
    const next = new Set(
      types.flatMap((type) => values.flatMap((value) => commonType(type, value.type, r.scope) ?? [])),
    );
    // Branches of different tagged types meet only in the class-wide type that the context expects.
    if (next.size === 0) return [UNKNOWN];
    types = [...next];
  }
  return types;
}

export function resolveCondition(r: Resolver, condition: Node | undefined): void {
  if (!condition) return;
  const boolean = r.scope.unit.library.standardType("boolean");
  const isOther = r.values(condition).every(({ type }) => type !== boolean && type !== UNKNOWN && !type.shape);
  if (isOther) r.resolveWhere(condition, (type) => isBoolean(type, r.scope));
  else r.resolve(condition, boolean);
}

export function commitCompound(
  r: Resolver,
  node: Compound | NodeOf<"raise_expression">,
  chosen: Meaning,
  type: Type,
): void {
  switch (node.kind) {
    case "parenthesized_expression":
      return void r.commit(node.expression, chosen, type);
    case "qualified_expression":
      // `T'(Class_Wide)` has the type T, and keeps its dynamic tag.
      if (r.resolve(node.operand, resolveMark(r, node.subtypeMark).type).specific && r.facts)
        r.facts.mayPassTags = true;
      return;
    case "allocator":
      if (node.subpool) r.resolve(node.subpool);
      return void (node.subject.kind === "subtype_indication"
        ? resolveIndication(r, node.subject)
        : r.resolve(node.subject));
    case "membership_test":
      return commitMembership(r, node);
    case "quantified_expression":
      return resolveCondition(resolveIterator(r, node, node.iterator, UNKNOWN), node.predicate);
    case "raise_expression":
      return resolveRaise(r, node);
    case "declare_expression":
      analyzeDeclarations(r.inside(node, node.declarations), node.declarations);
      return void r.inside(node, node.declarations).resolve(node.expression, type);
    case "if_expression":
      for (const { condition } of node.branches) resolveCondition(r, condition);
      break;
    case "case_expression": {
      const selector = resolveSelector(r, node.selector);
      for (const { choices } of node.alternatives) for (const choice of choices) resolveChoice(r, choice, selector);
    }
  }
  for (const branch of branchesOf(node)) r.resolve(branch, type);
}

export function resolveSelector(r: Resolver, selector: Node): Type {
  return r.resolveWhere(selector, (type) => isDiscrete(type, r.scope));
}

export function resolveRaise(
  r: Resolver,
  { exception, message }: NodeOf<"raise_expression" | "raise_statement">,
): void {
  if (exception) resolveMark(r, exception);
  if (message) r.resolve(message, r.scope.unit.library.standardType("string"));
}

function commitMembership(r: Resolver, { tested, choices }: MembershipTest): void {
  const [first] = choices;
  const shared = sharedTypes(r, [
    r.values(tested),
    ...choices.map((choice) => (isRange(r, choice) ? r.meanings(choice) : r.values(choice))),
  ]);
  const universal = shared.find((type) => type === UNIVERSAL_INTEGER || type === UNIVERSAL_REAL);
  const expected = universal ?? (shared.length === 1 && first ? shared[0] : undefined) ?? UNKNOWN;
  const type = r.resolve(tested, expected);
  for (const choice of choices) resolveChoice(r, choice, expected === UNKNOWN ? type : expected);
}

/** Resolves what follows `for`, and gives the resolver in which its parameter is visible. */
export function resolveIterator(
  r: Resolver,
  holder: Node,
  iterator: Iterator,
  expected: Type,
  inner = r.inside(holder, [iterator]),
): Resolver {
  if (iterator.subtype) resolveObjectSubtype(r, iterator.subtype);
  if (iterator.kind === "iterator_specification") resolveIterable(r, iterator.iterable);
  for (const choice of iterator.kind === "loop_parameter_specification" ? iterator.choices : []) {
    if (isRange(r, choice) || expected !== UNKNOWN) resolveChoice(r, choice, expected);
    else r.resolveWhere(choice, (type) => cursorType(type) !== UNKNOWN);
  }
  const parameter = noteDeclared(inner, iterator.name);
  // In an array aggregate, the parameter has the index type whatever its choices look like.
  if (parameter && expected !== UNKNOWN && iterator.kind === "loop_parameter_specification")
    parameter.cache.type ??= expected;
  resolveCondition(inner, iterator.filter);
  return inner;
}
