// The work on one file, which may run in another thread. It writes nothing.
import { defineJob, type Input, readFailure } from "@adapipe/cli";
import type { Assignment } from "@adapipe/format-settings";
import { format, type FormatOptions, type FormatProblem, type FormatRequest, type LineRange } from "@adapipe/formatter";
import { type DiffForm, diffOf, editsBetween, type Version } from "@adapipe/patch";
import type { Message } from "@adapipe/records";
import { decode, encode, type Position, Source, SourceError } from "@adapipe/syntax";
import { checkCharset } from "./charset.ts";
import { messages } from "./messages.ts";

/** The part of a file to format: these lines, or those that an earlier version lacks. Undefined is all of it. */
export type Scope = { readonly lines: readonly LineRange[] } | { readonly since: Uint8Array } | undefined;

export interface Task {
  /** Undefined where the settings are unusable. */
  readonly options: FormatOptions | undefined;
  readonly charset: Assignment | undefined;
  readonly scope: Scope;
  readonly diff: DiffForm | undefined;
  /** The folder that the names in a diff start from, if not the working folder. */
  readonly diffBase?: string | undefined;
  /** Stands for what the file holds. */
  readonly content: Uint8Array | undefined;
  /** Whether the casing of names follows their declarations. */
  readonly resolves?: boolean;
}

export interface Formatted {
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** Where the first difference is, if there is one. */
  readonly change?: Position;
  readonly diff?: string | Uint8Array;
}

export interface Outcome {
  readonly messages: readonly Message[];
  /** Absent where the file was refused. */
  readonly formatted?: Formatted;
}

export const formatJob = defineJob("format", (input, task: Task) => formatInput(input, task));

/** The same with name resolution, whose code only the runs that need it load. */
export const resolvingJob = defineJob("format-resolved", {
  load: async () => (await import("./resolving.ts")).formatResolved,
});

export type Resolver = (source: Source) => FormatRequest["declarationAt"];

export function formatInput({ file }: Input, task: Task, resolver?: Resolver): Outcome {
  if (!task.options) return { messages: [] };
  let source: Source;
  try {
    source = task.content ? Source.fromBytes(file, task.content) : Source.read(file);
  } catch (error) {
    return { messages: [readFailure(file, error)] };
  }
  return formatSource(source, task.options, task, resolver);
}

function formatSource(
  source: Source,
  options: FormatOptions,
  { scope, charset, diff, diffBase }: Task,
  resolver?: Resolver,
): Outcome {
  const { file, text, storage } = source;
  const before: Version = { text, bytes: encode(text, storage) };
  const unchanged = { before: before.bytes, after: before.bytes };
  const lines = scope && ("lines" in scope ? scope.lines : linesChanged(scope.since, text));
  if (lines?.length === 0) return { messages: [], formatted: unchanged };

  const result = format(source, { options, lines, declarationAt: resolver?.(source) });
  if (!result.ok) return { messages: result.problems.map((problem) => problemMessage(file, problem)) };
  const warnings = [
    ...(charset && options.encoding === undefined ? checkCharset(source, charset) : []),
    ...result.warnings.map((warning) => problemMessage(file, warning)),
  ];
  if (Buffer.compare(before.bytes, result.bytes) === 0) return { messages: warnings, formatted: unchanged };
  const formatted = {
    before: before.bytes,
    after: result.bytes,
    change: source.position(firstDifference(text, result.text)),
    ...(diff && { diff: diffOf(diff, file, before, result, diffBase) }),
  };
  return { messages: warnings, formatted };
}

function problemMessage(file: string, { id, text, line, column }: FormatProblem): Message {
  if (id === "unsafe-format" || id === "ignored-marker") return messages.create(id, text, { file, line, column });
  const category = id.endsWith("-limit") ? "limit" : "syntax";
  return { type: "message", id, severity: "error", category, text, file, line, column };
}

/** Decoded lines are compared, since git's own line numbers are wrong for UTF-16 and for lines that end in CR. */
function linesChanged(earlier: Uint8Array, text: string): LineRange[] | undefined {
  const linesOf = (whole: string): string[] => whole.split(/\r\n?|\n/);
  try {
    const edits = editsBetween(linesOf(decode(earlier).text), linesOf(text));
    return edits.filter((edit) => edit.newEnd > edit.newStart).map((edit) => [edit.newStart + 1, edit.newEnd]);
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

/** The start, where only the encoding differs. */
function firstDifference(before: string, after: string): number {
  if (before === after) return 0;
  let offset = 0;
  while (before.charCodeAt(offset) === after.charCodeAt(offset)) offset++;
  return offset;
}
