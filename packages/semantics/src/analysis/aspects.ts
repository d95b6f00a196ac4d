// RM 13.1.1: the names in aspects. Each aspect has its own rules for what stands after the arrow.
import { type Aspect, forEachChild, type Node } from "@adapipe/syntax";
import { firstDeclaration } from "../declarations/completions.ts";
import { UNKNOWN_PROFILE } from "../declarations/profiles.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { NO_TYPE, type Type, UNKNOWN } from "../model/type.ts";
import { resolveWithoutContext } from "../resolution/calls.ts";
import { resolveCondition } from "../resolution/expressions.ts";
import type { Meaning } from "../resolution/meaning.ts";
import { preferred } from "../resolution/preference.ts";
import { resolveMark } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { isInteger } from "../types/classes.ts";
import { controlled } from "../types/primitives.ts";
import { shapeOf } from "../types/views.ts";
import { aspectScope } from "./aspect-scopes.ts";
import { resolveLocalName } from "./local-names.ts";
import { ASPECT_RULES } from "./rule-tables.ts";

/** What an aspect is specified for. */
export interface Subject {
  readonly entity: Entity | undefined;
  readonly type: Type;
}

export function analyzeAspects(r: Resolver, aspects: readonly Aspect[], entity: Entity | undefined): void {
  if (aspects.length === 0) return;
  const inner = r.in(entity ? aspectScope(entity) : r.scope);
  const type = entity ? typeOf(entity) : UNKNOWN;
  for (const aspect of aspects) {
    const key = r.scope.unit.tree.tokens.key(aspect.first);
    if (aspect.definition && r.facts?.isWanted(aspect))
      resolveAspectValue(inner, key, aspect.definition, { entity, type });
  }
}

export function resolveAspectValue(r: Resolver, key: string, value: Node, subject: Subject): void {
  const { library } = r.scope.unit;
  switch (ASPECT_RULES.get(key)) {
    case "words":
      return undefined;
    case "annotation":
      return value.kind === "aggregate"
        ? value.associations.slice(2).forEach((item) => resolveQuietly(r, item.value))
        : undefined;
    case "condition":
      return resolveCondition(r, value);
    case "names":
      return resolveNames(r, value);
    case "cases":
      return resolveCases(r, value);
    case "items":
      return forEachItem(value, (item) => resolveOperation(r, item, subject));
    case "measures":
      return forEachItem(value, (item) => r.resolve(item));
    case "operation":
      return resolveOperation(r, value, subject);
    case "mark":
      return void resolveMark(r, value);
    case "own value":
      return void r.resolve(value, key === "default_value" ? subject.type : shapeOf(subject.type, r.scope).element);
    case "integer":
      return void r.resolveWhere(value, (type) => isInteger(type, r.scope));
    case "address":
      return void r.resolve(value, library.predefinedType("system", "address"));
    case "string":
      return void r.resolve(value, library.standardType("string"));
    default: {
      const isFlag = r.values(value).some(({ type }) => type === library.standardType("boolean"));
      return isFlag ? resolveCondition(r, value) : resolveWithoutContext(r, value);
    }
  }
}

function forEachItem(aggregate: Node, visit: (value: Node) => void): void {
  if (aggregate.kind === "aggregate") for (const { value } of aggregate.associations) visit(value);
}

/** `(Guard => Consequence, …)` */
export function resolveCases(r: Resolver, aggregate: Node): void {
  for (const item of aggregate.kind === "aggregate" ? aggregate.associations : []) {
    if (item.kind === "association")
      for (const choice of item.choices) if (choice.kind !== "others_choice") resolveCondition(r, choice);
    resolveCondition(r, item.value);
  }
}

/** For an argument that may as well be a word or a string with a meaning to some tool. */
export function resolveQuietly(r: Resolver, node: Node): void {
  if (node.kind === "aggregate") forEachItem(node, (item) => resolveQuietly(r, item));
  else if (node.kind === "parenthesized_expression") resolveQuietly(r, node.expression);
  else if (node.kind !== "identifier" && node.kind !== "selected_component") resolveWithoutContext(r, node);
  else if (r.meanings(node)[0]?.entity) resolveLocalName(r, node);
}

const MODE_WORDS = new Set(["input", "output", "in_out", "proof_in", "unspecified", "all", "synchronized"]);

/** Lists of objects and states, as in Global and Depends. */
export function resolveNames(r: Resolver, node: Node): void {
  if (node.kind === "identifier" && MODE_WORDS.has(node.key) && r.meanings(node)[0]?.role !== "value") return;
  if (
    node.kind === "association" &&
    node.choices[0]?.kind === "identifier" &&
    MODE_WORDS.has(node.choices[0].key) &&
    !r.meanings(node.choices[0])[0]?.entity
  )
    return resolveNames(r, node.value);
  if (node.kind === "identifier" || node.kind === "selected_component" || node.kind === "attribute_reference")
    r.resolveName(node);
  else forEachChild(node, (child) => resolveNames(r, child));
}

/** The subprogram for a stream attribute, an indexing aspect and the like: of the overloads, one that has the type. */
function resolveOperation(r: Resolver, name: Node, { type }: Subject): void {
  const hasType = ({ profile }: Meaning): boolean =>
    profile !== undefined &&
    (profile === UNKNOWN_PROFILE ||
      [profile.result, ...profile.parameters.map((parameter) => parameter.type)].some(
        (one) => one && isAbout(one, type),
      ));
  const meanings = r.meanings(name);
  const fitting = meanings.filter(hasType);
  // An indexing aspect names all its overloads at once. The reference goes to the first.
  const [first] = fitting.toSorted((a, b) => position(a) - position(b));
  r.commit(name, first ?? preferred(meanings, NO_TYPE));
}

function isAbout(written: Type, subject: Type): boolean {
  const type = controlled(written);
  return type === subject || type.specific === subject;
}

function position({ entity }: Meaning): number {
  return !entity || entity.inheritedFrom ? Infinity : firstDeclaration(entity).name.last;
}
