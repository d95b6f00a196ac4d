// The page of one source. Its task and its result are plain data, so that any thread can make it.
import type { Tokens } from "@adapipe/syntax";
import { comparePositions } from "../facts/fields.ts";
import type { Metrics } from "../facts/facts.ts";
import { type Frame, pageText } from "../site/frame.ts";
import type { Note, Quotes } from "../shared/data.ts";
import { groupedBy } from "../shared/lists.ts";
import { Markup, markup } from "../shared/markup.ts";
import { noteMarkup } from "../shared/notes.ts";
import { complexityLevel, counted } from "../shared/words.ts";
import { type Anchor, CodeWriter, lineText } from "./code.ts";
import type { Declarations } from "./declarations.ts";
import { outlineMarkup, summaryMarkup } from "./sides.ts";

export interface MarginNote {
  readonly line: number;
  readonly column: number | undefined;
  readonly note: Note;
}

export interface PageTask {
  readonly frame: Frame;
  /** The file, as the site calls it. */
  readonly name: string;
  readonly anchors: readonly Anchor[];
  /** The lines that use a name, each with the entity around it. */
  readonly quoted: ReadonlyMap<number, string | undefined>;
  readonly notes: readonly MarginNote[];
  readonly metrics: Metrics;
  /** By the line on which each body starts. */
  readonly complexities: ReadonlyMap<number, number>;
  /** Which lines are numbered: 1 for all, and 0 for none. */
  readonly numberEvery: number;
  readonly onlyAda83: boolean;
}

export interface Page {
  readonly text: string;
  readonly quotes: Quotes;
  readonly lineCount: number;
  readonly isStale: boolean;
}

/** A browser lays out only the sections that are near its window. The style sheet knows this number. */
const LINES_PER_SECTION = 100;
const LONGEST_QUOTE = 160;

export function sourcePage(tokens: Tokens, declarations: Declarations, task: PageTask): Page {
  const { lineCount } = tokens.source;
  const notes = task.notes.toSorted((a, b) => a.line - b.line || (a.column ?? 0) - (b.column ?? 0));
  const underlined = notes.flatMap(({ line, column, note }) => (column && note.isOpen ? { line, column } : []));
  const writer = new CodeWriter(tokens, { ...task, underlined: underlined.sort(comparePositions) });
  const code = new Markup(codeText(writer, Math.max(1, lineCount), notes, task));
  const { isStale } = writer;
  const body = markup`
    <main class="source">
      ${outlineMarkup(declarations.outline)}
      <article id="content" tabindex="-1">
        <div class="file-head">
          <h1>${task.name}</h1>
          <span class="quiet">${counted(lineCount, "line")}</span>
          <nav id="parts" aria-label="Parts of the unit"></nav>
        </div>
        ${isStale && markup`<p class="banner">The cross-references are of another version of this file.</p>`}
        <div id="code" translate="no">${code}</div>
      </article>
      <aside id="side">
        <section id="entity" aria-label="The chosen name" tabindex="-1" hidden></section>
        ${summaryMarkup(declarations, { ...task, notes })}
      </aside>
    </main>`;
  const text = pageText(task.frame, { title: task.name, view: "source", body });
  return { text, quotes: quotesOf(tokens, task.quoted), lineCount, isStale };
}

function codeText(writer: CodeWriter, lineCount: number, notes: readonly MarginNote[], task: PageTask): string {
  const notesByLine = groupedBy(notes, ({ line }) => Math.min(line, lineCount));
  let html = "<section>";
  for (let line = 1; line <= lineCount; line++) {
    const here = notesByLine.get(line)?.map(({ note }) => note) ?? [];
    html += `<div id="${line}"${lineAttributes(line, here, task)}>${writer.line(line)}\n</div>`;
    for (const note of here) html += noteMarkup(note, false).text;
    if (line % LINES_PER_SECTION === 0 && line < lineCount) html += "</section><section>";
  }
  return `${html}</section>`;
}

function lineAttributes(line: number, notes: readonly Note[], { complexities, numberEvery }: PageTask): string {
  const complexity = complexities.get(line) ?? 0;
  const classes = new Set<string>(notes.filter(({ isOpen }) => isOpen).map(({ severity }) => severity));
  if (complexity > 1) classes.add(complexityLevel(complexity));
  if (line % numberEvery !== 0) classes.add("bare");
  const attributes = classes.size > 0 ? ` class="${[...classes].join(" ")}"` : "";
  return complexity > 1 ? `${attributes} data-complexity="${complexity}"` : attributes;
}

function quotesOf(tokens: Tokens, quoted: PageTask["quoted"]): Quotes {
  const enclosing = new Map([...new Set(quoted.values())].map((name, index) => [name, index]));
  const lines: Record<number, [string, number]> = {};
  for (const [line, within] of quoted) {
    lines[line] = [lineText(tokens, line).trim().slice(0, LONGEST_QUOTE), enclosing.get(within) ?? 0];
  }
  return { enclosing: Array.from(enclosing.keys(), (name) => name ?? ""), lines };
}
