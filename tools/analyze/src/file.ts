// The records for one file.
import { resolve } from "node:path";
import {
  Analyzer,
  annotationOf,
  type BuiltElsewhere,
  type Finding,
  operationsIn,
  type Race,
  type Report,
  type Root,
  rootsIn,
} from "@adapipe/analysis";
import { FlowLibrary, positionOf, type Procedure, type Site, textAt } from "@adapipe/flow";
import type { ProjectTree } from "@adapipe/project";
import type { AnalysisRecord, AnnotationRecord, Message } from "@adapipe/records";
import type { Program } from "@adapipe/semantics";
import { covers, type SourceSuppression, suppressionsOf } from "@adapipe/suppressions";
import type { SyntaxTree } from "@adapipe/syntax";
import { ENTRIES, messages } from "./messages.ts";
import { isBroken, skipOf } from "./omissions.ts";
import { isShown, type Settings } from "./settings.ts";

export interface FileResult {
  /** In the order of the bodies, and within each in source order. */
  readonly messages: readonly Message[];
  readonly annotations: readonly AnnotationRecord[];
  readonly counts: AnalysisRecord;
  /** Where the search for races starts, once every file is done. */
  readonly roots: readonly Root[];
  readonly operations: readonly string[];
}

const analyzers = new WeakMap<Program, Map<string, Analyzer>>();

/** It remembers what it has found, so that a callee is analyzed once however many files call it. */
export function analyzerFor(program: Program, settings: Settings, project?: ProjectTree): Analyzer {
  const known = analyzers.get(program) ?? new Map<string, Analyzer>();
  const key = JSON.stringify(settings);
  const analyzer =
    known.get(key) ??
    new Analyzer(
      new FlowLibrary(program, settings.overflowModes),
      settings,
      settings.rank === "low",
      librariesOf(project),
      (body) => !isBroken(body) && !skipOf(body, program),
    );
  analyzers.set(program, known.set(key, analyzer));
  return analyzer;
}

function librariesOf(tree: ProjectTree | undefined): BuiltElsewhere {
  const known = new Map<string, object | undefined>();
  return (file) => {
    const project = known.has(file) ? undefined : tree?.sourcesOfFile(resolve(file))[0]?.project;
    if (!known.has(file)) known.set(file, project?.externallyBuilt ? project : undefined);
    return known.get(file);
  };
}

/** The tree must be one that the program keeps. */
export function analyzeFile(tree: SyntaxTree, program: Program, settings: Settings, project?: ProjectTree): FileResult {
  const analyzer = analyzerFor(program, settings, project);
  const procedures = analyzer.library.procedures(tree);
  const wanted = procedures.filter((procedure) => !skipOf(procedure, program));
  const reports = wanted.filter((procedure) => !isBroken(procedure)).map((procedure) => analyzer.report(procedure));
  const broken = wanted.filter(isBroken).map((procedure) => cutShort(procedure, "it has syntax errors"));
  const all = [
    ...skipMessages(procedures, program),
    ...broken,
    ...reports.flatMap((report) => messagesOf(report, settings)),
  ];
  const isWhole = ({ index }: Root): boolean => procedures[index] !== undefined && !isBroken(procedures[index]);
  const sum = (count: (report: Report) => number): number =>
    reports.reduce((total, report) => total + count(report), 0);
  return {
    messages: all.filter(({ suppression }) => !suppression || settings.keepsSuppressed),
    annotations: settings.annotations ? reports.flatMap(annotationRecord) : [],
    counts: {
      type: "analysis",
      file: tree.source.file,
      checks: sum(({ checks }) => checks),
      proved: sum(({ proved }) => proved),
      cutShort: procedures.length - sum(({ summary }) => Number(Boolean(summary))),
      unmodelled: sum(({ procedure }) => procedure.gaps.length),
    },
    roots: settings.hints ? rootsIn(procedures, settings.hints).filter(isWhole) : [],
    operations: settings.hints ? operationsIn(procedures) : [],
  };
}

/** One message for each pragma, at the first of the bodies that it covers. */
function skipMessages(procedures: readonly Procedure[], program: Program): Message[] {
  const byUnit = new Map<object, Message>();
  for (const procedure of [...procedures].sort((a, b) => a.extent.first - b.extent.first)) {
    const skip = skipOf(procedure, program);
    if (!skip || byUnit.has(skip.unit)) continue;
    const { name, site } = procedure;
    const related = [{ file: skip.tree.source.file, ...skip.at, text: "Skip_Analysis is here" }];
    const text = `${name} was not analyzed, because it is marked Skip_Analysis`;
    byUnit.set(skip.unit, messages.create("analysis-skipped", text, { ...positionOf(site), within: name, related }));
  }
  return [...byUnit.values()];
}

function cutShort({ kind, name, site }: Procedure, reason: string): Message {
  // The subprograms of a package are analyzed one by one.
  const subject = kind === "elaboration" ? `the elaboration of ${name}` : name;
  return messages.create("analysis-cut-short", `${subject} was not analyzed, because ${reason}`, {
    ...positionOf(site),
    within: name,
  });
}

function messagesOf({ procedure, findings, summary }: Report, { rank, steps }: Settings): Message[] {
  const within = procedure.name;
  const shown = findings.filter((finding) => isShown(finding.rank, rank));
  const gap = (site: Site): Message =>
    messages.create("unmodelled-code", `nothing is known of ${textAt(site)}`, { ...positionOf(site), within });
  return [
    ...(summary ? [] : [cutShort(procedure, `it takes more than ${steps} steps`)]),
    ...shown.map((finding) => messageOf(finding, within)),
    ...(rank === "low" ? procedure.gaps.map(gap) : []),
  ];
}

export function messageOf({ kind, rank, site, text, related }: Finding | Race, within: string): Message {
  const notes = related.map((note) => ({ ...positionOf(note.site), text: note.text }));
  const details = {
    ...positionOf(site),
    rank,
    cwe: ENTRIES[kind].cwe?.[0] ?? [],
    within,
    ...(notes.length > 0 && { related: notes }),
  };
  return withSuppression(messages.create(kind, text, details), site.tree);
}

const suppressions = new WeakMap<SyntaxTree, readonly SourceSuppression[]>();

/** Marks a message that a pragma or a comment in its file justifies. */
function withSuppression(message: Message, tree: SyntaxTree): Message {
  const all = suppressions.get(tree) ?? suppressionsOf(tree);
  suppressions.set(tree, all);
  const found = all.find((suppression) => covers(suppression, { ...message, tool: "ada-analyze" }));
  return found
    ? {
        ...message,
        suppression: { ...(found.reason && { reason: found.reason }), file: tree.source.file, ...found.at },
      }
    : message;
}

function annotationRecord(report: Report): AnnotationRecord | [] {
  const { procedure } = report;
  const annotation = procedure.kind === "elaboration" ? undefined : annotationOf(report);
  return annotation ? { type: "annotation", ...positionOf(procedure.site), name: procedure.name, ...annotation } : [];
}
