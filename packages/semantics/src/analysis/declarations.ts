// Goes through declarations, resolving every name in them.
import type { DefiningName, Node, NodeOf } from "@adapipe/syntax";
import { discriminantOfIncomplete, firstDeclaration } from "../declarations/completions.ts";
import { entityIn, tableOf } from "../declarations/declare.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { UNKNOWN } from "../model/type.ts";
import { resolveMark } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { analyzeAspects } from "./aspects.ts";
import { analyzeInstantiation } from "./instantiations.ts";
import { analyzePragma } from "./pragmas.ts";
import { analyzeRepresentation } from "./representation.ts";
import { analyzeSubprogram } from "./subprograms.ts";
import { analyzeType, analyzeVariantPart, resolveObjectSubtype } from "./types.ts";
import { analyzeUnitBody, analyzeUnitSpecification, resolveParentName } from "./units.ts";

export function analyzeDeclarations(r: Resolver, items: readonly Node[]): void {
  for (const item of items) {
    if (r.facts?.isWanted(item)) analyzeDeclaration(r, item);
    r.forget();
  }
}

/** Notes the entity of a defining name, or, where it completes an earlier one, a reference to that. */
export function noteDeclared(r: Resolver, name: DefiningName): Entity | undefined {
  const { part } = r.scope;
  const entity = part.role === "context" ? tableOf(part).entities[0] : entityIn(part, name);
  if (!entity) return undefined;
  if (name.parent) resolveParentName(r, name.parent);
  if (firstDeclaration(entity) === entity) r.facts?.entities.push(entity);
  else r.record(name, name.last, entity, isCompletion(entity) ? "completion" : "body");
  const announced = entity.kind === "discriminant" ? discriminantOfIncomplete(entity) : undefined;
  if (announced && firstDeclaration(entity) === entity) r.record(name, name.last, announced, "completion");
  return entity;
}

function isCompletion({ kind }: Entity): boolean {
  return kind === "type" || kind === "constant" || kind === "discriminant";
}

export function analyzeDeclaration(r: Resolver, node: Node): void {
  switch (node.kind) {
    case "object_declaration":
    case "formal_object_declaration":
    case "component_declaration":
    case "discriminant_specification":
    case "parameter_specification":
    case "number_declaration":
    case "exception_declaration":
      return analyzeObject(r, node);
    case "object_renaming_declaration":
    case "exception_renaming_declaration":
    case "package_renaming_declaration":
    case "generic_renaming_declaration":
      return analyzeRenaming(r, node);
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
    case "incomplete_type_declaration":
    case "formal_type_declaration":
    case "subtype_declaration":
      return analyzeType(r, node);
    case "variant_part":
      return analyzeVariantPart(r, node);
    case "subprogram_declaration":
    case "abstract_subprogram_declaration":
    case "null_procedure_declaration":
    case "expression_function_declaration":
    case "subprogram_body":
    case "subprogram_body_stub":
    case "subprogram_renaming_declaration":
    case "formal_subprogram_declaration":
    case "entry_declaration":
    case "entry_body":
      return analyzeSubprogram(r, node);
    case "package_declaration":
    case "task_type_declaration":
    case "single_task_declaration":
    case "protected_type_declaration":
    case "single_protected_declaration":
      return analyzeUnitSpecification(r, node);
    case "package_body":
    case "task_body":
    case "protected_body":
    case "package_body_stub":
    case "task_body_stub":
    case "protected_body_stub":
      return analyzeUnitBody(r, node);
    case "generic_declaration":
      return analyzeDeclaration(r, node.unit);
    case "generic_instantiation":
    case "formal_package_declaration":
      return analyzeInstantiation(r, node);
    case "use_package_clause":
    case "use_type_clause":
      for (const name of node.names) resolveMark(r, name);
      return;
    case "attribute_definition_clause":
    case "enumeration_representation_clause":
    case "record_representation_clause":
    case "at_clause":
      return analyzeRepresentation(r, node);
    case "pragma":
      return analyzePragma(r, node);
    default:
      return undefined;
  }
}

type ObjectLike = NodeOf<
  | "object_declaration"
  | "formal_object_declaration"
  | "component_declaration"
  | "discriminant_specification"
  | "parameter_specification"
  | "number_declaration"
  | "exception_declaration"
>;

function analyzeObject(r: Resolver, node: ObjectLike): void {
  let entity: Entity | undefined;
  for (const name of node.names) {
    const declared = noteDeclared(r, name);
    entity ??= declared;
  }
  if ("subtype" in node) resolveObjectSubtype(r, node.subtype);
  const value =
    "expression" in node ? node.expression : "defaultExpression" in node ? node.defaultExpression : undefined;
  if (value) r.resolve(value, entity && node.kind !== "number_declaration" ? typeOf(entity) : UNKNOWN);
  analyzeAspects(r, node.aspects, entity);
}

type Renaming = NodeOf<
  | "object_renaming_declaration"
  | "exception_renaming_declaration"
  | "package_renaming_declaration"
  | "generic_renaming_declaration"
>;

function analyzeRenaming(r: Resolver, node: Renaming): void {
  const entity = noteDeclared(r, node.name);
  if (node.kind !== "object_renaming_declaration") resolveMark(r, node.renamed);
  else {
    if (node.subtype) resolveObjectSubtype(r, node.subtype);
    r.resolve(node.renamed, entity && typeOf(entity));
  }
  analyzeAspects(r, node.aspects, entity);
}
