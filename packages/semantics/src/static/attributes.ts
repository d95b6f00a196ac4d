// RM 4.9(7), 4.9(8) and 4.9(22): the attributes that have static values.
import type { AttributeReference, Node } from "@adapipe/syntax";
import { representationAspect } from "../declarations/aspects.ts";
import { actualOf } from "../declarations/instances.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Target } from "../library/target.ts";
import type { Entity } from "../model/entity.ts";
import { UNKNOWN } from "../model/type.ts";
import { isDiscrete, isScalar } from "../types/classes.ts";
import { lineageOf } from "../types/components.ts";
import { definitionOf, shapeOf } from "../types/views.ts";
import { entityNamed } from "../visibility/marks.ts";
import { binary, compare, type Value } from "./arithmetic.ts";
import { dimensionOf, extentOf, extentOfName, modulusOf } from "./bounds.ts";
import { evaluateIn, type Evaluator } from "./evaluator.ts";
import { Rational } from "./rational.ts";
import { minimumSize } from "./sizes.ts";

/** GNAT's attributes of package Standard. */
const TARGET_ATTRIBUTES: Partial<Record<string, (target: Target) => number>> = {
  address_size: ({ pointerSize }) => pointerSize,
  word_size: ({ wordSize }) => wordSize,
  storage_unit: ({ storageUnit }) => storageUnit,
  maximum_alignment: ({ maximumAlignment }) => maximumAlignment,
  max_integer_size: ({ longLongLongSize }) => longLongLongSize,
  wchar_t_size: ({ wcharSize }) => wcharSize,
  default_bit_order: ({ bigEndian }) => Number(!bigEndian),
};

export function attributeValue(evaluator: Evaluator, node: Node): Value | undefined {
  const attribute = node.kind === "application" ? node.prefix : node;
  if (attribute.kind !== "attribute_reference") return undefined;
  const { key } = attribute.designator;
  if (key === "first" || key === "last" || key === "length" || key === "range_length") {
    const bounds = extentOfName(evaluator, attribute.prefix)[dimensionOf(evaluator, node)];
    if (!bounds || key === "first" || key === "last") return key === "first" ? bounds?.low : bounds?.high;
    return typeof bounds.low === "bigint" && typeof bounds.high === "bigint"
      ? bounds.high < bounds.low
        ? 0n
        : bounds.high - bounds.low + 1n
      : undefined;
  }
  if (node.kind !== "application") return propertyOf(evaluator, attribute);
  const [left, right] = node.arguments.map(({ value }) => evaluator.value(value));
  return left === undefined ? undefined : applied(evaluator, attribute, left, right);
}

function applied(
  evaluator: Evaluator,
  { prefix, designator: { key } }: AttributeReference,
  left: Value,
  right: Value | undefined,
): Value | undefined {
  const type = evaluator.typeOf(prefix);
  const modulus = modulusOf(type);
  const wrapped = (value: Value | undefined): Value | undefined =>
    modulus === undefined || value === undefined ? value : binary("mod", value, modulus);
  if (left instanceof Rational && key !== "min" && key !== "max") return rounded(key, left);
  switch (key) {
    case "pos":
    case "val":
      return left;
    case "mod":
      return wrapped(left);
    case "succ":
    case "pred":
      return wrapped(binary(key === "succ" ? "+" : "-", left, 1n));
    case "min":
    case "max": {
      const order = right === undefined ? undefined : compare(left, right);
      return order === undefined ? undefined : order < 0 === (key === "min") ? left : right;
    }
    default:
      return undefined;
  }
}

function rounded(key: string, value: Rational): Rational | undefined {
  const whole = {
    floor: () => value.floor(),
    ceiling: () => -value.negated().floor(),
    truncation: () => value.truncated(),
    rounding: () => value.rounded(),
  }[key];
  return whole && new Rational(whole());
}

function propertyOf(evaluator: Evaluator, { prefix, designator: { key } }: AttributeReference): Value | undefined {
  const { library } = evaluator.scope.unit;
  const { entity, type = UNKNOWN, role } = evaluator.facts.meanings.get(prefix) ?? {};
  const ofTarget =
    entity === library.standard && Object.hasOwn(TARGET_ATTRIBUTES, key) ? TARGET_ATTRIBUTES[key] : undefined;
  if (ofTarget) return BigInt(ofTarget(library.target));
  if (role !== "subtype" || !entity || !isScalar(type, undefined)) return undefined;
  if (key === "modulus") return modulusOf(type);
  if (key === "size") return sizeOf(entity);
  const { root } = shapeOf(type, undefined);
  const definition = root && definitionOf(root);
  // A subtype may have an accuracy of its own, so only a first subtype's is known here.
  if (!root || !definition || entity.kind !== "type" || lineageOf(type, undefined).length > 1) return undefined;
  const accuracy =
    key === "digits" && "digits" in definition
      ? definition.digits
      : key === "delta" && "delta" in definition
        ? definition.delta
        : undefined;
  const small = key === "small" ? representationAspect(root, "small") : undefined;
  return small?.definition
    ? evaluateIn(small.definition, small.scope, UNKNOWN)
    : accuracy && evaluateIn(accuracy, root.scope, UNKNOWN);
}

/** RM 13.3(55): as specified, or else the bits that a discrete subtype's values need. */
function sizeOf(subtype: Entity): Value | undefined {
  const specified = representationAspect(subtype, "value_size") ?? representationAspect(subtype, "size");
  if (specified?.definition) return evaluateIn(specified.definition, specified.scope, UNKNOWN);
  const same = sameSubtype(subtype);
  if (same) return sizeOf(same);
  const { low, high } = extentOf(subtype)[0] ?? {};
  const { category, root } = shapeOf(typeOf(subtype), undefined);
  const hasOwnCodes =
    category === "enumeration" &&
    root?.scope.part.items.some(({ kind }) => kind === "enumeration_representation_clause");
  if (typeof low !== "bigint" || typeof high !== "bigint" || hasOwnCodes || !isDiscrete(typeOf(subtype), undefined))
    return undefined;
  return BigInt(minimumSize({ low, high }));
}

/** The subtype that this one copies, or the first subtype that its constraint matches (RM 13.1(14)). A cycle of them has no type. */
function sameSubtype(subtype: Entity): Entity | undefined {
  const { declaration, scope } = subtype;
  if (shapeOf(typeOf(subtype), undefined).category === "unknown") return undefined;
  const actual = actualOf(subtype);
  if (actual) return entityNamed(actual.node, actual.scope);
  const definition = definitionOf(subtype);
  const indication =
    declaration.kind === "subtype_declaration"
      ? declaration.subtype
      : definition?.kind === "derived_type_definition"
        ? definition.parent
        : undefined;
  const mark = indication && entityNamed(indication.subtypeMark, scope);
  if (!mark || !indication.constraint) return mark;
  const first = typeOf(mark).entity;
  const [own, other] = [extentOf(subtype)[0], first && extentOf(first)[0]];
  return typeof own?.low === "bigint" && own.low === other?.low && own.high === other.high ? first : undefined;
}
