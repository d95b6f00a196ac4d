// RM 8.1: the scopes inside a declaration.
import type { Node, RecordDefinition } from "@adapipe/syntax";
import { privateContext } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import { Part, type Scope } from "../model/scope.ts";
import { firstDeclaration, fullDeclaration, genericOfBody } from "./completions.ts";

/** These only open scopes, and so cannot ask for their own answer. */
function once<Answer>(compute: (entity: Entity) => Answer): (entity: Entity) => Answer {
  return remembered(undefined as Answer, compute);
}

/** The formals of a generic unit, or of an instance of one. */
export const formalScope = once((entity): Scope => {
  const { scope, generic } = entity;
  return scope.open((generic ?? entity.declaration).last, entity, "formals", generic?.formals ?? []);
});

/** Opens a part just inside the formals of a generic unit, or else inside the scope of the declaration. */
function openInside(entity: Entity, role: Part["role"], items: readonly Node[]): Scope {
  const generic = entity.generic ? undefined : genericOfBody(entity);
  const { last } = entity.declaration;
  if (generic) return entity.scope.show(last, formalScope(generic).part).open(Infinity, entity, role, items);
  return (entity.generic ? formalScope(entity) : entity.scope).open(last, entity, role, items);
}

/** The parameters of a subprogram or an entry. */
export function profileScope(entity: Entity): Scope {
  return (entity.cache.inner ??= openInside(entity, "profile", parametersOf(entity.declaration)));
}

function parametersOf(node: Node): readonly Node[] {
  if ("specification" in node) return node.specification.parameters;
  if (node.kind === "entry_body") return node.index ? [node.index, ...node.parameters] : node.parameters;
  return node.kind === "entry_declaration" ? node.parameters : [];
}

export const discriminantScope = once((entity): Scope => {
  const { declaration } = entity;
  const part = "discriminantPart" in declaration ? declaration.discriminantPart : undefined;
  return entity.scope.open(
    declaration.last,
    entity,
    "discriminants",
    part?.kind === "known_discriminant_part" ? part.discriminants : [],
  );
});

export function recordOf({ declaration }: Entity): RecordDefinition | undefined {
  const definition = "definition" in declaration ? declaration.definition : undefined;
  if (definition?.kind === "record_type_definition") return definition.record;
  return definition?.kind === "derived_type_definition" ? definition.extension : undefined;
}

/** The components that this declaration of a type adds. */
export const componentScope = once((entity): Scope =>
  discriminantScope(entity).open(Infinity, entity, "components", recordOf(entity)?.components ?? []),
);

/** The visible part of a package, task or protected declaration. */
export function specificationScope(entity: Entity): Scope {
  if (entity.cache.inner) return entity.cache.inner;
  const { declaration } = entity;
  const items = "visibleDeclarations" in declaration ? declaration.visibleDeclarations : [];
  const isConcurrent = "discriminantPart" in declaration;
  const scope = isConcurrent
    ? discriminantScope(entity).open(Infinity, entity, "visible", items)
    : openInside(entity, "visible", items);
  return (entity.cache.inner = scope);
}

export const privateScope = once((entity): Scope => {
  const { declaration } = entity;
  const items = ("privateDeclarations" in declaration ? declaration.privateDeclarations : undefined) ?? [];
  const context = privateContext(entity);
  const visible = context ? showSpecification(context, Infinity, entity, false) : specificationScope(entity);
  return new Part(entity, "private", items, visible, Infinity, entity.scope.unit).home;
});

/** Makes the parts of a package, task or protected declaration visible in another scope. */
export function showSpecification(around: Scope, limit: number, entity: Entity, withPrivate: boolean): Scope {
  const heading = entity.generic
    ? formalScope(entity)
    : "discriminantPart" in entity.declaration
      ? discriminantScope(entity)
      : undefined;
  const outer = heading ? around.show(limit, heading.part) : around;
  const visible = outer.show(heading ? Infinity : limit, specificationScope(entity).part);
  return withPrivate ? visible.show(Infinity, privateScope(entity).part) : visible;
}

/** The declarative part of any kind of body. */
export const bodyScope = once((body): Scope => {
  const { declaration, scope } = body;
  const statements = "handledStatements" in declaration ? declaration.handledStatements : undefined;
  const items = [
    ...(("declarations" in declaration ? declaration.declarations : undefined) ?? []),
    ...(statements ? [statements] : []),
  ];
  if (body.isOverloadable) return profileScope(body).open(Infinity, body, "body", items);
  const first = firstDeclaration(body);
  const specification = first.kind === "type" ? (fullDeclaration(first, scope) ?? first) : first;
  if (!("visibleDeclarations" in specification.declaration)) {
    const lonely = scope.open(declaration.last, body, "body", items);
    lonely.part.isIncomplete = true;
    return lonely;
  }
  return showSpecification(scope, declaration.last, specification, true).open(Infinity, body, "body", items);
});
