// One page that needs nothing else. The messages are data in it, and its script shows only as many as have been scrolled to.
import { createHash } from "node:crypto";
import { cwesOf } from "@adapipe/logs";
import type { MessageRecord, Place } from "@adapipe/records";
import type { Report, ReportSetting } from "../report.ts";
import { Tally, verdictText } from "../words.ts";
import script from "./page.js" with { type: "text" };
import styles from "./page.css" with { type: "text" };

/** Lines of source on each side of a place. */
const CONTEXT = 3;
const LONGEST_LINE = 400;

export function htmlReport({ output, sources, catalog }: ReportSetting): Report {
  const tally = new Tally();
  const excerpts = new Map<string, Record<number, string>>();
  const kinds = new Map<string, object>();
  const quote = ({ file, line }: Partial<Place>): void => {
    if (file === undefined || line === undefined) return;
    const lines = excerpts.get(file) ?? {};
    excerpts.set(file, lines);
    for (let at = Math.max(1, line - CONTEXT); at <= line + CONTEXT; at++) {
      const text = lines[at] ?? sources.lineText(file, at);
      if (text !== undefined) lines[at] = text.slice(0, LONGEST_LINE);
    }
  };
  let isStarted = false;
  const write = (text: string): void => {
    if (!isStarted) output.write(`${head()}<script type="application/json" id="data">{"messages":[`);
    isStarted = true;
    output.write(text);
  };
  return {
    message(message) {
      const { tool, id, history, related = [] } = message;
      if (history !== "removed") [message, ...related].forEach(quote);
      const entry = catalog.find(tool, id);
      if (entry) kinds.set(`${tool} ${id}`, { text: entry.text, remedy: entry.remedy });
      write(`${tally.isEmpty ? "" : ","}\n${json(itemOf(message))}`);
      tally.add(message);
    },
    end() {
      write(`],"summary":${json(tally.text())},"kinds":${json(Object.fromEntries(kinds))},"sources":[`);
      [...excerpts].forEach((excerpt, index) => write(`${index > 0 ? "," : ""}\n${json(excerpt)}`));
      write(`]}</script>\n<script>${script}</script>\n</body>\n</html>\n`);
    },
  };
}

function itemOf(message: MessageRecord): object {
  const {
    tool,
    id,
    severity,
    text,
    file,
    line,
    column,
    category,
    rank,
    history,
    review,
    related,
    within,
    block,
    fingerprint,
  } = message;
  const status = review?.status ?? (message.suppression && "suppressed");
  const cwe = message.cwe === undefined ? undefined : cwesOf(message);
  const notes = { related, within, block, fingerprint, cwe, verdict: verdictText(message) };
  return { tool, id, severity, text, file, line, column, category, rank, history, status, ...notes };
}

/** With no `<` left, nothing in the data can end its element. */
function json(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

function head(): string {
  const hash = (text: string): string =>
    `'sha256-${createHash("sha256").update(text.replaceAll("\r\n", "\n")).digest("base64")}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(styles)}">
<title>Messages</title>
<style>${styles}</style>
</head>
<body>
<header><h1>Messages</h1><p id="summary">This page needs JavaScript to show its messages.</p></header>
<section id="charts" aria-label="Summary"></section>
<form id="filters" role="search"></form>
<main id="list"></main>
<button id="more" type="button" hidden>Show more</button>
`;
}
