// The front page. Its treemap, table and list of a unit's neighbours are filled in by the script.
import type { Measure } from "../facts/facts.ts";
import type { Finding } from "../facts/findings.ts";
import { SEVERITIES } from "../shared/data.ts";
import { groupedBy } from "../shared/lists.ts";
import { type Markup, markup } from "../shared/markup.ts";
import { counted, numberText } from "../shared/words.ts";
import { metricsMarkup } from "../source/sides.ts";
import type { Frame } from "./frame.ts";

export interface Overview {
  readonly frame: Frame;
  readonly files: number;
  readonly lines: number;
  readonly units: number;
  readonly total: Measure | undefined;
  readonly findings: readonly Finding[];
  readonly picture: Markup | undefined;
  readonly hasNeeds: boolean;
  readonly hasMetrics: boolean;
}

const HEADLINES: Readonly<Record<string, string>> = {
  code_lines: "lines of code",
  comment_percentage: "% commented",
  average_complexity: "average complexity",
  max_complexity: "highest complexity",
};
const MOST_KINDS = 8;

export function overviewMarkup(overview: Overview): Markup {
  const { frame, files, total, findings, picture, hasNeeds, hasMetrics } = overview;
  const totals =
    total && markup`<details class="totals"><summary>All totals</summary>${metricsMarkup(total.metrics)}</details>`;
  return markup`
    <main id="content" class="wide" tabindex="-1">
      <h1 class="unseen">${frame.title}</h1>
      ${files === 0 ? markup`<p class="banner">No source was given.</p>` : headlines(overview)}
      ${total?.isIncomplete && markup`<p class="banner">A syntax error or a missing file touches these figures.</p>`}
      <div class="pair">
        ${files > 0 && card(hasMetrics ? "Size and complexity" : "Size", "treemap")}
        ${findings.length > 0 && card("Messages", "kinds", messagesMarkup(findings, frame.views.messages))}
      </div>
      ${files > 0 && card(hasMetrics ? "Metrics" : "Files", "metrics", undefined, totals)}
      ${hasNeeds && card("Dependencies", "dependencies", picture)}
    </main>`;
}

function card(title: string, id: string, content?: Markup, foot?: Markup): Markup {
  return markup`
    <section class="card" aria-labelledby="${id}-title">
      <div class="card-head"><h2 id="${id}-title">${title}</h2><div id="${id}-controls" class="controls"></div></div>
      <div id="${id}">${content}</div>
      ${foot}
    </section>`;
}

function headlines({ files, lines, units, total, findings }: Overview): Markup {
  const figures = [
    [files, files === 1 ? "file" : "files"],
    [units, units === 1 ? "library unit" : "library units"],
    [lines, lines === 1 ? "line" : "lines"],
    ...Object.entries(HEADLINES).map(([name, label]) => [total?.metrics.get(name), label] as const),
    [findings.length > 0 ? findings.filter(({ isOpen }) => isOpen).length : undefined, "open messages"],
  ] as const;
  const items = figures.map(([value, label]) => {
    return value !== undefined && markup`<li><strong>${numberText(value)}</strong> ${label}</li>`;
  });
  return markup`<ul class="headlines">${items}</ul>`;
}

function messagesMarkup(findings: readonly Finding[], page: string): Markup {
  const open = findings.filter(({ isOpen }) => isOpen);
  const link = (filter: Record<string, string>): string => `${page}#${new URLSearchParams(filter).toString()}`;
  const severities = SEVERITIES.map((severity) => {
    const count = open.filter((finding) => finding.severity === severity).length;
    const label =
      severity === "error" || severity === "warning" ? counted(count, severity) : `${numberText(count)} ${severity}`;
    return count > 0 && markup`<a class="count ${severity}" href="${link({ severity })}">${label}</a>`;
  });
  const kinds = [...groupedBy(open, ({ id }) => id)].sort(([, a], [, b]) => b.length - a.length);
  const rows = kinds.slice(0, MOST_KINDS).map(([id, same]) => {
    return markup`
      <a class="bar ${same[0]?.severity}" href="${link({ id })}">
        <span>${id || "(no id)"}</span><strong>${numberText(same.length)}</strong>
        <progress aria-hidden="true" max="${kinds[0]?.[1].length}" value="${same.length}"></progress>
      </a>`;
  });
  const closed = findings.length - open.length;
  return markup`
    <p class="counts">${severities}</p>
    ${rows}
    <p class="quiet">
      ${kinds.length > MOST_KINDS && markup`<a href="${page}">All ${counted(kinds.length, "kind")}</a> `}
      ${closed > 0 && markup`<a href="${link({ state: "closed" })}">${numberText(closed)} suppressed, dismissed or gone</a>`}
    </p>`;
}
