// RM 4.3: aggregates. Their type comes from the context alone, and tells how to read what is inside.
import type { Association, IteratedAssociation, Node, NodeOf } from "@adapipe/syntax";
import { type Shape, type Type, UNKNOWN } from "../model/type.ts";
import { aspectOfType } from "../types/classes.ts";
import { operationOfAspect } from "../types/containers.ts";
import { shapeOf } from "../types/views.ts";
import { resolveWithoutContext } from "./calls.ts";
import { resolveIterator } from "./expressions.ts";
import { isRange, resolveChoice, resolveMark } from "./ranges.ts";
import { commitRecordComponents } from "./record-aggregates.ts";
import type { Resolver } from "./resolver.ts";

export type Component = Association | IteratedAssociation;

export function commitAggregate(
  r: Resolver,
  node: NodeOf<"aggregate" | "extension_aggregate" | "delta_aggregate">,
  expected: Type,
): void {
  let type = expected;
  let ancestor: Type | undefined;
  if (node.kind === "extension_aggregate")
    ancestor = isRange(r, node.ancestor) ? resolveMark(r, node.ancestor).type : r.resolve(node.ancestor);
  if (node.kind === "delta_aggregate")
    type = r.resolve(node.base, expected.shape && !expected.shape.indexes ? UNKNOWN : expected);
  const isContainer = node.kind === "aggregate" && node.brackets && aspectOfType(type, "aggregate") !== undefined;
  if (isContainer) commitContainer(r, node.associations, type);
  else commitComponents(r, node.associations, type, ancestor);
}

export function commitComponents(r: Resolver, components: readonly Component[], type: Type, ancestor?: Type): void {
  const shape = shapeOf(type, r.scope);
  if (shape.category === "array") commitDimension(r, components, shape, 0);
  else if (shape.category === "record") commitRecordComponents(r, components, type, ancestor);
  else for (const component of components) commitUnknown(r, component);
}

function commitDimension(r: Resolver, components: readonly Component[], array: Shape, dimension: number): void {
  const index = array.indexes?.[dimension] ?? UNKNOWN;
  const isLast = dimension + 1 >= (array.indexes?.length ?? 0);
  for (const component of components) {
    const inner = resolveKeys(r, component, index);
    const { value } = component;
    if (isLast) inner.resolve(value, array.element);
    else if (value.kind === "aggregate") commitDimension(inner, value.associations, array, dimension + 1);
  }
}

/** Resolves the choices or the iterator, and gives the resolver for the value. */
function resolveKeys(r: Resolver, component: Component, key: Type): Resolver {
  if (component.kind === "association") {
    for (const choice of component.choices) resolveChoice(r, choice, key);
    return r;
  }
  const { iterator, keyExpression } = component;
  const inner = resolveIterator(r, component, iterator, keyExpression ? UNKNOWN : key);
  if (keyExpression) inner.resolve(keyExpression, key);
  return inner;
}

function commitContainer(r: Resolver, components: readonly Component[], type: Type): void {
  const named =
    operationOfAspect(type, "aggregate", "add_named") ?? operationOfAspect(type, "aggregate", "assign_indexed");
  const element = (named ?? operationOfAspect(type, "aggregate", "add_unnamed"))?.parameters[named ? 2 : 1]?.type;
  for (const component of components)
    resolveKeys(r, component, named?.parameters[1]?.type ?? UNKNOWN).resolve(component.value, element);
}

/** A lone identifier before the arrow may be a component's name, so it is not looked up. */
function commitUnknown(r: Resolver, component: Component): void {
  if (component.kind === "iterated_association")
    return resolveWithoutContext(resolveKeys(r, component, UNKNOWN), component.value);
  const resolveChoiceBlindly = (choice: Node): void =>
    choice.kind === "identifier" ? r.record(choice, choice.first, undefined, "read") : resolveWithoutContext(r, choice);
  component.choices.forEach(resolveChoiceBlindly);
  resolveWithoutContext(r, component.value);
}
