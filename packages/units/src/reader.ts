/** Reads the outlines of a file as the compiler would see it, and says what stood in the way. */
import { dirname, resolve } from "node:path";
import type { Project } from "@adapipe/project";
import { optionsFromSwitches, parse, type ParseOptions, Source, type SyntaxTree } from "@adapipe/syntax";
import { fillsFile, headOf } from "./head.ts";
import type { Expansions, Outline, Problem } from "./model.ts";
import { outlinesOf } from "./outline.ts";

export const NO_EXPANSIONS: Expansions = { generics: [], instantiated: [], inlining: undefined };

export interface Reading {
  readonly outlines: readonly Outline[];
  readonly problems: readonly Problem[];
}

export function readOutlines(
  file: string,
  switches: readonly string[],
  project: Project | undefined,
  searchDirs: readonly string[],
): Reading {
  let source: Source;
  try {
    source = Source.read(file);
  } catch (error) {
    return { outlines: [], problems: [{ kind: "unreadable", file, error }] };
  }
  const { options, problems } = optionsFromSwitches(
    file,
    switches,
    preprocessorFolders(file, switches, project, searchDirs),
  );
  const inHead = problems.length === 0 ? outlineInHead(source, options) : undefined;
  if (inHead) return { outlines: [{ ...inHead, expansions: expansionsIn(file, options) }], problems: [] };
  const tree = parse(source, options);
  const atStart = { kind: "syntax", id: "preprocessor-error", file, line: 1, column: 1 } as const;
  return {
    outlines: outlinesOf(tree),
    problems: [...problems.map((text) => ({ ...atStart, text })), ...errorsInContext(tree)],
  };
}

function outlineInHead(source: Source, options: ParseOptions): Outline | undefined {
  const head = headOf(source);
  if (!head) return undefined;
  const tree = parse(head, options);
  const [outline, another] = outlinesOf(tree);
  const isSound = !another && errorsInContext(tree).length === 0;
  return outline && isSound && fillsFile(outline, source) ? outline : undefined;
}

function expansionsIn(file: string, options: ParseOptions): () => Expansions {
  let known: Expansions | undefined;
  return () => (known ??= outlinesOf(parse(Source.read(file), options))[0]?.expansions() ?? NO_EXPANSIONS);
}

function preprocessorFolders(
  file: string,
  switches: readonly string[],
  project: Project | undefined,
  searchDirs: readonly string[],
): string[] {
  const dataFile = switches.findLast((word) => word.startsWith("-gnatep"))?.replace(/^-gnatep=?/, "");
  if (dataFile === undefined) return [];
  const own = project ? [project.objectDir ?? project.directory, ...project.sourceDirs()] : [];
  return [...own, ".", dirname(file), ...searchDirs, dirname(dataFile)].map((folder) => resolve(folder));
}

/** An error within a unit's declarations or statements hides no with clause, and is for other tools to report. */
function errorsInContext({ root, tokens, source, diagnostics }: SyntaxTree): Problem[] {
  const isInItem = (offset: number): boolean =>
    root.units.some(({ item }, index) => {
      if (!item || item.kind === "error" || offset <= tokens.start(item.first)) return false;
      return index === root.units.length - 1 || offset <= tokens.end(item.last);
    });
  return diagnostics
    .filter(({ severity, offset }) => severity === "error" && !isInItem(offset))
    .map(({ id, text, offset }) => ({ kind: "syntax", id, text, file: source.file, ...source.position(offset) }));
}
