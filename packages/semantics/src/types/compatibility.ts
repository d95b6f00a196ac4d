// RM 8.6(22) to 8.6(25): whether an expression of one type can stand where another is expected.
import { typeConform } from "../declarations/conformance.ts";
import { UNKNOWN_PROFILE } from "../declarations/profiles.ts";
import type { Scope } from "../model/scope.ts";
import { type Shape, STRING_LITERAL, type Type, UNKNOWN } from "../model/type.ts";
import { aspectOfType, isCharacter, isInteger, isReal, isString, vectorElement } from "./classes.ts";
import { ancestorsOf, shapeOf } from "./views.ts";

export function accepts(expected: Type, actual: Type, from: Scope): boolean {
  if (expected === actual) return true;
  if (actual.shape?.category === "none") return false;
  if (expected === UNKNOWN || actual === UNKNOWN) return true;
  if (actual.shape) return acceptsUnnamed(expected, actual.shape, from);
  return expected.shape ? unnamedAccepts(expected.shape, actual, from) : covers(expected, actual);
}

/** A class-wide type covers its descendants; a specific one takes its own class, as in a dispatching call. */
export function covers(expected: Type, actual: Type): boolean {
  const specific = actual.specific ?? actual;
  if (expected === UNKNOWN || actual === UNKNOWN || (expected.specific ?? expected) === specific) return true;
  if (!expected.specific) return false;
  const ancestors = ancestorsOf(specific);
  return ancestors.includes(expected.specific) || ancestors.includes(UNKNOWN);
}

/** The actual is a literal or its like, or has an anonymous type. */
function acceptsUnnamed(expected: Type, actual: Shape, from: Scope): boolean {
  const wanted = shapeOf(expected, from);
  if (wanted.category === "unknown") return true;
  switch (actual.category) {
    case "universal_integer":
      return isInteger(expected, from) || aspectOfType(expected, "integer_literal") !== undefined;
    case "universal_real":
      return isReal(expected, from) || aspectOfType(expected, "real_literal") !== undefined;
    case "universal_fixed":
      return isReal(expected, from);
    case "fixed":
      return wanted.category === "fixed";
    case "null":
      return wanted.category === "access" || wanted.category === "subprogram_access";
    case "character":
      return isCharacter(expected, from);
    case "string":
      return isString(expected, from) || aspectOfType(expected, "string_literal") !== undefined;
    case "aggregate":
      if (wanted.category === "array") return true;
      return actual.brackets ? aspectOfType(expected, "aggregate") !== undefined : wanted.category === "record";
    case "concatenation":
      return acceptsConcatenation(expected, actual.element ?? UNKNOWN, from);
    case "raise":
      return wanted.category !== "none";
    default:
      return accessConforms(wanted, actual);
  }
}

function acceptsConcatenation(expected: Type, operand: Type, from: Scope): boolean {
  const element = vectorElement(expected, from);
  if (!element) return false;
  const mayBeWhole = operand === STRING_LITERAL || operand.shape?.category === "aggregate";
  return accepts(element, operand, from) || (mayBeWhole && accepts(expected, operand, from));
}

/** An anonymous access type, or an attribute's universal parameter, takes a named type. */
function unnamedAccepts(expected: Shape, actual: Type, from: Scope): boolean {
  const shape = shapeOf(actual, from);
  if (shape.category === "unknown") return expected.category !== "none";
  if (expected.category === "universal_integer") return isInteger(actual, from);
  if (expected.category === "universal_real") return isReal(actual, from);
  return accessConforms(expected, shape);
}

function accessConforms(expected: Shape, actual: Shape): boolean {
  if (expected.category !== actual.category) return false;
  if (expected.category === "access") return covers(expected.element ?? UNKNOWN, actual.element ?? UNKNOWN);
  if (!expected.profile || !actual.profile) return false;
  return actual.profile === UNKNOWN_PROFILE || typeConform(expected.profile, actual.profile);
}

/** The type that two operands can both have: the more specific of the two. */
export function commonType(left: Type, right: Type, from: Scope): Type | undefined {
  if (left === right || right === UNKNOWN) return left.shape && right === UNKNOWN ? right : left;
  if (left === UNKNOWN) return right.shape ? left : right;
  if (left.shape && !right.shape) return accepts(right, left, from) ? right : undefined;
  if (!left.shape && accepts(left, right, from)) return left;
  if (left.shape && right.shape) return commonUnnamed(left, right, from);
  return !right.shape && accepts(right, left, from) ? right : undefined;
}

function commonUnnamed(left: Type, right: Type, from: Scope): Type | undefined {
  if (accepts(left, right, from)) return left;
  if (accepts(right, left, from)) return right;
  const isOpenArray = ({ shape }: Type): boolean =>
    shape?.category === "string" || shape?.category === "concatenation" || shape?.category === "aggregate";
  return isOpenArray(left) && isOpenArray(right) ? (left.shape?.category === "aggregate" ? right : left) : undefined;
}
