// Lowers all the bodies of a file, and works out what they do to each other's variables.
import { type Entity, type FileModel, firstDeclaration } from "@adapipe/semantics";
import { type DefiningName, foldName, forEachChild, type Node } from "@adapipe/syntax";
import { renamedBy } from "./callees.ts";
import type { Procedure, Sharing } from "./form/control.ts";
import { forEachPlace } from "./form/walk.ts";
import { type Body, lowerBody } from "./lower/bodies.ts";
import { Builder, type Renamings } from "./lower/builder.ts";
import { isOfGeneric } from "./lower/declarations.ts";

export interface LoweredFile {
  /** In source order. */
  readonly procedures: readonly Procedure[];
  /** What completes each subprogram, by the name in its first declaration: a body, a renaming, or the name of a subunit. */
  readonly completions: ReadonlyMap<DefiningName, Procedure | Entity | string>;
  /** The subunits that hold package and protected bodies. */
  readonly subunits: readonly string[];
}

export function lowerFile(model: FileModel): LoweredFile {
  const sharing: Sharing = { read: new Set(), written: new Set(), aliased: new Set(), exposed: new Set() };
  const renamings: Renamings = { made: new Map(), borrowed: new Set() };
  const file = {
    procedures: [] as Procedure[],
    completions: new Map<DefiningName, Procedure | Entity | string>(),
    subunits: [] as string[],
  };
  const visit = (node: Node, isElaborated: boolean, unit: string): void => {
    const name =
      "specification" in node
        ? node.specification.name
        : "name" in node && node.name?.kind === "defining_name"
          ? node.name
          : undefined;
    const entity = name && model.declaredBy(name);
    const key = entity && firstDeclaration(entity).name;
    if (entity && key && isBody(model, node, isElaborated)) {
      const procedure = lowerBody(node, entity, model, new Builder(sharing, renamings));
      file.procedures.push(procedure);
      if (procedure.kind !== "elaboration") file.completions.set(key, procedure);
      if (hasStubs(node))
        for (const variable of [...procedure.locals, ...procedure.parameters.map((one) => one.variable)])
          sharing.written.add(variable);
    }
    const renamed = entity && key !== name ? renamedBy(entity) : undefined;
    if (key && renamed) file.completions.set(key, renamed);
    if (key && node.kind.endsWith("_stub")) file.completions.set(key, `${unit}.${key.key}`);
    if (key && node.kind.endsWith("_stub") && node.kind !== "subprogram_body_stub")
      file.subunits.push(`${unit}.${key.key}`);
    const inner = node.kind === "compilation_unit" ? unitNameOf(model, node) : unit;
    if (mayHoldBodies(node)) forEachChild(node, (child) => visit(child, isElaborated || entity !== undefined, inner));
  };
  visit(model.tree.root, false, "");
  for (const entity of renamings.borrowed) {
    const variable = renamings.made.get(entity);
    if (variable) sharing.aliased.add(variable);
  }
  file.procedures.forEach(noteSharing);
  return file;
}

function unitNameOf(model: FileModel, { item }: Node & { kind: "compilation_unit" }): string {
  const body = item?.kind === "subunit" ? item.body : item;
  const name = body && ("specification" in body ? body.specification.name : "name" in body ? body.name : undefined);
  const own = name ? model.tree.nameText(name) : "";
  return foldName(item?.kind === "subunit" ? `${model.tree.nameText(item.parentUnit)}.${own}` : own);
}

/** A package that is declared inside another body is elaborated as a part of that one, unless it is generic. */
function isBody(model: FileModel, node: Node, isElaborated: boolean): node is Body {
  if (node.kind === "package_body" || node.kind === "package_declaration")
    return !isElaborated || isOfGeneric(model, node);
  return /^(?:(?:subprogram|entry|task)_body|(?:expression_function|null_procedure)_declaration)$/.test(node.kind);
}

function mayHoldBodies({ kind }: Node): boolean {
  return /^(?:compilation|subunit|generic_declaration|package_|protected_body|handled_|exception_handler|select|timed_|conditional_|asynchronous_)|_body$|_statement/.test(
    kind,
  );
}

function hasStubs(node: Node): boolean {
  return "declarations" in node && (node.declarations ?? []).some(({ kind }) => kind.endsWith("_stub"));
}

function noteSharing({ blocks, locals, parameters, sharing }: Procedure): void {
  const own = new Set(parameters.map(({ variable }) => variable));
  for (const { instructions, ending } of blocks) {
    for (const item of [...instructions, ending]) {
      forEachPlace(item, ({ variable }, isWritten) => {
        if (variable.name !== "" && !locals.has(variable) && !own.has(variable))
          sharing[isWritten ? "written" : "read"].add(variable);
      });
    }
  }
}
