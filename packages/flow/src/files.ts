// Lowers all the bodies of a file, and works out what they do to each other's variables.
import { type Entity, type FileModel, firstDeclaration } from "@adapipe/semantics";
import { type DefiningName, foldName, forEachChild, type Node } from "@adapipe/syntax";
import { renamedBy } from "./callees.ts";
import type { Procedure, Sharing } from "./form/control.ts";
import { forEachPlace } from "./form/walk.ts";
import { type Body, lowerBody } from "./lower/bodies.ts";
import { Builder, type Renamings } from "./lower/builder.ts";
import { isOfGeneric } from "./lower/declarations.ts";
import { Reading } from "./lower/lowering.ts";
import type { OverflowModes } from "./overflow-modes.ts";
import { isPredefined } from "./subtypes/aspects.ts";

export interface LoweredFile {
  /** In source order. */
  readonly procedures: readonly Procedure[];
  /** What completes each subprogram, by the name in its first declaration: a body, a renaming, or the name of a subunit. */
  readonly completions: ReadonlyMap<DefiningName, Procedure | Entity | string>;
  /** The subunits that hold package and protected bodies. */
  readonly subunits: readonly string[];
}

export function lowerFile(model: FileModel, overflowModes: OverflowModes): LoweredFile {
  const file = new FileLowering(new Reading(model), overflowModes);
  for (const unit of model.tree.root.units) if (unit.item) file.visit(unit.item, false, unitNameOf(model, unit.item));
  return file.finish();
}

class FileLowering {
  readonly #sharing: Sharing = { read: new Set(), written: new Set(), aliased: new Set(), exposed: new Set() };
  readonly #renamings: Renamings = { made: new Map(), borrowed: new Set() };
  readonly #procedures: Procedure[] = [];
  readonly #completions = new Map<DefiningName, Procedure | Entity | string>();
  readonly #subunits: string[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly overflowModes: OverflowModes,
  ) {}

  /** `unit` is the case-folded name of the compilation unit. */
  visit(node: Node, isElaborated: boolean, unit: string): void {
    const name = nameIn(node);
    const entity = name && this.reading.model.declaredBy(name);
    if (entity && isBody(this.reading.model, node, isElaborated)) this.#lower(node, entity);
    else if (entity) this.#noteCompletion(node, entity, `${unit}.${entity.key}`);
    if (HOLDS_BODIES.test(node.kind))
      forEachChild(node, (child) => this.visit(child, isElaborated || entity !== undefined, unit));
  }

  finish(): LoweredFile {
    for (const entity of this.#renamings.borrowed) {
      const variable = this.#renamings.made.get(entity);
      if (variable) this.#sharing.aliased.add(variable);
    }
    this.#procedures.forEach(noteSharing);
    this.reading.close();
    return { procedures: this.#procedures, completions: this.#completions, subunits: this.#subunits };
  }

  #lower(node: Body, entity: Entity): void {
    const procedure = lowerBody(
      node,
      entity,
      this.reading,
      new Builder(this.#sharing, this.#renamings, this.overflowModes, isPredefined(entity)),
    );
    this.#procedures.push(procedure);
    if (procedure.kind !== "elaboration") this.#completions.set(procedure.entity.name, procedure);
    // A subunit is in another file, and may use any variable of its parent.
    const own = hasStubs(node) ? [...procedure.locals, ...procedure.parameters.map(({ variable }) => variable)] : [];
    for (const variable of own) this.#sharing.written.add(variable);
  }

  #noteCompletion({ kind }: Node, entity: Entity, subunit: string): void {
    const first = firstDeclaration(entity);
    const isStub = kind.endsWith("_stub");
    const completion = isStub ? subunit : first === entity ? undefined : renamedBy(entity);
    if (completion) this.#completions.set(first.name, completion);
    if (isStub && kind !== "subprogram_body_stub") this.#subunits.push(subunit);
  }
}

function nameIn(node: Node): DefiningName | undefined {
  if ("specification" in node) return node.specification.name;
  return "name" in node && node.name?.kind === "defining_name" ? node.name : undefined;
}

function unitNameOf({ tree }: FileModel, item: Node): string {
  const name = nameIn(item.kind === "subunit" ? item.body : item);
  const own = name ? tree.nameText(name) : "";
  return foldName(item.kind === "subunit" ? `${tree.nameText(item.parentUnit)}.${own}` : own);
}

/** A package that is declared inside another body is elaborated as a part of that one, unless it is generic. */
function isBody(model: FileModel, node: Node, isElaborated: boolean): node is Body {
  if (node.kind === "package_body" || node.kind === "package_declaration")
    return !isElaborated || isOfGeneric(model, node);
  return /^(?:(?:subprogram|entry|task)_body|(?:expression_function|null_procedure)_declaration)$/.test(node.kind);
}

const HOLDS_BODIES =
  /^(?:subunit|generic_declaration|package_|handled_|exception_handler|select|timed_|conditional_|asynchronous_)|_body$|_statement/;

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
