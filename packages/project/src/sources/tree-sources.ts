/** Puts the sources of several projects together. */
import { Diagnostics } from "../diagnostics.ts";
import { placeOf } from "../evaluation/values.ts";
import { extendersIn, namespacesOf, withAggregated } from "../loading/graph.ts";
import type { LoadedProject } from "../loading/project.ts";
import type { SourceFile, SourceList } from "../model.ts";
import type { Claim } from "./source-file.ts";

export function rootSources(root: LoadedProject): SourceList {
  const diagnostics = new Diagnostics();
  const sources = withAggregated(root).flatMap((project) => {
    const own = project.ownSources();
    diagnostics.add(own.diagnostics);
    noteLeftOut(project, diagnostics);
    return own.claims.map(({ source }) => source);
  });
  return { sources: distinct(sources), diagnostics: diagnostics.list() };
}

/** An extension's own sources, or the lack of any, are easily taken for the whole. */
function noteLeftOut(project: LoadedProject, diagnostics: Diagnostics): void {
  const hasSources = ({ isSourceless }: LoadedProject): boolean => !isSourceless;
  const base = project.extends?.lineage().find(hasSources);
  if (base) {
    const text = `the sources that ${project.name} inherits from ${base.name} are left out; -U takes them in`;
    diagnostics.report("sources-left-out", placeOf(project.extendsSpot), text);
  } else if (project.isSourceless && !project.declared.isAggregate && project.imports.some(hasSources)) {
    const text = `project ${project.name} has no sources of its own; -U takes in those of its imports`;
    diagnostics.report("sources-left-out", placeOf(project.declared.spot), text);
  }
}

export function treeSources(root: LoadedProject): SourceList {
  const diagnostics = new Diagnostics();
  const sources = new Set<SourceFile>();
  for (const projects of namespacesOf(root)) {
    for (const source of namespaceSources(projects, diagnostics)) sources.add(source);
  }
  return { sources: distinct([...sources]), diagnostics: diagnostics.list() };
}

/** Whether any two of these projects have different files for one spec or body. */
export function repeatUnits(projects: readonly LoadedProject[]): boolean {
  const files = new Map<string, string>();
  for (const { part, source } of projects.flatMap((project) => project.ownSources().claims)) {
    if (part === undefined) continue;
    if ((files.get(part) ?? source.file) !== source.file) return true;
    files.set(part, source.file);
  }
  return false;
}

function namespaceSources(projects: readonly LoadedProject[], diagnostics: Diagnostics): SourceFile[] {
  const extenders = extendersIn(projects);
  const owners = new Map<string, SourceFile>();
  const sources: SourceFile[] = [];
  for (const project of projects) {
    const own = project.ownSources();
    diagnostics.add(own.diagnostics);
    const isReplaced = replacedIn(project, extenders);
    for (const { source, part } of own.claims.filter((claim) => !isReplaced(claim))) {
      const first = part === undefined ? undefined : owners.get(part);
      if (part !== undefined && !first) owners.set(part, source);
      if (first) {
        const text = `${part} is in both project ${first.project?.name} (${first.file}) and ${project.name} (${source.file})`;
        diagnostics.report("source-duplicate", placeOf(project.declared.spot), text);
      }
      sources.push(source);
    }
  }
  return sources;
}

/** An extension replaces a source by having the same file name or the same unit, or by excluding it. */
function replacedIn(project: LoadedProject, extenders: ReadonlyMap<string, LoadedProject>): (claim: Claim) => boolean {
  const [names, parts] = [new Set<string>(), new Set<string | undefined>()];
  for (let each = extenders.get(project.identity); each; each = extenders.get(each.identity)) {
    const { claims, excluded } = each.ownSources();
    for (const name of excluded.keys()) names.add(name);
    for (const { name, part } of claims) {
      names.add(name);
      if (part !== undefined) parts.add(part);
    }
  }
  return ({ name, part }) => names.has(name) || parts.has(part);
}

/** Aggregated projects may share imports, and even folders. */
function distinct(sources: readonly SourceFile[]): SourceFile[] {
  const seen = new Set<string>();
  return sources.filter(({ file, index }) => !seen.has(`${index}\0${file}`) && seen.add(`${index}\0${file}`));
}

/** Installed libraries are not the user's to measure or rewrite, unless they are all that was asked for. */
export function withoutExternallyBuilt(root: LoadedProject, all: SourceList): SourceList {
  const asked = new Set<unknown>(withAggregated(root));
  const isOurs = ({ project }: SourceFile): boolean => project?.externallyBuilt !== true;
  if (!all.sources.some(isOurs)) return all;
  return { ...all, sources: all.sources.filter((source) => isOurs(source) || asked.has(source.project)) };
}
