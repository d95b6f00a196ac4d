import { resolve } from "node:path";
import type { ProjectTree } from "@adapipe/project";
import type { AnalysisRecord, AnnotationRecord, Message, MessageRecord } from "@adapipe/records";
import { programOf, readTree, switchesOfFile } from "@adapipe/semantics";
import { configurationOf } from "./configuration.ts";
import { analyzeFile } from "./file.ts";
import { raceMessages } from "./races.ts";
import { settingsOf } from "./settings.ts";

export interface AnalyzeOptions {
  /** The default is 2. */
  readonly level?: 0 | 1 | 2 | 3 | 4 | "quick" | "deep" | undefined;
  /** The least to report, in place of the level's own. */
  readonly minRank?: "high" | "medium" | "low" | undefined;
  readonly annotations?: boolean | undefined;
  /** The default is true. */
  readonly races?: boolean | undefined;
  /** Subprograms that one thread of their own calls, and that several do: `Pkg.Name`, where `*` matches anything. */
  readonly daemon?: readonly string[] | undefined;
  readonly reentrant?: readonly string[] | undefined;
  /** The tree that the files belong to. Without one, units are looked for beside them. */
  readonly project?: ProjectTree | undefined;
  /** More folders to look for units in. */
  readonly searchDirs?: readonly string[] | undefined;
}

/**
 * For each file: its annotations, syntax errors and messages, and how many checks were proved. The races between all of
 * them come last. Throws at an unreadable file.
 */
export function analyzeFiles(
  files: readonly string[],
  options: AnalyzeOptions = {},
): (MessageRecord | AnnotationRecord | AnalysisRecord)[] {
  const { project } = options;
  const paths = [...new Set(files.map((file) => resolve(file)))];
  const problems: Message[] = [];
  const switches = paths.flatMap((path) => switchesOfFile(path, project));
  const settings = settingsOf(
    options,
    configurationOf(switches, project, (one) => problems.push(one)),
  );
  const program = programOf(paths, options);
  const results = paths.map((path) => {
    const tree = program.tree(path, true) ?? readTree(path, project);
    return { path, tree, ...analyzeFile(tree, program, settings, options.project) };
  });
  const ours = (message: Message): MessageRecord => ({ ...message, tool: "ada-analyze" });
  const records = results.flatMap(({ tree: { source, diagnostics }, messages, annotations, counts }) => {
    const errors = diagnostics.map(({ id, severity, text, offset }): Message => {
      return { type: "message", id, severity, text, file: source.file, ...source.position(offset) };
    });
    return [...annotations, ...[...errors, ...messages].map(ours), counts];
  });
  return [...records, ...[...problems, ...raceMessages(results, program, project, settings)].map(ours)];
}
