// Choosing among meanings that all fit. In legal code a tie comes from hiding (RM 8.3), from the preference for the
// root numeric types (RM 8.6), or from a type that is unknown. Where none of these decides, the answer is "unknown".
import { firstDeclaration } from "../declarations/completions.ts";
import { hasUnknownType, typeConform } from "../declarations/conformance.ts";
import { profileOf } from "../declarations/profiles.ts";
import { ownerOf } from "../describe.ts";
import type { Entity } from "../model/entity.ts";
import { type Type, UNIVERSAL_INTEGER, UNIVERSAL_REAL, UNKNOWN } from "../model/type.ts";
import { type Meaning, UNKNOWN_MEANING } from "./meaning.ts";

export function preferred(candidates: readonly Meaning[], expected: Type): Meaning {
  if (candidates.length <= 1) return candidates[0] ?? UNKNOWN_MEANING;
  const hasRival = candidates.some(({ form }) => form === "unknown");
  const penalties = candidates.map((candidate) => penalty(candidate, expected, hasRival));
  const least = penalties.reduce((a, b) => Math.min(a, b));
  const best = candidates.filter((_, index) => penalties[index] === least);
  let winner = best[0] ?? UNKNOWN_MEANING;
  for (const other of best.slice(1)) {
    if (!areEquivalent(winner, other)) return UNKNOWN_MEANING;
    if (overrides(other.entity, winner.entity)) winner = other;
  }
  const isInDoubt = best.length < candidates.length && candidates.some((other) => mayHide(other.entity, winner.entity));
  return isInDoubt ? UNKNOWN_MEANING : winner;
}

/** Whether a subprogram that stands nearer would be a homograph of another, if an unknown type is the one that it takes for that. */
function mayHide(inner: Entity | undefined, outer: Entity | undefined): boolean {
  if (!inner?.isOverloadable || !outer?.isOverloadable || !hasUnknownType(profileOf(inner))) return false;
  const [here, there] = [firstDeclaration(inner).scope, firstDeclaration(outer).scope];
  const isNearer = here.part.role !== "visible" || here.sees(there.part);
  const isSameRegion = ownerOf(here) === ownerOf(there) && here.part.role !== "statement";
  return isNearer && !isSameRegion && !there.sees(here.part) && typeConform(profileOf(inner), profileOf(outer));
}

const DOUBT = 10;

function penalty(candidate: Meaning, expected: Type, hasRival: boolean): number {
  const { form, type, doubt } = candidate;
  // With no argument and no expected type, nothing shows that the missing unit's declaration is not the one meant.
  const isBare = hasRival && expected === UNKNOWN && (form === "implicit_call" || candidate.role === "callable");
  const doubts = doubt + Number(isBare || (type === UNKNOWN && expected !== UNKNOWN && form !== "unknown"));
  if (doubts > 0) return DOUBT;
  if (form === "implicit_dereference") return 4 + penalty(candidate.prefix ?? UNKNOWN_MEANING, UNKNOWN, false);
  if (form !== "operator" || candidate.entity) return 1;
  if (type.shape?.category === "concatenation") return 3;
  // Predefined operators are taken as visible everywhere, so they yield to declared ones, except on universal operands.
  const operand = candidate.profile?.parameters[0]?.type;
  const isRoot = operand === UNIVERSAL_INTEGER || operand === UNIVERSAL_REAL;
  return isRoot && (!type.shape || expected.shape) ? 0 : 2;
}

/** Whether the choice between two meanings is one of hiding, or changes no name's denotation. */
function areEquivalent(left: Meaning | undefined, right: Meaning | undefined): boolean {
  if (left === right) return true;
  if (!left || !right || left.form !== right.form) return false;
  if (left.form === "user_index" || (left.form === "implicit_dereference" && left.prefix?.form === "user_index"))
    return true;
  if (left.entity !== right.entity && !(left.entity && right.entity && areHomographs(left.entity, right.entity)))
    return false;
  return areEquivalent(left.prefix, right.prefix);
}

function areHomographs(left: Entity, right: Entity): boolean {
  if (!isCallable(left) || !isCallable(right)) return firstDeclaration(left) === firstDeclaration(right);
  const [one, other] = [profileOf(left), profileOf(right)];
  if (!typeConform(one, other)) return false;
  return firstDeclaration(left) === firstDeclaration(right) || !(hasUnknownType(one) || hasUnknownType(other));
}

/** A generic subprogram is a candidate only inside itself, where it is its current instance. */
function isCallable({ isOverloadable, kind }: Entity): boolean {
  return isOverloadable || kind === "generic_procedure" || kind === "generic_function";
}

/** An explicit declaration overrides an inherited one anywhere in its region, and an abstract one yields to any other. */
function overrides(later: Entity | undefined, earlier: Entity | undefined): boolean {
  if (!later || !earlier?.inheritedFrom) return false;
  if (later.inheritedFrom) return later.scope === earlier.scope && strength(later) > strength(earlier);
  const [owner, otherOwner] = [later.scope.part.owner, earlier.scope.part.owner];
  return owner !== undefined && otherOwner !== undefined && firstDeclaration(owner) === firstDeclaration(otherOwner);
}

function strength({ declaration: { kind } }: Entity): number {
  return kind === "abstract_subprogram_declaration" ? 0 : kind === "null_procedure_declaration" ? 1 : 2;
}
