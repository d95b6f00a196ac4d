// RM 4.9(25) to 4.9(32): the bounds of static subtypes and ranges.
import type { Node } from "@adapipe/syntax";
import { specifiedAspect } from "../declarations/aspects.ts";
import { firstDeclaration } from "../declarations/completions.ts";
import { actualOf } from "../declarations/instances.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { Facts } from "../resolution/facts.ts";
import { resolveRange } from "../resolution/ranges.ts";
import { Resolver } from "../resolution/resolver.ts";
import { isInStandard } from "../types/classes.ts";
import { definitionOf, shapeOf, viewFrom } from "../types/views.ts";
import { entityNamed } from "../visibility/marks.ts";
import { binary, type Value } from "./arithmetic.ts";
import { Evaluator, evaluateIn, valueOfEntity } from "./evaluator.ts";
import { fixedBounds } from "./fixed.ts";

export interface Bounds {
  readonly low: Value;
  readonly high: Value;
  /** Whether a predicate may leave out some of the values between. */
  readonly hasPredicate?: boolean;
}

/** One for a scalar; one for each dimension of an array. */
export type Extent = readonly (Bounds | undefined)[];

const CHARACTER_COUNTS = new Map([
  ["character", 256n],
  ["wide_character", 65536n],
  ["wide_wide_character", 2n ** 31n],
]);

/** The bounds of a range that has been resolved. */
export function boundsOfRange(evaluator: Evaluator, range: Node): Bounds | undefined {
  if (range.kind === "range") {
    const [low, high] = [evaluator.value(range.low), evaluator.value(range.high)];
    return low === undefined || high === undefined ? undefined : { low, high };
  }
  if (range.kind === "subtype_indication") {
    const { constraint, subtypeMark } = range;
    const own =
      constraint?.kind === "range_constraint"
        ? constraint
        : constraint?.kind === "composite_constraint"
          ? undefined
          : constraint?.range;
    const inherited = boundsOfRange(evaluator, subtypeMark);
    const bounds = own ? boundsOfRange(evaluator, own.range) : inherited;
    return bounds && { ...bounds, hasPredicate: inherited?.hasPredicate ?? false };
  }
  const attribute = range.kind === "application" ? range.prefix : range;
  if (attribute.kind !== "attribute_reference" || attribute.designator.key !== "range")
    return isSubtypeName(evaluator, range) ? extentOfName(evaluator, range)[0] : undefined;
  return extentOfName(evaluator, attribute.prefix)[dimensionOf(evaluator, range)];
}

/** An object has an extent too, but its name stands for one value. */
function isSubtypeName({ facts }: Evaluator, name: Node): boolean {
  const kind = facts.meanings.get(name)?.entity?.kind;
  return kind === "type" || kind === "subtype";
}

/** From 0. */
export function dimensionOf(evaluator: Evaluator, attribute: Node): number {
  const argument = attribute.kind === "application" ? attribute.arguments[0]?.value : undefined;
  return argument ? Number(evaluator.value(argument) ?? 0) - 1 : 0;
}

export function extentOfName({ facts }: Evaluator, name: Node): Extent {
  const chosen = facts.meanings.get(name);
  return chosen?.form === "entity" && chosen.entity ? extentOf(chosen.entity) : [];
}

function boundsIn(range: Node, scope: Scope, expected: Type): Bounds | undefined {
  const facts = new Facts();
  const r = new Resolver(scope, facts);
  // The bounds of a type definition may be of any type, and a universal one must stay universal.
  if (range.kind === "range" && expected === UNKNOWN) [range.low, range.high].forEach((bound) => r.resolve(bound));
  else resolveRange(r, range, expected);
  return boundsOfRange(new Evaluator(facts, scope), range);
}

/** The static bounds of a subtype, or of an array object. */
export const extentOf: (entity: Entity) => Extent = remembered<Extent>([], (named) => {
  const entity = named.kind === "type" ? viewFrom(firstDeclaration(named), undefined) : named;
  const extent = declaredExtent(entity);
  const hasPredicate = ["predicate", "static_predicate", "dynamic_predicate"].some((key) =>
    specifiedAspect(entity, key),
  );
  return hasPredicate ? extent.map((bounds) => bounds && { ...bounds, hasPredicate }) : extent;
});

function declaredExtent(entity: Entity): Extent {
  const { declaration, scope } = entity;
  const actual = declaration.kind === "formal_type_declaration" ? actualOf(entity) : undefined;
  const other = actual
    ? entityNamed(actual.node, actual.scope)
    : "renamed" in declaration
      ? entityNamed(declaration.renamed, scope)
      : undefined;
  if (other) return extentOf(other);
  if (declaration.kind === "full_type_declaration") return extentOfDefinition(declaration.definition, entity);
  if (declaration.kind !== "subtype_declaration" && declaration.kind !== "object_declaration") return [];
  const extent = extentOfDefinition(declaration.subtype, entity);
  return extent.length === 0 && entity.kind === "constant" ? extentOfString(entity) : extent;
}

/** A string constant takes its bounds from its value. */
function extentOfString(constant: Entity): Extent {
  const text = valueOfEntity(constant);
  const isPlainString = typeOf(constant).entity !== undefined && isInStandard(typeOf(constant).entity ?? constant);
  const { declaration } = constant;
  const isLiteral = declaration.kind === "object_declaration" && declaration.expression?.kind === "string_literal";
  return typeof text === "string" && isPlainString && isLiteral
    ? [{ low: 1n, high: BigInt(Array.from(text).length) }]
    : [];
}

function extentOfDefinition(node: Node, entity: Entity): Extent {
  const { scope } = entity;
  switch (node.kind) {
    case "enumeration_type_definition":
      return [
        {
          low: 0n,
          high:
            ((isInStandard(entity) ? CHARACTER_COUNTS.get(entity.key) : undefined) ?? BigInt(node.literals.length)) -
            1n,
        },
      ];
    case "modular_type_definition": {
      const modulus = evaluateIn(node.modulus, scope, UNKNOWN);
      const high = modulus === undefined ? undefined : binary("-", modulus, 1n);
      return high === undefined ? [] : [{ low: 0n, high }];
    }
    case "signed_integer_type_definition":
    case "floating_point_definition":
      return node.range ? [boundsIn(node.range.range, scope, UNKNOWN)] : [];
    case "fixed_point_definition": {
      const written = node.range && boundsIn(node.range.range, scope, UNKNOWN);
      return node.range ? [written && fixedBounds(entity, node, written)] : [];
    }
    case "array_type_definition": {
      const extent = node.indexes.map((index) => boundsIn(index, scope, UNKNOWN));
      return extent.some(Boolean) ? extent : [];
    }
    case "derived_type_definition":
      return extentOfDefinition(node.parent, entity);
    case "subtype_indication":
      return extentOfIndication(node, entity);
    default:
      return [];
  }
}

function extentOfIndication(node: Node & { kind: "subtype_indication" }, entity: Entity): Extent {
  const { constraint, subtypeMark } = node;
  const { scope } = entity;
  if (constraint?.kind === "composite_constraint") {
    const { indexes = [] } = shapeOf(typeOf(entity), scope);
    return indexes.map(
      (index, at) => constraint.associations[at] && boundsIn(constraint.associations[at].value, scope, index),
    );
  }
  if (constraint) return [boundsIn(node, scope, UNKNOWN)];
  const mark = entityNamed(subtypeMark, scope);
  return mark ? extentOf(mark) : [];
}

export function modulusOf(type: Type): Value | undefined {
  const { root } = shapeOf(type, undefined);
  const high = root && definitionOf(root)?.kind === "modular_type_definition" ? extentOf(root)[0]?.high : undefined;
  return high === undefined ? undefined : binary("+", high, 1n);
}
