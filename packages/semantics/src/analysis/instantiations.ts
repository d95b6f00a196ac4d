// RM 12.3 to 12.7: the actuals of an instantiation, each resolved as its formal asks.
import type { Node, NodeOf } from "@adapipe/syntax";
import { formalFor, formalsOf, instanceOf } from "../declarations/instances.ts";
import { profileOf } from "../declarations/profiles.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { resolveWithoutContext } from "../resolution/calls.ts";
import { resolveMark } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { resolveSubprogramName } from "../resolution/subprogram-names.ts";
import { analyzeAspects } from "./aspects.ts";
import { noteDeclared } from "./declarations.ts";

export function analyzeInstantiation(
  r: Resolver,
  node: NodeOf<"generic_instantiation" | "formal_package_declaration">,
): void {
  const entity = noteDeclared(r, node.name);
  resolveMark(r, node.generic);
  const instance = entity && instanceOf(entity);
  const formals = instance ? formalsOf(instance) : [];
  for (const [index, { choices, value }] of node.actuals.entries()) {
    const formal = formalFor(formals, node.actuals, index);
    for (const choice of choices) if (choice.kind !== "others_choice") r.record(choice, choice.first, formal, "read");
    if (value.kind !== "box") resolveActual(r, value, formal);
  }
  analyzeAspects(r, node.aspects, entity);
}

function resolveActual(r: Resolver, actual: Node, formal: Entity | undefined): void {
  if (!formal) resolveWithoutContext(r, actual);
  else if (formal.isOverloadable) resolveSubprogramName(r, actual, [profileOf(formal)]);
  else if (formal.kind === "type" || formal.kind === "package") resolveMark(r, actual);
  else r.resolve(actual, typeOf(formal), formal.kind === "variable" ? "write" : "read");
}
