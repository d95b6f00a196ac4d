// The names in compilation units, packages, tasks and protected units.
import type {
  BodyFields,
  CompilationUnit,
  ConcurrentDeclaration,
  Name,
  Node,
  NodeOf,
  PackageDeclaration,
} from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import { bodyScope, formalScope, privateScope, specificationScope } from "../declarations/scopes.ts";
import { keysOf } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope, UnitContext } from "../model/scope.ts";
import type { Facts, ReferenceKind } from "../resolution/facts.ts";
import { resolveMark } from "../resolution/ranges.ts";
import { Resolver } from "../resolution/resolver.ts";
import { analyzeAspects } from "./aspects.ts";
import { analyzeDeclaration, analyzeDeclarations, noteDeclared } from "./declarations.ts";
import { analyzeHandled } from "./statements.ts";
import { analyzeDiscriminants } from "./types.ts";

/** `scope` is that of the unit's own entity. */
export function analyzeUnit(unit: CompilationUnit, scope: Scope, facts: Facts): void {
  const r = new Resolver(scope, facts);
  for (const item of unit.context) {
    if (!facts.isWanted(item)) continue;
    if (item.kind === "with_clause") for (const name of item.names) resolveUnitName(r, name, "with");
    else analyzeDeclaration(r, item);
  }
  const { item } = unit;
  if (item?.kind === "subunit") resolveUnitName(r, item.parentUnit, "read");
  if (item) analyzeDeclarations(r, [item.kind === "subunit" ? item.body : item]);
  analyzeDeclarations(r, unit.pragmas);
}

/** The name of a library unit or a subunit, which is found whatever is visible. */
function resolveUnitName(r: Resolver, name: Node, kind: ReferenceKind): void {
  if (name.kind === "selected_component") resolveUnitName(r, name.prefix, kind === "with" ? "read" : kind);
  const simple = name.kind === "selected_component" ? name.selector : name;
  if (simple.kind === "identifier" && simple.key !== "")
    r.record(simple, simple.first, unitNamed(r.scope.unit, keysOf(name).join(".")), kind);
}

function unitNamed({ library, tree }: UnitContext, name: string): Entity | undefined {
  return library.spec(name) ?? library.body(name) ?? library.declaration(name, tree);
}

export function resolveParentName(r: Resolver, parent: Name): void {
  resolveUnitName(r, parent, "read");
}

export function noteEnd(r: Resolver, name: Name | undefined, entity: Entity | undefined): void {
  if (name?.kind === "selected_component") resolveParentName(r, name.prefix as Name);
  if (name) r.record(name.kind === "selected_component" ? name.selector : name, name.last, entity, "end");
}

export function analyzeFormals(r: Resolver, entity: Entity): void {
  if (entity.generic) analyzeDeclarations(r.in(formalScope(entity)), entity.generic.formals);
}

export function analyzeUnitSpecification(r: Resolver, node: PackageDeclaration | ConcurrentDeclaration): void {
  const entity = noteDeclared(r, node.name);
  if (!entity) return;
  analyzeFormals(r, entity);
  analyzeDiscriminants(r, entity);
  if (node.kind !== "package_declaration") for (const name of node.interfaces) resolveMark(r, name);
  const visible = r.in(specificationScope(entity));
  r.facts?.entities.push(...tableOf(visible.scope.part).entities.filter(({ kind }) => kind === "state"));
  analyzeAspects(r, node.aspects, entity);
  analyzeDeclarations(visible, node.visibleDeclarations);
  if (node.privateDeclarations) analyzeDeclarations(r.in(privateScope(entity)), node.privateDeclarations);
  noteEnd(r, node.endName, entity);
}

type UnitBody = NodeOf<
  "package_body" | "task_body" | "protected_body" | "package_body_stub" | "task_body_stub" | "protected_body_stub"
>;

export function analyzeUnitBody(r: Resolver, node: UnitBody): void {
  const entity = noteDeclared(r, node.name);
  if (!entity) return;
  analyzeAspects(r, node.aspects, entity);
  if ("declarations" in node) analyzeBody(r.in(bodyScope(entity)), { handledStatements: undefined, ...node }, entity);
}

export function analyzeBody(
  r: Resolver,
  { declarations, handledStatements, endName }: BodyFields,
  entity: Entity | undefined,
): void {
  analyzeDeclarations(r, declarations);
  if (handledStatements) analyzeHandled(r, handledStatements);
  noteEnd(r, endName, entity);
}
