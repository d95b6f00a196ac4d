// The operations of a stubbed package, and the values that a test can set for each.
import { awaitingBodies, declaredIn, freshName, isLimited, membersOf, traitsOf } from "@adapipe/generation";
import {
  type Entity,
  entityNamed,
  nameOf,
  profileOf,
  profileScope,
  type Scope,
  specificationScope,
  type Type,
  typeOf,
} from "@adapipe/semantics";
import { foldName, type ObjectSubtype, parse, type Source } from "@adapipe/syntax";
import { type Identity, identityOf } from "../model/subjects.ts";
import { identityIn } from "../skeletons/markers.ts";
import { keyOf, matched } from "../skeletons/matching.ts";
import { identifierOf } from "../text.ts";

export interface Value {
  /** Its setter is `Set_` and this. */
  readonly name: string;
  /** Absent for a function's result. */
  readonly parameter: Entity | undefined;
  readonly subtype: ObjectSubtype;
}

export interface Operation extends Identity {
  readonly entity: Entity;
  /** What the names in Stub_Data start with. */
  readonly stem: string;
  readonly values: readonly Value[];
}

/** `previous` is the last Stub_Data. An overloading keeps its name from there, since tests are written with it. */
export function operationsOf(unit: Entity, previous: Source | undefined): Operation[] {
  const subjects = callablesOf(unit).map((entity) => ({ ...identityOf(entity, unit), entity }));
  const stored = previous ? stemsIn(previous) : [];
  const pairs = matched(stored, subjects);
  const stems = new Map(stored.map((old) => [pairs.get(keyOf(old)), old.stem]));
  const unique = (taken: Set<string>, wanted: string): string => {
    const name = freshName(wanted, (key) => taken.has(key));
    taken.add(foldName(name));
    return name;
  };
  const [takenStems, takenValues] = [new Set(stored.map(({ stem }) => foldName(stem))), new Set<string>()];
  return subjects.map((subject) => {
    const stem = stems.get(subject) ?? unique(takenStems, identifierOf(subject.name));
    const values = valuesOf(subject.entity, specificationScope(unit)).map((value) => {
      return { ...value, name: unique(takenValues, `${stem}_${value.parameter ? nameOf(value.parameter) : "Result"}`) };
    });
    return { ...subject, stem, values };
  });
}

function callablesOf(container: Entity): Entity[] {
  return awaitingBodies(membersOf(container)).flatMap((entity) => {
    if (entity.generic || entity.scope.part.role !== "visible") return [];
    return entity.isOverloadable ? entity : callablesOf(entity);
  });
}

function stemsIn(source: Source): (Identity & { stem: string })[] {
  const tree = parse(source);
  const item = tree.root.units[0]?.item;
  const items = item?.kind === "package_declaration" ? item.visibleDeclarations : [];
  return items.flatMap((node, index) => {
    const identity = identityIn(tree, items.slice(index + 1, index + 2));
    if (!identity || node.kind !== "subprogram_declaration") return [];
    return { ...identity, stem: tree.nameText(node.specification.name).replace(/_Calls$/i, "") };
  });
}

/** Those that can be copied. */
function valuesOf(entity: Entity, from: Scope): Omit<Value, "name">[] {
  const { declaration } = entity;
  const scope = profileScope(entity);
  const isSettable = (subtype: ObjectSubtype, type: Type | undefined): boolean => {
    if (subtype.kind !== "subtype_indication") return subtype.kind === "access_to_object_definition";
    return (
      type !== undefined &&
      !isLimited(type, from) &&
      !traitsOf(entityNamed(subtype.subtypeMark, scope), from).isAbstract
    );
  };
  const parameters = declaredIn(scope).flatMap((parameter) => {
    const own = parameter.declaration;
    const isWritten = own.kind === "parameter_specification" && own.mode?.includes("out");
    return isWritten && isSettable(own.subtype, typeOf(parameter)) ? { parameter, subtype: own.subtype } : [];
  });
  const result = "specification" in declaration ? declaration.specification.result : undefined;
  const hasResult = result && isSettable(result, profileOf(entity).result);
  return [...parameters, ...(hasResult ? [{ parameter: undefined, subtype: result }] : [])];
}
