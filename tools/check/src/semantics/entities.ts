// Entities and types as rules see them. Each wraps one of the semantics package's, which stays hidden.
import * as inner from "@adapipe/semantics";
import type { Node, SyntaxTree } from "@adapipe/syntax";
import type { Entity, EntityKind, Formal, Type, TypeCategory } from "./model.ts";

const CATEGORIES = new Set<string>([
  ...["enumeration", "signed", "modular", "float", "fixed", "discrete", "universal_integer", "universal_real"],
  ...["array", "record", "access", "subprogram_access", "task", "protected", "private"],
]);
const PARTS: Partial<Record<string, Entity["part"]>> = {
  context: "library",
  formals: "formal",
  visible: "visible",
  private: "private",
};

/** Gives each entity and type of a program one wrapper, so that rules can compare them. */
export class Wrappers {
  /** Those of literals are shared by all programs. */
  readonly #unnamed = new WeakMap<inner.Type, Type>();

  constructor(readonly program: inner.Program) {}

  readonly entity = (entity: inner.Entity): Entity => {
    return (entity.wrapper ??= new EntityWrapper(entity, this)) as Entity;
  };

  unwrap(entity: Entity): inner.Entity | undefined {
    return EntityWrapper.unwrap(entity);
  }

  optional(entity: inner.Entity | undefined): Entity | undefined {
    return entity && this.entity(entity);
  }

  readonly type = (type: inner.Type | undefined): Type | undefined => {
    if (!type || type.shape?.category === "unknown" || type.shape?.category === "none") return undefined;
    if (type.entity) return (type.wrapper ??= new TypeWrapper(type, this)) as Type;
    let wrapper = this.#unnamed.get(type);
    if (!wrapper) this.#unnamed.set(type, (wrapper = new TypeWrapper(type, this)));
    return wrapper;
  };

  readonly formal = ({ entity, mode, type, hasDefault }: inner.Parameter): Formal => {
    return { name: entity ? this.entity(entity).name : "", mode, type: this.type(type), hasDefault };
  };
}

class EntityWrapper implements Entity {
  readonly kind: EntityKind;
  readonly tree: SyntaxTree;
  readonly declaration: Node;
  readonly #entity: inner.Entity;
  readonly #wrap: Wrappers;
  #name: string | undefined;
  #parameters: readonly Formal[] | undefined;
  #renamed: [Entity | undefined] | undefined;
  #controllingType: [Type | undefined] | undefined;

  constructor(entity: inner.Entity, wrappers: Wrappers) {
    ({ kind: this.kind, tree: this.tree, declaration: this.declaration } = entity);
    this.#entity = entity;
    this.#wrap = wrappers;
  }

  static unwrap(wrapper: Entity): inner.Entity | undefined {
    return #entity in wrapper ? wrapper.#entity : undefined;
  }

  get name(): string {
    return (this.#name ??= inner.nameOf(this.#entity));
  }

  get qualifiedName(): string {
    return inner.qualifiedName(this.#entity);
  }

  /** By what precedes it and not by its place, since a fix moves what follows it in one file only. */
  get id(): string {
    const first = inner.firstDeclaration(this.#entity);
    const homonyms = inner.tableOf(first.scope.part).names.get(first.key) ?? [];
    const { parent } = this.first;
    const isLocal = first.scope.part.role === "statement";
    const mark = isLocal ? `@${first.name.last}` : `${first.scope.part.role.charAt(0)}${homonyms.indexOf(first)}`;
    return `${parent ? `${parent.id}.` : ""}${first.key}#${first.unitName === undefined ? mark : ""}`;
  }

  get first(): Entity {
    return this.#wrap.entity(inner.firstDeclaration(this.#entity));
  }

  get parent(): Entity | undefined {
    const entity = this.#entity;
    return this.#wrap.optional(entity.inheritedFrom ? inner.ownerOf(entity.scope) : inner.parentOf(entity));
  }

  get unit(): Entity | undefined {
    return inner.firstDeclaration(this.#entity).unitName === undefined ? this.parent?.unit : this.first;
  }

  get part(): Entity["part"] {
    return PARTS[this.#entity.scope.part.role] ?? "other";
  }

  get isStandard(): boolean {
    return this.#wrap.program.isBuiltIn(this.#entity) && this.#entity.scope.part.owner?.unitName === "";
  }

  get type(): Type | undefined {
    return this.#wrap.type(inner.typeOf(this.#entity));
  }

  get bounds(): Entity["bounds"] {
    const { declaration, scope } = this.#entity;
    const subtype = "subtype" in declaration && this.kind !== "subtype" ? declaration.subtype : undefined;
    const isPlain = subtype?.kind === "subtype_indication" && !subtype.constraint;
    const named = isPlain ? inner.entityNamed(subtype.subtypeMark, scope) : this.#entity;
    const { low, high } = (named && this.type?.category !== "array" ? inner.extentOf(named)[0] : undefined) ?? {};
    return typeof low === "bigint" && typeof high === "bigint" ? { low, high } : undefined;
  }

  get parameters(): readonly Formal[] {
    return (this.#parameters ??= this.#profile?.parameters.map(this.#wrap.formal) ?? []);
  }

  get result(): Type | undefined {
    return this.#wrap.type(this.#profile?.result);
  }

  get generic(): Entity | undefined {
    return this.#wrap.optional(this.#generic);
  }

  get formals(): readonly Entity[] {
    const generic = this.#generic;
    return generic ? inner.formalsOf(generic).map(this.#wrap.entity) : [];
  }

  get renamed(): Entity | undefined {
    return (this.#renamed ??= [this.#findRenamed()])[0];
  }

  get overrides(): readonly Entity[] {
    return inner.overriddenBy(this.#entity).map(this.#wrap.entity);
  }

  get controllingType(): Type | undefined {
    if (!this.#entity.isOverloadable) return undefined;
    return (this.#controllingType ??= [this.#wrap.type(inner.controllingType(this.#entity))])[0];
  }

  aspect(...keys: string[]): Node | undefined {
    const first = inner.firstDeclaration(this.#entity);
    for (const view of new Set([this.#entity, ...(first.kind === "type" ? inner.viewsOf(first) : [first])])) {
      for (const key of keys) {
        const item = inner.itemSpecifying(view, key);
        if (item) return item;
      }
    }
    return undefined;
  }

  resolve(name: Node): Entity | undefined {
    const entity = this.#entity;
    const isInside = this.declaration.kind === "package_declaration" && name.first > entity.name.last;
    return this.#wrap.optional(inner.entityNamed(name, isInside ? inner.privateScope(entity) : entity.scope));
  }

  get #profile(): inner.Profile | undefined {
    const isCallable = this.#entity.isOverloadable || "specification" in this.declaration;
    return isCallable ? inner.profileOf(this.#entity) : undefined;
  }

  get #generic(): inner.Entity | undefined {
    return inner.instanceOf(this.#entity)?.template ?? inner.genericUnitOf(this.#entity);
  }

  #findRenamed(): Entity | undefined {
    const { declaration, tree, isOverloadable } = this.#entity;
    if (!("renamed" in declaration)) return undefined;
    const { renamed } = declaration;
    if (!isOverloadable) return this.resolve(renamed);
    return this.#wrap.optional(this.#wrap.program.analyze(tree, renamed.last).denotation(renamed));
  }
}

class TypeWrapper implements Type {
  readonly #type: inner.Type;
  readonly #wrap: Wrappers;
  #knownShape: inner.Shape | undefined;

  constructor(type: inner.Type, wrappers: Wrappers) {
    this.#type = type;
    this.#wrap = wrappers;
  }

  get category(): TypeCategory | undefined {
    const { category } = this.#shape;
    return CATEGORIES.has(category) ? (category as TypeCategory) : undefined;
  }

  get entity(): Entity | undefined {
    return this.#wrap.optional(this.#type.entity);
  }

  get views(): readonly Entity[] {
    return this.#type.entity ? inner.viewsOf(this.#type.entity).map(this.#wrap.entity) : [];
  }

  get specific(): Type | undefined {
    return this.#wrap.type(this.#type.specific);
  }

  get parents(): readonly Type[] {
    return this.#known(this.#type.entity ? inner.parentTypes(this.#type.entity) : []);
  }

  get ancestors(): readonly Type[] {
    return this.#known(inner.ancestorsOf(this.#type));
  }

  get isTagged(): boolean {
    return inner.isTagged(this.#type);
  }

  get element(): Type | undefined {
    return this.#wrap.type(this.#shape.element);
  }

  get indexes(): readonly (Type | undefined)[] {
    return this.#shape.indexes?.map(this.#wrap.type) ?? [];
  }

  get components(): readonly Entity[] {
    return inner.componentsOf(this.#type).map(this.#wrap.entity);
  }

  get primitives(): readonly Entity[] {
    return inner.allPrimitives(this.#type).map(this.#wrap.entity);
  }

  get #shape(): inner.Shape {
    return (this.#knownShape ??= inner.shapeOf(this.#type, undefined));
  }

  #known(types: readonly inner.Type[]): Type[] {
    return types.flatMap((type) => this.#wrap.type(type) ?? []);
  }
}
