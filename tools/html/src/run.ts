// From the input of a command to the files in its folder.
import { existsSync, rmSync, utimesSync } from "node:fs";
import {
  CannotRun,
  type Context,
  defineJob,
  errorText,
  excluder,
  type Input,
  startOf,
  writeSafely,
  tuneEngine,
} from "@adapipe/cli";
import { type ChangeRecord, type Message, type RawRecord, recordPath } from "@adapipe/records";
import { Facts } from "./facts/facts.ts";
import { SiteFolder } from "./folder.ts";
import { messages } from "./messages.ts";
import { counted } from "./shared/words.ts";
import { filesOfRecords, isProjectFile } from "./site/files.ts";
import { type Habits, Site, type SiteFile } from "./site/site.ts";
import { readSource } from "./source/read.ts";

const pageJob = defineJob("page", readSource);
const resolveJob = defineJob("resolve", { load: async () => (await import("./resolve.ts")).resolvedRecords });

export class SiteRun {
  readonly #facts = new Facts();
  readonly #folder: SiteFolder;
  readonly #frontPage: string;
  #hasChanged = false;

  constructor(
    private readonly context: Context,
    outputDir: string,
    private readonly habits: Habits,
  ) {
    this.#folder = new SiteFolder(outputDir);
    this.#frontPage = `index.${habits.extension}`;
    if (this.#folder.isTaken(this.#frontPage)) throw new CannotRun(this.#foreignFile(this.#frontPage));
  }

  get messageCount(): number {
    return this.#facts.findings.length;
  }

  get hasSite(): boolean {
    return existsSync(this.#folder.pathOf(this.#frontPage));
  }

  /** The sources, and those that other records are about. */
  async gather(): Promise<Input[]> {
    const { context } = this;
    const inputs = new Map<string, Input>();
    await tuneEngine("long run");
    context.observe((record) => this.#take(record));
    for await (const input of context.inputs()) inputs.set(input.file, input);
    const [first] = inputs.values();
    const isExcluded = await excluder(context.options.exclude);
    // -U MAIN has chosen among the sources already.
    for (const file of context.options.main.length > 0 ? [] : filesOfRecords(this.#facts)) {
      if (!inputs.has(file) && !isExcluded(file)) inputs.set(file, await this.inputOf(file, first));
    }
    this.#facts.projectName ??= (first ? context.projectOf(first) : context.project())?.root?.name;
    for (const [type, count] of this.#facts.unusable) {
      this.#say(messages.create("unusable-record", `${counted(count, `"${type}" record`)} cannot be used`));
    }
    if (this.#facts.totals.length > 1) {
      this.#say(
        messages.create("unmerged-totals", "several totals of metrics; put ada-metric --merge before this tool"),
      );
    }
    return [...inputs.values()];
  }

  /** A file that the command line and the `source` records do not name, read in the context of one that they do. */
  async inputOf(file: string, like: Input | undefined): Promise<Input> {
    return (await import("@adapipe/cli/semantics")).inputOf(this.context, file, like?.record);
  }

  async resolve(inputs: readonly Input[], linksLocals: boolean): Promise<void> {
    const { context } = this;
    const { programSetting, reportGaps, tunedForResolving } = await import("@adapipe/cli/semantics");
    const sources = inputs.filter(({ file }) => !isProjectFile(file));
    const settings = { setting: programSetting(context, sources), linksLocals };
    for await (const [, records] of context.map(await tunedForResolving(resolveJob, sources), settings, sources)) {
      for (const record of records) this.#facts.add(record);
    }
    reportGaps(context.output, sources);
  }

  /** The record names the front page, and says what became of the site. */
  async write(inputs: readonly Input[], title?: string): Promise<ChangeRecord> {
    const isNew = !this.hasSite;
    const byFile = new Map(inputs.map((input) => [input.file, input]));
    const site = new Site(this.#facts, byFile.keys(), title, this.habits);
    const ordered = site.layout.sources.flatMap(({ file }) => byFile.get(file) ?? []);
    for await (const [{ file }, read] of this.context.mapEach(pageJob, ({ file }) => site.taskOf(file), ordered)) {
      for (const message of read.messages) this.#say(message);
      if (read.page.isStale) {
        const text = "the file does not match its cross-references; run ada-xref again";
        this.#say(messages.create("stale-records", text, startOf(file)));
      }
      for (const each of site.sourceFiles(file, read)) this.#save(each);
    }
    for await (const each of site.commonFiles()) this.#save(each);
    for (const path of this.#folder.staleFiles()) {
      this.#attempt(path, rmSync);
      this.#hasChanged = true;
    }
    // For make, the front page stands for the site, whichever pages have changed.
    this.#attempt(this.#frontPage, (path) => utimesSync(path, new Date(), new Date()));
    const action = isNew ? "created" : this.#hasChanged ? "updated" : "unchanged";
    return { type: "change", file: recordPath(this.#folder.pathOf(this.#frontPage)), action };
  }

  /** Whether to pass it on. As text, only errors and trouble with the input are, once each: the rest is in the site. */
  #take(record: RawRecord): boolean {
    if (record.type !== "message") {
      this.#facts.add(record);
      return true;
    }
    const isNew = this.#facts.addMessage(record);
    if (this.context.output.format !== "text" || this.context.options.pass) return true;
    const isTrouble =
      /^error$/i.test(String(record.severity)) || record.category === "input" || record.category === "project";
    return isNew && isTrouble;
  }

  #save(file: SiteFile): void {
    const bytes = this.#folder.seal(file);
    if (this.#folder.isTaken(file.path)) return this.context.output.emit(this.#foreignFile(file.path));
    const action = this.#attempt(file.path, (path) => writeSafely(path, bytes, { overwrite: true }));
    if (action !== "unchanged") this.#hasChanged = true;
  }

  /** What keeps one file from being written, such as a full disk, would keep thousands. */
  #attempt<Result>(path: string, work: (path: string) => Result): Result {
    try {
      return work(this.#folder.pathOf(path));
    } catch (error) {
      throw new CannotRun(`cannot write ${recordPath(this.#folder.pathOf(path))}: ${errorText(error)}`);
    }
  }

  #foreignFile(path: string): Message {
    const text = "this file is not as ada-html wrote it, so it stays; move it away or choose another folder";
    return messages.create("foreign-file", text, startOf(recordPath(this.#folder.pathOf(path))));
  }

  /** To the user and in the site, unless a tool before this one has said the same. */
  #say(message: Message): void {
    if (this.#facts.addMessage(message)) this.context.output.emit(message);
  }
}
