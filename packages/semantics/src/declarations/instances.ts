// RM 12.3 and 8.5.3: instances and renamings of units. An instance is the generic's text read again in a scope where
// each formal stands for its actual, so it costs nothing until a name in it is needed.
import type { Association, Node } from "@adapipe/syntax";
import type { Entity, EntityKind } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { entityNamed } from "../visibility/marks.ts";
import { firstDeclaration } from "./completions.ts";
import { tableOf } from "./declare.ts";
import { formalScope } from "./scopes.ts";

const INSTANCE_KINDS: Partial<Record<EntityKind, EntityKind>> = {
  generic_package: "package",
  generic_procedure: "procedure",
  generic_function: "function",
};

/** The package whose declaration holds the contents of this one, past renamings, bodies and instantiations. */
export function packageOf(entity: Entity): Entity | undefined {
  return entity.declaration.kind === "package_declaration" ? entity : indirectPackage(entity);
}

const indirectPackage = remembered<Entity | undefined>(undefined, (entity) => {
  const { declaration, scope } = entity;
  if (entity.kind !== "package" && entity.kind !== "generic_package") return undefined;
  const actual = declaration.kind === "formal_package_declaration" ? actualOf(entity) : undefined;
  const other = actual
    ? entityNamed(actual.node, actual.scope)
    : "renamed" in declaration
      ? entityNamed(declaration.renamed, scope)
      : "actuals" in declaration
        ? instanceOf(entity)
        : firstDeclaration(entity);
  return other && other !== entity ? packageOf(other) : undefined;
});

/** The generic unit that an entity is, renames or is the body of. */
export const genericUnitOf: (entity: Entity) => Entity | undefined = remembered<Entity | undefined>(
  undefined,
  (entity) => {
    if (entity.generic) return entity.template ?? entity;
    const { declaration, scope } = entity;
    const other =
      declaration.kind === "generic_renaming_declaration"
        ? entityNamed(declaration.renamed, scope)
        : firstDeclaration(entity);
    return other && other !== entity ? genericUnitOf(other) : undefined;
  },
);

/** The copy of its generic unit that an instantiation or a formal package declares. */
export const instanceOf = remembered<Entity | undefined>(undefined, (entity) => {
  const { declaration, scope } = entity;
  const named = "actuals" in declaration ? entityNamed(declaration.generic, scope) : undefined;
  const generic = named && genericUnitOf(named);
  const kind = generic && INSTANCE_KINDS[generic.kind];
  if (!generic || !kind || depthOf(scope) > MAX_INSTANCE_DEPTH) return undefined;
  return Object.assign(generic.copy(kind, generic.scope, 0), { instantiation: entity, template: generic });
});

/** A generic unit that instantiates itself is illegal, and would otherwise have no end. */
const MAX_INSTANCE_DEPTH = 40;

function depthOf(from: Scope): number {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const instantiation = scope.part.owner?.instantiation;
    if (instantiation) return 1 + depthOf(instantiation.scope);
  }
  return 0;
}

/** The formals of a generic unit or an instance, in the order that positional actuals follow. */
export function formalsOf(generic: Entity): readonly Entity[] {
  return tableOf(formalScope(generic).part).entities;
}

/** The formal that an association of an instantiation is for. */
export function formalFor(
  formals: readonly Entity[],
  actuals: readonly Association[],
  index: number,
): Entity | undefined {
  const choice = actuals[index]?.choices[0];
  if (!choice) return formals[index];
  const key = keyOfChoice(choice);
  return key === undefined
    ? undefined
    : formals.slice(actuals.findIndex(({ choices }) => choices.length > 0)).find((formal) => formal.key === key);
}

function keyOfChoice(choice: Node): string | undefined {
  return choice.kind === "identifier" || choice.kind === "operator_symbol" ? choice.key : undefined;
}

export interface Actual {
  readonly node: Node;
  readonly scope: Scope;
}

/** What a formal of an instance stands for. Undefined in the generic unit itself, for a default, and for `<>`. */
export function actualOf(formal: Entity): Actual | undefined {
  const { owner, role } = formal.scope.part;
  const instantiation = role === "formals" ? owner?.instantiation : undefined;
  if (!owner || !instantiation || !("actuals" in instantiation.declaration)) return undefined;
  const { actuals } = instantiation.declaration;
  const formals = formalsOf(owner);
  const node = actuals.find((_, index) => formalFor(formals, actuals, index) === formal)?.value;
  return node && node.kind !== "box" ? { node, scope: instantiation.scope } : undefined;
}
