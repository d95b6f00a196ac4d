// RM 13: the names in representation clauses.
import type { AspectClause } from "@adapipe/syntax";
import { UNIVERSAL_INTEGER } from "../model/type.ts";
import { resolveChoice, resolveMark } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { selectablesOf } from "../types/components.ts";
import { resolveAspectValue } from "./aspects.ts";
import { analyzeDeclaration } from "./declarations.ts";
import { resolveLocalName } from "./local-names.ts";
import { noteEnd } from "./units.ts";

export function analyzeRepresentation(r: Resolver, node: AspectClause): void {
  if (node.kind === "attribute_definition_clause") {
    const { prefix, designator } = node.attribute;
    const isClassWide = prefix.kind === "attribute_reference";
    const { entity, type } = isClassWide ? resolveMark(r, prefix) : resolveLocalName(r, prefix);
    return resolveAspectValue(r, designator.key, node.expression, { entity, type });
  }
  const { entity, type } = resolveLocalName(r, node.localName);
  if (node.kind === "at_clause") return resolveAspectValue(r, "address", node.address, { entity, type });
  if (node.kind === "enumeration_representation_clause") {
    for (const item of node.aggregate.kind === "aggregate" ? node.aggregate.associations : []) {
      if (item.kind === "association") for (const choice of item.choices) resolveChoice(r, choice, type);
      r.resolve(item.value, UNIVERSAL_INTEGER);
    }
    return;
  }
  for (const clause of node.clauses) {
    if (clause.kind === "mod_clause") r.resolve(clause.alignment);
    else if (clause.kind !== "component_clause") analyzeDeclaration(r, clause);
    else {
      const { localName, position, bits } = clause;
      if (localName.kind === "identifier")
        r.record(localName, localName.first, selectablesOf(type, localName.key, r.scope)[0], "read");
      for (const number of [position, ...(bits.range.kind === "range" ? [bits.range.low, bits.range.high] : [])])
        r.resolve(number, UNIVERSAL_INTEGER);
    }
  }
  noteEnd(r, node.endName, entity);
}
