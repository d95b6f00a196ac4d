// The front page. Its treemap, table and list of a unit's neighbours are filled in by the script.
import type { Measure } from "../facts/facts.ts";
import type { Finding } from "../facts/findings.ts";
import { type Link, SEVERITIES } from "../shared/data.ts";
import { groupedBy } from "../shared/lists.ts";
import { type Markup, markup } from "../shared/markup.ts";
import { counted, numberText } from "../shared/words.ts";
import { metricsMarkup } from "../source/sides.ts";
import type { Layout } from "./layout.ts";

export interface Overview {
  readonly title: string;
  readonly layout: Layout;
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
const MOST_BARS = 8;

export function overviewMarkup(overview: Overview): Markup {
  const { title, layout, total, findings, picture, hasNeeds, hasMetrics } = overview;
  const files = layout.sources.length;
  const totals =
    total && markup`<details class="totals"><summary>All totals</summary>${metricsMarkup(total.metrics)}</details>`;
  return markup`
    <main id="content" class="wide" tabindex="-1">
      <h1 class="unseen">${title}</h1>
      ${files === 0 ? markup`<p class="banner">No source was given.</p>` : headlines(overview)}
      ${total?.isIncomplete && markup`<p class="banner">A syntax error or a missing file touches these figures.</p>`}
      <div class="pair">
        ${files > 0 && card(hasMetrics ? "Size and complexity" : "Size", "treemap")}
        ${findings.length > 0 && card("Messages", "kinds", messagesMarkup(findings, layout))}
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

function headlines({ layout, lines, units, total, findings }: Overview): Markup {
  const files = layout.sources.length;
  const open = findings.filter(({ isOpen }) => isOpen).length;
  const figures = [
    [files, files === 1 ? "file" : "files"],
    [units, units === 1 ? "library unit" : "library units"],
    [lines, lines === 1 ? "line" : "lines"],
    ...Object.entries(HEADLINES).map(([name, label]) => [total?.metrics.get(name), label] as const),
    [findings.length > 0 ? open : undefined, open === 1 ? "open message" : "open messages"],
  ] as const;
  const items = figures.map(([value, label]) => {
    return value !== undefined && markup`<li><strong>${numberText(value)}</strong> ${label}</li>`;
  });
  return markup`<ul class="headlines">${items}</ul>`;
}

function messagesMarkup(findings: readonly Finding[], layout: Layout): Markup {
  const page = layout.views.messages;
  const open = findings.filter(({ isOpen }) => isOpen);
  const link = (filter: Record<string, string>): string => `${page}#${new URLSearchParams(filter).toString()}`;
  const severities = SEVERITIES.map((severity) => {
    const count = open.filter((finding) => finding.severity === severity).length;
    const label =
      severity === "error" || severity === "warning" ? counted(count, severity) : `${numberText(count)} ${severity}`;
    return count > 0 && markup`<a class="count ${severity}" href="${link({ severity })}">${label}</a>`;
  });
  const kinds = ranked(open, ({ id }) => id);
  const kindBars = barsMarkup(kinds.slice(0, MOST_BARS), (id) => ({ label: id || "(no id)", href: link({ id }) }));
  const files = ranked(
    open.filter(({ file }) => layout.sourceOf(file)),
    ({ file }) => file ?? "",
  );
  const fileBars = barsMarkup(files.slice(0, Math.max(0, MOST_BARS - 1 - kinds.length)), (file) => {
    return layout.linkOf({ file, line: undefined, column: undefined });
  });
  const closed = findings.length - open.length;
  return markup`
    <p class="counts">${severities}</p>
    ${kindBars}
    ${files.length > 1 && fileBars.length > 1 && markup`<h3>Files with the most</h3>${fileBars}`}
    <p class="quiet">
      ${kinds.length > MOST_BARS && markup`<a href="${page}">All ${counted(kinds.length, "kind")}</a> `}
      ${closed > 0 && markup`<a href="${link({ state: "closed" })}">${numberText(closed)} closed</a>`}
    </p>`;
}

type Ranking = readonly (readonly [key: string, same: readonly Finding[]])[];

function ranked(findings: readonly Finding[], keyOf: (finding: Finding) => string): Ranking {
  return [...groupedBy(findings, keyOf)].sort(([, a], [, b]) => b.length - a.length);
}

/** Each has the colour of its gravest message, which comes first. */
function barsMarkup(ranking: Ranking, linkOf: (key: string) => Link | undefined): Markup[] {
  return ranking.map(([key, same]) => {
    const link = linkOf(key);
    return markup`
      <a class="bar ${same[0]?.severity}" href="${link?.href}">
        <span>${link?.label}</span><strong>${numberText(same.length)}</strong>
        <progress aria-hidden="true" max="${ranking[0]?.[1].length}" value="${same.length}"></progress>
      </a>`;
  });
}
