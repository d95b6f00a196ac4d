import { basename, dirname } from "node:path";
import { Diagnostics, type ProjectDiagnostic } from "../diagnostics.ts";
import { placeOf, type Text, text } from "../evaluation/values.ts";
import { isFolder, resolveWritten } from "../files.ts";
import type { LoadedProject } from "../loading/project.ts";
import { matches } from "../patterns.ts";

export interface SourceDirs {
  /** The folders of each entry of Source_Dirs. An earlier entry hides a later one's files; within one, none does. */
  readonly groups: readonly (readonly string[])[];
  /** Whether they are all the folders that the project means, or an error has lost some. */
  readonly complete: boolean;
  readonly diagnostics: readonly ProjectDiagnostic[];
}

export function findSourceDirs(project: LoadedProject): SourceDirs {
  const { own, spot, qualifier, isAggregate } = project.declared;
  const declared = own.get("source_dirs")?.value;
  if (isAggregate || qualifier === "abstract" || (!declared && project.isSourceless)) {
    return { groups: [], complete: true, diagnostics: [] };
  }
  const diagnostics = new Diagnostics();
  const ignored = own.items("ignore_source_sub_dirs") ?? [];
  const isIgnored = (name: string): boolean => ignored.some((pattern) => matches(pattern.text, name));
  const expand = (entry: Text): string[] => {
    const path = resolveWritten(project.directory, entry.text);
    const top = basename(path) === "**" ? dirname(path) : path;
    if (isFolder(top)) return top === path ? [top] : project.folders.tree(top, isIgnored);
    if (!project.folders.awaited.has(top) && !own.isEmptyList("source_files")) {
      diagnostics.report("source-dir-not-found", placeOf(entry.spot), `folder "${entry.text}" not found`);
    }
    return [];
  };

  const taken = new Set(own.items("excluded_source_dirs")?.flatMap(expand));
  const isNew = (folder: string): boolean => !taken.has(folder) && Boolean(taken.add(folder));
  const groups = (own.items("source_dirs") ?? [text(".", spot)]).map((entry) => expand(entry).filter(isNew));
  const isKnown = declared ? declared.kind === "list" && !declared.partial : !own.incomplete;
  const problems = diagnostics.list();
  return { groups, complete: isKnown && problems.length === 0, diagnostics: problems };
}
