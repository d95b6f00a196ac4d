import type { ProjectDiagnostic, ProjectTree, SourceList, SourceScope } from "@adapipe/project";

/**
 * The sources of a scope, with all that is wrong in the whole tree. gprbuild refuses a project if one of its units is
 * also in an import, whichever sources are wanted.
 */
export function listTree(tree: ProjectTree, scope: SourceScope): SourceList {
  const { sources, diagnostics } = tree.sources(scope);
  const all = [...tree.diagnostics, ...tree.sources("all").diagnostics, ...diagnostics];
  const keyOf = ({ file, line, column, text }: ProjectDiagnostic): string => [file, line, column, text].join("\0");
  return { sources, diagnostics: [...new Map(all.map((each) => [keyOf(each), each])).values()] };
}
