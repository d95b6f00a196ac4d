// The text of the body that completes a declaration. It has line breaks and no indentation: layout.ts adds that.
import {
  type Entity,
  firstDeclaration,
  formalScope,
  profileOf,
  profileScope,
  shapeOf,
  showSpecification,
  viewFrom,
} from "@adapipe/semantics";
import { type EntryDeclaration, foldName, type Node, type ParameterSpecification } from "@adapipe/syntax";
import { awaitingBodies, hasAbstractState, membersOf, withedUnits } from "./declarations.ts";
import { expandedPath, freshName, type Site, spelled, tokenText } from "./site.ts";
import { type Parts, stubParts } from "./statements.ts";

export interface BodyStyle {
  /** Whether bodies raise Program_Error. */
  readonly raises: boolean;
  /** Whether each nested body gets its name in a box of comments. */
  readonly localHeaders: boolean;
  readonly alphabetical: boolean;
  /** Gives some subprograms other contents. */
  readonly partsOf?: (entity: Entity, inside: Site) => Parts | undefined;
}

/** `entity` is a declaration that awaits a body, or a body stub. `site` is where the body will stand. */
export function bodyText(entity: Entity, site: Site, style: BodyStyle): string {
  const { declaration } = entity;
  switch (declaration.kind) {
    case "subprogram_declaration":
    case "subprogram_body_stub":
      return callableBody(entity, site, style, subprogramHeading(entity, site));
    case "entry_declaration":
      return callableBody(entity, site, style, entryHeading(entity, declaration, site));
    case "incomplete_type_declaration": {
      const part = declaration.discriminantPart;
      const discriminants = part?.kind === "known_discriminant_part" ? ` ${site.copy(entity, part)}` : "";
      const record = site.unit.version === 83 ? "record\nnull;\nend record" : "null record";
      return `type ${spelled(entity)}${discriminants} is ${declaration.tagged ? "tagged " : ""}${record};`;
    }
    case "task_type_declaration":
    case "single_task_declaration":
      return taskBody(entity, inside(entity, site), style);
    case "package_body_stub":
    case "task_body_stub":
    case "protected_body_stub": {
      const first = firstDeclaration(entity);
      const full = first.kind === "type" ? viewFrom(first, site.scope) : first;
      return full === entity ? containerBody(entity, site, style) : bodyText(full, site, style);
    }
    default:
      return containerBody(entity, inside(entity, site), style);
  }
}

export function localHeader(entity: Entity): string {
  const name = spelled(entity);
  const rule = "-".repeat([...name].length + 6);
  return `${rule}\n-- ${name} --\n${rule}\n\n`;
}

function inside(entity: Entity, site: Site): Site {
  // The scope of a library package's body is the caller's to give, since it depends on the unit's parents.
  return entity.unitName === undefined ? site.in(showSpecification(site.scope, Infinity, entity, true)) : site;
}

function withFormals(entity: Entity, site: Site): Site {
  const first = firstDeclaration(entity);
  return first.generic ? site.in(site.scope.show(Infinity, formalScope(first).part)) : site;
}

function withParameters(entity: Entity, site: Site): Site {
  return site.in(withFormals(entity, site).scope.show(Infinity, profileScope(entity).part));
}

function containerBody(entity: Entity, site: Site, style: BodyStyle): string {
  const keyword = /protected|task/.exec(entity.declaration.kind)?.[0] ?? "package";
  const name = tokenText(entity.tree, entity.name);
  const awaiting = awaitingBodies(membersOf(entity));
  // The bodies may need the types to be complete.
  const types = awaiting.filter(({ declaration }) => declaration.kind === "incomplete_type_declaration");
  const units = awaiting.filter((member) => !types.includes(member));
  if (style.alphabetical) units.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const items = [
    ...types.map((type) => bodyText(type, site, style)),
    ...units.map((unit) => (style.localHeaders ? localHeader(unit) : "") + bodyText(unit, site, style)),
  ];
  // No refinement of SPARK's abstract state can be legal before the state has been written.
  if (keyword === "package" && hasAbstractState(entity)) items.unshift("pragma SPARK_Mode (Off);");
  return [`${keyword} body ${name} is`, ...items, `end ${name};`].join(items.length > 0 ? "\n\n" : "\n");
}

/** From the overriding indicator to the result. */
export function subprogramHeading(entity: Entity, site: Site): string {
  const { declaration, tree } = entity;
  if (!("specification" in declaration)) return "";
  const { name, last } = declaration.specification;
  // GNAT takes no overriding indicator on the body of a protected subprogram.
  const isProtected = entity.scope.part.owner?.declaration.kind.includes("protected");
  const first = isProtected ? name.first - 1 : declaration.specification.first;
  const profile = withFormals(entity, site).copy(entity, { first: name.last + 1, last });
  return `${tokenText(tree, { first, last: name.last })} ${profile}`;
}

function formalPart(entity: Entity, parameters: readonly ParameterSpecification[], site: Site): string {
  return parameters.length > 0 ? ` (${parameters.map((one) => site.copy(entity, one)).join("; ")})` : "";
}

function entryHeading(entity: Entity, { family, parameters }: EntryDeclaration, site: Site): string {
  const within = withParameters(entity, site);
  const index = freshName("Index", (key) => within.find(key).length > 0 || mentions(entity, key));
  const indexPart = family ? ` (for ${index} in ${site.copy(entity, family)})` : "";
  const barrier = within.standard("True") ?? "0 = 0";
  return `entry ${spelled(entity)}${indexPart}${formalPart(entity, parameters, site)} when ${barrier}`;
}

function mentions({ tree, declaration }: Entity, key: string): boolean {
  for (let token = declaration.first; token <= declaration.last; token++) {
    if (tree.tokens.key(token) === key) return true;
  }
  return false;
}

function callableBody(entity: Entity, site: Site, style: BodyStyle, heading: string): string {
  completeLimitedViews(entity, site);
  const within = withParameters(entity, site);
  const { declarations, statements } = style.partsOf?.(entity, within) ?? stubParts(entity, within, style.raises);
  const end = `end ${tokenText(entity.tree, entity.name)};`;
  return [`${heading} is`, ...declarations, "begin", ...statements, end].join("\n");
}

/** RM 3.10.1(9.5): a body needs the full view of a type that its spec has only a limited with clause for. */
function completeLimitedViews(entity: Entity, site: Site): void {
  const limited = expandedPath(entity).flatMap(({ tree }) =>
    tree.root.units.flatMap((unit) => withedUnits(tree, unit, true)),
  );
  if (limited.length === 0) return;
  const { parameters, result } = profileOf(entity);
  const types = [...parameters.map(({ type }) => type), result].flatMap((type) => type ?? []);
  const homes = types.flatMap((type) => {
    const declared = (type.specific ?? type).entity;
    return declared ? expandedPath(declared).findLast(({ unitName }) => unitName !== undefined)?.unitName : [];
  });
  const isUnknown = types.some((type) => shapeOf(type, undefined).category === "unknown");
  for (const name of limited) {
    const key = foldName(name);
    const isNeeded = homes.includes(key) || (isUnknown && mentions(entity, key.split(".").at(-1) ?? ""));
    if (isNeeded) site.unit.withs.add(name);
  }
}

/** A task that has entries accepts them, so that its callers get the exception, and it can end with its master. */
function taskBody(task: Entity, site: Site, style: BodyStyle): string {
  const accepts = membersOf(task).flatMap((entry) => {
    const { declaration } = entry;
    if (declaration.kind !== "entry_declaration") return [];
    completeLimitedViews(entry, site);
    const index = declaration.family ? ` (${firstIndex(entry, declaration.family, site)})` : "";
    const heading = `accept ${spelled(entry)}${index}${formalPart(entry, declaration.parameters, site)}`;
    const { statements } = stubParts(entry, withParameters(entry, site), style.raises);
    return [`${heading} do`, ...statements, `end ${spelled(entry)};`].join("\n");
  });
  const statements =
    accepts.length > 0
      ? ["loop", "select", [...accepts, "terminate;"].join("\nor\n"), "end select;", "end loop;"]
      : stubParts(task, site, style.raises).statements;
  return [`task body ${spelled(task)} is`, "begin", ...statements, `end ${spelled(task)};`].join("\n");
}

function firstIndex(entry: Entity, family: Node, site: Site): string {
  if (family.kind === "range") return site.copy(entry, family.low);
  if (family.kind === "subtype_indication") {
    const { constraint, subtypeMark } = family;
    return firstIndex(entry, constraint?.kind === "range_constraint" ? constraint.range : subtypeMark, site);
  }
  const attribute = family.kind === "application" ? family.prefix : family;
  if (attribute.kind !== "attribute_reference" || attribute.designator.key !== "range") {
    return `${site.copy(entry, family)}'First`;
  }
  const dimension = site.copy(entry, { first: attribute.last + 1, last: family.last });
  return `${site.copy(entry, attribute.prefix)}'First${dimension}`;
}
