// For each test case, a wrapper of its subprogram that checks what the case requires and ensures.
import {
  declaredIn,
  expandedPath,
  hasAspect,
  type Site,
  spelled,
  subprogramHeading,
  tokenText,
} from "@adapipe/generation";
import { type Entity, profileScope } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import { canHost, type Group, siteIn } from "../model/groups.ts";
import type { Subject } from "../model/subjects.ts";
import { enclosed, identifierOf } from "../text.ts";

/** The conditions in a protected unit, an instance or a private unit name things that a child cannot see. */
function isWrapped({ entity, contract }: Subject): boolean {
  const around = expandedPath(entity).slice(0, -1);
  const isReachable = (one: Entity): boolean =>
    one.unitName === undefined ? one.declaration.kind === "package_declaration" : canHost(one);
  return (
    contract !== undefined && "specification" in entity.declaration && around.length > 0 && around.every(isReachable)
  );
}

/** Each wrapper has its subprogram's name, and so a package of its own. Overloadings may share one. */
function packageOf(subject: Subject, { subjects }: Group): string {
  const nameOf = ({ name, testCase = "" }: Subject): string =>
    identifierOf(`Case ${name} ${testCase.replaceAll('"', "")}`);
  const earlier = subjects.slice(0, subjects.indexOf(subject)).filter(({ entity }) => entity === subject.entity);
  const twins = earlier.filter((other) => nameOf(other).toLowerCase() === nameOf(subject).toLowerCase());
  return nameOf(subject) + (twins.length > 0 ? `_${twins.length + 1}` : "");
}

function headingOf({ entity }: Subject, site: Site): string {
  const named = entity.key.startsWith('"') ? site : site.hiding([spelled(entity)]);
  const heading = subprogramHeading(entity, named).replace(/^(?:not\s+)?overriding\s+/i, "");
  return heading.replace(tokenText(entity.tree, entity.name), spelled(entity));
}

/** What makes a test's calls go through the wrapper. */
export function wrapperRenaming(subject: Subject, group: Group, site: Site): string | undefined {
  if (!isWrapped(subject)) return undefined;
  site.unit.withs.add(`${group.data}.Contracts`);
  return `${headingOf(subject, site)} renames Contracts.${packageOf(subject, group)}.${spelled(subject.entity)};`;
}

export function hasWrappers({ subjects }: Group): boolean {
  return subjects.some(isWrapped);
}

export function contractsPackage(group: Group): { spec: string; body: string } {
  const name = `${group.data}.Contracts`;
  const site = siteIn(group);
  const packages = new Map<string, Subject[]>();
  for (const subject of group.subjects.filter(isWrapped)) {
    const key = packageOf(subject, group).toLowerCase();
    packages.set(key, [...(packages.get(key) ?? []), subject]);
  }
  const nested = (keyword: string, textOf: (subject: Subject) => string): string[] =>
    [...packages.values()].map((subjects) => {
      const inner = subjects[0] ? packageOf(subjects[0], group) : "";
      return [`${keyword} ${inner} is`, ...subjects.map(textOf), `end ${inner};`].join("\n");
    });
  const declarations = nested("package", (subject) => declarationOf(subject, group, site));
  const bodies = nested("package body", (subject) => bodyOf(subject, site));
  const policy = "pragma Assertion_Policy (Pre => Check, Post => Check);\n\n";
  return {
    spec:
      policy + site.unit.context + enclosed(`package ${name} is`, ["pragma Elaborate_Body;", ...declarations], name),
    body: policy + enclosed(`package body ${name} is`, bodies, name),
  };
}

function declarationOf(subject: Subject, group: Group, site: Site): string {
  const { entity, contract } = subject;
  const around = expandedPath(entity).slice(expandedPath(group.unit).length, -1);
  const uses = around.map((one) => `use ${site.expandedName(one)};\n`).join("");
  const aspect = (mark: string, conditions: readonly Node[] = []): string[] => {
    const texts = conditions
      .filter((node) => !namesGhost(node, entity, group))
      .map((node) => tokenText(entity.tree, node));
    return texts.length > 0 ? [`${mark} => ${texts.map((text) => `(${text})`).join(" and then ")}`] : [];
  };
  const aspects = [...aspect("Pre", contract?.before), ...aspect("Post", contract?.after)];
  return `${uses}${headingOf(subject, site)}${aspects.length > 0 ? ` with ${aspects.join(", ")}` : ""};`;
}

/** Ghost code is in the program only if the project's own switches say so. */
function namesGhost(node: Node, { tree }: Entity, { program }: Group): boolean {
  return program
    .analyze(tree, node.first)
    .references.some(
      ({ token, entity }) => token >= node.first && token <= node.last && entity && hasAspect(entity, "ghost"),
    );
}

function bodyOf(subject: Subject, site: Site): string {
  const { entity } = subject;
  const parameters = declaredIn(profileScope(entity)).map(spelled);
  const inside = site.hiding(entity.key.startsWith('"') ? parameters : [...parameters, spelled(entity)]);
  const call = inside.expandedName(entity) + (parameters.length > 0 ? ` (${parameters.join(", ")})` : "");
  const statement = entity.kind === "function" ? `return ${call};` : `${call};`;
  return `${headingOf(subject, site)} is\nbegin\n${statement}\nend ${spelled(entity)};`;
}
