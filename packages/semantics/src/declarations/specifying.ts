// RM 13.1 and J.15: which aspect, clause or pragma says something about an entity.
import type { Node, Pragma } from "@adapipe/syntax";
import { pragmasAfterUnit } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import { laterScopes } from "./aspects.ts";

/** Items by "aspect name", in source order. */
type Index = Map<string, Node[]>;

const indexes = new WeakMap<readonly Node[], Index>();
const CONVENTION_FIRST = new Set(["import", "export", "convention", "interface", "warnings"]);

/**
 * What specifies an aspect for one declaration. The key is case-folded, as in "pack" or "pre'class". That of a record
 * representation clause is "layout", and that of an enumeration representation clause "coding".
 */
export function itemSpecifying(entity: Entity, key: string): Node | undefined {
  const { declaration, tree } = entity;
  const aspects = "aspects" in declaration && entity.kind !== "literal" ? declaration.aspects : [];
  const aspect = aspects.find(({ mark }) => tree.nameText(mark).toLowerCase() === key);
  if (aspect) return aspect.definition?.kind === "identifier" && aspect.definition.key === "false" ? undefined : aspect;
  for (const { part } of laterScopes(entity)) {
    const items = indexOf(part.role === "context" ? pragmasAfterUnit(entity) : part.items, entity);
    const item = items.get(`${key} ${entity.key}`)?.find(({ first }) => first > entity.name.last);
    if (item) return item;
  }
  return undefined;
}

function indexOf(items: readonly Node[], { tree }: Entity): Index {
  let index = indexes.get(items);
  if (index) return index;
  indexes.set(items, (index = new Map<string, Node[]>()));
  for (const item of items) {
    const [key, names] = subjectsOf(item) ?? ["", []];
    for (const { last } of names) {
      const entry = `${key} ${tree.tokens.key(last) || tree.tokens.text(last).toLowerCase()}`;
      index.set(entry, [...(index.get(entry) ?? []), item]);
    }
  }
  return index;
}

function subjectsOf(item: Node): [key: string, names: readonly Node[]] | undefined {
  switch (item.kind) {
    case "attribute_definition_clause":
      return [item.attribute.designator.key, [item.attribute.prefix]];
    case "at_clause":
      return ["address", [item.localName]];
    case "record_representation_clause":
      return ["layout", [item.localName]];
    case "enumeration_representation_clause":
      return ["coding", [item.localName]];
    case "pragma":
      return [item.name.key, namesIn(item)];
    default:
      return undefined;
  }
}

function namesIn({ name, arguments: all }: Pragma): Node[] {
  const named = all.filter(({ choices: [choice] }) => choice?.kind === "identifier" && choice.key === "entity");
  return (named.length > 0 ? named : CONVENTION_FIRST.has(name.key) ? all.slice(1, 2) : all).map(({ value }) => value);
}
