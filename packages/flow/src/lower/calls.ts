// RM 6.4: calls.
import { controllingType, type Entity, type Parameter, profileOf } from "@adapipe/semantics";
import { type Meaning, UNKNOWN } from "@adapipe/semantics/inspection";
import type { Association, Node } from "@adapipe/syntax";
import { finalCallee, hasHiddenBody, isDeallocation, isGhost, resultSubtypeOf } from "../callees.ts";
import { effectsOf } from "../effects.ts";
import type { Argument } from "../form/control.ts";
import { minus, ONE, read, whole } from "../form/terms.ts";
import { isPredefined, itemSpecifies } from "../subtypes/aspects.ts";
import { nullExcluded, subtypeOfType } from "../subtypes/declared.ts";
import { type Subtype, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { lowerFree } from "./allocators.ts";
import { lowerAttribute } from "./attributes.ts";
import { beginContracts } from "./contracts.ts";
import { checkSameTag } from "./conversions.ts";
import { leaveByException } from "./exceptions.ts";
import { anyValue } from "./expressions.ts";
import { lowerShift } from "./intrinsics.ts";
import type { Lowering, Named } from "./lowering.ts";
import { checkNotNull, designated, lowerName, prefixObject } from "./names.ts";
import { forget, holding, load, valueAt } from "./objects.ts";
import { pass } from "./parameters.ts";
import { beginSized } from "./sizes.ts";
import { checkFamilyIndex } from "./tasking.ts";
import { unresolved } from "./unresolved.ts";

/** An actual parameter, which may have been evaluated already. */
export interface Actual {
  readonly node: Node;
  readonly object?: Named | undefined;
}

interface Calling {
  readonly node: Node;
  /** What is named, and the token that names it. */
  readonly entity: Entity | undefined;
  readonly token: number;
  readonly parameters: readonly Parameter[];
  readonly actuals: readonly (Actual | undefined)[];
  readonly result: Subtype | undefined;
  readonly target?: Named | undefined;
}

export function lowerCall(l: Lowering, node: Node, meaning: Meaning): Named {
  const hasArguments = node.kind === "application" && meaning.form !== "implicit_call";
  const [name, associations] = hasArguments ? [node.prefix, node.arguments] : [node, []];
  const { entity, profile, prefix } = meaning;
  if (!profile || (profile.result === UNKNOWN && profile.parameters.length === 0)) return unresolved(l, node);
  if (entity?.kind === "literal") return anyValue(l, l.subtypeOf(node));
  if (!entity && name.kind === "attribute_reference" && profile.result) return lowerAttribute(l, node, name);
  const [freed] = associations;
  if (entity && freed && isDeallocation(entity)) {
    lowerFree(l, freed.value);
    return anyValue(l, UNKNOWN_SUBTYPE);
  }
  const isPrefixed = prefix?.form === "prefixed" || meaning.form === "user_index";
  const parameters = isPrefixed && entity ? profileOf(entity).parameters : profile.parameters;
  const owner = meaning.form === "user_index" ? name : name.kind === "selected_component" ? name.prefix : undefined;
  const first =
    isPrefixed && owner ? [controllingActual(l, owner, parameters[0], meaning.form === "user_index" && entity)] : [];
  const actuals = [...first, ...matched(profile.parameters, associations)];
  if (actuals.filter(Boolean).length < first.length + associations.length) return unresolved(l, node);
  const target = evaluateCallee(l, name, meaning);
  const result = profile.result && (entity ? resultSubtypeOf(entity, profile.result) : subtypeOfType(profile.result));
  return call(l, { node, entity, token: name.last, parameters, actuals, result, target });
}

export function callOperator(
  l: Lowering,
  { entity, profile, type }: Meaning,
  actuals: readonly Actual[],
  node: Node,
  operator: Node,
): Named {
  if (!entity || !profile) return unresolved(l, node);
  const isInequality = entity.key === '"="' && operator.kind === "operation_step" && operator.symbol === "/=";
  const calling = { node, entity, token: operator.first, parameters: profile.parameters, actuals };
  const result = call(l, { ...calling, result: resultSubtypeOf(entity, type) });
  return isInequality ? holding(l, minus(ONE, read(result.place)), result.subtype) : result;
}

/** In the order of the parameters. */
function matched(parameters: readonly Parameter[], associations: readonly Association[]): (Actual | undefined)[] {
  return parameters.map(({ entity }, position) => {
    const isFor = ({ choices: [choice] }: Association, at: number): boolean =>
      choice ? choice.kind === "identifier" && choice.key === entity?.key : at === position;
    const node = associations.find(isFor)?.value;
    return node && { node };
  });
}

/** RM 4.1.3(9.2): the prefix is dereferenced, or its access is taken, as the first parameter needs. */
function controllingActual(
  l: Lowering,
  node: Node,
  parameter: Parameter | undefined,
  indexing: Entity | undefined | false,
): Actual {
  const wanted = parameter && subtypeOfType(parameter.type);
  const object = lowerName(l, node);
  const isAccess = object.subtype.kind === "access";
  if (wanted?.kind === "access" && !isAccess) {
    l.out.sharing.aliased.add(object.place.variable);
    forget(l, object);
    return { node, object: anyValue(l, nullExcluded(wanted, true)) };
  }
  const actual = isAccess && wanted?.kind !== "access" ? designated(l, object, node) : object;
  // What a container of the user's own gives access to may be a part of the container.
  if (indexing && !isPredefined(indexing)) l.out.sharing.aliased.add(actual.place.variable);
  return { node, object: actual };
}

/** Evaluates the access value that is called through, or the task or protected object, which it gives. */
function evaluateCallee(l: Lowering, name: Node, { entity, prefix }: Meaning): Named | undefined {
  if (prefix?.form === "entry_index" && name.kind === "application") {
    for (const { value } of name.arguments) checkFamilyIndex(l, entity, value);
    return evaluateCallee(l, name.prefix, prefix);
  }
  if (entity)
    return prefix?.form === "selected" && name.kind === "selected_component" ? prefixObject(l, name.prefix) : undefined;
  if (name.kind === "attribute_reference") return undefined;
  const pointer = name.kind === "explicit_dereference" ? name.prefix : name;
  const object = lowerName(l, pointer);
  if (object.subtype.span && !object.subtype.excludesNull) checkNotNull(l, load(l, object, pointer).value, pointer);
  return undefined;
}

function call(outer: Lowering, calling: Calling): Named {
  const { node, entity, parameters, actuals } = calling;
  const callee = entity && finalCallee(entity);
  const l = callee?.kind === "procedure" && isGhost(callee) ? outer.with({ isGhost: true }) : outer;
  // RM 8.5.4(7): a renaming has its own names and defaults, but the subtypes of what it renames.
  const renamed =
    callee && entity.declaration.kind === "subprogram_renaming_declaration" ? profileOf(callee).parameters : [];
  const passed = parameters.map((parameter, index) => pass(l, parameter, actuals[index], renamed[index]?.entity));
  const [before, nodes] = [passed.map(({ formal }) => formal), actuals.map((actual) => actual?.node ?? node)];
  const shifted = callee && lowerShift(l, callee, before, nodes, calling.result);
  if (shifted) return shifted;
  const isDispatching = dispatches(l, calling);
  if (isDispatching) checkTags(l, calling);
  const endSized = callee && !isDispatching ? beginSized(l, callee, before, nodes) : undefined;
  const endContracts =
    entity && !l.around.isForeign ? beginContracts(l, entity, before, node, isDispatching) : undefined;
  const value = emitCall(l, calling, callee, passed, isDispatching);
  const after = passed.map(({ formal, result }) => (result ? { ...formal, place: whole(result) } : formal));
  endSized?.(after, value);
  endContracts?.(after, value);
  for (const { copyBack } of passed) copyBack?.();
  return value;
}

function dispatches({ model, around }: Lowering, { entity, token }: Calling): boolean {
  const isRedispatched = around.redispatches && entity && controllingType(entity);
  return (
    Boolean(isRedispatched) ||
    (entity !== undefined && hasHiddenBody(entity)) ||
    model.referenceAt(token)?.kind === "dispatch"
  );
}

function emitCall(
  l: Lowering,
  { node, target, result: subtype }: Calling,
  callee: Entity | undefined,
  passed: readonly Argument[],
  isDispatching: boolean,
): Named {
  const result = subtype && l.temporary(subtype);
  const isDirect = callee !== undefined && !isDispatching && !target && callee.kind !== "entry";
  l.out.emit({
    kind: "call",
    site: l.site(node),
    callee,
    isDirect,
    target: target?.place,
    arguments: passed.map(({ value, result: own, place }) => ({ value, result: own, place })),
    result,
    isAsserted: l.around.isContract,
    effects: isDirect ? effectsOf(callee) : "all",
    check: isDirect ? l.checking("precondition", node, () => "").check : undefined,
    onFailure: l.around.handlers?.any,
  });
  if (callee && itemSpecifies(callee, "no_return")) leaveByException(l);
  return result && subtype ? valueAt(whole(result), subtype) : anyValue(l, UNKNOWN_SUBTYPE);
}

function checkTags(l: Lowering, { entity, parameters, actuals }: Calling): void {
  const controlling = entity && controllingType(entity);
  const [first, ...others] = actuals.flatMap((actual, at) =>
    actual && parameters[at]?.type === controlling && l.model.typeOf(actual.node)?.specific ? actual.node : [],
  );
  // Equality answers False where the tags differ.
  for (const node of first && entity?.key !== '"="' ? others : []) checkSameTag(l, node, () => l.text(first ?? node));
}
