// The names in type and subtype declarations.
import type { ArrayTypeDefinition, Node, NodeOf, ObjectSubtype, TypeDefinition, VariantPart } from "@adapipe/syntax";
import { componentScope, discriminantScope, recordOf } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import { UNKNOWN } from "../model/type.ts";
import { resolveChoice, resolveIndication, resolveMark, resolveRange } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { analyzeAspects } from "./aspects.ts";
import { analyzeDeclarations, noteDeclared } from "./declarations.ts";
import { noteEnd } from "./units.ts";

type TypeLike = NodeOf<
  | "full_type_declaration"
  | "private_type_declaration"
  | "private_extension_declaration"
  | "incomplete_type_declaration"
  | "formal_type_declaration"
  | "subtype_declaration"
>;

export function analyzeType(r: Resolver, node: TypeLike): void {
  const entity = noteDeclared(r, node.name);
  if (!entity) return;
  if (node.kind === "subtype_declaration") resolveIndication(r, node.subtype);
  const inner = analyzeDiscriminants(r, entity);
  if ("definition" in node && node.definition)
    analyzeDefinition(node.definition.kind === "derived_type_definition" ? inner : r, node.definition);
  if (node.kind === "formal_type_declaration" && node.defaultSubtype) resolveMark(r, node.defaultSubtype);
  const record = recordOf(entity);
  if (record) {
    analyzeDeclarations(r.in(componentScope(entity)), record.components);
    noteEnd(r, record.endName, entity);
  }
  analyzeAspects(r, node.aspects, entity);
}

/** Gives the resolver in which the discriminants are visible. */
export function analyzeDiscriminants(r: Resolver, type: Entity): Resolver {
  if (!("discriminantPart" in type.declaration) || !type.declaration.discriminantPart) return r;
  const inner = r.in(discriminantScope(type));
  analyzeDeclarations(inner, inner.scope.part.items);
  return inner;
}

function analyzeDefinition(r: Resolver, node: TypeDefinition): void {
  switch (node.kind) {
    case "enumeration_type_definition":
      return node.literals.forEach((literal) => noteDeclared(r, literal));
    case "modular_type_definition":
      return void r.resolve(node.modulus);
    case "signed_integer_type_definition":
    case "floating_point_definition":
    case "fixed_point_definition": {
      // Each of these expressions may be of any numeric type.
      const range = node.range?.range;
      const parts: (Node | undefined)[] = [
        "delta" in node ? node.delta : undefined,
        "digits" in node ? node.digits : undefined,
      ];
      for (const part of [...parts, ...(range?.kind === "range" ? [range.low, range.high] : [range])])
        if (part) r.resolve(part);
      return;
    }
    case "derived_type_definition":
    case "interface_type_definition":
      if (node.kind === "derived_type_definition") resolveIndication(r, node.parent);
      return node.interfaces.forEach((name) => resolveMark(r, name));
    case "array_type_definition":
    case "access_to_object_definition":
    case "access_to_subprogram_definition":
      return resolveObjectSubtype(r, node);
    default:
      return undefined;
  }
}

export function resolveObjectSubtype(r: Resolver, node: ObjectSubtype | ArrayTypeDefinition): void {
  if (node.kind === "subtype_indication") resolveIndication(r, node);
  else if (node.kind === "access_to_object_definition") resolveIndication(r, node.designated);
  else if (node.kind === "array_type_definition") {
    for (const index of node.indexes) resolveRange(r, index, UNKNOWN);
    resolveObjectSubtype(r, node.component);
  } else {
    const inner = r.in(r.scope.open(node.last, undefined, "profile", node.parameters));
    analyzeDeclarations(inner, node.parameters);
    if (node.result) resolveObjectSubtype(inner, node.result);
  }
}

export function analyzeVariantPart(r: Resolver, { discriminant, variants }: VariantPart): void {
  const type = r.resolve(discriminant);
  for (const { choices, components } of variants) {
    for (const choice of choices) resolveChoice(r, choice, type);
    analyzeDeclarations(r, components);
  }
}
