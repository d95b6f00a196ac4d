// The static values that resolution itself needs: a dimension, or the discriminant that selects a variant.
import type { Node } from "@adapipe/syntax";
import { discriminantScope } from "../declarations/scopes.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { Facts } from "../resolution/facts.ts";
import { resolveChoice } from "../resolution/ranges.ts";
import { Resolver } from "../resolution/resolver.ts";
import { discriminantsOf } from "../types/components.ts";
import { definitionOf, parentOf } from "../types/views.ts";
import { evaluateIn, Evaluator } from "./evaluator.ts";

export function discreteValue(expression: Node, scope: Scope, expected: Type): bigint | undefined {
  const value = evaluateIn(expression, scope, expected);
  return typeof value === "bigint" ? value : undefined;
}

export function choiceCovers(choice: Node, value: bigint, scope: Scope, type: Type): boolean | undefined {
  const facts = new Facts();
  resolveChoice(new Resolver(scope, facts), choice, type);
  return new Evaluator(facts, scope).covers(choice, value);
}

/** The value that some derivation gives to a discriminant of its parent, as in `new Parent (Kind => Leaf)`. */
export function discriminantConstraint(lineage: readonly Entity[], key: string): bigint | undefined {
  for (const view of lineage) {
    const definition = definitionOf(view);
    const constraint = definition?.kind === "derived_type_definition" ? definition.parent.constraint : undefined;
    const discriminants = discriminantsOf(parentOf(view) ?? UNKNOWN, undefined);
    const position = discriminants.findIndex((discriminant) => discriminant.key === key);
    const discriminant = discriminants[position];
    if (constraint?.kind !== "composite_constraint" || !discriminant) continue;
    const named = constraint.associations.find(({ choices }) =>
      choices.some((choice) => choice.kind === "identifier" && choice.key === key),
    );
    const value = (named ?? constraint.associations[position])?.value;
    return value && discreteValue(value, discriminantScope(view), typeOf(discriminant));
  }
  return undefined;
}
