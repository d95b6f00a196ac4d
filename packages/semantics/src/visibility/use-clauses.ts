// RM 8.4: what use clauses make visible.
import type { Node } from "@adapipe/syntax";
import { firstDeclaration } from "../declarations/completions.ts";
import { tableOf } from "../declarations/declare.ts";
import { packageOf } from "../declarations/instances.ts";
import type { Entity } from "../model/entity.ts";
import type { Part, Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { classWideOperations, isVisibleFrom, primitivesOf } from "../types/primitives.ts";
import type { Found } from "./lookup.ts";
import { entityNamed, markedType } from "./marks.ts";
import { addExported } from "./members.ts";

/** One name of a use clause. With neither a package nor a type, it names something unknown. */
interface Use {
  readonly named?: Entity;
  readonly region?: Entity | undefined;
  readonly type?: Type | undefined;
  readonly all?: boolean;
}

/** Adds to what is directly visible. Two declarations that cannot be overloaded cancel each other. */
export function useVisible(found: Found, key: string, from: Scope, at: number, marksOnly: boolean): void {
  const used: Found = { entities: [], isIncomplete: false };
  const isOperator = key.startsWith('"');
  let limit = at;
  for (let scope: Scope | undefined = from; scope; limit = scope.limit, scope = scope.parent) {
    for (const clause of tableOf(scope.part).uses) {
      if (clause.first >= limit) break;
      const isTypeClause = clause.kind === "use_type_clause";
      if (isTypeClause && (marksOnly || !(isOperator || clause.all))) continue;
      for (const use of usesOf(clause, scope.part, limit)) addUsed(used, use, key, from, marksOnly);
    }
  }
  found.isIncomplete ||= used.isIncomplete;
  const distinct = used.entities.length > 1 ? [...new Set(used.entities)] : used.entities;
  const [single] = distinct;
  if (distinct.every(({ isOverloadable }) => isOverloadable)) found.entities.push(...distinct);
  else if (
    single &&
    found.entities.length === 0 &&
    distinct.every((other) => firstDeclaration(other) === firstDeclaration(single))
  ) {
    found.entities.push(single);
  }
}

function addUsed(used: Found, { named, region, type, all }: Use, key: string, from: Scope, marksOnly: boolean): void {
  if (named && region) {
    const own: Found = { entities: [], isIncomplete: false };
    addExported(own, named, region, key, from, marksOnly);
    used.entities.push(...own.entities);
    used.isIncomplete ||= own.isIncomplete;
  } else if (type) {
    const specific = type.specific ?? type;
    const operations = [...primitivesOf(specific, key), ...(all ? classWideOperations(specific, key) : [])];
    used.entities.push(...operations.filter((operation) => isVisibleFrom(operation, from)));
  } else used.isIncomplete = true;
}

const NOT_YET: Use = { type: UNKNOWN };

/** In `use A, B;`, the name `B` may be one that `A` makes visible. */
function usesOf(clause: Node, part: Part, limit: number): readonly Use[] {
  if (clause.kind !== "use_package_clause" && clause.kind !== "use_type_clause") return [];
  const known = (part.used ??= new Map<Node, unknown>()) as Map<Node, Use>;
  const uses: Use[] = [];
  for (const name of clause.names) {
    if (name.last >= limit) break;
    if (!known.has(name)) {
      known.set(name, NOT_YET);
      known.set(name, resolveUse(clause, name, part.home));
    }
    uses.push(known.get(name) ?? NOT_YET);
  }
  return uses;
}

function resolveUse(clause: Node, name: Node, scope: Scope): Use {
  if (clause.kind === "use_type_clause") {
    const type = markedType(name, scope);
    return { type: type === UNKNOWN ? undefined : type, all: clause.all };
  }
  const named = entityNamed(name, scope);
  return named ? { named, region: packageOf(named) } : {};
}
