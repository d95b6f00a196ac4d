// RM 9.5 to 9.8: the names in accept, requeue, delay, abort and select statements.
import type { AcceptStatement, Node, TaskingStatement } from "@adapipe/syntax";
import { typeConform } from "../declarations/conformance.ts";
import { profileIn, profileOf } from "../declarations/profiles.ts";
import type { Entity, Profile } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { NO_TYPE, UNKNOWN } from "../model/type.ts";
import { resolveCondition } from "../resolution/expressions.ts";
import { rangeType } from "../resolution/inference.ts";
import { preferred } from "../resolution/preference.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { addDeclared, type Found } from "../visibility/lookup.ts";
import { analyzeDeclarations } from "./declarations.ts";
import { analyzeHandled, analyzeStatements } from "./statements.ts";
import { noteEnd } from "./units.ts";

export function analyzeTasking(r: Resolver, node: TaskingStatement): void {
  switch (node.kind) {
    case "accept_statement":
      return analyzeAccept(r, node);
    case "requeue_statement":
      return resolveRequeue(r, node.entry);
    case "delay_relative_statement":
      return void r.resolve(node.expression, r.scope.unit.library.standardType("duration"));
    case "delay_until_statement":
      return void r.resolve(node.expression);
    case "abort_statement":
      return node.tasks.forEach((task) => r.resolve(task));
    case "terminate_alternative":
      return undefined;
    default:
      for (const { guard, statements } of node.alternatives) {
        resolveCondition(r, guard);
        analyzeStatements(r, statements);
      }
      return analyzeStatements(r, node.elseStatements ?? node.abortablePart);
  }
}

function analyzeAccept(r: Resolver, node: AcceptStatement): void {
  const profile = profileIn(r.scope.open(node.first, undefined, "profile", node.parameters), undefined);
  const entry = acceptedEntry(r.scope, node, profile);
  r.record(node.entry, node.entry.first, entry, "body");
  const family = entry?.declaration.kind === "entry_declaration" ? entry.declaration.family : undefined;
  if (node.index) r.resolve(node.index, entry && family ? rangeType(family, entry.scope) : UNKNOWN);
  const inner = r.in(r.scope.open(node.first, entry, "profile", node.parameters));
  analyzeDeclarations(inner, node.parameters);
  if (node.handledStatements) analyzeHandled(inner, node.handledStatements);
  noteEnd(r, node.endName, entry);
}

function acceptedEntry(from: Scope, { entry, index }: AcceptStatement, profile: Profile): Entity | undefined {
  const found: Found = { entities: [], isIncomplete: false };
  for (let scope: Scope | undefined = from; scope; scope = scope.parent)
    addDeclared(found, scope.part, entry.key, Infinity, from, false);
  const entries = found.entities.filter(
    ({ declaration }) => declaration.kind === "entry_declaration" && !declaration.family === !index,
  );
  return entries.find((candidate) => typeConform(profileOf(candidate), profile));
}

/** The target has no parameters, or those of the entry that is being served. */
function resolveRequeue(r: Resolver, target: Node): void {
  let served: Entity | undefined;
  for (let scope: Scope | undefined = r.scope; scope && !served; scope = scope.parent)
    if (scope.part.owner?.kind === "entry") served = scope.part.owner;
  const meanings = r.meanings(target);
  const fits = (profile: Profile | undefined): boolean =>
    profile !== undefined && (profile.parameters.length === 0 || !served || typeConform(profile, profileOf(served)));
  r.commit(
    target,
    preferred(
      meanings.length > 1 ? meanings.filter(({ profile, role }) => role === "callable" && fits(profile)) : meanings,
      NO_TYPE,
    ),
    UNKNOWN,
    "call",
  );
}
