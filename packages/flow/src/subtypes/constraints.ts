// RM 3.2.2, 3.6.1 and 3.7.1: what a constraint makes of a subtype.
import type { Entity, FileModel, Scope, Type } from "@adapipe/semantics";
import { readChoice } from "@adapipe/semantics/inspection";
import type { CompositeConstraint, Constraint, Node } from "@adapipe/syntax";
import type { Field, Variable } from "../form/data.ts";
import { textAt } from "../form/sites.ts";
import { genericsAround, variableOf } from "../variables.ts";
import { componentOf, discriminantsIn } from "./components.ts";
import { subtypeAt, subtypeOf, subtypeOfType } from "./declared.ts";
import { encode } from "./scalars.ts";
import { baseOf, type Limit, type Limits, onceEach, spanOf, type Subtype } from "./subtype.ts";

/** The constants that keep the bounds of a constraint from its elaboration on. Each instance of a generic has its own. */
const keptAt = onceEach(() => new Map<Entity | undefined, Variable[]>());

function keptIn(node: Node, scope: Scope, which: 0 | 1, subtype: Subtype, name: () => string): Variable {
  const instance = genericsAround(scope).find(({ instantiation }) => instantiation);
  const variables = keptAt(node).get(instance) ?? [];
  keptAt(node).set(instance, variables);
  return (variables[which] ??= { name: name(), sort: baseOf(subtype), scope, isConstant: true });
}

/** Elaborating a range assigns the first two, and elaborating a discriminant's value the first. */
export function variablesKeeping(node: Node): readonly (Variable | undefined)[] {
  return keptAt(node).get(undefined) ?? [];
}

export function constrained(subtype: Subtype, constraint: Constraint, scope: Scope): Subtype {
  if (constraint.kind === "composite_constraint") return withComposite(subtype, constraint, scope);
  const range = constraint.kind === "range_constraint" ? constraint.range : constraint.range?.range;
  return range && range.kind !== "box" ? narrowed(subtype, limitsOf(range, scope, subtype)) : subtype;
}

function narrowed(subtype: Subtype, range: Limits): Subtype {
  return subtype.span ? { ...subtype, range, span: spanOf(range, subtype.span) } : subtype;
}

/** The subtype that a discrete range defines. */
export function subtypeOfRange(node: Node, scope: Scope, type: Type): Subtype {
  const isMark = node.kind === "identifier" || node.kind === "selected_component";
  if (isMark || node.kind === "subtype_indication") return subtypeAt(node, scope);
  return narrowed(subtypeOfType(type), limitsOf(node, scope, subtypeOfType(type)));
}

function limitsOf(node: Node, scope: Scope, subtype: Subtype): Limits {
  const model = readChoice(node, scope, subtype.type);
  const named = model.meaningOf(node)?.role === "subtype" || node.kind === "subtype_indication";
  const own = named ? subtypeAt(node, scope).range : undefined;
  if (own) return own;
  const limit = (which: 0 | 1): Limit => {
    const bound = node.kind === "range" ? [node.low, node.high][which] : undefined;
    const ofRange = bound ? undefined : model.staticBounds(node)?.[which === 0 ? "low" : "high"];
    const name = (): string =>
      bound
        ? textAt({ ...bound, tree: model.tree })
        : model.tree.text(node).replace(/'\s*range/i, which === 0 ? "'First" : "'Last");
    return (
      (bound ? fixedLimit(bound, model, subtype) : encode(ofRange, subtype)) ??
      keptIn(node, scope, which, subtype, name)
    );
  };
  return { first: limit(0), last: limit(1) };
}

/** One that needs no elaboration. */
function fixedLimit(node: Node, model: FileModel, subtype: Subtype): Limit | undefined {
  const { entity, form, prefix } = model.meaningOf(node) ?? {};
  const isOfRecord = entity?.kind === "discriminant" && form === "entity" && !isConcurrent(entity.scope);
  if (isOfRecord) return componentOf(entity).step;
  const value = encode(model.staticValue(node), subtype);
  if (value !== undefined) return value;
  const key = node.kind === "attribute_reference" && prefix?.role === "subtype" ? node.designator.key : undefined;
  if ((key === "first" || key === "last") && prefix?.entity) return subtypeOf(prefix.entity).range?.[key];
  const isObject = form === "entity" && (entity?.kind === "constant" || entity?.kind === "parameter");
  const variable = isObject ? variableOf(entity) : undefined;
  return variable?.isConstant && variable.sort.span ? variable : undefined;
}

function isConcurrent({ part }: Scope): boolean {
  return part.owner !== undefined && "visibleDeclarations" in part.owner.declaration;
}

function withComposite(subtype: Subtype, constraint: CompositeConstraint, scope: Scope): Subtype {
  const { associations } = constraint;
  if (subtype.kind === "access") return { ...subtype, constrainsDesignated: true };
  if (subtype.indexes) {
    const bounds = subtype.indexes.flatMap((index, at) =>
      associations[at] ? limitsOf(associations[at].value, scope, index) : [],
    );
    return bounds.length === subtype.indexes.length ? { ...subtype, bounds } : subtype;
  }
  const discriminants = new Map<Field, Limit>();
  for (const [position, { entity, step, subtype: own }] of discriminantsIn(subtype).entries()) {
    const value = associationFor(constraint, entity.key, position);
    if (!value || !own.span) continue;
    const fixed = fixedLimit(value, readChoice(value, scope, own.type), own);
    discriminants.set(step.field, fixed ?? keptIn(value, scope, 0, own, () => scope.unit.tree.text(value)));
  }
  return subtype.kind === "record" ? { ...subtype, discriminants } : subtype;
}

export function associationFor({ associations }: CompositeConstraint, key: string, position: number): Node | undefined {
  const isFor = (choice: Node): boolean => choice.kind === "identifier" && choice.key === key;
  return associations.find(({ choices }, at) => (choices.length === 0 ? at === position : choices.some(isFor)))?.value;
}
