// RM 3.11.1: which declarations need a body.
import {
  type Entity,
  firstDeclaration,
  privateScope,
  type Program,
  type Scope,
  specificationScope,
  specifiedAspect,
  tableOf,
} from "@adapipe/semantics";
import { type CompilationUnit, type Node, type Pragma, type SyntaxTree, unitNameOf } from "@adapipe/syntax";

/** Where each pragma that supplies a body has the name of its subprogram. */
const IMPORTS = new Map([
  ["import", { position: 1, keyword: "entity" }],
  ["interface", { position: 1, keyword: "entity" }],
  ["import_function", { position: 0, keyword: "internal" }],
  ["import_procedure", { position: 0, keyword: "internal" }],
  ["import_valued_procedure", { position: 0, keyword: "internal" }],
  ["cpp_constructor", { position: 0, keyword: "entity" }],
]);

/** The entity of a unit of this very tree, whichever file the program would find for its name. */
export function unitEntity(program: Program, tree: SyntaxTree, unit: CompilationUnit): Entity | undefined {
  const name = unit.item && unitNameOf(unit.item);
  const model = name && program.analyze(tree, name.last);
  const scope = (model?.entities[0] ?? model?.references[0])?.scope;
  return scope?.unit.library.entityOf(unit, tree);
}

/** The names in a unit's with clauses. */
export function withedUnits(tree: SyntaxTree, unit: CompilationUnit, limited: boolean): string[] {
  return unit.context.flatMap((item) =>
    item.kind === "with_clause" && item.limited === limited ? item.names.map((name) => tree.nameText(name)) : [],
  );
}

export function declaredIn({ part }: Scope): readonly Entity[] {
  return tableOf(part).entities;
}

/** The visible and the private part of a package, task or protected declaration. */
export function ownParts(entity: Entity): Scope[] {
  return "visibleDeclarations" in entity.declaration ? [specificationScope(entity), privateScope(entity)] : [];
}

export function membersOf(entity: Entity): Entity[] {
  return ownParts(entity).flatMap(declaredIn);
}

/** Those of a list of declarations that need a completion, and do not get it in that list. */
export function awaitingBodies(entities: readonly Entity[]): Entity[] {
  const completed = new Set(entities.flatMap((entity) => (completes(entity) ? firstDeclaration(entity) : [])));
  return entities.filter((entity) => needsBody(entity) && !completed.has(firstDeclaration(entity)));
}

/** The full view of a type completes it, but one that is a task or protected type still needs a body. */
function completes(entity: Entity): boolean {
  return !needsBody(entity) && firstDeclaration(entity) !== entity;
}

function needsBody(entity: Entity): boolean {
  const { declaration, scope } = entity;
  switch (declaration.kind) {
    case "subprogram_declaration":
      return !isImported(entity);
    case "entry_declaration":
      return scope.part.owner?.declaration.kind.includes("protected") ?? false;
    case "task_type_declaration":
    case "single_task_declaration":
    case "protected_type_declaration":
    case "single_protected_declaration":
      return true;
    case "incomplete_type_declaration":
      return scope.part.role === "private" && !hasLaterView(entity);
    case "package_declaration":
      return saysElaborateBody(entity) || hasAbstractState(entity) || awaitingBodies(membersOf(entity)).length > 0;
    default:
      return false;
  }
}

function hasLaterView(type: Entity): boolean {
  const homonyms = tableOf(type.scope.part).names.get(type.key) ?? [];
  return homonyms.at(-1) !== type;
}

/** Whether a Boolean aspect is given, and not as False. */
export function hasAspect(entity: Entity, key: string): boolean {
  const aspect = specifiedAspect(entity, key);
  return aspect !== undefined && !(aspect.definition && entity.tree.tokens.key(aspect.definition.last) === "false");
}

function saysElaborateBody(entity: Entity): boolean {
  const pragmas = [...pragmasIn(specificationScope(entity)), ...pragmasAfter(entity)];
  const isSaid = hasAspect(entity, "elaborate_body") || pragmas.some(({ name }) => name.key === "elaborate_body");
  return isSaid && entity.unitName !== undefined;
}

/** SPARK's abstract state must be refined in a body. */
export function hasAbstractState(entity: Entity): boolean {
  const pragma = pragmasIn(specificationScope(entity)).find(({ name }) => name.key === "abstract_state");
  const states = specifiedAspect(entity, "abstract_state")?.definition ?? pragma?.arguments[0]?.value;
  return states !== undefined && states.kind !== "null_literal";
}

function isImported(entity: Entity): boolean {
  if (hasAspect(entity, "import")) return true;
  return pragmasAfter(entity).some(({ name, arguments: given }) => {
    const place = IMPORTS.get(name.key);
    if (!place) return false;
    const named = given.find(({ choices: [choice] }) => choice?.kind === "identifier" && choice.key === place.keyword);
    return isNameOf(entity, (named ?? given[place.position])?.value);
  });
}

export function isNoReturn(entity: Entity): boolean {
  const names = ({ name, arguments: given }: Pragma): boolean =>
    name.key === "no_return" && given.some(({ value }) => isNameOf(entity, value));
  return hasAspect(entity, "no_return") || pragmasAfter(entity).some(names);
}

function isNameOf({ tree, key }: Entity, node: Node | undefined): boolean {
  if (!node) return false;
  return (key.startsWith('"') ? tree.tokens.text(node.last).toLowerCase() : tree.tokens.key(node.last)) === key;
}

function pragmasIn({ part }: Scope): Pragma[] {
  return part.items.filter((item) => item.kind === "pragma");
}

const pragmaLists = new WeakMap<Scope, readonly Pragma[]>();

/** Those that can apply to a declaration: the later ones of its region. */
function pragmasAfter({ scope, tree, declaration }: Entity): readonly Pragma[] {
  const { role, owner } = scope.part;
  if (role === "context") {
    return (
      tree.root.units.find(({ first, last }) => first <= declaration.first && declaration.last <= last)?.pragmas ?? []
    );
  }
  const all = pragmaLists.get(scope) ?? (role === "visible" && owner ? ownParts(owner) : [scope]).flatMap(pragmasIn);
  pragmaLists.set(scope, all);
  return all.filter(({ first }) => first > declaration.last);
}
