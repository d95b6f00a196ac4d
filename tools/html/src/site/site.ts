// The files of a site: first those of each source, and then those that tell of them all.
import { basename } from "node:path";
import { script, styles } from "adapipe:browser";
import type { Facts, Need } from "../facts/facts.ts";
import type { Finding } from "../facts/findings.ts";
import { type FileEntry, type Note, OUTSIDE_PER_SHARD, RECEIVER, type Shards } from "../shared/data.ts";
import { chunksOf, groupedBy } from "../shared/lists.ts";
import type { Markup } from "../shared/markup.ts";
import type { PageTask } from "../source/page.ts";
import type { ReadSource } from "../source/read.ts";
import { CrossReferences } from "./cross-references.ts";
import { type Frame, pageText, SCRIPT, STYLES, VIEW_TITLES } from "./frame.ts";
import { Layout, type Naming, type SourceEntry, type View } from "./layout.ts";
import { listPage, NO_MESSAGES, unitsMarkup } from "./lists.ts";
import { compareFindings, noteOf } from "./notes.ts";
import { overviewMarkup } from "./overview.ts";
import { pictureMarkup } from "./picture.ts";
import { fileTable, unitTable } from "./tables.ts";
import { type Part, type Unit, unitEntries, unitsOf } from "./units.ts";

export interface SiteFile {
  /** From the site's folder, with `/`. */
  readonly path: string;
  readonly text: string;
}

/** What gnathtml does otherwise. */
export interface Habits extends Naming, Pick<PageTask, "numberEvery" | "onlyAda83"> {
  readonly extraStyles: string;
}

export const USUAL_HABITS: Habits = {
  extension: "html",
  front: "overview",
  dot: ".",
  numberEvery: 1,
  onlyAda83: false,
  extraStyles: "",
};

const NOTES_PER_SHARD = 5000;

export class Site {
  readonly layout: Layout;
  readonly #frame: Frame;
  readonly #references: CrossReferences;
  readonly #findings: ReadonlyMap<string | undefined, Finding[]>;
  readonly #lineCounts = new Map<SourceEntry, number>();
  readonly #parts: Part[] = [];
  readonly #needs: Need[] = [];

  constructor(
    private readonly facts: Facts,
    files: Iterable<string>,
    title: string | undefined,
    private readonly habits: Habits,
  ) {
    this.layout = new Layout(files, habits);
    this.#references = new CrossReferences(facts.names, this.layout);
    this.#findings = groupedBy(facts.findings, ({ file }) => file);
    const tabs: View[] = ["overview", "units"];
    if (!this.#references.isEmpty || habits.front === "names") tabs.push("names");
    tabs.push("messages");
    title ??= facts.projectName ?? (basename(process.cwd()) || "Sources");
    this.#frame = { title, extension: habits.extension, views: this.layout.views, tabs };
  }

  taskOf(file: string): PageTask {
    const source = this.#sourceOf(file);
    const findings = this.#findings.get(file)?.filter(({ isRemoved }) => !isRemoved) ?? [];
    return {
      frame: this.#frame,
      name: source.name,
      ...this.#references.taskOf(source),
      notes: findings.map((finding) => ({
        line: finding.line ?? 1,
        column: finding.column,
        note: this.#noteOf(finding),
      })),
      metrics: this.facts.fileMeasures.get(file)?.metrics ?? new Map(),
      complexities: this.#complexitiesOf(file),
      numberEvery: this.habits.numberEvery,
      onlyAda83: this.habits.onlyAda83,
    };
  }

  *sourceFiles(file: string, { page, declarations }: ReadSource): Generator<SiteFile> {
    const source = this.#sourceOf(file);
    this.#lineCounts.set(source, page.lineCount);
    for (const unit of declarations.units) this.#parts.push({ ...unit, source });
    for (const need of declarations.needs) this.#needs.push(need);
    yield { path: source.page, text: page.text };
    const declared = this.#references.enter(source, declarations);
    if (declared.length > 0) yield shard(`${source.stem}.names`, declared);
    if (page.quotes.enclosing.length > 0) yield shard(`${source.stem}.lines`, page.quotes);
  }

  /** The front page comes last, so that make takes a site that has it for whole. */
  async *commonFiles(): AsyncGenerator<SiteFile> {
    const { facts, layout, habits } = this;
    const findings = facts.findings.sort(compareFindings);
    const units = unitsOf(this.#parts, facts.needs.length > 0 ? facts.needs : this.#needs);
    yield { path: SCRIPT, text: script };
    yield { path: STYLES, text: styles + habits.extraStyles };
    yield* this.#shards(findings, units);
    const bodies: [View, Markup][] = [
      ["units", unitsMarkup(units, layout.sources)],
      ["names", listPage("Names")],
      ["messages", listPage("Messages", findings.length > 0 ? undefined : NO_MESSAGES)],
      ["overview", await this.#overview(findings, units)],
    ];
    const frame = this.#frame;
    for (const [view, body] of bodies.sort(([a], [b]) => Number(a === habits.front) - Number(b === habits.front))) {
      if (!frame.tabs.includes(view)) continue;
      yield { path: layout.views[view], text: pageText(frame, { title: VIEW_TITLES[view], view, body }) };
    }
  }

  *#shards(findings: readonly Finding[], units: readonly Unit[]): Generator<SiteFile> {
    const { facts, layout } = this;
    const index = this.#references.index();
    for (const [initial, entries] of index) yield shard(`initial-${initial}`, entries);
    for (const [at, some] of chunksOf(this.#references.outside(), OUTSIDE_PER_SHARD).entries()) {
      yield shard(`outside-${at}`, some);
    }
    const notes = chunksOf(findings, NOTES_PER_SHARD).map((some) => some.map((finding) => this.#noteOf(finding)));
    for (const [at, some] of notes.entries()) yield shard(`messages-${at}`, some);

    const open = groupedBy(findings, ({ file, isOpen }) => isOpen && file);
    const messagesIn = ({ file }: SourceEntry): number => open.get(file)?.length ?? 0;
    const counted = (source: SourceEntry): [string, number][] => {
      const lines: [string, number] = ["all_lines", this.#lineCounts.get(source) ?? 0];
      return findings.length > 0 ? [lines, ["messages", messagesIn(source)]] : [lines];
    };
    yield shard("metrics-files", fileTable(facts, layout, counted));
    yield shard("metrics-units", unitTable(facts, layout));
    yield shard("units", unitEntries(units));
    const files = this.#fileEntries(units, messagesIn);
    yield shard("site", { files, initials: [...index.keys()], messageShards: notes.length });
  }

  #fileEntries(units: readonly Unit[], messagesIn: (source: SourceEntry) => number): FileEntry[] {
    const { fileMeasures } = this.facts;
    const { sources } = this.layout;
    const owners = new Map(
      units.flatMap(({ name, parts }) => parts.map(({ source, part }) => [source, { unit: name, part }])),
    );
    const codeLines = sources.map(({ file }) => fileMeasures.get(file)?.metrics.get("code_lines"));
    // Areas can be compared only if all count the same thing.
    const sizes = codeLines.includes(undefined) ? sources.map((source) => this.#lineCounts.get(source)) : codeLines;
    return sources.map((source) => {
      const { file, name, page, index } = source;
      const ofUnits = [...this.#complexitiesOf(file).values()].reduce((most, each) => Math.max(most, each), 0);
      const complexity = fileMeasures.get(file)?.metrics.get("max_complexity") ?? (ofUnits || undefined);
      const [size, hasEntities] = [sizes[index] ?? 0, this.facts.names.declaresIn(file)];
      return { name, page, ...owners.get(source), size, complexity, hasEntities, messages: messagesIn(source) };
    });
  }

  async #overview(findings: readonly Finding[], units: readonly Unit[]): Promise<Markup> {
    const { totals, hasMetrics } = this.facts;
    return overviewMarkup({
      title: this.#frame.title,
      layout: this.layout,
      lines: [...this.#lineCounts.values()].reduce((sum, count) => sum + count, 0),
      units: units.filter(({ parts }) => parts.length > 0).length,
      // The totals of several shards are for ada-metric --merge to add up.
      total: totals.length === 1 ? totals[0] : undefined,
      findings,
      picture: await pictureMarkup(units),
      hasNeeds: units.some(({ needs }) => needs.size > 0),
      hasMetrics,
    });
  }

  #sourceOf(file: string): SourceEntry {
    const source = this.layout.sourceOf(file);
    if (!source) throw new Error(`${file} is not in the site`);
    return source;
  }

  #complexitiesOf(file: string): Map<number, number> {
    const complexities = new Map<number, number>();
    for (const { line, metrics } of this.facts.unitMeasuresOf(file)) {
      complexities.set(line, Math.max(complexities.get(line) ?? 0, metrics.get("cyclomatic_complexity") ?? 0));
    }
    return complexities;
  }

  #noteOf(finding: Finding): Note {
    const remedy = this.facts.remedies.get(`${finding.tool} ${finding.id}`);
    return noteOf(finding, (spot) => this.layout.linkOf(spot), remedy);
  }
}

function shard<Name extends keyof Shards>(name: Name, value: Shards[Name]): SiteFile {
  return { path: `data/${name}.js`, text: `${RECEIVER}(${JSON.stringify(name)},${JSON.stringify(value)});\n` };
}
