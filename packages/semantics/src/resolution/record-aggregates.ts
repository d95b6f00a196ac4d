// RM 4.3.1: which component each association of a record aggregate is for.
import type { Association, Declaration, Node, VariantPart } from "@adapipe/syntax";
import { entityIn } from "../declarations/declare.ts";
import { componentScope, recordOf } from "../declarations/scopes.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { choiceCovers, discreteValue, discriminantConstraint } from "../static/choices.ts";
import { discriminantsOf, lineageOf, selectablesOf } from "../types/components.ts";
import { parentOf } from "../types/views.ts";
import type { Component } from "./aggregates.ts";
import { resolveWithoutContext } from "./calls.ts";
import type { Resolver } from "./resolver.ts";

export function commitRecordComponents(
  r: Resolver,
  components: readonly Component[],
  type: Type,
  ancestor: Type | undefined,
): void {
  const associations = components.filter((component) => component.kind === "association");
  const needsOrder = associations.some(
    ({ choices, value }) => choices.length === 0 || (choices[0]?.kind === "others_choice" && value.kind !== "box"),
  );
  const order = needsOrder ? neededComponents(r, associations, type, ancestor) : [];
  const given = new Set<string>();
  for (const [position, { choices, value }] of associations.entries()) {
    const named = choices.map((choice) =>
      choice.kind === "others_choice" ? order.find(({ key }) => !given.has(key)) : componentNamed(r, choice, type),
    );
    const targets = choices.length === 0 ? [order[position]] : named;
    for (const target of targets) if (target) given.add(target.key);
    if (targets[0]) r.resolve(value, typeOf(targets[0]));
    else resolveWithoutContext(r, value);
  }
}

/** Records the reference too. GNAT's deep delta aggregates name a component of a component. */
function componentNamed(r: Resolver, choice: Node, type: Type): Entity | undefined {
  const outer = choice.kind === "selected_component" ? componentNamed(r, choice.prefix, type) : undefined;
  const name = choice.kind === "selected_component" ? choice.selector : choice;
  if (name.kind !== "identifier") return undefined;
  const [component] = selectablesOf(name === choice ? type : outer ? typeOf(outer) : UNKNOWN, name.key, r.scope);
  r.record(name, name.first, component, "write");
  return component;
}

/** In positional order, as far as the discriminants' values tell which variants are there. */
function neededComponents(
  r: Resolver,
  associations: readonly Association[],
  type: Type,
  ancestor: Type | undefined,
): Entity[] {
  const lineage = lineageOf(type, r.scope);
  const end = lineage.findIndex((view) => typeOf(view) === (ancestor?.specific ?? ancestor));
  const views = end < 0 ? lineage : lineage.slice(0, end);
  const discriminants = discriminantsOf(type, r.scope).filter(({ scope }) =>
    views.some((view) => view === scope.part.owner),
  );
  const valueOf = (key: string): bigint | undefined => {
    const position = discriminants.findIndex((discriminant) => discriminant.key === key);
    const isFor = ({ choices }: Association, index: number): boolean =>
      choices.length === 0
        ? index === position
        : choices.some((choice) => choice.kind === "identifier" && choice.key === key);
    const [discriminant, value] = [discriminants[position], associations.find(isFor)?.value];
    return discriminant && value
      ? discreteValue(value, r.scope, typeOf(discriminant))
      : discriminantConstraint(lineage, key);
  };
  const needed = [...discriminants];
  if (views.some((view) => parentOf(view) === UNKNOWN)) return needed;
  views.toReversed().every((view) => addComponents(needed, view, recordOf(view)?.components ?? [], valueOf));
  return needed;
}

/** Gives false on meeting a variant part whose choice is not known. */
function addComponents(
  needed: Entity[],
  view: Entity,
  items: readonly Declaration[],
  valueOf: (key: string) => bigint | undefined,
): boolean {
  const { part } = componentScope(view);
  return items.every((item) => {
    if (item.kind === "component_declaration") needed.push(...item.names.flatMap((name) => entityIn(part, name) ?? []));
    if (item.kind !== "variant_part") return true;
    const variant = variantFor(
      item,
      view,
      item.discriminant.kind === "identifier" ? valueOf(item.discriminant.key) : undefined,
    );
    return variant !== undefined && addComponents(needed, view, variant.components, valueOf);
  });
}

function variantFor(
  { discriminant, variants }: VariantPart,
  view: Entity,
  value: bigint | undefined,
): VariantPart["variants"][number] | undefined {
  const scope = componentScope(view);
  const governing =
    discriminant.kind === "identifier"
      ? discriminantsOf(typeOf(view), scope).find(({ key }) => key === discriminant.key)
      : undefined;
  if (value === undefined || !governing) return undefined;
  for (const variant of variants) {
    const answers = variant.choices.map((choice) => choiceCovers(choice, value, scope, typeOf(governing)));
    if (answers.includes(true)) return variant;
    if (answers.includes(undefined)) return undefined;
  }
  return undefined;
}
