// Tests come in groups that share a fixture: one for each tagged type of a unit, and one for the rest of it.
import { expandedPath, Site, Unit } from "@adapipe/generation";
import {
  controllingType,
  type Entity,
  nameOf,
  progenitorsOf,
  type Program,
  qualifiedName,
  specificationScope,
  typeOf,
  viewFrom,
} from "@adapipe/semantics";
import { identifierOf } from "../text.ts";
import { isPredefined, relativeName, type Subject, subjectsAmong, visibleFrom } from "./subjects.ts";

export interface Group {
  readonly program: Program;
  /** The library unit under test. */
  readonly unit: Entity;
  /** The package that the test packages are children of: the unit itself, wherever the language allows. */
  readonly host: Entity | undefined;
  readonly folder: string;
  readonly type: Entity | undefined;
  /** The full names of the fixture's package and of its child, which has the tests. */
  readonly data: string;
  readonly tests: string;
  readonly subjects: readonly Subject[];
  /** Whether its unit is no input, so that its tests run only on the types that inherit them. */
  readonly isOnlyInherited?: boolean;
  /** That of the type's nearest ancestor with tests. */
  parent?: Group | undefined;
}

export function isPrivateUnit({ tree, declaration }: Entity): boolean {
  return tree.root.units.some((unit) => unit.private && unit.item?.last === declaration.last);
}

/** Whether a public child can be added, which everything can then name. */
export function canHost(unit: Entity): boolean {
  const isPlain = (one: Entity): boolean => one.declaration.kind === "package_declaration" && !one.generic;
  return !isPredefined(unit) && expandedPath(unit).every((one) => isPlain(one) && !isPrivateUnit(one));
}

/** A string is the reason why the unit can have no tests. */
export function groupsOf(program: Program, unit: Entity, folder: () => string): Group[] | string {
  if (unit.generic) return "a generic unit is tested through its visible instances";
  const visible = visibleFrom(unit);
  const subjects = subjectsAmong(visible, unit);
  const path = expandedPath(unit);
  const depth = path.findLastIndex(canHost) + 1;
  const [host, rest] = [path[depth - 1], path.slice(depth)];
  if (rest.slice(host ? 1 : 0).some(isPrivateUnit)) return subjects.length > 0 ? "no public unit can name it" : [];
  // The fixture of a type is in a public spec, which cannot name a private unit.
  const types = rest.some(isPrivateUnit) ? [] : visible.filter(isVisiblyTagged);
  const ownerOf = (subject: Subject): Entity | undefined => {
    const controlling = types.length > 0 ? controllingType(subject.entity) : undefined;
    return controlling && types.find((type) => typeOf(type) === controlling);
  };
  const owners = subjects.map(ownerOf);
  return [...(owners.includes(undefined) ? [undefined] : []), ...types].map((type) => {
    const typePrefix = type ? `${identifierOf(relativeName(type, unit))}_` : "";
    const prefix = (host ? `${qualifiedName(host)}.` : "") + rest.map((one) => `${nameOf(one)}_`).join("");
    const data = `${prefix}${typePrefix}Test_Data`;
    const own = subjects.filter((_, index) => owners[index] === type);
    return { program, unit, host, folder: folder(), type, data, tests: `${data}.${typePrefix}Tests`, subjects: own };
  });
}

function isVisiblyTagged({ kind, declaration }: Entity): boolean {
  const definition = kind === "type" && "definition" in declaration ? declaration.definition : undefined;
  if (definition?.kind === "derived_type_definition")
    return definition.withPrivate || definition.extension !== undefined;
  return (
    definition?.kind === "interface_type_definition" ||
    (definition !== undefined && "tagged" in definition && definition.tagged)
  );
}

/** Gives each group its parent, and leaves out the types that have no test and inherit none. */
export function linked(groups: readonly Group[]): Group[] {
  const byType = new Map(groups.flatMap((group) => (group.type ? [[qualifiedName(group.type), group] as const] : [])));
  for (const group of groups) {
    const ancestors = group.type
      ? visibleAncestors(group.type).flatMap((one) => byType.get(qualifiedName(one)) ?? [])
      : [];
    group.parent = ancestors.some(({ subjects }) => subjects.length > 0) ? ancestors[0] : undefined;
  }
  return groups.filter(({ subjects, parent }) => subjects.length > 0 || parent);
}

export function visibleAncestors(type: Entity): Entity[] {
  const chain = [type];
  for (let view = type; ;) {
    const parent = progenitorsOf(view)[0]?.entity;
    if (!parent || chain.includes(parent)) return chain.slice(1);
    chain.push(parent);
    view = viewFrom(parent, parent.scope);
  }
}

/** A place in one of a group's packages. */
export function siteIn({ program, host, unit }: Group): Site {
  const scope = host ? specificationScope(host) : unit.scope.unit.library.standardScope;
  const own = ["Test", "Tests", "Test_Data", "Contracts", "Fixture_Access", "Set_Up", "Tear_Down", "Self"];
  return new Site(new Unit(program, 2012), scope).hiding(own);
}
