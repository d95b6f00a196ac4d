// Questions about declarations, and where they stand.
import type { DefiningName, Node, NodeOf, ParameterSpecification } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import type { Entity, Type } from "../semantics/model.ts";
import { ancestors, enclosing, isKind } from "./nodes.ts";

/** The declarations that give a subprogram a profile of its own. */
export const SUBPROGRAMS = [
  "subprogram_declaration",
  "abstract_subprogram_declaration",
  "null_procedure_declaration",
  "expression_function_declaration",
  "subprogram_body",
  "subprogram_body_stub",
] as const;

export const SUBPROGRAMS_AND_RENAMINGS = [...SUBPROGRAMS, "subprogram_renaming_declaration"] as const;

export const CONCURRENT_DECLARATIONS = [
  "task_type_declaration",
  "single_task_declaration",
  "protected_type_declaration",
  "single_protected_declaration",
] as const;

export const TYPE_DECLARATIONS = [
  "full_type_declaration",
  "private_type_declaration",
  "private_extension_declaration",
] as const;

/** The bodies that have statements. */
export const BODIES = ["subprogram_body", "package_body", "task_body", "entry_body"] as const;

/** The name that a declaration declares; the first, if there are several. */
export function nameOf(node: Node): DefiningName | undefined {
  if ("specification" in node) return node.specification.name;
  if (node.kind === "generic_declaration") return nameOf(node.unit);
  const name = "name" in node ? node.name : "names" in node ? node.names[0] : undefined;
  return name?.kind === "defining_name" ? name : undefined;
}

/** As it is written. */
export function nameText(file: CheckedFile, declaration: Node): string {
  return file.tree.nameText(nameOf(declaration) ?? declaration);
}

/** Where a finding about a declaration goes: to its name. */
export function placeOf(declaration: Node): Node {
  return nameOf(declaration) ?? declaration;
}

export function entityOf(file: CheckedFile, declaration: Node): Entity | undefined {
  const name = nameOf(declaration);
  return name && file.semantics.declaredBy(name);
}

export function declaredType(file: CheckedFile, declaration: Node): Type | undefined {
  return entityOf(file, declaration)?.type;
}

/** Whether a declaration is known to complete no other. */
export function isFirstDeclaration(file: CheckedFile, declaration: Node): boolean {
  if (isKind(declaration, ["subprogram_declaration", "abstract_subprogram_declaration"])) return true;
  if (file.parent(declaration)?.kind === "subunit") return false;
  const entity = entityOf(file, declaration);
  if (entity === undefined || entity.first !== entity) return false;
  // What it completes may be in a specification that was not found.
  const around = file.parent(declaration);
  const outer = isKind(around, ["package_body", "protected_body"]) ? entityOf(file, around) : undefined;
  return outer === undefined || outer.first !== outer;
}

/** Whether a declaration is the library item of its compilation unit. */
export function isLibraryItem(file: CheckedFile, declaration: Node): boolean {
  const parent = file.parent(declaration);
  return (parent?.kind === "generic_declaration" ? file.parent(parent) : parent)?.kind === "compilation_unit";
}

export function isPrivateUnit(file: CheckedFile, node: Node): boolean {
  return enclosing(file, node, ["compilation_unit"])?.private ?? false;
}

/** Whether a node is in a subprogram, task or entry, also where that is the parent of its subunit. */
export function isInRoutine(file: CheckedFile, node: Node, kinds: readonly Entity["kind"][] = ROUTINES): boolean {
  const bodies = { subprogram_body: "procedure", task_body: "task", entry_body: "entry" } as const;
  return ancestors(file, node).some((outer) => {
    if (isKind(outer, ["subprogram_body", "task_body", "entry_body"])) return kinds.includes(bodies[outer.kind]);
    const parent = outer.kind === "subunit" ? file.semantics.denotation(outer.parentUnit) : undefined;
    return parent !== undefined && [parent, ...ownersOf(parent)].some(({ kind }) => kinds.includes(kind));
  });
}

export const SUBPROGRAM_KINDS = ["procedure", "function", "generic_procedure", "generic_function"] as const;
const ROUTINES = [...SUBPROGRAM_KINDS, "task", "entry"] as const;

/** Innermost first. */
export function ownersOf({ parent }: Entity): Entity[] {
  return parent ? [parent, ...ownersOf(parent)] : [];
}

/** Whether only packages are around a node. */
export function isAtLibraryLevel(file: CheckedFile, node: Node): boolean {
  return (
    !enclosing(file, node, ["block_statement", "protected_body", "extended_return_statement"]) &&
    !isInRoutine(file, node)
  );
}

/** Whether an object is declared in a subprogram, a task, an entry or a block. */
export function isLocalObject(entity: Entity): boolean {
  if (entity.declaration.kind !== "object_declaration" && entity.declaration.kind !== "object_renaming_declaration") {
    if (entity.kind !== "parameter" && entity.kind !== "loop_parameter") return false;
  }
  return ownersOf(entity).some(({ kind }) => kind !== "package" && kind !== "generic_package");
}

/** One for each name. */
export function eachParameter(parameters: readonly ParameterSpecification[]): ParameterSpecification[] {
  return parameters.flatMap((parameter) => parameter.names.map(() => parameter));
}

export function isWritten({ mode }: { readonly mode?: string | undefined }): boolean {
  return mode === "out" || mode === "in out";
}

export function isAnonymousAccess({ kind }: Node): boolean {
  return kind === "access_to_object_definition" || kind === "access_to_subprogram_definition";
}

/** The record of a record type or a record extension. */
export function recordOf({ definition }: NodeOf<"full_type_declaration">): NodeOf<"record_definition"> | undefined {
  if (definition.kind === "record_type_definition") return definition.record;
  return definition.kind === "derived_type_definition" ? definition.extension : undefined;
}

/** Whether its own text makes a type tagged. */
export function isTaggedDeclaration(node: Node): boolean {
  if (!isKind(node, TYPE_DECLARATIONS)) return false;
  const { definition } = node;
  if (definition.kind === "derived_type_definition")
    return definition.withPrivate || definition.extension !== undefined;
  return definition.kind === "interface_type_definition" || ("tagged" in definition && definition.tagged);
}

export function isInVisiblePart(around: Node | undefined, declaration: Node): boolean {
  const visible = around && "visibleDeclarations" in around ? around.visibleDeclarations : [];
  return declaration.first >= (visible[0]?.first ?? Infinity) && declaration.last <= (visible.at(-1)?.last ?? -1);
}

/** The units that a compilation unit's with clauses name. */
export function withedNames({ context }: NodeOf<"compilation_unit">): Node[] {
  return context.flatMap((item) => (item.kind === "with_clause" ? item.names : []));
}

export function isUnconstrained({ indexes: [index] }: NodeOf<"array_type_definition">): boolean {
  const constraint = index?.kind === "subtype_indication" ? index.constraint : undefined;
  return constraint?.kind === "range_constraint" && constraint.range.kind === "box";
}
