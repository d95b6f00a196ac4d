// RM 4.1.5, 4.1.6, 4.3.5 and 5.5.1: the aspects that make a type a reference or a container.
import type { Node } from "@adapipe/syntax";
import { profileOf } from "../declarations/profiles.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity, Profile } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { lookUp } from "../visibility/lookup.ts";
import { markedType } from "../visibility/marks.ts";
import { aspectOfType, dereferenced } from "./classes.ts";
import { discriminantsOf } from "./components.ts";
import { classWideOperations, controlled, primitivesOf } from "./primitives.ts";
import { shapeOf } from "./views.ts";

const referencedByFirst = remembered<Type | undefined>(undefined, (first) => {
  const type = typeOf(first);
  const name = aspectOfType(type, "implicit_dereference")?.definition;
  const discriminant =
    name?.kind === "identifier" ? discriminantsOf(type, undefined).find(({ key }) => key === name.key) : undefined;
  return discriminant && dereferenced(typeOf(discriminant), undefined);
});

/** The type that an object of a reference type also stands for. */
export function referencedType({ entity }: Type): Type | undefined {
  return entity && referencedByFirst(entity);
}

/** The functions of `Constant_Indexing` or `Variable_Indexing`. */
export function indexingFunctions(type: Type, aspect: string): readonly Entity[] {
  const name = aspectOfType(type, aspect)?.definition;
  const specific = type.specific ?? type;
  return name?.kind === "identifier"
    ? [...primitivesOf(specific, name.key), ...classWideOperations(specific, name.key)]
    : [];
}

/** The profile of the operation that one item of an `Iterable` or `Aggregate` aspect names. */
export function operationOfAspect(type: Type, aspect: string, item: string): Profile | undefined {
  const found = aspectOfType(type, aspect);
  const name = found && namedItem(found.definition, item);
  if (!found || name?.kind !== "identifier") return undefined;
  const operations = [
    ...primitivesOf(type.specific ?? type, name.key),
    ...lookUp(name.key, found.scope, name.first).entities,
  ];
  const profiles = operations.filter(({ isOverloadable }) => isOverloadable).map(profileOf);
  const takesType = ({ parameters }: Profile): boolean =>
    controlled(parameters[0]?.type ?? UNKNOWN) === (type.specific ?? type);
  // A container may have an `Append` for one element and another for a whole container.
  return (
    profiles.find(
      (profile) => takesType(profile) && profile.parameters.slice(1).every((other) => other.type !== type),
    ) ?? profiles[0]
  );
}

function namedItem(aggregate: Node | undefined, key: string): Node | undefined {
  if (aggregate?.kind !== "aggregate") return undefined;
  const isWanted = (choice: Node): boolean => choice.kind === "identifier" && choice.key === key;
  return aggregate.associations.find((item) => item.kind === "association" && item.choices.some(isWanted))?.value;
}

/** The type of `E` in `for E of X`. */
export function elementType(iterable: Type, from: Scope): Type {
  const type = dereferenced(iterable, from);
  const shape = shapeOf(type, from);
  if (shape.category === "array") return shape.element ?? UNKNOWN;
  const element = aspectOfType(type, "iterator_element");
  if (element?.definition) return markedType(element.definition, element.scope);
  const referenced = referencedType(type);
  return (
    operationOfAspect(type, "iterable", "element")?.result ??
    (referenced && referenced !== type && !referencedType(referenced) ? elementType(referenced, from) : UNKNOWN)
  );
}

/** The type of `C` in `for C in X`, where `X` is an iterator or a container. */
export function cursorType(iterator: Type): Type {
  const first =
    operationOfAspect(iterator, "iterable", "first") ??
    primitivesOf(iterator.specific ?? iterator, "first").map(profileOf)[0];
  return first?.result ?? UNKNOWN;
}
