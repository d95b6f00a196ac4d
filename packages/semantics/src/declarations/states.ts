// SPARK's abstract states, which an aspect of their package declares.
import type { DefiningName, Node } from "@adapipe/syntax";
import type { Part } from "../model/scope.ts";

/** Each with the aspect. */
export function statesOf(part: Part): [DefiningName, Node][] {
  const declaration = part.owner?.declaration;
  if (declaration?.kind !== "package_declaration") return [];
  const aspect = declaration.aspects.find(({ mark }) => mark.kind === "identifier" && mark.key === "abstract_state");
  if (!aspect?.definition) return [];
  return stateNames(aspect.definition).map(({ first, last, key }) => [
    { kind: "defining_name", first, last, key, parent: undefined },
    aspect,
  ]);
}

function stateNames(node: Node): (Node & { kind: "identifier" })[] {
  if (node.kind === "identifier") return [node];
  if (node.kind === "parenthesized_expression") return stateNames(node.expression);
  if (node.kind === "extension_aggregate") return stateNames(node.ancestor);
  return node.kind === "aggregate" ? node.associations.flatMap(({ value }) => stateNames(value)) : [];
}
