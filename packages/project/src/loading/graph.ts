/** Walks over loaded projects, and the rules that concern several projects at once. */
import type { Diagnostics } from "../diagnostics.ts";
import { placeOf } from "../evaluation/values.ts";
import { checkProject } from "./checks.ts";
import type { LoadedProject } from "./project.ts";

/** Breadth first, each project once. A set visits what is added while it is being iterated. */
function reachable(root: LoadedProject, next: (project: LoadedProject) => readonly LoadedProject[]): LoadedProject[] {
  const found = new Set([root]);
  for (const project of found) for (const each of next(project)) found.add(each);
  return [...found];
}

function needs(project: LoadedProject): LoadedProject[] {
  return [project.extends, ...project.links.map((link) => link.project)].filter((each) => each !== undefined);
}

/** An aggregate with a Project_Path of its own may evaluate a file a second time. The first evaluation stands. */
function distinct(projects: readonly LoadedProject[]): LoadedProject[] {
  const seen = new Set<string>();
  return projects.filter(({ identity }) => !seen.has(identity) && seen.add(identity));
}

/** A project with all that it imports or extends, directly or not. */
export function closureOf(root: LoadedProject): LoadedProject[] {
  return reachable(root, needs);
}

export function allProjects(root: LoadedProject): LoadedProject[] {
  return distinct(reachable(root, (project) => [...needs(project), ...project.aggregates]));
}

/** A project with all that it aggregates, directly or not. */
export function withAggregated(root: LoadedProject): LoadedProject[] {
  return distinct(reachable(root, (project) => project.aggregates));
}

/**
 * The sets of projects that are built together, and so may not repeat a unit. Each project of a plain
 * aggregate starts a set of its own; those of an aggregate library share the library's.
 */
export function namespacesOf(root: LoadedProject): LoadedProject[][] {
  return namespaceTops(root).map((top) => (isPlainAggregate(top) ? closureOf(top) : allProjects(top)));
}

/** The projects that are built each by itself: the root, or those that plain aggregates list. */
export function builtApart(root: LoadedProject): LoadedProject[] {
  return namespaceTops(root).filter((top) => !isPlainAggregate(top));
}

function namespaceTops(root: LoadedProject): LoadedProject[] {
  return reachable(root, (project) => (isPlainAggregate(project) ? project.aggregates : []));
}

function isPlainAggregate(project: LoadedProject): boolean {
  return project.qualifier === "aggregate";
}

/** The project that extends each extended one, by the identity of the latter. */
export function extendersIn(projects: readonly LoadedProject[]): Map<string, LoadedProject> {
  return new Map(projects.toReversed().flatMap((each) => (each.extends ? [[each.extends.identity, each]] : [])));
}

export function checkTree(root: LoadedProject, diagnostics: Diagnostics): void {
  const projects = allProjects(root);
  const extenders = extendersIn(projects);
  for (const project of projects) checkProject(project, extenders.has(project.identity), diagnostics);
  for (const top of new Set([root, ...projects.flatMap((project) => project.aggregates)])) {
    const closure = closureOf(top);
    checkNames(closure, diagnostics);
    checkExtensions(closure, diagnostics);
  }
}

function checkNames(projects: readonly LoadedProject[], diagnostics: Diagnostics): void {
  const byName = new Map<string, LoadedProject>();
  for (const project of projects) {
    const { name, spot } = project.declared;
    const first = byName.get(name.key) ?? project;
    byName.set(name.key, first);
    if (first === project) continue;
    diagnostics.report(
      "project-duplicate",
      placeOf(spot),
      `duplicate project name ${name.text}, also in ${first.file}`,
    );
  }
}

/** A tree must have one version of each project: the extension, and not also what it replaces. */
function checkExtensions(projects: readonly LoadedProject[], diagnostics: Diagnostics): void {
  const extenders = extendersIn(projects);
  if (extenders.size === 0) return;
  const virtuallyExtended = new Set(projects.flatMap((each) => (each.extendsAll ? closureOf(each) : [])));
  for (const project of projects) {
    const base = project.extends;
    const rival = base && extenders.get(base.identity);
    if (base && rival && rival !== project && base.qualifier !== "abstract") {
      const text = `project ${base.name} is already extended by ${rival.name}`;
      diagnostics.report("project-relation", placeOf(project.extendsSpot), text);
    }
    if (extenders.has(project.identity) || virtuallyExtended.has(project)) continue;
    for (const { project: imported, spot } of project.links) {
      const extender = imported && extenders.get(imported.identity);
      // A cycle that leads back to the base is part of the base, and no second way to it.
      if (!imported || !extender || closureOf(imported).includes(project)) continue;
      const text = `project ${imported.name} cannot be imported, because ${extender.name} extends it`;
      diagnostics.report("project-relation", placeOf(spot), text);
    }
  }
}
