// RM 8.4: what use clauses make visible.
import type { Node } from "@adapipe/syntax";
import { firstDeclaration } from "../declarations/completions.ts";
import { tableOf } from "../declarations/declare.ts";
import { packageOf } from "../declarations/instances.ts";
import { keysOf, mayBeChild } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import type { Part, Scope, Use, Uses } from "../model/scope.ts";
import { UNKNOWN } from "../model/type.ts";
import { classWideOperations, isVisibleFrom, primitivesOf } from "../types/primitives.ts";
import { addFound, type Found, nothingFound } from "./lookup.ts";
import { entityNamed, markedType } from "./marks.ts";
import { addExported, mayExport } from "./members.ts";

const NONE: readonly Use[] = [];

/** Adds to what is directly visible. Two declarations that cannot be overloaded cancel each other. */
export function useVisible(found: Found, key: string, from: Scope, at: number, marksOnly: boolean): void {
  const used = nothingFound(found.actuals);
  const { library, tree } = from.unit;
  if (marksOnly && library.focus && library.focus !== tree) addFirstUsed(used, key, from, at);
  else addAllUsed(used, key, from, at, marksOnly);
  found.isIncomplete ||= used.isIncomplete;
  const distinct = used.entities.length > 1 ? [...new Set(used.entities)] : used.entities;
  const single = distinct[0];
  if (!single) return;
  if (distinct.every(isOverloadable)) for (const entity of distinct) addFound(found, entity);
  else if (found.entities.length === 0 && (distinct.length === 1 || areSame(distinct, single))) addFound(found, single);
}

function addAllUsed(used: Found, key: string, from: Scope, at: number, marksOnly: boolean): void {
  // Which children are visible depends on the unit that asks, so that cannot be remembered with the clauses.
  const canRemember = !mayBeChild(key, from.unit);
  let limit = at;
  for (let scope: Scope | undefined = from; scope; limit = scope.limit, scope = scope.parent) {
    if ((scope.part.table ?? tableOf(scope.part)).uses.length === 0) continue;
    const uses = usesFor(scope.part, key, limit, marksOnly, canRemember);
    if (uses.length > 0) for (const use of uses) addUsed(used, use, key, from, marksOnly);
  }
}

/** Stops at the first package that has a mark, and tries those that have been read before it reads any. */
function addFirstUsed(used: Found, key: string, from: Scope, at: number): void {
  const isRead = ({ target, name }: Use): boolean =>
    target !== undefined || from.unit.library.hasReadSpec(keysOf(name).join("."));
  for (const mayRead of [false, true]) {
    let limit = at;
    for (let scope: Scope | undefined = from; scope; limit = scope.limit, scope = scope.parent) {
      const { part } = scope;
      for (const use of (part.uses ??= listUses(part)).all) {
        if (use.name.last >= limit || !(mayRead || isRead(use)) || !mayProvide(use, part, key, true, false)) continue;
        addUsed(used, use, key, from, true);
        if (!used.entities.every(isOverloadable)) return;
      }
    }
  }
}

function isOverloadable(entity: Entity): boolean {
  return entity.isOverloadable;
}

function areSame(entities: readonly Entity[], one: Entity): boolean {
  return entities.every((other) => firstDeclaration(other) === firstDeclaration(one));
}

/** The uses of a part, up to a token, that may make a name visible. A unit may have dozens, and few have any one name. */
function usesFor(part: Part, key: string, limit: number, marksOnly: boolean, canRemember: boolean): readonly Use[] {
  const uses = (part.uses ??= listUses(part));
  const remembered = canRemember && uses.last < limit ? (marksOnly ? uses.forMarks : uses.forNames) : undefined;
  const known = remembered?.get(key);
  if (known) return known;
  const relevant: Use[] = [];
  for (const use of uses.all)
    if (use.name.last < limit && mayProvide(use, part, key, marksOnly, canRemember)) relevant.push(use);
  // A list that has grown has room for 16 more.
  remembered?.set(key, relevant.length === 0 ? NONE : relevant.slice());
  return relevant;
}

function listUses(part: Part): Uses {
  const all = tableOf(part).uses.flatMap((clause) =>
    clause.names.map((name): Use => ({ clause, name, target: undefined })),
  );
  return { all, last: all.at(-1)?.name.last ?? 0, forMarks: new Map(), forNames: new Map() };
}

function mayProvide(use: Use, part: Part, key: string, marksOnly: boolean, isNoChild: boolean): boolean {
  const { clause } = use;
  if (clause.kind === "use_type_clause" && (marksOnly || !(clause.all || key.startsWith('"')))) return false;
  // In `use A, B;`, the name `B` may be one that `A` makes visible, so each is resolved by itself.
  if (!use.target) {
    // Units that use each other through renamings would otherwise ask for ever.
    use.target = {};
    use.target = resolveUse(clause, use.name, part.home);
  }
  const { region } = use.target;
  return !region || !isNoChild || mayExport(region, key, marksOnly);
}

function resolveUse(clause: Node, name: Node, scope: Scope): NonNullable<Use["target"]> {
  if (clause.kind === "use_type_clause") {
    const type = markedType(name, scope);
    return type === UNKNOWN ? {} : { type };
  }
  const named = entityNamed(name, scope);
  return named ? { named, region: packageOf(named) } : {};
}

function addUsed(used: Found, { clause, target }: Use, key: string, from: Scope, marksOnly: boolean): void {
  if (target?.named && target.region) {
    // What one package hides does not matter to another, so each but the first is searched by itself.
    const own = used.entities.length === 0 ? used : nothingFound(used.actuals);
    addExported(own, target.named, target.region, key, from, marksOnly);
    if (own === used) return;
    for (const entity of own.entities) addFound(used, entity);
    used.isIncomplete ||= own.isIncomplete;
  } else if (target?.type) {
    const specific = target.type.specific ?? target.type;
    const usesAll = clause.kind === "use_type_clause" && clause.all;
    for (const operation of [...primitivesOf(specific, key), ...(usesAll ? classWideOperations(specific, key) : [])])
      if (isVisibleFrom(operation, from)) addFound(used, operation);
  } else used.isIncomplete = true;
}
