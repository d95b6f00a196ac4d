// From a declaration or a subtype indication to its layout.
import type { Node, NodeOf, SyntaxTree, TypeDefinition } from "@adapipe/syntax";
import { firstDeclaration, fullDeclaration } from "../declarations/completions.ts";
import { actualOf } from "../declarations/instances.ts";
import { discriminantScope } from "../declarations/scopes.ts";
import { typeDenotedBy } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { isInStandard } from "../types/classes.ts";
import { shapeOf, viewsOf } from "../types/views.ts";
import { entityNamed } from "../visibility/marks.ts";
import { accessType, isOpenIndex, withAccessItems } from "./access.ts";
import { arrayOf, lengthOf } from "./arrays.ts";
import { alteringPragmaIn, isSettled } from "./configuration.ts";
import { fixedType, hasWideDuration, smallsIn } from "./fixed.ts";
import { hasOnly, type Items, itemsOf } from "./items.ts";
import { type Context, isElementary, type Layout, type Subtype } from "./layout.ts";
import type { Machine } from "./machine.ts";
import { recordType } from "./records.ts";
import { baseOf, enumerationType, floatType, modularType, narrowed, signedType, withScalarItems } from "./scalars.ts";
import { extensionOf, tagBlock } from "./tagged.ts";
import { Values } from "./values.ts";

/** The layouts of one program's subtypes. They are worked out on demand, and kept. */
export class Layouts {
  readonly #known = new WeakMap<Entity, Subtype | undefined>();
  readonly #altered = new WeakMap<SyntaxTree, boolean>();
  readonly #context: Context;

  /** `isAltered` tells the files that are compiled with a switch or a configuration pragma that changes layouts. */
  constructor(
    machine: Machine,
    private readonly isAltered: (tree: SyntaxTree) => boolean = () => false,
  ) {
    this.#context = {
      machine,
      values: new Values((subtype) => this.of(subtype)),
      named: (subtype) => this.#named(subtype),
      denotedBy: (node, scope) => denotedBy(this.#context, node, scope),
    };
  }

  /** Of any view of a type, or of a subtype. */
  of(subtype: Entity): Layout | undefined {
    return this.#named(subtype);
  }

  #isAltered(tree: SyntaxTree): boolean {
    const answer = this.#altered.get(tree) ?? (this.isAltered(tree) || alteringPragmaIn(tree) !== undefined);
    this.#altered.set(tree, answer);
    return answer;
  }

  #named(entity: Entity): Subtype | undefined {
    if (!this.#known.has(entity)) {
      // An illegal type can hold itself.
      this.#known.set(entity, undefined);
      if (isSettled(entity.scope, (tree) => this.#isAltered(tree)))
        this.#known.set(entity, declaredBy(this.#context, entity));
    }
    return this.#known.get(entity);
  }
}

function declaredBy(c: Context, entity: Entity): Subtype | undefined {
  const { kind, declaration, scope } = entity;
  const actual = actualOf(entity);
  if (actual) return denotedBy(c, actual.node, actual.scope);
  if (declaration.kind === "subtype_declaration") return declaredSubtype(c, entity, declaration.subtype);
  if (kind !== "type") return undefined;
  const first = firstDeclaration(entity);
  if (declaration.kind !== "full_type_declaration") {
    const full = fullDeclaration(first, scope);
    return full && full !== entity ? c.named(full) : undefined;
  }
  const own = itemsOf([...viewsOf(first), entity], c.values);
  // Through the private view, such a type is packed like any other.
  if (!own || (own.isPrivate && (own.isAtomic || own.isIndependent))) return undefined;
  return definedBy(c, entity, declaration.definition, own);
}

function declaredSubtype(c: Context, entity: Entity, indication: Node): Subtype | undefined {
  const own = itemsOf([entity], c.values);
  const subtype = own && hasOnly(own) && afterItems(denotedBy(c, indication, entity.scope), indication, entity.scope);
  if (!subtype) return undefined;
  // The size that is given for a composite type reaches only some of its subtypes.
  const isDoubtful = !isElementary(subtype) && (subtype.items.size ?? subtype.items.valueSize) !== undefined;
  return isDoubtful ? { ...subtype, size: undefined } : subtype;
}

function definedBy(c: Context, type: Entity, definition: TypeDefinition, own: Items): Subtype | undefined {
  const { scope } = type;
  const withItems = (plain: Subtype | undefined): Subtype | undefined => plain && withOwnItems(c, plain, own, type);
  switch (definition.kind) {
    case "enumeration_type_definition":
      return withItems(enumerationType(c, type));
    case "signed_integer_type_definition":
      return withItems(signedType(c, definition.range, scope));
    case "modular_type_definition":
      return withItems(modularType(c, definition.modulus, scope));
    case "floating_point_definition":
      return withItems(floatType(c, type, definition));
    case "fixed_point_definition":
      if (isInStandard(type) && !hasWideDuration(c, scope.unit.library)) return undefined;
      return withItems(fixedType(c, definition, own, scope));
    case "access_to_object_definition":
    case "access_to_subprogram_definition":
      return withItems(accessType(c, definition, scope));
    case "array_type_definition": {
      const component = denotedBy(c, definition.component, scope);
      const length = definition.indexes.some(isOpenIndex) ? undefined : lengthOf(c, definition.indexes, scope);
      return component && arrayOf(c, { component, length, hasAliasedComponents: definition.aliased, items: own });
    }
    case "record_type_definition":
      return recordType(c, type, own, definition.tagged ? tagBlock(c) : undefined);
    case "interface_type_definition":
      return definition.interfaces.length === 0 && (definition.modifier ?? "limited") === "limited"
        ? recordType(c, type, own, tagBlock(c))
        : undefined;
    case "derived_type_definition":
      if (definition.extension) return extensionOf(c, type, definition, own);
      return withItems(parentSubtype(c, type, definition, own));
    default:
      return undefined;
  }
}

/** What an untagged derived type starts from. */
function parentSubtype(
  c: Context,
  type: Entity,
  { parent }: NodeOf<"derived_type_definition">,
  own: Items,
): Subtype | undefined {
  const { scope } = type;
  const isHidden = shapeOf(typeDenotedBy(parent, scope), scope).category === "private";
  if (discriminantScope(type).part.items.length > 0 || (isHidden && !hasOnly(own))) return undefined;
  const subtype = afterItems(denotedBy(c, parent, scope), parent, scope);
  return subtype && isInheritedWhole(subtype) ? subtype : undefined;
}

/** GNAT lays a derived type out afresh, and does not pass on everything that its parent's layout rests on. */
function isInheritedWhole(parent: Subtype): boolean {
  const { isIndependent, isVolatile, isUncheckedUnion, isForeign, isPrivate, alignment } = parent.items;
  if (isIndependent || isVolatile || isUncheckedUnion) return false;
  if ((parent.kind === "enumeration" && isForeign) || (isPrivate && alignment !== undefined)) return false;
  if (parent.kind === "array")
    return (parent.items.size ?? parent.items.valueSize ?? parent.items.objectSize) === undefined;
  if (parent.kind === "fixed") return parent.alignment === parent.objectSize;
  return parent.kind !== "record" || !(parent.hasDiscriminants && (parent.isStrict || parent.items.isPacked));
}

function withOwnItems(c: Context, plain: Subtype, own: Items, type: Entity): Subtype | undefined {
  if (plain.kind === "access") return withAccessItems(c, plain, own);
  if (plain.kind !== "array" && plain.kind !== "record") return withScalarItems(c, plain, own, type);
  if (hasOnly(own)) return { ...plain, items: { ...plain.items, ...own } };
  if (!hasOnly(plain.items) || (plain.kind === "record" && plain.hasDiscriminants)) return undefined;
  return plain.kind === "array" ? arrayOf(c, { ...plain, items: own }) : recordType(c, plain.root, own);
}

/** What is made from a type before that type's last representation item takes over only some of them. */
function afterItems(parent: Subtype | undefined, user: Node, { unit }: Scope): Subtype | undefined {
  const last = parent?.items.last;
  return last?.scope.unit.tree === unit.tree && last.node.first > user.last ? undefined : parent;
}

function denotedBy(c: Context, node: Node, scope: Scope): Subtype | undefined {
  switch (node.kind) {
    case "access_to_object_definition":
    case "access_to_subprogram_definition":
      return accessType(c, node, scope);
    case "subtype_indication": {
      const mark = denotedBy(c, node.subtypeMark, scope);
      return mark && node.constraint ? afterItems(constrained(c, mark, node, scope), node, scope) : mark;
    }
    case "attribute_reference": {
      const prefix = node.designator.key === "base" ? denotedBy(c, node.prefix, scope) : undefined;
      return prefix?.kind === "signed" ? baseOf(c, prefix) : undefined;
    }
    default: {
      const entity = entityNamed(node, scope);
      return entity && c.named(entity);
    }
  }
}

function constrained(c: Context, mark: Subtype, node: NodeOf<"subtype_indication">, scope: Scope): Subtype | undefined {
  const { constraint } = node;
  const type = typeDenotedBy(node, scope);
  if (mark.kind === "access" || mark.kind === "float") return mark;
  if (mark.kind === "record") return mark.hasVariants || !hasOnly(mark.items) ? undefined : mark;
  if (mark.kind === "array") {
    if (constraint?.kind !== "composite_constraint") return undefined;
    const indexes = constraint.associations.map(({ value }) => value);
    return arrayOf(c, { ...mark, length: lengthOf(c, indexes, scope, shapeOf(type, undefined).indexes) });
  }
  if (constraint?.kind !== "range_constraint") return undefined;
  const { range } = constraint;
  return narrowed(mark, mark.small ? smallsIn(c, range, scope, mark.small, type) : c.values.range(range, scope, type));
}
