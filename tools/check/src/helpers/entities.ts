// Questions about entities and types.
import type { Node } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import type { Entity, Type } from "../semantics/model.ts";
import { isKind, unwrapped } from "./nodes.ts";

/** The first declaration of what a chain of renamings names in the end. */
export function original(entity: Entity): Entity {
  const seen = new Set([entity]);
  let last = entity;
  while (last.renamed && !seen.has(last.renamed)) seen.add((last = last.renamed));
  return last.first;
}

export function originalOf(file: CheckedFile, name: Node | undefined): Entity | undefined {
  const entity = name && file.semantics.denotation(name);
  return entity && original(entity);
}

/** Whether an entity has one of these full names, in any letter case. */
export function isNamed(entity: Entity | undefined, names: readonly string[]): boolean {
  const name = entity?.qualifiedName.toLowerCase();
  return names.some((other) => other.toLowerCase().replace(/^standard\./, "") === name);
}

/** Whether the language or GNAT declares it. */
export function isPredefined(entity: Entity): boolean {
  return entity.isStandard || /^(?:ada|system|interfaces)(?:\.|$)/i.test(entity.qualifiedName);
}

export function isObject(
  entity: Entity | undefined,
): entity is Entity & { kind: "variable" | "constant" | "parameter" | "loop_parameter" } {
  return ["variable", "constant", "parameter", "loop_parameter"].includes(entity?.kind ?? "");
}

/** The declaration of a variable or a constant, as against a renaming or a formal. */
export function isDeclaredObject(
  entity: Entity | undefined,
): entity is Entity & { declaration: { kind: "object_declaration" } } {
  return entity?.declaration.kind === "object_declaration";
}

export function isSubtype(entity: Entity | undefined): entity is Entity & { kind: "type" | "subtype" } {
  return entity?.kind === "type" || entity?.kind === "subtype";
}

export function isUncheckedConversion(entity: Entity | undefined): boolean {
  const isInstance = entity?.declaration.kind === "generic_instantiation";
  return isInstance && isNamed(entity.generic, ["Ada.Unchecked_Conversion", "Unchecked_Conversion"]);
}

export function isInlined(entity: Entity | undefined): boolean {
  return entity?.aspect("inline") !== undefined;
}

/** A type and its ancestors, nearest first. */
export function lineage(type: Type | undefined): Type[] {
  return type ? [type.specific ?? type, ...type.ancestors] : [];
}

export function descendsFrom(type: Type | undefined, names: readonly string[]): boolean {
  return lineage(type).some(({ entity }) => isNamed(entity, names));
}

export function isStandardBoolean(type: Type | undefined): boolean {
  return type?.entity?.isStandard === true && type.entity.name === "Boolean";
}

export function isBoolean(type: Type | undefined): boolean {
  return type?.category === "enumeration" && lineage(type).some(isStandardBoolean);
}

export function isInteger(type: Type | undefined): boolean {
  return ["signed", "modular", "universal_integer"].includes(type?.category ?? "");
}

export function isNumeric(type: Type | undefined): boolean {
  return isInteger(type) || ["float", "fixed", "universal_real"].includes(type?.category ?? "");
}

export function isDiscrete(type: Type | undefined): boolean {
  return isInteger(type) || type?.category === "enumeration" || type?.category === "discrete";
}

export function isAccess(type: Type | undefined): boolean {
  return type?.category === "access" || type?.category === "subprogram_access";
}

/** RM 7.5, for the view that clients have. */
export function isLimited(type: Type | undefined, depth = 0): boolean {
  if (!type || depth > 20) return false;
  const saysLimited = lineage(type).some(({ entity }) => {
    const definition = entity && "definition" in entity.declaration ? entity.declaration.definition : undefined;
    return definition !== undefined && "limited" in definition && definition.limited;
  });
  if (saysLimited || type.category === "task" || type.category === "protected") return true;
  const parts = type.category === "array" ? [type.element] : type.components.map((component) => component.type);
  return parts.some((part) => isLimited(part, depth + 1));
}

/** The subtype that a declaration names for an object, a subtype, a derived type or a function's result. */
export function subtypeIndicationOf({ declaration }: Entity): (Node & { kind: "subtype_indication" }) | undefined {
  const { definition } = declaration.kind === "full_type_declaration" ? declaration : {};
  const given =
    "subtype" in declaration
      ? declaration.subtype
      : "specification" in declaration
        ? declaration.specification.result
        : undefined;
  const indication = definition?.kind === "derived_type_definition" ? definition.parent : given;
  return indication?.kind === "subtype_indication" ? indication : undefined;
}

/** An entity, the subtype that it is declared with, the one that that is declared with, and so on. */
export function subtypeChain(entity: Entity | undefined): Entity[] {
  const chain: Entity[] = [];
  for (let link = entity; link && !chain.includes(link);) {
    chain.push(link);
    const mark = subtypeIndicationOf(link)?.subtypeMark;
    link = mark && link.resolve(mark);
  }
  return chain;
}

export function isVolatile(entity: Entity | undefined): boolean {
  return subtypeChain(entity).some((link) => link.aspect("volatile", "atomic", "shared", "volatile_full_access"));
}

/** The object that a name denotes or denotes a part of. Undefined where the way leads through an access value. */
export function rootObject(file: CheckedFile, name: Node): Entity | undefined {
  const { semantics } = file;
  for (let part = unwrapped(name); ;) {
    const entity = semantics.denotation(part);
    if (isObject(entity) || (part.kind === "identifier" && entity?.kind === "component")) return entity;
    if (!isKind(part, ["selected_component", "application"]) || semantics.formOf(part) === "call") return undefined;
    if (part.kind === "application" && semantics.formOf(part) === "conversion") {
      part = part.arguments[0]?.value ?? part.prefix;
    } else {
      const category = semantics.typeOf(part.prefix)?.category;
      if (category === undefined || category === "access") return undefined;
      part = part.prefix;
    }
  }
}

/** Whether evaluating an expression twice may give two results. An unknown name may be a call. */
export function mayVary(file: CheckedFile, expression: Node): boolean {
  return file.semantics.referencesIn(expression).some(({ kind, entity, node }) => {
    const isCall = (kind === "call" || kind === "dispatch") && node.kind === "identifier";
    return isCall || entity === undefined || (entity.kind !== "literal" && isVolatile(entity));
  });
}

/** The types of an operation's parameters, with those that access parameters designate. */
export function isControlling(type: Type | undefined, tagged: Type): boolean {
  return type === tagged || (type?.entity === undefined && type?.category === "access" && type.element === tagged);
}

/** A dispatching function whose only controlling part is its result. */
export function isConstructor(entity: Entity | undefined): boolean {
  const tagged = entity?.controllingType;
  return tagged !== undefined && entity?.parameters.some(({ type }) => isControlling(type, tagged)) === false;
}
