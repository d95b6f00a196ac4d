// RM 4.3.1, 4.3.2 and 4.3.4: record, extension and delta aggregates.
import type { Association, NodeOf } from "@adapipe/syntax";
import type { Expression, Field } from "../form/data.ts";
import { read, unknown, updated, whole } from "../form/terms.ts";
import { componentsIn } from "../subtypes/components.ts";
import type { Subtype } from "../subtypes/subtype.ts";
import { valueFor } from "./conversions.ts";
import { componentDefault, defaultValue } from "./defaults.ts";
import { lowerValue } from "./expressions.ts";
import type { Lowering, Named } from "./lowering.ts";
import { constraintOf, contentsOf, type Discriminants, holding } from "./objects.ts";
import { markedSubtype } from "./ranges.ts";
import { mayExist } from "./variants.ts";

type Aggregate = NodeOf<"aggregate" | "extension_aggregate" | "delta_aggregate">;

export function lowerRecordAggregate(l: Lowering, node: Aggregate, subtype: Subtype): Named {
  const { base, inherited } = startOf(l, node, subtype);
  const associations = node.associations.filter((item) => item.kind === "association");
  const positional = associations.filter(({ choices }) => choices.length === 0).reverse();
  const others = associations.find(({ choices }) => choices[0]?.kind === "others_choice");
  const named = byName(l, associations);
  const values = new Map<Field, Expression>();
  const discriminants: Discriminants = ({ field, sort }) => values.get(field) ?? unknown(sort);
  for (const component of componentsIn(subtype)) {
    if (inherited.has(component.step.field) || !mayExist(component, values)) continue;
    const association = named.get(component.entity.key) ?? positional.pop() ?? others;
    if (!association) continue;
    const value =
      association.value.kind === "box"
        ? componentDefault(l, component, subtype, discriminants)
        : valueFor(l, association.value, component.subtype, constraintOf(component.subtype, discriminants));
    values.set(component.step.field, value.kind === "constant" ? value : read(whole(l.keep(value, component.subtype))));
  }
  return holding(l, updated(base, [...values]), subtype);
}

function startOf(l: Lowering, node: Aggregate, subtype: Subtype): { base: Expression; inherited: ReadonlySet<Field> } {
  if (node.kind === "aggregate") return { base: unknown(subtype), inherited: new Set() };
  const given = node.kind === "delta_aggregate" ? node.base : node.ancestor;
  const marked = l.meaning(given)?.role === "subtype" ? markedSubtype(l, given) : undefined;
  const object = marked ? holding(l, defaultValue(l, marked, constraintOf(marked)), marked) : lowerValue(l, given);
  const isExtension = node.kind === "extension_aggregate" && object.subtype.kind === "record";
  const inherited = new Set(isExtension ? componentsIn(object.subtype).map(({ step }) => step.field) : []);
  return { base: read(whole(l.keep(contentsOf(object), subtype))), inherited };
}

function byName(l: Lowering, associations: readonly Association[]): Map<string, Association> {
  const { tokens } = l.model.tree;
  return new Map(associations.flatMap((one) => one.choices.map((choice) => [tokens.key(choice.first), one] as const)));
}
