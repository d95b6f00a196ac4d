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
  const path = libraryPath(entity);
  if (!path) return undefined;
  const name = path.map((one) => spell(nameOf(one))).join("__");
  if (entity.scope.part.role === "context") return `_ada_${name}`;
  const number = entity.isOverloadable ? overloadNumber(entity) : 1;
  return number === undefined ? undefined : name + (number > 1 ? `__${number}` : "") + bodySuffix(path);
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
  const marks = path.slice(1, -1).map(({ scope: { part } }) => (part.role === "body" ? "b" : "n"));
  return marks.includes("b") ? `X${marks.join("").replace(/bn*$/, "")}` : "";
}
