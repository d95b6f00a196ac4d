// RM 4.5.1 to 4.5.6: the predefined operators. They are not declared anywhere, but made from the types of the operands.
import { typeConform } from "../declarations/conformance.ts";
import type { Parameter, Profile } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import {
  CHARACTER_LITERAL,
  SOME_FIXED,
  STRING_LITERAL,
  type Type,
  UNIVERSAL_FIXED,
  UNIVERSAL_INTEGER,
  UNIVERSAL_REAL,
  UNKNOWN,
} from "../model/type.ts";
import { isBoolean, isCharacter, isInteger, isNumeric, isScalar, vectorElement } from "../types/classes.ts";
import { accepts, commonType } from "../types/compatibility.ts";
import { shapeOf } from "../types/views.ts";
import { callResult, type Meaning, plainValue } from "./meaning.ts";

/** The result, then the operands. */
type Signature = readonly [Type, Type, Type?];

const RELATIONAL = new Set(["=", "/=", "<", "<=", ">", ">="]);
const LOGICAL = new Set(["and", "or", "xor", "not", "and then", "or else"]);

/** Those that the operands allow, less any that one of `declared` overrides. */
export function predefinedOperators(
  from: Scope,
  symbol: string,
  operands: readonly (readonly Meaning[])[],
  declared: readonly Meaning[],
): Meaning[] {
  const meanings: Meaning[] = [];
  const lefts = operands[0] ?? [];
  const rights = operands.length > 1 ? operands[1] : undefined;
  for (const left of lefts) {
    for (const right of rights ?? [left]) {
      const doubt = Number(left.doubt + right.doubt > 0 || left.type === UNKNOWN || right.type === UNKNOWN);
      for (const signature of signatures(from, symbol, left.type, rights && right.type)) {
        if (isAmong(meanings, signature, doubt) || (doubt === 0 && isAmong(declared, signature, doubt))) continue;
        meanings.push(callResult("operator", undefined, undefined, profileOf(signature), doubt));
      }
    }
  }
  return meanings;
}

/** Whether the types of a profile have a predefined operator with this symbol and that profile. */
export function isPredefinedProfile(from: Scope, symbol: string, profile: Profile): boolean {
  const operands = profile.parameters.map(({ type }) => [plainValue(type)]);
  return predefinedOperators(from, symbol, operands, []).some(
    (one) => one.profile && typeConform(one.profile, profile),
  );
}

function profileOf({ 0: result, 1: left, 2: right }: Signature): Profile {
  return { parameters: right ? [operand(left), operand(right)] : [operand(left)], result };
}

function operand(type: Type): Parameter {
  return { entity: undefined, type, mode: "in", hasDefault: false };
}

function isAmong(meanings: readonly Meaning[], { 0: result, 1: left, 2: right }: Signature, doubt: number): boolean {
  for (const { type, profile, doubt: own } of meanings) {
    if (type !== result || own > doubt || !sameOperand(profile?.parameters[0]?.type, left)) continue;
    if (!right || sameOperand(profile?.parameters[1]?.type, right)) return true;
  }
  return false;
}

function sameOperand(declared: Type | undefined, type: Type): boolean {
  return declared === (type.specific ?? type) || declared === type;
}

function signatures(from: Scope, symbol: string, left: Type, right: Type | undefined): Signature[] {
  const boolean = from.unit.library.standardType("boolean");
  if (isUnknown(left, from) || (right && isUnknown(right, from))) {
    const type = commonType(left, right ?? left, from) ?? UNKNOWN;
    if (RELATIONAL.has(symbol)) return [[boolean, type, type]];
    return symbol === "and then" || symbol === "or else" ? [[type, type, type]] : [[UNKNOWN, UNKNOWN, UNKNOWN]];
  }
  if (!right) return (LOGICAL.has(symbol) ? isLogical(left, from) : isNumeric(left, from)) ? [[left, left]] : [];
  if (symbol === "&") return concatenations(from, left, right);
  if (symbol === "**")
    return isNumeric(left, from) && isInteger(right, from)
      ? [[left, left, from.unit.library.standardType("integer")]]
      : [];
  const common = commonType(left, right, from);
  if (RELATIONAL.has(symbol))
    return common && (symbol === "=" || symbol === "/=" || isOrdered(common, from)) ? [[boolean, common, common]] : [];
  if (symbol === "*" || symbol === "/") return products(from, symbol, left, right, common);
  const fits =
    common &&
    (LOGICAL.has(symbol)
      ? isLogical(common, from)
      : symbol === "+" || symbol === "-"
        ? isNumeric(common, from)
        : isInteger(common, from));
  return fits ? [[common, common, common]] : [];
}

function isUnknown(type: Type, from: Scope): boolean {
  return shapeOf(type, from).category === "unknown";
}

function isLogical(type: Type, from: Scope): boolean {
  const { category } = shapeOf(type, from);
  if (category === "modular" || category === "universal_integer" || category === "aggregate" || category === "raise")
    return true;
  return isBoolean(vectorElement(type, from) ?? type, from);
}

function isOrdered(type: Type, from: Scope): boolean {
  return (
    isScalar(vectorElement(type, from) ?? type, from) ||
    type === STRING_LITERAL ||
    type.shape?.category === "concatenation"
  );
}

function products(from: Scope, symbol: string, left: Type, right: Type, common: Type | undefined): Signature[] {
  const integer = from.unit.library.standardType("integer");
  const isFixed = (type: Type): boolean => shapeOf(type, from).category === "fixed" || type === UNIVERSAL_FIXED;
  const mayBeFixed = (type: Type): boolean => isFixed(type) || type === UNIVERSAL_REAL;
  if (common && isNumeric(common, from) && !isFixed(common) && !isFixed(left) && !isFixed(right))
    return [[common, common, common]];
  if (mayBeFixed(left) && mayBeFixed(right)) return [[UNIVERSAL_FIXED, left, right]];
  const scaled = (real: Type, factor: Type): [Type, Type] =>
    isFixed(real) ? [real, integer] : factor === UNIVERSAL_INTEGER ? [real, factor] : [SOME_FIXED, integer];
  if (mayBeFixed(left) && accepts(integer, right, from)) {
    const [real, factor] = scaled(left, right);
    return [[real, real, factor]];
  }
  if (symbol !== "*" || !mayBeFixed(right) || !accepts(integer, left, from)) return [];
  const [real, factor] = scaled(right, left);
  return [[real, factor, real]];
}

/** An operand that is an array gives its type. Any two may also be components of an array that the context names. */
function concatenations(from: Scope, left: Type, right: Type): Signature[] {
  const found: Signature[] = [];
  if (joins(from, left, right)) found.push([left, left, right]);
  if (right !== left && joins(from, right, left)) found.push([right, left, right]);
  const open = openConcatenation(from, operandOf(left), operandOf(right));
  if (open) found.push([open, left, right]);
  return found;
}

function joins(from: Scope, array: Type, other: Type): boolean {
  const element = vectorElement(array, from);
  return element !== undefined && (accepts(array, other, from) || accepts(element, other, from));
}

function operandOf(type: Type): Type {
  return type.shape?.category === "concatenation" ? (type.shape.element ?? type) : type;
}

function openConcatenation(from: Scope, left: Type, right: Type): Type | undefined {
  if (left.shape?.category === "aggregate") return right.concatenation;
  if (right.shape?.category === "aggregate") return left.concatenation;
  const [string, other] = left === STRING_LITERAL ? [left, right] : [right, left];
  if (string === STRING_LITERAL && isCharacter(other, from))
    return (other === CHARACTER_LITERAL ? string : other).concatenation;
  return commonType(left, right, from)?.concatenation;
}
