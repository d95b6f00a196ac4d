// The bodies that a call may run: its callee's, those that override it, or that of a generic actual.
import { type Call, type FlowLibrary, instanceAround, isPredefined, type Procedure } from "@adapipe/flow";
import {
  actualOf,
  type Entity,
  firstDeclaration,
  formalsOf,
  instanceOf,
  overriddenBy,
  profileOf,
  renamedEntity,
} from "@adapipe/semantics";
import { readSubprogramName } from "@adapipe/semantics/inspection";
import { protectedOwner } from "./kinds.ts";
import type { Hint } from "./pragmas.ts";

export interface Sources {
  readonly library: FlowLibrary;
  /** Those of the configuration pragmas and the command line. */
  readonly hints: readonly Hint[];
  /** The bodies at hand that have this case-folded simple name. It needs to know only those of `operationsIn`. */
  readonly bodiesNamed: (key: string) => readonly Procedure[];
}

export interface Target {
  readonly callee: Entity;
  readonly body: Procedure;
}

/** The simple names of the bodies that a dispatching call may run. */
export function operationsIn(procedures: readonly Procedure[]): string[] {
  const mayDispatch = ({ parameters }: Procedure): boolean =>
    parameters.some(({ variable: { sort } }) => sort.kind === "record" || sort.kind === "access");
  return [...new Set(procedures.filter(mayDispatch).map(({ entity }) => entity.key))];
}

export function targetsOf(call: Call, callee: Entity, { library, bodiesNamed }: Sources): Target[] {
  const own = library.bodyOf(callee, isPredefined(callee) ? call.site.tree : undefined);
  const isDispatching = !call.isDirect && !call.target && callee.kind !== "entry" && !protectedOwner(callee);
  const overrides = ({ entity }: Procedure): boolean => overriddenBy(entity).some(({ name }) => name === callee.name);
  const others = isDispatching ? bodiesNamed(callee.key).filter(overrides) : [];
  const all = [...(own ? [{ callee, body: own }] : []), ...others.map((body) => ({ callee: body.entity, body }))];
  return all.filter(({ body }) => body.parameters.length === call.arguments.length);
}

export function isFormal({ declaration }: Entity): boolean {
  return declaration.kind === "formal_subprogram_declaration";
}

/** What a formal subprogram stands for, in the innermost of the instances that these callees belong to. */
export function actualTarget(formal: Entity, callees: readonly Entity[], library: FlowLibrary): Target | undefined {
  const formals = callees.flatMap((callee) => formalsOf(instanceAround(callee) ?? callee));
  const own = formals.find(({ name }) => name === formal.name);
  const actual = own && actualOf(own);
  const named = actual && readSubprogramName(actual.node, actual.scope, profileOf(own)).meaningOf(actual.node)?.entity;
  if (!named) return undefined;
  const renamed = firstDeclaration(renamedEntity(named));
  if (isFormal(renamed)) return renamed.name === formal.name ? undefined : actualTarget(renamed, callees, library);
  const callee = instanceOf(renamed) ?? renamed;
  const body = isPredefined(callee) ? undefined : library.bodyOf(callee);
  return body && { callee, body };
}
