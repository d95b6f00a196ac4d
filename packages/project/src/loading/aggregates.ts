/** Loads the projects that aggregate projects name in Project_Files. */
import { basename, dirname, join } from "node:path";
import { MAX_NESTING } from "@adapipe/syntax";
import type { ProjectDiagnosticId } from "../diagnostics.ts";
import { placeOf, type Text } from "../evaluation/values.ts";
import { realPath, resolveWritten } from "../files.ts";
import { matches } from "../patterns.ts";
import { closureOf } from "./graph.ts";
import type { Loader } from "./loader.ts";
import type { LoadedProject } from "./project.ts";

export class Aggregator {
  /** By identity: an aggregate library may be reached again, by another loader, from a project that it aggregates. */
  readonly #members = new Map<string, LoadedProject[]>();

  /** Fills in `aggregates` throughout the tree of a project. `outer` are the aggregates that led to it. */
  expandTree(loader: Loader, root: LoadedProject, outer: readonly string[] = []): void {
    for (const project of closureOf(root)) {
      if (project.declared.isAggregate) this.#expand(loader, project, outer);
    }
  }

  #expand(loader: Loader, aggregate: LoadedProject, outer: readonly string[]): void {
    const known = this.#members.get(aggregate.identity);
    const members = known ?? [];
    aggregate.aggregates = members;
    if (known) return;
    this.#members.set(aggregate.identity, members);

    const { own } = aggregate.declared;
    const path = own.items("project_path")?.map(({ text }) => resolveWritten(aggregate.directory, text));
    const inner = loader.searching(path ?? []);
    const chain = [...outer, aggregate.identity];
    for (const entry of own.items("project_files") ?? []) {
      for (const member of this.#loadEntry(inner, aggregate, entry, chain)) {
        if (!members.includes(member)) members.push(member);
      }
    }
    const setting = own.get("project_files");
    if (setting && own.isEmptyList("project_files")) {
      loader.diagnostics.report("project-attribute", placeOf(setting.spot), "Project_Files names no project");
    }
  }

  *#loadEntry(
    loader: Loader,
    aggregate: LoadedProject,
    entry: Text,
    chain: readonly string[],
  ): Generator<LoadedProject> {
    const report = (id: ProjectDiagnosticId, text: string): void => {
      loader.diagnostics.report(id, placeOf(entry.spot), text);
    };
    const files = filesOf(aggregate, entry.text);
    if (files.length === 0) report("project-not-found", `project file "${entry.text}" not found`);
    for (const file of files) {
      const identity = realPath(file);
      // A pattern such as "*.gpr" takes in the aggregate itself, which is not meant.
      if (identity === aggregate.identity && files.length > 1) continue;
      if (chain.includes(identity)) {
        const cycle = [...chain.slice(chain.indexOf(identity)), identity].map((each) => basename(each));
        report("project-cycle", `circular aggregation: ${cycle.join(" -> ")}`);
      } else if (chain.length > MAX_NESTING) {
        report("project-limit", `aggregates are nested deeper than the limit of ${MAX_NESTING} levels`);
      } else {
        const member = loader.load(file);
        if (!member) continue;
        const unfit = member.externallyBuilt ? "externally built" : member.qualifier === "abstract" && "abstract";
        if (unfit) report("project-relation", `${unfit} project ${member.name} cannot be aggregated`);
        this.expandTree(loader, member, chain);
        yield member;
      }
    }
  }
}

/** The last folder of an entry may be `**`, and its file name a pattern. */
function filesOf({ directory, folders }: LoadedProject, written: string): string[] {
  const path = resolveWritten(directory, written);
  const folder = dirname(path);
  const searched = basename(folder) === "**" ? folders.tree(dirname(folder)) : [folder];
  const named = (name: string): boolean => name === basename(path) || matches(basename(path), name);
  return searched.flatMap((each) =>
    folders
      .list(each)
      .files.filter(named)
      .map((name) => join(each, name)),
  );
}
