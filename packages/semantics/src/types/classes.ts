// RM 3.2: the classes that a type belongs to. Without a scope, the answer is for its full view.
import { specifiedAspect, type AspectValue } from "../declarations/aspects.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { type Category, type Type, UNKNOWN } from "../model/type.ts";
import { ancestorsOf, definitionOf, shapeOf, viewsOf } from "./views.ts";

type From = Scope | undefined;

const INTEGER = new Set<Category>(["signed", "modular", "universal_integer"]);
const REAL = new Set<Category>(["float", "fixed", "universal_real", "universal_fixed"]);
const DISCRETE = new Set<Category>([...INTEGER, "enumeration", "discrete", "character"]);

export function isInteger(type: Type, from: From): boolean {
  return INTEGER.has(shapeOf(type, from).category);
}

export function isReal(type: Type, from: From): boolean {
  return REAL.has(shapeOf(type, from).category);
}

export function isNumeric(type: Type, from: From): boolean {
  return isInteger(type, from) || isReal(type, from);
}

export function isDiscrete(type: Type, from: From): boolean {
  return DISCRETE.has(shapeOf(type, from).category);
}

export function isScalar(type: Type, from: From): boolean {
  return isDiscrete(type, from) || isReal(type, from);
}

export function isInStandard(entity: Entity): boolean {
  return entity.tree === entity.scope.unit.library.standard.tree;
}

export function isBoolean(type: Type, from: From): boolean {
  const { root } = shapeOf(type, from);
  return root?.key === "boolean" && isInStandard(root);
}

const hasCharacterLiteral = remembered(false, (root) => {
  const definition = definitionOf(root);
  return (
    definition?.kind === "enumeration_type_definition" && definition.literals.some(({ key }) => key.startsWith("'"))
  );
});

export function isCharacter(type: Type, from: From): boolean {
  const { category, root } = shapeOf(type, from);
  return category === "character" || (category === "enumeration" && root !== undefined && hasCharacterLiteral(root));
}

/** The component type of a one-dimensional array. */
export function vectorElement(type: Type, from: From): Type | undefined {
  const { indexes, element } = shapeOf(type, from);
  return indexes?.length === 1 ? element : undefined;
}

export function isString(type: Type, from: From): boolean {
  const element = vectorElement(type, from);
  return element !== undefined && (element === UNKNOWN || isCharacter(element, from));
}

/** The type that an access value leads to; for any other, the type itself (RM 4.1). */
export function dereferenced(type: Type, from: From): Type {
  const { category, element } = shapeOf(type, from);
  return category === "access" && element ? element : type;
}

const saysTagged = remembered(false, (first) =>
  viewsOf(first).some((view) => {
    const holder = definitionOf(view) ?? view.declaration;
    if (holder.kind === "derived_type_definition") return holder.extension !== undefined || holder.withPrivate;
    return (
      holder.kind === "interface_type_definition" ||
      ("tagged" in holder && holder.tagged) ||
      ("interfaces" in holder && holder.interfaces.length > 0)
    );
  }),
);

export function isTagged(type: Type): boolean {
  return type.specific !== undefined || (type.entity !== undefined && saysTagged(type.entity));
}

/** An aspect of a type or of its nearest ancestor that has it. */
export function aspectOfType(type: Type, key: string): AspectValue | undefined {
  for (const { entity } of [type.specific ?? type, ...ancestorsOf(type)]) {
    for (const view of entity ? viewsOf(entity) : []) {
      const aspect = specifiedAspect(view, key);
      if (aspect) return aspect;
    }
  }
  return undefined;
}
