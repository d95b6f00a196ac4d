// RM 4.1: the object that a name denotes, with the checks on the way there.
import { type Entity, firstDeclaration, typeOf } from "@adapipe/semantics";
import { type Meaning, readExpression } from "@adapipe/semantics/inspection";
import type { Application, Node, SelectedComponent } from "@adapipe/syntax";
import { type Expression, HEAP, POINTER, type Variable } from "../form/data.ts";
import { compare, part, undecided, unknown, valueOf, whole, ZERO } from "../form/terms.ts";
import { componentOf, variantsOf } from "../subtypes/components.ts";
import { subtypeOf, subtypeOfType } from "../subtypes/declared.ts";
import { onceEach, type Subtype, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { variableOf } from "../variables.ts";
import { lowerCall } from "./calls.ts";
import { provideConstant } from "./constants.ts";
import { evaluate, scalar } from "./expressions.ts";
import type { Lowering, Named } from "./lowering.ts";
import { boundsOf, discriminantOf, forget, holding, load, objectAt } from "./objects.ts";
import { checkWithin, lowerRange } from "./ranges.ts";
import { hasSize, isEmptyConstant, sizeOf } from "./sizes.ts";
import { unresolved } from "./unresolved.ts";

/** `meaning` is given where a node has several, as `F` has in `F.all` and in `F (1)`. */
export function lowerName(l: Lowering, node: Node, meaning: Meaning | undefined = l.meaning(node)): Named {
  const bound = l.around.bindings.get(node.kind === "target_name" ? "target" : node);
  if (bound) return bound;
  if (node.kind === "parenthesized_expression") return lowerName(l, node.expression);
  switch (meaning?.form) {
    case "entity":
      return meaning.entity && isObject(meaning.entity)
        ? namedObject(l, node, meaning.entity)
        : instance(l, node, meaning);
    case "selected":
      return node.kind === "selected_component" && meaning.entity
        ? component(l, node, meaning.entity)
        : unresolved(l, node);
    case "index":
    case "slice":
      return node.kind === "application" ? elements(l, node, meaning.form === "slice") : unresolved(l, node);
    case "dereference":
      return node.kind === "explicit_dereference"
        ? designated(l, lowerName(l, node.prefix), node.prefix)
        : unresolved(l, node);
    case "implicit_dereference":
      lowerName(l, node, meaning.prefix);
      return somewhere(l, subtypeOfType(meaning.type));
    case "call":
    case "implicit_call":
    case "user_index":
      return lowerCall(l, node, meaning);
    default:
      return evaluate(l, node);
  }
}

const OBJECTS = new Set([
  "variable",
  "constant",
  "parameter",
  "loop_parameter",
  "component",
  "discriminant",
  "task",
  "protected",
]);

export function isObject({ kind }: Entity): boolean {
  return OBJECTS.has(kind);
}

/** A literal, a number, or the name of a type inside that type. */
function instance(l: Lowering, node: Node, { entity, type }: Meaning): Named {
  if (entity?.kind !== "type" && entity?.kind !== "subtype") return evaluate(l, node);
  const subtype = subtypeOfType(type);
  return l.around.bindings.get(firstDeclaration(entity)) ?? holding(l, unknown(subtype), subtype);
}

function namedObject(l: Lowering, node: Node, entity: Entity): Named {
  const object = entityObject(l, entity);
  const { variable, steps } = object.place;
  if (isEmptyConstant(entity) && hasSize(l, object.subtype)) l.assume(compare(sizeOf(object), "=", ZERO), true);
  return l.around.isForeign ? object : { ...object, place: { variable, steps, site: l.site(node) } };
}

export function entityObject(l: Lowering, entity: Entity): Named {
  const bound = l.around.bindings.get(firstDeclaration(entity));
  if (bound) return bound;
  if (entity.declaration.kind === "object_renaming_declaration")
    return renamedElsewhere(l, entity, entity.declaration.renamed);
  if (entity.declaration.kind === "iterator_specification") return behindPointer(l, entity);
  const variable = variableOf(entity);
  provideConstant(l, entity, variable);
  const isSet = variable.isConstant ?? false;
  return { ...objectAt(whole(variable), subtypeOf(entity)), isVolatile: variable.isVolatile, isSet };
}

const renamedModel = onceEach((entity: Entity) => {
  const { declaration, scope } = entity;
  return readExpression("renamed" in declaration ? declaration.renamed : declaration, scope, typeOf(entity));
});

/** A renaming that this body has not elaborated. It can be read again only where no part of the name is a value. */
function renamedElsewhere(l: Lowering, entity: Entity, renamed: Node): Named {
  const model = renamedModel(entity);
  const inner = isFixedName(model, renamed) ? l.foreign(model) : undefined;
  return inner ? lowerName(inner, renamed) : behindPointer(l, entity);
}

export function isFixedName(model: Lowering["model"], node: Node): boolean {
  const { form, prefix } = model.meaningOf(node) ?? {};
  if (form !== "selected" || node.kind !== "selected_component") return form === "entity";
  return prefix !== undefined && subtypeOfType(prefix.type).kind !== "access" && isFixedName(model, node.prefix);
}

const pointerTo = onceEach((entity: Entity): Variable => {
  return { name: `${entity.tree.nameText(entity.name)}'Access`, sort: POINTER, scope: entity.scope, isConstant: true };
});

/** Some object that stays the same, and that other names may denote too. */
function behindPointer(l: Lowering, entity: Entity): Named {
  l.out.renamings.borrowed.add(entity);
  return inHeap(pointerTo(entity), subtypeOf(entity));
}

function inHeap(pointer: Variable, subtype: Subtype): Named {
  const place = { variable: HEAP, steps: [{ indexes: [valueOf(pointer)], sort: subtype }] };
  return { ...objectAt(place, subtype), pointer: whole(pointer) };
}

/** An object that is not known. */
export function somewhere(l: Lowering, subtype: Subtype): Named {
  return inHeap(l.keep(unknown(POINTER), POINTER), subtype);
}

export function designated(l: Lowering, access: Named, node: Node): Named {
  if (access.subtype.kind !== "access") return somewhere(l, UNKNOWN_SUBTYPE);
  const pointer = l.keep(load(l, access, node).value, POINTER);
  if (!access.subtype.excludesNull) checkNotNull(l, valueOf(pointer), node);
  const alive = l.checking("use-after-free", node, () => `${l.text(node)}.all not to be freed`);
  l.out.emit({ kind: "use", place: whole(pointer), need: "alive", ...alive, onFailure: undefined });
  return inHeap(pointer, access.subtype.element?.() ?? UNKNOWN_SUBTYPE);
}

export function checkNotNull(l: Lowering, pointer: Expression, node: Node): void {
  const text = (): string => l.text(node);
  const subject = { value: pointer, sort: POINTER, text };
  l.check(() => l.checking("access-check", node, () => `${text()} /= null`), [compare(pointer, "/=", ZERO)], {
    subject,
  });
}

/** RM 4.1(9): a prefix of an access type stands for what it designates. */
export function prefixObject(l: Lowering, prefix: Node): Named {
  const object = lowerName(l, prefix);
  return object.subtype.kind === "access" ? designated(l, object, prefix) : object;
}

function component(l: Lowering, node: SelectedComponent, entity: Entity): Named {
  const record = prefixObject(l, node.prefix);
  if (entity.kind !== "component" && entity.kind !== "discriminant") return record;
  for (const { discriminant, spans, choices } of variantsOf(entity)) {
    const value = discriminantOf(record, discriminant.step);
    const isSingle = spans?.length === 1 && spans[0]?.low === spans[0]?.high && choices().toLowerCase() !== "others";
    const text = (): string => l.text(node.prefix) + discriminant.step.field.suffix;
    const checking = l.checking("discriminant-check", node, () => `${text()} ${isSingle ? "=" : "in"} ${choices()}`);
    l.check(() => checking, [spans ? { value, spans } : undecided()], {
      subject: { value, sort: discriminant.subtype, text },
    });
  }
  return selectComponent(l, record, entity);
}

/** With no check that the component exists. */
export function selectComponent(l: Lowering, record: Named, entity: Entity): Named {
  const { step, subtype, isVolatile } = componentOf(entity);
  const known = record.discriminants?.get(step.field);
  if (known) return holding(l, known, subtype);
  const object = objectAt(part(record.place, step), subtype, (own) => discriminantOf(record, own));
  return {
    ...object,
    isVolatile: object.isVolatile || isVolatile || record.isVolatile,
    isSet: entity.kind === "discriminant",
  };
}

function elements(l: Lowering, node: Application, isSlice: boolean): Named {
  const array = prefixObject(l, node.prefix);
  const bounds = boundsOf(array);
  if (bounds.length !== node.arguments.length) return unresolvedPart(l, array, node);
  const rangeText = (dimension: number): string =>
    `${l.text(node.prefix)}'Range${bounds.length > 1 ? ` (${dimension + 1})` : ""}`;
  const [first] = node.arguments;
  if (isSlice && first && bounds[0]) {
    const range = lowerRange(l, first.value);
    checkWithin(l, "array-index-check", first.value, range, bounds[0], () => rangeText(0), {
      index: array.subtype.indexes?.[0],
    });
    return { ...array, bounds: [range], isSlice: true };
  }
  const indexes = node.arguments.map(({ value }, dimension) => {
    const index = scalar(l, value);
    const own = bounds[dimension];
    if (own)
      checkWithin(l, "array-index-check", value, index, own, () => rangeText(dimension), {
        index: array.subtype.indexes?.[dimension],
        overlooked: overlookedBy(l, node.prefix, value),
      });
    return index.value;
  });
  const element = array.subtype.element?.() ?? UNKNOWN_SUBTYPE;
  const object = objectAt(part(array.place, { indexes, sort: element }), element);
  return { ...object, isVolatile: object.isVolatile || array.isVolatile };
}

/** `for I in 1 .. S'Length loop S (I)` */
function overlookedBy(l: Lowering, prefix: Node, index: Node): string | undefined {
  const parameter = l.out.countedFrom.size > 0 ? l.meaning(index)?.entity : undefined;
  const { array, first } = (parameter && l.out.countedFrom.get(parameter)) ?? {};
  return array && array === l.meaning(prefix)?.entity ? `${l.text(prefix)}'First is not ${first}` : undefined;
}

function unresolvedPart(l: Lowering, whole: Named, node: Application): Named {
  l.noteGap(node);
  for (const { value } of node.arguments) unresolved(l, value);
  forget(l, whole);
  return somewhere(l, l.subtypeOf(node));
}
