// RM 3.2.2, 3.5 and 3.6.1: subtype indications, ranges and choices.
import type { Constraint, Node, Range, SubtypeIndication } from "@adapipe/syntax";
import { typeOf } from "../declarations/typing.ts";
import { type Type, UNIVERSAL_INTEGER, UNKNOWN } from "../model/type.ts";
import { dereferenced, isDiscrete } from "../types/classes.ts";
import { commonType } from "../types/compatibility.ts";
import { discriminantsOf } from "../types/components.ts";
import { shapeOf } from "../types/views.ts";
import { entityNamed, markedType, memberNamed } from "../visibility/marks.ts";
import { resolveWithoutContext } from "./calls.ts";
import type { ReferenceKind } from "./facts.ts";
import { type Meaning, meaning } from "./meaning.ts";
import { meaningOfEntity } from "./names.ts";

import type { Resolver } from "./resolver.ts";

/** Whether a node is a range or a subtype, rather than one value. */
export function isRange(r: Resolver, node: Node): boolean {
  const role = r.meanings(node)[0]?.role;
  return role === "range" || role === "subtype";
}

export function interpretRange(r: Resolver, node: Range | SubtypeIndication): Meaning[] {
  if (node.kind === "subtype_indication") return [meaning("other", "range", markedType(node.subtypeMark, r.scope))];
  const highs = node.high.kind === "box" ? r.values(node.low) : r.values(node.high);
  const types = new Set(
    r.values(node.low).flatMap((low) => highs.flatMap((high) => commonType(low.type, high.type, r.scope) ?? [])),
  );
  return (types.size > 0 ? [...types] : [UNKNOWN]).map((type) => meaning("other", "range", type));
}

/** Resolves a range, a range attribute or a subtype. With no expected type, `1 .. 9` is of type Integer (RM 3.6). */
export function resolveRange(r: Resolver, node: Node, expected: Type): Type {
  const meanings = r.meanings(node);
  const isUniversal = expected === UNKNOWN && meanings.some(({ type }) => type === UNIVERSAL_INTEGER);
  if (isUniversal) return r.commit(node, meaning("other", "range", r.scope.unit.library.standardType("integer")));
  const known =
    meanings.length > 1 ? meanings.filter(({ type }) => isDiscrete(type, r.scope) || expected === type) : meanings;
  const isAmbiguous = expected === UNKNOWN && known.length > 1;
  return r.commit(
    node,
    isAmbiguous && node.kind === "range" ? meaning("other", "range", UNKNOWN) : r.choose(known, expected),
    expected,
  );
}

/** A choice of a case, a variant, an array aggregate or a membership test. */
export function resolveChoice(r: Resolver, node: Node, expected: Type): void {
  if (node.kind === "others_choice") return;
  if (isRange(r, node)) resolveRange(r, node, expected);
  else r.resolve(node, expected);
}

export function commitRange(r: Resolver, node: Range | SubtypeIndication, type: Type): void {
  if (node.kind === "subtype_indication") return void resolveIndication(r, node);
  r.resolve(node.low, type);
  r.resolve(node.high, type);
}

/** Resolves the name of a type, a package or anything else that cannot be overloaded. */
export function resolveMark(r: Resolver, node: Node, kind: ReferenceKind = "read"): Meaning {
  if (node.kind === "attribute_reference") resolveMark(r, node.prefix);
  const name = node.kind === "selected_component" ? node.selector : node;
  const entity =
    node.kind === "selected_component"
      ? memberNamed(resolveMark(r, node.prefix, kind === "with" ? kind : "read").entity, node, r.scope)
      : entityNamed(node, r.scope);
  if ((name.kind === "identifier" || name.kind === "operator_symbol") && name.key !== "")
    r.record(name, name.first, entity, kind);
  const chosen = entity ? meaningOfEntity(r, "entity", entity) : meaning("other", "subtype", markedType(node, r.scope));
  r.facts?.meanings.set(node, chosen);
  return chosen;
}

export function resolveIndication(r: Resolver, { subtypeMark, constraint }: SubtypeIndication): Type {
  const { type, role } = resolveMark(r, subtypeMark);
  if (constraint) resolveConstraint(r, constraint, role === "subtype" ? type : UNKNOWN);
  return type;
}

function resolveConstraint(r: Resolver, constraint: Constraint, type: Type): void {
  if (constraint.kind === "range_constraint")
    return void (
      constraint.range.kind === "box" || r.commit(constraint.range, r.choose(r.meanings(constraint.range), type), type)
    );
  if (constraint.kind === "composite_constraint") return resolveComposite(r, constraint, dereferenced(type, r.scope));
  r.resolve(constraint.kind === "digits_constraint" ? constraint.digits : constraint.delta);
  if (constraint.range) resolveConstraint(r, constraint.range, type);
}

function resolveComposite(
  r: Resolver,
  { associations }: Constraint & { kind: "composite_constraint" },
  type: Type,
): void {
  const { indexes } = shapeOf(type, r.scope);
  const discriminants = indexes ? [] : discriminantsOf(type, r.scope);
  for (const [position, { choices, value }] of associations.entries()) {
    const named = choices.map((choice) =>
      discriminants.find(({ key }) => choice.kind === "identifier" && choice.key === key),
    );
    for (const [index, choice] of choices.entries())
      if (choice.kind === "identifier") r.record(choice, choice.first, named[index], "read");
    const discriminant = choices.length > 0 ? named[0] : discriminants[position];
    if (indexes) resolveRange(r, value, indexes[position] ?? UNKNOWN);
    else if (discriminant) r.resolve(value, typeOf(discriminant));
    else resolveWithoutContext(r, value);
  }
}
