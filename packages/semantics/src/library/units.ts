// RM 10.1.1 to 10.1.6: the scope in which a compilation unit stands.
import { type CompilationUnit, type Node, type Subunit, type SyntaxTree, unitNameOf } from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import { packageOf } from "../declarations/instances.ts";
import { bodyScope, showSpecification } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import { Part, Scope, type UnitContext, type UnitOrigin } from "../model/scope.ts";
import type { Library } from "./library.ts";

type Withs = Map<string, ReadonlyMap<string, string>>;

/** Undefined for all but the entity of a compilation unit. */
function originOf(entity: Entity): UnitOrigin | undefined {
  const { origin } = entity.scope.unit;
  return origin?.entity === entity ? origin : undefined;
}

/** The case-folded parts of `A.B.C`. */
export function keysOf(name: Node): string[] {
  if (name.kind === "selected_component") return [...keysOf(name.prefix), name.selector.key];
  return name.kind === "identifier" ? [name.key] : [];
}

export function declareUnit(
  library: Library,
  tree: SyntaxTree,
  unit: CompilationUnit,
  instance?: Entity,
): Entity | undefined {
  const { item } = unit;
  const name = item && unitNameOf(item);
  if (!item || !name) return undefined;
  if (item.kind === "subunit") return declareSubunit(library, tree, unit, item);
  const parentKeys = name.parent ? keysOf(name.parent) : [];
  const unitName = [...parentKeys, name.key].join(".");
  const parent = instance ?? (name.parent && library.declaration(parentKeys.join("."), tree));
  const isBody = item.kind === "package_body" || item.kind === "subprogram_body";
  const spec = isBody ? library.spec(unitName) : undefined;
  if (item.kind === "package_body" && !spec) library.missing.add(unitName, tree);
  const withs = withsOf(unit, (spec ?? parent)?.scope.unit, [...parentKeys, name.key]);
  const context: UnitContext = { library, tree, withs, self: undefined, origin: undefined };
  const outer = scopeInside(parent, isBody || unit.private, library);
  const around = spec ? outer.show(Infinity, contextPart(spec)) : outer;
  const isAdrift = (name.parent !== undefined && !parent) || (item.kind === "package_body" && !spec);
  const entity = declareItem(item, unit, around, Infinity, context, isAdrift);
  context.self = item.kind === "package_body" || spec?.generic ? spec : entity;
  if (entity) context.origin = { entity: Object.assign(entity, { unitName }), unit, parent, stub: undefined };
  return entity;
}

function declareSubunit(library: Library, tree: SyntaxTree, unit: CompilationUnit, item: Subunit): Entity | undefined {
  const keys = keysOf(item.parentUnit);
  const parent = library.body(keys.join("."));
  if (!parent) library.missing.add(keys.join("."), tree);
  const outer = parent ? bodyScope(parent) : library.standardScope;
  const key = unitNameOf(item)?.key ?? "";
  const stub = tableOf(outer.part)
    .names.get(key)
    ?.find(({ declaration }) => declaration.kind.endsWith("_stub"));
  const withs = withsOf(unit, outer.unit, parent ? [] : keys);
  const context: UnitContext = { library, tree, withs, self: outer.unit.self, origin: undefined };
  const entity = declareItem(item.body, unit, outer, stub?.declaration.last ?? Infinity, context, !stub);
  if (entity) context.origin = { entity, unit, parent, stub };
  return entity;
}

/** The item stands in a part of its own that no name is looked up in: units are found through `withs`. */
function declareItem(
  item: Node,
  unit: CompilationUnit,
  around: Scope,
  limit: number,
  context: UnitContext,
  isAdrift: boolean,
): Entity | undefined {
  const uses = unit.context.filter(({ kind }) => kind === "use_package_clause" || kind === "use_type_clause");
  const part = new Part(undefined, "context", [...uses, item], around, limit, context);
  part.isIncomplete = isAdrift;
  return tableOf(part).entities[0];
}

const TEXT_IO = ["ada.text_io", "ada.wide_text_io", "ada.wide_wide_text_io"];
/** The language nests these in Ada.Text_IO. GNAT's library has them as children that need no with clause. */
export const IMPLICIT_WITHS: UnitContext["withs"] = new Map(
  ["integer_io", "modular_io", "float_io", "fixed_io", "decimal_io", "enumeration_io"].map((key) => [
    key,
    new Map(TEXT_IO.map((parent) => [parent, childName(parent, key)])),
  ]),
);

function withsOf(unit: CompilationUnit, inherited: UnitContext | undefined, own: readonly string[]): Withs {
  // The inner maps are shared with the parent unit, so one is replaced and never changed.
  const withs: Withs = new Map(inherited?.withs ?? IMPLICIT_WITHS);
  const names = unit.context.flatMap((item) => (item.kind === "with_clause" ? item.names.map(keysOf) : []));
  for (const keys of [own, ...names]) {
    let parent = "";
    for (const key of keys) {
      const known: string | undefined = withs.get(key)?.get(parent);
      const name: string = known ?? childName(parent, key);
      if (known === undefined) withs.set(key, new Map(withs.get(key)).set(parent, name));
      parent = name;
    }
  }
  return withs;
}

function childName(parent: string, key: string): string {
  return parent === "" ? key : `${parent}.${key}`;
}

function contextPart(unit: Entity): Part {
  return unit.scope.part;
}

/** The scope at the end of a library package, which its children stand in. */
function scopeInside(parent: Entity | undefined, seesPrivate: boolean, library: Library): Scope {
  if (!parent) return library.standardScope;
  const origin = originOf(templateOf(parent));
  const outer = scopeInside(origin?.parent, seesPrivate || origin?.unit.private === true, library);
  const context = outer.show(Infinity, contextPart(templateOf(parent)));
  const inner = packageOf(parent);
  return inner ? showSpecification(context, Infinity, inner, seesPrivate) : context;
}

function templateOf(instance: Entity): Entity {
  return instance.template ?? instance;
}

/** The context of a library package's private part, from which the private parts of its ancestors are visible too. */
export function privateContext(unit: Entity): Scope | undefined {
  const template = templateOf(unit);
  const parent = originOf(template)?.parent;
  if (!parent || template.unitName === undefined) return undefined;
  const { part, unit: context } = template.scope;
  return new Scope(part, scopeInside(parent, true, context.library), Infinity, context);
}

/** The stub of a subunit, or the declaration of a library unit's body. */
export function declarationOfUnit(body: Entity): Entity | undefined {
  const isBody = body.declaration.kind.endsWith("_body");
  if (!isBody) return undefined;
  return body.unitName === undefined ? originOf(body)?.stub : body.scope.unit.library.spec(body.unitName);
}

/** The package around a child unit, or the body around a subunit. */
export function parentUnit(entity: Entity): Entity | undefined {
  return originOf(entity)?.parent;
}

/** The pragmas after a library unit, which apply to it. */
export function pragmasAfterUnit(entity: Entity): readonly Node[] {
  return originOf(entity)?.unit.pragmas ?? [];
}

const childrenOf = remembered(new Map<string, Entity | undefined>(), () => new Map<string, Entity | undefined>());

export function mayBeChild(key: string, { withs }: UnitContext): boolean {
  return withs.has(key);
}

/** The child of a package that a unit has named in a with clause. `null` is one that is named but cannot be found. */
export function childUnit(
  parent: Entity,
  key: string,
  { withs, library, self, tree }: UnitContext,
): Entity | null | undefined {
  const parents = withs.get(key);
  if (!parents) return undefined;
  const own = (parent.instantiation ?? parent).unitName;
  const name = own === undefined ? undefined : parents.get(own);
  if (name !== undefined)
    return self?.key === key && self.unitName === name ? self : (library.declaration(name, tree) ?? null);
  if (!parent.instantiation || parent.unitName === undefined || !parents.has(parent.unitName)) return undefined;
  // RM 10.1.1(19): each instance of a generic unit has its own copy of the generic's children.
  const children = childrenOf(parent);
  if (!children.has(key)) {
    const child = library.declaration(childName(parent.unitName, key), tree);
    const origin = child && originOf(child);
    children.set(key, origin && declareUnit(library, child.tree, origin.unit, parent));
  }
  return children.get(key) ?? null;
}
