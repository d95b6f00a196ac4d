// RM 4.5: operators. A chain of them is resolved in a loop, since it may be 100,000 steps long.
import type { BinaryOperation, Node, OperationStep, UnaryOperation } from "@adapipe/syntax";
import type { Actuals } from "../declarations/homonyms.ts";
import { profileOf } from "../declarations/profiles.ts";
import type { Entity, Parameter, Profile } from "../model/entity.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { isInStandard, vectorElement } from "../types/classes.ts";
import { accepts } from "../types/compatibility.ts";
import { lookUp } from "../visibility/lookup.ts";
import { isAbstractOnly } from "./applications.ts";
import { doubtOfFit, plainTypeOf } from "./calls.ts";
import { callResult, type Meaning, UNKNOWN_MEANINGS } from "./meaning.ts";
import { callKind, withInequality } from "./names.ts";
import { isPredefinedProfile, predefinedOperators } from "./predefined-operators.ts";
import type { Resolver } from "./resolver.ts";

type Operands = readonly (readonly Meaning[])[];

function interpretOperator(r: Resolver, symbol: string, at: number, operands: Operands): readonly Meaning[] {
  const declared: Meaning[] = [];
  for (const entity of declaredOperators(r, symbol, at, operands)) {
    const profile = profileOf(entity);
    if (profile.parameters.length !== operands.length) continue;
    const doubt = doubtOfOperands(r, profile, operands);
    if (doubt !== undefined && !isHiddenByStandard(r, symbol, entity, profile))
      declared.push(callResult("operator", undefined, entity, profile, doubt));
  }
  const predefined = predefinedOperators(r.scope, symbol, operands, declared);
  const all = declared.length === 0 ? predefined : [...declared.filter((one) => !isAbstractOnly(one)), ...predefined];
  return all.length > 0 ? all : UNKNOWN_MEANINGS;
}

/** RM 8.4(10): the operators of Standard's types are directly visible, so a use clause brings in no homograph of one. */
function isHiddenByStandard(r: Resolver, symbol: string, entity: Entity, profile: Profile): boolean {
  const isStandard = ({ type }: Parameter): boolean => type.entity !== undefined && isInStandard(type.entity);
  if (!profile.parameters.every(isStandard) || isInStandard(entity) || r.scope.sees(entity.scope.part)) return false;
  return isPredefinedProfile(r.scope, symbol, profile);
}

function doubtOfOperands(r: Resolver, { parameters }: Profile, operands: Operands): number | undefined {
  let doubts = 0;
  for (let index = 0; index < operands.length; index++) {
    const doubt = doubtOfFit(r, parameters[index]?.type ?? UNKNOWN, operands[index] ?? []);
    if (doubt === undefined) return undefined;
    doubts += doubt;
  }
  return doubts;
}

/** A string that is made anew has to be hashed anew. */
const QUOTED = new Map<string, string>();

function declaredOperators(r: Resolver, symbol: string, at: number, operands: Operands): Entity[] {
  if (symbol === "and then" || symbol === "or else") return [];
  let quoted = QUOTED.get(symbol);
  if (quoted === undefined) QUOTED.set(symbol, (quoted = `"${symbol}"`));
  const { crowdedNames } = r.scope.unit.library;
  const actuals = (key: string): Actuals | undefined => (crowdedNames.has(key) ? operands.map(plainTypeOf) : undefined);
  return withInequality(quoted, (key) => lookUp(key, r.scope, at, false, actuals(key))).entities.filter(
    ({ isOverloadable }) => isOverloadable,
  );
}

export function interpretUnary(r: Resolver, node: UnaryOperation): readonly Meaning[] {
  return interpretOperator(r, node.symbol, node.first, [r.values(node.operand)]);
}

/** The meanings of a step are those of the chain up to there. */
export function interpretBinary(r: Resolver, node: BinaryOperation): readonly Meaning[] {
  let left = r.values(node.left);
  for (const step of node.steps) {
    r.remember(step, interpretOperator(r, step.symbol, step.first, [left, r.values(step.right)]));
    left = r.values(step);
  }
  return r.meanings(node.steps.at(-1) ?? node.left);
}

/** The type that an operator expects of the operand with these values, once the type of its result is settled. */
export function operandType(
  r: Resolver,
  symbol: string,
  chosen: Meaning,
  result: Type,
  position: number,
  values: readonly Meaning[],
): Type {
  const declared = chosen.profile?.parameters[position]?.type ?? UNKNOWN;
  if (chosen.entity) return declared;
  if (symbol !== "&") return declared === chosen.type ? result : declared;
  const element = vectorElement(result, r.scope);
  return !element ? UNKNOWN : isComponent(r, values, result, element) ? element : result;
}

/** An aggregate in a concatenation is a component if it can be one. */
function isComponent(r: Resolver, values: readonly Meaning[], array: Type, element: Type): boolean {
  const asWhole = doubtOfFit(r, array, values);
  const asComponent = doubtOfFit(r, element, values);
  if (asWhole === undefined || asComponent === undefined) return asWhole === undefined;
  return (
    asComponent < asWhole ||
    (values[0]?.type.shape?.category === "aggregate" && accepts(element, values[0].type, r.scope))
  );
}

function recordOperator(
  r: Resolver,
  node: UnaryOperation | OperationStep,
  chosen: Meaning,
  operands: readonly Type[],
): void {
  // A predefined operator has no declaration to refer to.
  const isUnresolved = chosen.form === "unknown" && r.meanings(node).some(({ entity }) => entity);
  if (chosen.entity || isUnresolved) r.record(node, node.first, chosen.entity, callKind(r, chosen, operands));
}

export function commitUnary(r: Resolver, node: UnaryOperation, chosen: Meaning, type: Type): void {
  const expected = operandType(r, node.symbol, chosen, type, 0, r.values(node.operand));
  recordOperator(r, node, chosen, [r.resolve(node.operand, expected)]);
}

export function commitBinary(r: Resolver, node: BinaryOperation, whole: Meaning, wholeType: Type): void {
  let chosen = whole;
  let type = wholeType;
  // A negative index would make V8 take the slow way, for a property of that name.
  const stepAt = (index: number): OperationStep | undefined => (index >= 0 ? node.steps[index] : undefined);
  for (let index = node.steps.length - 1, step = stepAt(index); step; step = stepAt(--index)) {
    const left: Node = stepAt(index - 1) ?? node.left;
    const lefts = r.values(left);
    const leftExpected = operandType(r, step.symbol, chosen, type, 0, lefts);
    const rightType = r.resolve(step.right, operandType(r, step.symbol, chosen, type, 1, r.values(step.right)));
    const leftChosen = r.choose(lefts, leftExpected);
    // Committing an earlier step records its meaning and does nothing else.
    const leftType = r.commit(left, leftChosen, leftExpected);
    recordOperator(r, step, chosen, [leftType, rightType]);
    r.facts?.meanings.set(step, chosen);
    if (type !== chosen.type) r.facts?.types.set(step, type);
    chosen = leftChosen.form === "implicit_dereference" ? (leftChosen.prefix ?? leftChosen) : leftChosen;
    type = leftType;
  }
}
