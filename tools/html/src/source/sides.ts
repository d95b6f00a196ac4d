// What stands to the left and right of a source.
import type { Metrics } from "../facts/facts.ts";
import { type Markup, markup } from "../shared/markup.ts";
import { counted, numberText, spaced, summaryOf } from "../shared/words.ts";
import type { Declarations, Heading } from "./declarations.ts";
import type { MarginNote, PageTask } from "./page.ts";

const DEEPEST_INDENT = 3;
const MOST_NOTES = 200;
const MAIN_METRICS = ["code_lines", "comment_percentage", "bodies", "average_complexity", "max_complexity"];

export function outlineMarkup(outline: readonly Heading[]): Markup {
  const items = outline.map(({ name, word, line, depth }) => {
    const indent = Math.min(depth, DEEPEST_INDENT);
    return markup`<a href="#${line}" class="${word} depth${indent}" title="${word} ${name}">${name}</a>`;
  });
  return markup`<nav id="outline" aria-label="Outline" data-roving>${items}</nav>`;
}

/** It gives way to the entity that the reader chooses. */
export function summaryMarkup({ units: [unit] }: Declarations, { metrics, notes, anchors }: PageTask): Markup {
  const main = new Map([...metrics].filter(([name]) => MAIN_METRICS.includes(name)));
  const more = markup`<details><summary>All metrics</summary>${metricsMarkup(metrics)}</details>`;
  return markup`
    <section id="summary" aria-label="About this file">
      ${unit && markup`<p class="kind">${unit.word} ${unit.part}</p><h2>${unit.name}</h2>`}
      ${unit?.comment && markup`<p>${summaryOf(unit.comment)}</p>`}
      ${metrics.size > 0 && markup`<h3>Metrics</h3>${metricsMarkup(main)}${more}`}
      ${notes.length > 0 && notesMarkup(notes)}
      ${anchors.length > 0 && markup`<p class="quiet hint">Choose a name to see its declaration and its uses.</p>`}
    </section>`;
}

export function metricsMarkup(metrics: Metrics): Markup {
  const rows = [...metrics].map(([name, value]) => {
    return markup`<div><dt>${spaced(name)}</dt><dd>${numberText(value)}</dd></div>`;
  });
  return markup`<dl class="figures">${rows}</dl>`;
}

function notesMarkup(notes: readonly MarginNote[]): Markup {
  const items = notes.slice(0, MOST_NOTES).map(({ line, note: { severity, isOpen, text } }) => {
    return markup`<a href="#${line}" class="${severity}${isOpen ? "" : " closed"}"><span>${line}</span> ${text}</a>`;
  });
  const rest = notes.length - items.length;
  return markup`
    <h3>${counted(notes.length, "message")}</h3>
    <nav class="note-links" aria-label="Messages" data-roving>${items}</nav>
    ${rest > 0 && markup`<p class="quiet">And ${numberText(rest)} more, each under its line.</p>`}`;
}
