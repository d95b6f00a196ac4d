// RM 3.6 and 3.8: array and record subtypes, and which of their objects may overlap.
import { isTagged, type Scope, shapeOf, type Type } from "@adapipe/semantics";
import { UNKNOWN } from "@adapipe/semantics/inspection";
import type { ArrayTypeDefinition, Node } from "@adapipe/syntax";
import { ANY_FAMILY, type Family, type Field, type FieldStep, type Sort } from "../form/data.ts";
import { componentsIn, discriminantsIn, isMutable } from "./components.ts";
import { subtypeOfRange } from "./constraints.ts";
import { baseOf, once, onceEach, type Subtype, UNIVERSAL } from "./subtype.ts";

/** A view conversion can take a tagged object to any of its interfaces, so all tagged types count as one family. */
const TAGGED: Family = {};
/** Likewise, arrays convert into each other where their components are alike. */
const arraysOf = onceEach((): Family => ({}));

const boundFields: (readonly [Field, Field])[] = [];

const boundSort = onceEach((index: Subtype): Sort => ({ ...baseOf(index), spanUnlessNull: index.span }));

/** The fields for the first and last index of a dimension, counted from 0. */
export function boundSteps({ indexes }: Subtype, dimension: number): readonly [FieldStep, FieldStep] {
  const argument = dimension === 0 ? "" : ` (${dimension + 1})`;
  const [first, last] = (boundFields[dimension] ??= [{ suffix: `'First${argument}` }, { suffix: `'Last${argument}` }]);
  const sort = boundSort(indexes?.[dimension] ?? UNIVERSAL);
  return [
    { field: first, sort },
    { field: last, sort },
  ];
}

const isBox = (index: Node): boolean =>
  index.kind === "subtype_indication" && index.constraint?.kind === "range_constraint"
    ? index.constraint.range.kind === "box"
    : index.kind === "range" && index.high.kind === "box";

export function arraySubtype(
  type: Type,
  definition: ArrayTypeDefinition | readonly Subtype[],
  element: () => Subtype,
  scope?: Scope,
): Subtype {
  const node = "kind" in definition ? definition : undefined;
  const types = shapeOf(type, undefined).indexes ?? [];
  const given = "kind" in definition ? [] : definition;
  const written = node && scope && node.indexes.map((index, at) => subtypeOfRange(index, scope, types[at] ?? UNKNOWN));
  const indexes = (written ?? given).map((index) => (index.range ? index : unresolvedIndex()));
  const bounds = node && !node.indexes.some(isBox) ? indexes.flatMap(({ range }) => range ?? []) : undefined;
  const isResolved = (written ?? given).every(({ range }) => range);
  const subtype: Subtype = {
    kind: "array",
    type,
    indexes,
    bounds: isResolved ? bounds : undefined,
    element,
    family: element().family === ANY_FAMILY ? ANY_FAMILY : arraysOf(element().family),
    fixedParts: once([], () => indexes.flatMap((_, dimension) => boundSteps(subtype, dimension))),
    holds: holding(() => [{ subtype: element(), isAliased: node?.aliased ?? true }]),
  };
  return subtype;
}

const unresolvedIndex = (): Subtype => ({ ...UNIVERSAL, kind: "enumeration" });

export function recordSubtype(type: Type, parent?: Subtype): Subtype {
  const subtype: Subtype = {
    kind: "record",
    type,
    family: isTagged(type) ? TAGGED : (parent?.family ?? {}),
    fixedParts: once([], () => (isMutable(subtype) ? [] : discriminantsIn(subtype).map(({ step }) => step))),
    holds: holding(() => componentsIn(subtype)),
  };
  return subtype;
}

/** A scalar part can be named on its own only where it is aliased. */
function holding(parts: () => readonly { subtype: Subtype; isAliased: boolean }[]): (family: Family) => boolean {
  const answers = new Map<Family, boolean>();
  return (family) => {
    let answer = answers.get(family);
    if (answer !== undefined) return answer;
    answers.set(family, false);
    answer = parts().some(({ subtype, isAliased }) =>
      subtype.span ? isAliased && subtype.family === family : subtype.family === family || subtype.holds(family),
    );
    answers.set(family, answer);
    return answer;
  };
}
