import { dirname, resolve } from "node:path";
import { compilerSwitches, type ProjectTree, unitFinder } from "@adapipe/project";
import { type AnalysisRecord, type AnnotationRecord, type MessageRecord, recordPath } from "@adapipe/records";
import { Program, targetNamed } from "@adapipe/semantics";
import { optionsFromSwitches, parse, Source, type SyntaxTree } from "@adapipe/syntax";
import { analyzeFile } from "./file.ts";
import { settingsOf } from "./settings.ts";

export interface AnalyzeOptions {
  /** The default is 2. */
  readonly level?: 0 | 1 | 2 | 3 | 4 | "quick" | "deep" | undefined;
  /** The least to report, in place of the level's own. */
  readonly rank?: "high" | "medium" | "low" | undefined;
  readonly annotations?: boolean | undefined;
  /** The tree that the files belong to. Without one, units are looked for beside them. */
  readonly project?: ProjectTree | undefined;
  /** More folders to look for units in. */
  readonly searchDirs?: readonly string[] | undefined;
}

/** For each file: its syntax errors, annotations and messages, and how many checks were proved. Throws at an unreadable file. */
export function analyzeFiles(
  files: readonly string[],
  options: AnalyzeOptions = {},
): (MessageRecord | AnnotationRecord | AnalysisRecord)[] {
  const settings = settingsOf(options);
  const paths = files.map((file) => resolve(file));
  const program = programOf(paths, options);
  return paths.flatMap((path) => {
    const tree = program.tree(path, true) ?? read(path, options.project);
    const { source, diagnostics } = tree;
    const errors = diagnostics.map(({ id, severity, text, offset }) => ({
      type: "message" as const,
      id,
      severity,
      text,
      file: source.file,
      ...source.position(offset),
    }));
    const { messages, annotations, counts } = analyzeFile(tree, program, settings);
    return [
      ...annotations,
      ...[...errors, ...messages].map((message) => ({ ...message, tool: "ada-analyze" })),
      counts,
    ];
  });
}

function read(path: string, project: ProjectTree | undefined): SyntaxTree {
  const [source] = project?.sourcesOfFile(path) ?? [];
  const switches = project && source ? compilerSwitches(project, source) : [];
  const folders = [dirname(path), ...(source?.project?.sourceDirs() ?? [])];
  return parse(Source.read(recordPath(path)), optionsFromSwitches(path, switches, folders).options);
}

function programOf(paths: readonly string[], { project, searchDirs = [] }: AnalyzeOptions): Program {
  const load = (path: string): SyntaxTree | undefined => {
    try {
      return read(path, project);
    } catch {
      return undefined;
    }
  };
  const beside = project ? [] : [...new Set(paths.map((path) => dirname(path)))];
  return new Program({
    finder: unitFinder(project, [...beside, ...searchDirs]),
    load,
    target: targetNamed(project?.target),
  });
}
