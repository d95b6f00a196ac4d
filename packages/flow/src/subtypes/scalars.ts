// RM 3.5: the first subtypes of scalar types, with the base ranges and smalls that GNAT chooses.
import {
  type Entity,
  evaluateIn,
  extentOf,
  nameOf,
  Rational,
  representationAspect,
  typeOf,
  type Value,
} from "@adapipe/semantics";
import { isInStandard, smallOf, UNKNOWN } from "@adapipe/semantics/inspection";
import type { Node, NodeOf } from "@adapipe/syntax";
import { plainSort, type Sort, type SortKind, type Span, type Variable } from "../form/data.ts";
import { formatForDigits, largestOrdinal, ordinalOf } from "../form/floats.ts";
import { type Limits, type Subtype, UNKNOWN_SUBTYPE, WIDEST } from "./subtype.ts";

/** A static value as the integer that stands for it in a sort. Undefined where a formal type leaves that open. */
export function encode(value: Value | undefined, { kind, format, small }: Sort): bigint | undefined {
  if (value === undefined || typeof value === "string") return undefined;
  if (kind !== "float" && kind !== "fixed") return typeof value === "bigint" ? value : undefined;
  const real = Rational.of(value);
  const perSmall = small?.inverse();
  if (real.numerator === 0n) return 0n;
  return format ? ordinalOf(real, format) : perSmall && real.times(perSmall).truncated();
}

function scalar(entity: Entity, kind: SortKind, span: Span, baseSpan: Span, more?: Partial<Subtype>): Subtype {
  const limits = ({ low, high }: Span): Limits => ({ first: low, last: high });
  const sort = plainSort(kind, span.low <= span.high ? span : baseSpan);
  return { ...sort, type: typeOf(entity), range: limits(span), baseRange: limits(baseSpan), baseSpan, ...more };
}

/** The range of the smallest machine integer that holds a span. */
function machineSpan({ low, high }: Span): Span {
  let half = 1n << 7n;
  while (low < -half || high >= half) half = 2n * half * half;
  return { low: -half, high: half - 1n };
}

/** A type whose bounds are not known here, as in a generic unit. They are constants that an instance gives values to. */
function formal(entity: Entity, kind: SortKind): Subtype {
  const span = kind === "modular" ? { low: 0n, high: WIDEST.high } : WIDEST;
  const sort = plainSort(kind, span);
  const bound = (suffix: string): Variable => ({
    name: `${nameOf(entity)}'${suffix}`,
    sort,
    entity,
    scope: entity.scope,
    isConstant: true,
  });
  const range = { first: bound("First"), last: bound("Last") };
  const baseRange = { first: kind === "modular" ? 0n : bound("Base'First"), last: bound("Base'Last") };
  return { ...sort, type: typeOf(entity), range, baseRange, baseSpan: span };
}

const FORMAL_KINDS = {
  discrete: "enumeration",
  signed_integer: "integer",
  modular: "modular",
  floating_point: "float",
  ordinary_fixed: "fixed",
  decimal_fixed: "fixed",
} as const;

export function scalarSubtype(entity: Entity, definition: Node): Subtype {
  const declared = (sort: Sort): Span | undefined => {
    const bounds = extentOf(entity)[0];
    const [low, high] = [encode(bounds?.low, sort), encode(bounds?.high, sort)];
    return low === undefined || high === undefined ? undefined : { low, high };
  };
  if (definition.kind === "formal_scalar_definition") return formal(entity, FORMAL_KINDS[definition.category]);
  if (definition.kind === "floating_point_definition") return floatSubtype(entity, definition, declared);
  if (definition.kind === "fixed_point_definition") return fixedSubtype(entity, definition, declared);
  const span = declared(plainSort("integer"));
  switch (definition.kind) {
    case "signed_integer_type_definition":
      return span ? scalar(entity, "integer", span, machineSpan(span)) : formal(entity, "integer");
    case "modular_type_definition":
      return span ? scalar(entity, "modular", span, span) : formal(entity, "modular");
    case "enumeration_type_definition":
      return span ? scalar(entity, "enumeration", span, span, { image: imageIn(entity, definition) }) : UNKNOWN_SUBTYPE;
    default:
      return UNKNOWN_SUBTYPE;
  }
}

function imageIn(entity: Entity, { literals }: NodeOf<"enumeration_type_definition">): Sort["image"] {
  if (isInStandard(entity) && entity.key !== "boolean")
    return (code) => (code >= 32n && code < 127n ? `'${String.fromCharCode(Number(code))}'` : undefined);
  return (position) => {
    const literal = literals[Number(position)];
    return literal && entity.tree.nameText(literal);
  };
}

type Declared = (sort: Sort) => Span | undefined;

function floatSubtype(entity: Entity, { digits }: NodeOf<"floating_point_definition">, declared: Declared): Subtype {
  const count = evaluateIn(digits, entity.scope, UNKNOWN);
  if (typeof count !== "bigint") return formal(entity, "float");
  const format = formatForDigits(Number(count));
  const base = { low: -largestOrdinal(format), high: largestOrdinal(format) };
  const span = declared({ ...plainSort("float"), format });
  const fits = span && span.low >= base.low && span.high <= base.high;
  return scalar(entity, "float", fits ? span : base, base, { format });
}

function fixedSubtype(entity: Entity, definition: NodeOf<"fixed_point_definition">, declared: Declared): Subtype {
  const small = smallOf(entity, definition);
  const digits = definition.digits && evaluateIn(definition.digits, entity.scope, UNKNOWN);
  const most = typeof digits === "bigint" && digits < 40n && digits > 0n ? 10n ** digits - 1n : undefined;
  const widest = most === undefined ? undefined : { low: -most, high: most };
  const span = small && (declared({ ...plainSort("fixed"), small }) ?? widest);
  if (!span) return formal(entity, "fixed");
  // RM 3.5.9(13): a bound itself need not be a value of the type. GNAT leaves it out to fit a size that is specified.
  const tight = machineSpan(widest ?? { low: span.low + 1n, high: span.high - 1n });
  const base = widest || representationAspect(entity, "size") ? tight : machineSpan(span);
  const high = span.high > base.high ? base.high : span.high;
  return scalar(entity, "fixed", { low: span.low < base.low ? base.low : span.low, high }, base, { small });
}
