// RM 4.1.1, 4.1.2, 4.1.6, 4.6 and 6.4: whatever reads `Prefix (…)`.
import type { Application, Association, Node } from "@adapipe/syntax";
import { profileOf } from "../declarations/profiles.ts";
import { NO_TYPE, type Type, UNKNOWN } from "../model/type.ts";
import { dereferenced } from "../types/classes.ts";
import { indexingFunctions } from "../types/containers.ts";
import { controllingType } from "../types/primitives.ts";
import { shapeOf } from "../types/views.ts";
import { commitAttributeArguments, interpretAttributeArguments } from "./attributes.ts";
import { commitArguments, doubtOfCall, doubtOfFit, plainTypeOf, resolveWithoutContext } from "./calls.ts";
import type { ReferenceKind } from "./facts.ts";
import { rangeType } from "./inference.ts";
import { callResult, type Meaning, meaning, UNKNOWN_MEANING } from "./meaning.ts";
import { callKind, commitPrefix, interpretDirectName, interpretSelected, partKind } from "./names.ts";
import { operandType } from "./operators.ts";
import { predefinedOperators } from "./predefined-operators.ts";
import { isRange, resolveRange } from "./ranges.ts";
import type { Resolver } from "./resolver.ts";

export function interpretApplication(r: Resolver, node: Application): readonly Meaning[] {
  const special =
    node.prefix.kind === "attribute_reference" ? interpretAttributeArguments(r, node, node.prefix) : undefined;
  const quick = special ?? callsAmongMany(r, node);
  if (quick) return quick;
  const prefixes = r.meanings(node.prefix);
  const sole = prefixes[0];
  if (sole?.role === "subtype") return [meaning("conversion", "value", sole.type, sole)];
  const values = r.values(node.prefix);
  const isSole = prefixes.length === 1 && values.length === 1 && sole?.role === "value";
  const hasValues = values[0] !== UNKNOWN_MEANING || prefixes.includes(UNKNOWN_MEANING);
  const meanings = callsOf(r, prefixes, node.arguments);
  if (hasValues) for (const prefix of values) meanings.push(...indexed(r, prefix, node.arguments, isSole));
  const symbol = operatorOf(node.prefix);
  if (symbol !== undefined) return withPredefined(r, symbol, node.arguments, meanings);
  // A name with one declaration denotes it, even where the arguments are wrong.
  const isMisused = meanings.length === 0 && prefixes.length === 1 && sole?.role === "callable" && sole.profile;
  return isMisused ? [callResult("call", sole, sole.entity, sole.profile, 1)] : meanings;
}

/** Undefined unless the prefix is a name with very many declarations, and all that is left of them are plain calls. */
function callsAmongMany(r: Resolver, { prefix, arguments: associations }: Application): Meaning[] | undefined {
  const name = prefix.kind === "selected_component" ? prefix.selector : prefix;
  if (name.kind !== "identifier" || !r.scope.unit.library.crowdedNames.has(name.key)) return undefined;
  const actuals = associations.map(({ choices, value }) =>
    choices.length > 0 ? undefined : plainTypeOf(r.values(value)),
  );
  const few =
    prefix.kind === "selected_component"
      ? interpretSelected(r, prefix, actuals)
      : interpretDirectName(r, name, actuals);
  const needsArguments = ({ form, role, profile }: Meaning): boolean =>
    form === "entity" && role === "callable" && profile?.parameters.some(({ hasDefault }) => !hasDefault) === true;
  const calls = few.every(needsArguments) ? callsOf(r, few, associations) : [];
  return calls.length > 0 ? calls : undefined;
}

/** The symbol of `"+" (A, B)` or `P."+" (A, B)`. */
export function operatorOf(prefix: Node): string | undefined {
  const name = prefix.kind === "selected_component" ? prefix.selector : prefix;
  return name.kind === "operator_symbol" ? name.key.slice(1, -1) : undefined;
}

function withPredefined(
  r: Resolver,
  symbol: string,
  associations: readonly Association[],
  declared: Meaning[],
): Meaning[] {
  const isSwapped = associations[0]?.choices.some((choice) => choice.kind === "identifier" && choice.key === "right");
  const operands = (isSwapped ? associations.toReversed() : associations).map(({ value }) => r.values(value));
  const known = declared.filter(({ form }) => form !== "unknown");
  return [...known, ...predefinedOperators(r.scope, symbol, operands, known)];
}

function familyOf({ entity, form }: Meaning): Node | undefined {
  const declaration = form === "entry_index" ? undefined : entity?.declaration;
  return declaration?.kind === "entry_declaration"
    ? declaration.family
    : declaration?.kind === "entry_body"
      ? declaration.index?.family
      : undefined;
}

function callsOf(r: Resolver, prefixes: readonly Meaning[], associations: readonly Association[]): Meaning[] {
  let calls: Meaning[] | undefined;
  for (const prefix of prefixes) {
    const call = prefix.role === "callable" ? called(r, prefix, associations) : undefined;
    if (call && !calls?.push(call)) calls = [call];
  }
  return calls ?? [];
}

function called(r: Resolver, prefix: Meaning, associations: readonly Association[]): Meaning | undefined {
  const { entity, profile } = prefix;
  if (entity?.kind === "entry" && familyOf(prefix))
    return associations.length === 1 ? meaning("entry_index", "callable", NO_TYPE, prefix, entity, profile) : undefined;
  const doubt = profile && doubtOfCall(r, profile, associations);
  return profile && doubt !== undefined && !isAbstractOnly(prefix)
    ? callResult("call", prefix, entity, profile, doubt)
    : undefined;
}

/** RM 6.4(8): an abstract subprogram that cannot dispatch is no candidate. */
export function isAbstractOnly({ entity }: Meaning): boolean {
  return entity?.declaration.kind === "abstract_subprogram_declaration" && !controllingType(entity);
}

/** `isSole` says that the prefix has no other meaning, so the indexes need not be checked to choose it. */
function indexed(r: Resolver, prefix: Meaning, associations: readonly Association[], isSole: boolean): Meaning[] {
  const type = dereferenced(prefix.type, r.scope);
  const { category, indexes, element, profile } = shapeOf(type, r.scope);
  if (category === "unknown")
    return [
      prefix.form === "implicit_call"
        ? meaning("index", "value", UNKNOWN, prefix, undefined, undefined, 1)
        : UNKNOWN_MEANING,
    ];
  if (profile) {
    const doubt = isSole ? 0 : doubtOfCall(r, profile, associations);
    return doubt === undefined ? [] : [callResult("call", prefix, undefined, profile, doubt)];
  }
  if (!indexes) return userIndexed(r, prefix, type, associations);
  if (associations.length !== indexes.length || associations.some(({ choices }) => choices.length > 0)) return [];
  const isSlice = associations[0] !== undefined && isRange(r, associations[0].value);
  const fits = ({ value }: Association, index: number): boolean =>
    doubtOfFit(r, indexes[index] ?? UNKNOWN, isSlice ? r.meanings(value) : r.values(value)) !== undefined;
  if (!isSole && !associations.every(fits)) return [];
  return [isSlice ? meaning("slice", "value", type, prefix) : meaning("index", "value", element ?? UNKNOWN, prefix)];
}

function userIndexed(r: Resolver, prefix: Meaning, type: Type, associations: readonly Association[]): Meaning[] {
  const functions = [...indexingFunctions(type, "constant_indexing"), ...indexingFunctions(type, "variable_indexing")];
  return functions.flatMap((entity) => {
    const { parameters, result } = profileOf(entity);
    const profile = { parameters: parameters.slice(1), result };
    const doubt = doubtOfCall(r, profile, associations);
    return doubt === undefined ? [] : callResult("user_index", prefix, entity, profile, doubt);
  });
}

export function commitApplication(
  r: Resolver,
  node: Application,
  chosen: Meaning,
  type: Type,
  kind: ReferenceKind,
): void {
  const { prefix, arguments: associations } = node;
  switch (chosen.form) {
    case "call": {
      const operands = commitArguments(r, chosen.profile, associations);
      return commitPrefix(
        r,
        prefix,
        chosen,
        chosen.prefix?.role === "callable" ? callKind(r, chosen, operands) : "read",
      );
    }
    case "operator":
      return commitPredefinedCall(r, node, chosen, type);
    case "attribute":
      return commitAttributeArguments(r, node, chosen, type);
    case "conversion":
      for (const { value } of associations) r.resolve(value, UNKNOWN, kind);
      return commitPrefix(r, prefix, chosen, "read");
    case "entry_index":
      commitIndexes(r, associations, [familyType(chosen.prefix)]);
      return commitPrefix(r, prefix, chosen, kind);
    case "index":
    case "slice":
      commitIndexes(
        r,
        associations,
        shapeOf(dereferenced(chosen.prefix?.type ?? UNKNOWN, r.scope), r.scope).indexes ?? [],
      );
      return commitPrefix(r, prefix, chosen, partKind(r, chosen.prefix, kind));
    default:
      commitArguments(r, chosen.profile, associations);
      return commitPrefix(r, prefix, chosen, kind === "call" ? kind : partKind(r, chosen.prefix, kind));
  }
}

function familyType(entry: Meaning | undefined): Type {
  const family = entry && familyOf(entry);
  return family && entry.entity ? rangeType(family, entry.entity.scope) : UNKNOWN;
}

function commitIndexes(r: Resolver, associations: readonly Association[], indexes: readonly Type[]): void {
  for (const [position, { value }] of associations.entries()) {
    const index = indexes[position];
    if (!index) resolveWithoutContext(r, value);
    else if (isRange(r, value)) resolveRange(r, value, index);
    else r.resolve(value, index);
  }
}

function commitPredefinedCall(
  r: Resolver,
  { prefix, arguments: associations }: Application,
  chosen: Meaning,
  type: Type,
): void {
  const symbol = operatorOf(prefix) ?? "";
  for (const [index, { value }] of associations.entries())
    r.resolve(value, operandType(r, symbol, chosen, type, index, r.values(value)));
  if (prefix.kind === "selected_component") r.resolveName(prefix.prefix);
}
