// RM 6.3, 7.2 and 9.1: one body as a procedure of the control-flow form.
import { type Entity, firstDeclaration, nameOf, profileOf, qualifiedName } from "@adapipe/semantics";
import type { NodeOf } from "@adapipe/syntax";
import { isGhost, resultOf } from "../callees.ts";
import type { Parameter, Procedure } from "../form/control.ts";
import { valueOf, whole } from "../form/terms.ts";
import { itemSpecifies } from "../subtypes/aspects.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { variableOf } from "../variables.ts";
import type { Builder } from "./builder.ts";
import { assumePre, checkPost, contractsOfBody, evaluateOld } from "./contracts.ts";
import { valueFor } from "./conversions.ts";
import { lowerDeclaration, lowerDeclarations } from "./declarations.ts";
import { lowerHandled } from "./exceptions.ts";
import { assumeInvariants, checkInvariants } from "./invariants.ts";
import { Lowering, type Named, type Reading, worded } from "./lowering.ts";
import { activate, finalize } from "./masters.ts";
import { entityObject } from "./names.ts";
import { assumeValid, objectAt, valueAt } from "./objects.ts";
import { assumePredicates, checkPredicates } from "./predicates.ts";
import { passGuard } from "./tasking.ts";

export type Body = NodeOf<
  | "subprogram_body"
  | "expression_function_declaration"
  | "null_procedure_declaration"
  | "entry_body"
  | "task_body"
  | "package_body"
  | "package_declaration"
>;

const KINDS: Partial<Record<Body["kind"], Procedure["kind"]>> = {
  entry_body: "entry",
  task_body: "task",
  package_body: "elaboration",
  package_declaration: "elaboration",
};

/** `own` is the entity that the body itself declares. */
export function lowerBody(node: Body, own: Entity, reading: Reading, out: Builder): Procedure {
  const entity = firstDeclaration(own);
  const kind = KINDS[node.kind] ?? "subprogram";
  const formals = own.isOverloadable ? profileOf(own).parameters : [];
  const parameters = formals.flatMap(({ entity, mode }): Parameter | [] =>
    entity ? { variable: variableOf(entity), mode } : [],
  );
  const result = own.kind === "function" ? resultObject(own) : undefined;
  const around = { reading, bindings: new Map(), handlers: undefined, loop: undefined, labels: new Map() };
  const l = new Lowering(out, {
    ...around,
    exit: { block: out.block(), result },
    isForeign: false,
    isContract: false,
    isGhost: isGhost(entity),
    depth: 0,
  });
  out.statement = l.site(node.kind === "expression_function_declaration" ? node.expression : node);
  for (const parameter of parameters) enter(l, parameter);
  lowerWithContracts(l, node, own, parameters);
  // A goto whose label was not found leads nowhere.
  for (const label of l.around.labels.values()) if (label.index < 0) out.start(label);
  const { blocks, locals, decisions, arms, loops, gaps, sharing } = out;
  const sites = { site: l.site({ first: own.name.last, last: own.name.last }), extent: l.site(node) };
  const heading = { kind, entity, name: qualifiedName(entity), ...sites, isNoReturn: itemSpecifies(own, "no_return") };
  return {
    ...heading,
    parameters,
    result: result?.place.variable,
    blocks,
    locals,
    decisions,
    arms,
    loops,
    gaps,
    sharing,
  };
}

function resultObject(own: Entity): Named {
  const subtype = resultOf(own);
  return valueAt(whole({ name: `${nameOf(own)}'Result`, sort: subtype }), subtype);
}

function lowerWithContracts(l: Lowering, node: Body, own: Entity, parameters: readonly Parameter[]): void {
  const {
    out,
    around: { exit },
  } = l;
  const formals = parameters.flatMap(({ variable: { entity } }) => (entity ? entityObject(l, entity) : []));
  const contracts = own.isOverloadable ? contractsOfBody(l, own, formals) : [];
  for (const formal of formals.filter((_, at) => parameters[at]?.mode !== "out")) assumeInvariants(l, own, formal);
  for (const applied of contracts) assumePre(l, applied);
  for (const applied of contracts) evaluateOld(l, applied);
  lowerCode(l, node, exit.result);
  // A function that runs off its end raises Program_Error.
  if (exit.result && node.kind !== "expression_function_declaration") out.end({ kind: "raise" });
  out.start(exit.block);
  if ("declarations" in node && node.kind !== "package_body") finalize(l, node.declarations, node);
  const name = { first: own.name.last, last: own.name.last };
  const outputs = formals.filter((_, at) => parameters[at]?.mode !== "in");
  // RM 3.2.4(31). A scalar has had its check wherever it was assigned.
  for (const output of outputs.filter(({ subtype }) => !subtype.span))
    checkPredicates(l, output, output.subtype, worded(name, output.place.variable.name));
  for (const output of exit.result ? [...outputs, exit.result] : outputs) checkInvariants(l, own, output, name);
  for (const applied of contracts) {
    if (exit.result) applied.bindings.set("result", exit.result);
    checkPost(l, applied, name);
  }
  out.end({ kind: "return" });
}

function enter(l: Lowering, { variable, mode }: Parameter): void {
  if (!variable.entity) return;
  const subtype = subtypeOf(variable.entity);
  const isLost = mode === "out" && subtype.span && subtype.kind !== "access" && !subtype.defaultValue;
  if (isLost) l.assign(whole(variable), { kind: "unset", sort: subtype });
  else if (subtype.span) assumeValid(l, { value: valueOf(variable), subtype });
  else if (mode !== "out") assumePredicates(l, objectAt(whole(variable), subtype));
}

function lowerCode(l: Lowering, node: Body, result: Named | undefined): void {
  if (node.kind === "package_declaration") return lowerDeclaration(l, node);
  if (node.kind === "null_procedure_declaration") return;
  if (node.kind === "expression_function_declaration")
    return result && l.assign(result.place, valueFor(l, node.expression, result.subtype, result));
  if (node.kind === "entry_body") passGuard(l, node.barrier);
  lowerDeclarations(l, node.declarations);
  activate(l, node.declarations, node);
  lowerHandled(l, node.handledStatements);
}
