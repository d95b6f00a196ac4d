// From a file to its page.
import { type Input, parseInput } from "@adapipe/cli";
import type { Message } from "@adapipe/records";
import { lex, Source } from "@adapipe/syntax";
import { findingOf } from "../facts/findings.ts";
import { isProjectFile } from "../site/files.ts";
import { noteOf } from "../site/notes.ts";
import { type Declarations, declarationsOf, NO_DECLARATIONS } from "./declarations.ts";
import { type MarginNote, type Page, type PageTask, sourcePage } from "./page.ts";

export interface ReadSource {
  readonly page: Page;
  readonly declarations: Declarations;
  /** Syntax errors and the like. */
  readonly messages: readonly Message[];
}

/** A file that cannot be read still has a page, which says so, since others link to it. */
export function readSource(input: Input, task: PageTask): ReadSource {
  const parsed = parseInput(input);
  const { tree } = parsed;
  // A project file has Ada's tokens, but not its grammar.
  const isAda = !isProjectFile(input.file);
  const messages = isAda || !tree ? parsed.messages : [];
  const declarations = tree && isAda ? declarationsOf(tree) : NO_DECLARATIONS;
  const notes = [...task.notes, ...newNotes(messages, task.notes)];
  const tokens = tree?.tokens ?? lex(new Source(input.file, "")).tokens;
  const page = sourcePage(tokens, declarations, { ...task, notes, ...(!tree && { anchors: [] }) });
  return { page, declarations, messages };
}

function newNotes(messages: readonly Message[], known: readonly MarginNote[]): MarginNote[] {
  const keyOf = ({ line, column, note }: MarginNote): string => `${line}:${column} ${note.id} ${note.text}`;
  const seen = new Set(messages.length > 0 ? known.map(keyOf) : []);
  return messages
    .map((message) => findingOf(message, () => undefined))
    .map((finding) => ({ line: finding.line ?? 1, column: finding.column, note: noteOf(finding, () => undefined) }))
    .filter((note) => !seen.has(keyOf(note)));
}
