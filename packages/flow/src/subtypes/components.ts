// RM 3.7, 3.8 and 3.8.1: the components of records, and the variants that they belong to.
import { componentsOf, type Entity, firstDeclaration, nameOf, type Scope, tableOf, typeOf } from "@adapipe/semantics";
import {
  discriminantScope,
  discriminantsOf,
  lineageOf,
  readChoice,
  readExpression,
  recordOf,
} from "@adapipe/semantics/inspection";
import type { Declaration, DefiningName, Node, VariantPart } from "@adapipe/syntax";
import type { Field, FieldStep, Span } from "../form/data.ts";
import { complement, normalSpans } from "../form/terms.ts";
import { itemSpecifies } from "./aspects.ts";
import { fragment, saysVolatile, subtypeOf } from "./declared.ts";
import { staticSpans } from "./static-choices.ts";
import { type Fragment, onceEach, type Subtype } from "./subtype.ts";

/** The values of a discriminant for which a component exists. They are undefined where a choice is not known. */
export interface Variant {
  readonly discriminant: Component;
  readonly spans: readonly Span[] | undefined;
  readonly choices: () => string;
}

export interface Component {
  readonly entity: Entity;
  readonly step: FieldStep;
  readonly subtype: Subtype;
  readonly isAliased: boolean;
  readonly isVolatile: boolean;
  readonly initial: Fragment | undefined;
}

/** A generic unit and its instances share their fields, so that what is known of the one's body serves the others. */
const fields = new WeakMap<DefiningName, Field>();

export const componentOf: (entity: Entity) => Component = onceEach((entity) => {
  const { declaration, scope } = entity;
  const { name } = firstDeclaration(entity);
  const field = fields.get(name) ?? { suffix: `.${nameOf(entity)}` };
  fields.set(name, field);
  const subtype = subtypeOf(entity);
  const initial = "defaultExpression" in declaration ? declaration.defaultExpression : undefined;
  return {
    entity,
    step: { field, sort: subtype },
    subtype,
    isAliased: "aliased" in declaration && declaration.aliased,
    isVolatile: saysVolatile(entity),
    initial: initial && fragment(initial, () => readExpression(initial, scope, typeOf(entity))),
  };
});

const allOf = onceEach((type: Subtype["type"]) => componentsOf(type).map(componentOf), []);
const discriminantsOfType = onceEach((type: Subtype["type"]) => discriminantsOf(type, undefined).map(componentOf), []);

/** The discriminants first, then the others in the order of a positional aggregate. */
export const componentsIn = ({ type }: Subtype): readonly Component[] => allOf(type);
export const discriminantsIn = ({ type }: Subtype): readonly Component[] => discriminantsOfType(type);

/** Whether assigning a whole unconstrained object can change its discriminants. */
export function isMutable(subtype: Subtype): boolean {
  return discriminantsIn(subtype).some(({ initial }) => initial);
}

/** Whether Initialize, Adjust and Finalize run for its objects. */
export const isControlled = onceEach((type: Subtype["type"]) =>
  lineageOf(type, undefined).some(({ scope }) => scope.unit.self?.unitName === "ada.finalization"),
);

/** Outermost first. An unchecked union has none that is checked. */
export function variantsOf({ scope, declaration }: Entity): readonly Variant[] {
  const { owner } = scope.part;
  return (owner && variantsIn(owner).get(declaration)) ?? [];
}

const variantsIn = onceEach((view: Entity) => {
  const found = new Map<Node, readonly Variant[]>();
  const visit = (items: readonly Declaration[], around: readonly Variant[]): void => {
    for (const item of items) {
      if (item.kind !== "variant_part") found.set(item, around);
      else for (const [variant, inner] of variantsOfPart(item, view)) visit(inner, [...around, variant]);
    }
  };
  if (!itemSpecifies(view, "unchecked_union")) visit(recordOf(view)?.components ?? [], []);
  return found;
});

function variantsOfPart(node: VariantPart, view: Entity): [Variant, readonly Declaration[]][] {
  const scope: Scope = discriminantScope(view);
  const entity = tableOf(scope.part).names.get(view.tree.tokens.key(node.discriminant.last))?.[0];
  if (!entity) return [];
  const discriminant = componentOf(entity);
  let taken: Span[] | undefined = [];
  return node.variants.map(({ choices, components }) => {
    const each = choices.map((choice) =>
      choice.kind === "others_choice"
        ? taken && complement(normalSpans(taken))
        : staticSpans(readChoice(choice, scope, typeOf(entity)), choice, discriminant.subtype),
    );
    const spans = each.includes(undefined) ? undefined : normalSpans(each.flatMap((one) => one ?? []));
    taken = taken && spans && [...taken, ...spans];
    const text = (): string => choices.map((choice) => view.tree.text(choice).replace(/\s+/g, " ")).join(" | ");
    return [{ discriminant, spans, choices: text }, components];
  });
}
