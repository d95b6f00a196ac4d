// Compares a body with the declarations that it must complete.
import { awaitingBodies, declaredIn, membersOf } from "@adapipe/generation";
import type { Message } from "@adapipe/records";
import { bodyScope, type Entity, firstDeclaration, nameOf, profileOf, typeConform, viewFrom } from "@adapipe/semantics";
import { differenceBetween } from "./conformance.ts";
import { at, messages } from "./messages.ts";
import { needsBody } from "./new-body.ts";

/** One declarative part. */
export interface Region {
  readonly body: Entity;
  /** All the declarations that it has to complete, in their order. */
  readonly declarations: readonly Entity[];
  /** What it has for them. */
  readonly completions: ReadonlyMap<Entity, Entity>;
  readonly missing: readonly Entity[];
}

export interface Survey {
  /** Those that lack something. */
  readonly regions: Region[];
  readonly stubs: Entity[];
  readonly messages: Message[];
}

/** Goes through a body and all the bodies in it. */
export function survey(body: Entity, found: Survey = { regions: [], stubs: [], messages: [] }): Survey {
  const own = declaredIn(bodyScope(body));
  const declarations = [...awaitingBodies(membersOf(specificationOf(body))), ...own.filter(needsBody)];
  const byFirst = new Map(own.filter(isCompletion).map((entity) => [firstDeclaration(entity), entity]));
  const completions = new Map<Entity, Entity>();
  for (const declaration of declarations) {
    const completion = byFirst.get(firstDeclaration(declaration));
    if (!completion) continue;
    completions.set(declaration, completion);
    found.messages.push(...disagreement(declaration, completion));
  }
  const strays = own.filter((entity) => isBodyLike(entity) && firstDeclaration(entity) === entity);
  const open = declarations.filter((declaration) => !completions.has(declaration));
  const missing = open.filter((declaration) => mayBeAdded(declaration, strays, found.messages));
  for (const stray of strays) {
    if (stray.kind === "procedure" || stray.kind === "function" || open.some(({ key }) => key === stray.key)) continue;
    found.messages.push(messages.create("spec-changed", `${nameOf(stray)} is no longer declared`, at(stray)));
  }
  if (missing.length > 0) found.regions.push({ body, declarations, completions, missing });
  for (const entity of own) {
    if (entity.declaration.kind.endsWith("_body")) survey(entity, found);
    if (entity.declaration.kind.endsWith("_stub")) found.stubs.push(entity);
  }
  return found;
}

export function disagreement(declaration: Entity, body: Entity): Message[] {
  const difference = differenceBetween(declaration, body);
  return difference === undefined ? [] : [changed(declaration, body, `differs from its declaration ${difference}`)];
}

function changed(declaration: Entity, body: Entity, text: string): Message {
  const related = [{ ...at(declaration), text: "the declaration" }];
  return messages.create("spec-changed", `the body of ${nameOf(body)} ${text}`, { ...at(body), related });
}

/** A body of the same name that completes nothing is either the old one or a local overloading. */
function mayBeAdded(declaration: Entity, strays: readonly Entity[], found: Message[]): boolean {
  const namesakes = strays.filter(({ key }) => key === declaration.key);
  const clashing = namesakes.find(
    (other) =>
      !other.isOverloadable || !declaration.isOverloadable || typeConform(profileOf(declaration), profileOf(other)),
  );
  if (clashing) {
    const difference = differenceBetween(declaration, clashing) ?? "in its kind or profile";
    found.push(changed(declaration, clashing, `differs from its declaration ${difference}, so none was added`));
    return false;
  }
  const text = "has no declaration with its profile; if it is the old one, the new stub takes its place";
  found.push(...namesakes.map((other) => changed(declaration, other, text)));
  return true;
}

function specificationOf(body: Entity): Entity {
  const first = firstDeclaration(body);
  return first.kind === "type" ? viewFrom(first, body.scope) : first;
}

function isBodyLike({ declaration: { kind } }: Entity): boolean {
  return /_body|subprogram_renaming|expression_function|null_procedure/.test(kind);
}

/** A task type can complete a type, but then it needs a body itself. */
function isCompletion(entity: Entity): boolean {
  return firstDeclaration(entity) !== entity && !needsBody(entity);
}
