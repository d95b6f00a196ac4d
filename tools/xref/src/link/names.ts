// The symbols that GNAT gives to subprograms, objects and exceptions.
import { type Entity, nameOf, parentOf } from "@adapipe/semantics";
import { foreignName } from "./interfacing.ts";
import { overloadNumber } from "./overloads.ts";
import { spell } from "./spelling.ts";

const LINKED = new Set([
  "subprogram_declaration",
  "subprogram_body",
  "subprogram_body_stub",
  "null_procedure_declaration",
  "expression_function_declaration",
  "generic_instantiation",
  "object_declaration",
  "exception_declaration",
  "single_task_declaration",
  "single_protected_declaration",
]);

/** Undefined for what has no symbol that other object files could name, and where the symbol is not certain. */
export function linkNameOf(entity: Entity): string | undefined {
  if (!LINKED.has(entity.declaration.kind) || entity.kind === "package" || entity.generic) return undefined;
  const foreign = foreignName(entity);
  if (foreign !== undefined) return foreign ?? undefined;
  const { owner, role } = entity.scope.part;
  if (role === "context") {
    const path = libraryPath(entity);
    return path && `_ada_${spellPath(path)}`;
  }
  const around = role !== "formals" && owner?.kind === "package" ? affixesIn(parentOf(entity)) : undefined;
  const number = around && entity.isOverloadable ? overloadNumber(entity) : 1;
  if (!around || number === undefined) return undefined;
  return around.prefix + spell(nameOf(entity)) + (number > 1 ? `__${number}` : "") + around.suffix;
}

/** What stands around the name of each entity of a package. */
interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

const affixes = new WeakMap<Entity, Affixes>();

function affixesIn(parent: Entity | undefined): Affixes | undefined {
  if (parent?.kind !== "package") return undefined;
  const path = affixes.has(parent) ? undefined : libraryPath(parent);
  if (path) affixes.set(parent, { prefix: `${spellPath(path)}__`, suffix: bodySuffix(path) });
  return affixes.get(parent);
}

function spellPath(path: readonly Entity[]): string {
  return path.map((one) => spell(nameOf(one))).join("__");
}

/** From a root library unit down to the entity, if there are only packages between them. */
function libraryPath(entity: Entity): Entity[] | undefined {
  const { owner, role } = entity.scope.part;
  if (role === "formals" || (role !== "context" && owner?.kind !== "package")) return undefined;
  const parent = parentOf(entity);
  if (!parent) return entity.name.parent || role !== "context" ? undefined : [entity];
  const path = parent.kind === "package" ? libraryPath(parent) : undefined;
  return path && [...path, entity];
}

/** A package that is declared in a body may have the name of a child unit, so GNAT marks all that is in it. */
function bodySuffix(path: readonly Entity[]): string {
  const marks = path.slice(1).map(({ scope: { part } }) => (part.role === "body" ? "b" : "n"));
  return marks.includes("b") ? `X${marks.join("").replace(/bn*$/, "")}` : "";
}
