// A body knows the value of a constant table or string that is declared outside it, by making that value again.
import { type Entity, type FileModel, privateScope, tableOf, typeOf } from "@adapipe/semantics";
import { readExpression } from "@adapipe/semantics/inspection";
import type { Node } from "@adapipe/syntax";
import type { Variable } from "../form/data.ts";
import { whole } from "../form/terms.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { onceEach, type Subtype } from "../subtypes/subtype.ts";
import { valueFor } from "./conversions.ts";
import type { Lowering } from "./lowering.ts";
import { constraintOf } from "./objects.ts";

const MAX_TOKENS = 600;

export function provideConstant(l: Lowering, entity: Entity, variable: Variable): void {
  if (!variable.isConstant || entity.kind !== "constant" || l.out.locals.has(variable)) return;
  const initial = staticInitializer(entity);
  const inner = initial && l.foreign(initial.model)?.with({ handlers: undefined });
  if (!initial || !inner) return;
  const subtype = subtypeOf(entity);
  l.out.locals.add(variable);
  l.out.inPrologue(() => inner.assign(whole(variable), valueFor(inner, initial.node, subtype, constraintOf(subtype))));
}

const staticInitializer = onceEach((entity: Entity): { node: Node; model: FileModel } | undefined => {
  const { declaration, scope } = fullConstant(entity);
  const node = declaration.kind === "object_declaration" ? declaration.expression : undefined;
  if (!node || node.last - node.first > MAX_TOKENS) return undefined;
  const model = readExpression(node, scope, typeOf(entity));
  return isPlain(subtypeOf(entity), 0) && isStatic(model, node) ? { node, model } : undefined;
});

/** RM 7.4: a deferred constant gets its value in the private part. */
function fullConstant(entity: Entity): Entity {
  const { role, owner } = entity.scope.part;
  const isDeferred =
    role === "visible" && entity.declaration.kind === "object_declaration" && !entity.declaration.expression;
  return (isDeferred && owner ? tableOf(privateScope(owner).part).names.get(entity.key)?.[0] : undefined) ?? entity;
}

/** Whether making a value of it takes no branch. */
function isPlain(subtype: Subtype, depth: number): boolean {
  const element = subtype.kind === "array" ? subtype.element?.() : undefined;
  return !subtype.predicates?.length && depth < 4 && (!element || isPlain(element, depth + 1));
}

export function isStatic(model: FileModel, node: Node): boolean {
  if (node.kind === "null_literal" || node.kind === "others_choice") return true;
  if (node.kind === "qualified_expression") return isStatic(model, node.operand);
  if (node.kind !== "aggregate") return (model.staticValue(node) ?? model.staticBounds(node)) !== undefined;
  return node.associations.every(
    (item) =>
      item.kind === "association" &&
      isStatic(model, item.value) &&
      item.choices.every((choice) => model.referenceAt(choice.first)?.kind === "write" || isStatic(model, choice)),
  );
}
