// RM 6.4: matching arguments with parameters.
import type { Association, Node } from "@adapipe/syntax";
import { UNKNOWN_PROFILE } from "../declarations/profiles.ts";
import type { Profile } from "../model/entity.ts";
import { flatMap } from "../model/lists.ts";
import { NO_TYPE, type Type, UNKNOWN } from "../model/type.ts";
import { accepts } from "../types/compatibility.ts";
import { callResult, type Meaning, UNKNOWN_MEANING } from "./meaning.ts";
import { preferred } from "./preference.ts";
import { isRange, resolveRange } from "./ranges.ts";
import type { Resolver } from "./resolver.ts";

export function parameterIndex({ parameters }: Profile, { choices }: Association, position: number): number {
  const choice = choices[0];
  if (!choice) return position < parameters.length ? position : -1;
  return choice.kind === "identifier" ? indexOfName(parameters, choice.key) : -1;
}

function indexOfName(parameters: Profile["parameters"], key: string): number {
  return parameters.findIndex(({ entity }) => entity?.key === key);
}

/** 0 if one of the values has the type, 1 if that rests on something unknown, and undefined if none can. */
export function doubtOfFit(r: Resolver, expected: Type, values: readonly Meaning[]): number | undefined {
  let doubt: number | undefined;
  for (const { type, doubt: own } of values) {
    if (!accepts(expected, type, r.scope)) continue;
    if (own === 0 && type !== UNKNOWN && expected !== UNKNOWN && expected.shape?.element !== UNKNOWN) return 0;
    doubt = 1;
  }
  return doubt;
}

/** The type by which an argument can choose among many subprograms of one name. */
export function plainTypeOf(values: readonly Meaning[]): Type | undefined {
  const type = values.length === 1 ? values[0]?.type : undefined;
  return type && !type.shape ? (type.specific ?? type) : undefined;
}

/** Undefined where the arguments cannot be those of the profile. */
export function doubtOfCall(r: Resolver, profile: Profile, associations: readonly Association[]): number | undefined {
  if (profile === UNKNOWN_PROFILE) return 1;
  const { parameters } = profile;
  if (associations.length > parameters.length) return undefined;
  const given = new Array<Node | undefined>(parameters.length);
  let position = 0;
  for (const association of associations) {
    const index = parameterIndex(profile, association, position++);
    if (index < 0 || given[index]) return undefined;
    given[index] = association.value;
  }
  for (let index = 0; index < parameters.length; index++)
    if (!given[index] && !parameters[index]?.hasDefault) return undefined;
  let doubts = 0;
  for (let index = 0; index < parameters.length; index++) {
    const value = given[index];
    const type = parameters[index]?.type ?? UNKNOWN;
    const doubt = value && value.kind !== "box" ? doubtOfFit(r, type, r.values(value)) : 0;
    if (doubt === undefined) return undefined;
    doubts += doubt;
  }
  return doubts;
}

/** Resolves each argument as its parameter asks, and gives their types in the order of the parameters. */
export function commitArguments(
  r: Resolver,
  profile: Profile | undefined,
  associations: readonly Association[],
): (Type | undefined)[] {
  const types = new Array<Type | undefined>(profile?.parameters.length ?? 0);
  let position = 0;
  for (const association of associations) {
    const { choices, value } = association;
    const index = profile ? parameterIndex(profile, association, position++) : -1;
    const parameter = profile?.parameters[index];
    for (const choice of choices)
      if (choice.kind === "identifier") r.record(choice, choice.first, parameter?.entity, "read");
    if (parameter) types[index] = r.resolve(value, parameter.type, parameter.mode === "in" ? "read" : "write");
    else resolveWithoutContext(r, value);
  }
  return types;
}

/** For a part of something that is unknown: it may be an expression, a range or any other name. */
export function resolveWithoutContext(r: Resolver, node: Node): void {
  if (isRange(r, node)) resolveRange(r, node, UNKNOWN);
  else if (r.values(node).some((value) => value !== UNKNOWN_MEANING)) r.resolve(node);
  else r.commit(node, preferred(r.meanings(node), UNKNOWN));
}

/** The name in a call statement. */
export function resolveCall(r: Resolver, node: Node): void {
  const meanings = r.meanings(node);
  const only = meanings.length === 1 ? meanings[0] : undefined;
  if (only?.role === "statement") return void r.commit(node, only, UNKNOWN, "call");
  const calls = flatMap(meanings, (one) => {
    const { role, profile, form } = one;
    if (role === "statement" || form === "unknown") return one;
    const needsNothing = profile && !profile.result && profile.parameters.every(({ hasDefault }) => hasDefault);
    return role === "callable" && (needsNothing || profile === UNKNOWN_PROFILE)
      ? callResult("implicit_call", one, one.entity, profile)
      : [];
  });
  if (calls.length > 0) r.commit(node, preferred(calls, NO_TYPE), UNKNOWN, "call");
  else r.commit(node, preferred(meanings, UNKNOWN), UNKNOWN, meanings[0]?.role === "callable" ? "call" : "read");
}
