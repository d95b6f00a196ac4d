import { join, resolve } from "node:path";
import { type Context, defineCommand, plural, UsageError } from "@adapipe/cli";
import { isAdaFileName, type Project } from "@adapipe/project";
import { type Message, type MessageRecord, recordPath } from "@adapipe/records";
import manifest from "../../package.json" with { type: "json" };
import { messages } from "../messages.ts";
import { planOf } from "../plan.ts";
import { attributeOf, pathsOf, showsCwe } from "../project.ts";
import { analyzeAll } from "../run.ts";
import { Database, type Run, type RunRecord } from "./database.ts";
import { formatted, History, TOOL, withScratch } from "./formatter.ts";
import { inputsOf } from "./inputs.ts";
import { isListed, Listing } from "./listing.ts";
import { type Given, OPTIONS } from "./switches.ts";

export const command = defineCommand({
  name: "codepeer",
  version: manifest.version,
  summary: "Analyze Ada sources with CodePeer's switches, keep the runs, and print their messages in its layout.",
  operands: "[FILE]...",
  options: OPTIONS,
  messages,
  examples: [
    ["adapipe codepeer -P app.gpr -level 2 -output-msg", "Analyze a project, and print the messages"],
    ["adapipe codepeer -P app.gpr -output-msg-only -csv -out messages.csv", "Write the last run as a table"],
    ["adapipe codepeer -P app.gpr -output-msg -show-added", "Print what is new since the baseline"],
  ],

  async run(context) {
    const { options, output } = context;
    const { level = "0", out, setBaselineId, current, cutoff } = options;
    if (out !== undefined && (isAdaFileName(out) || /\.gpr$/i.test(out)))
      throw new UsageError(`the messages cannot go to the source ${out}`);
    const root = context.project()?.root;
    for (const text of new Set(options.unheeded)) output.emit(messages.create("setting-ignored", text));
    if (attributeOf(root, "server_url").length > 0)
      output.emit(
        messages.create("setting-ignored", "Server_URL has no effect: runs and reviews are kept in local files"),
      );
    if (
      current !== undefined &&
      setBaselineId === undefined &&
      !(options.outputMsg || options.html || options.baseline)
    )
      throw new UsageError("-current needs -output-msg, -csv, -out or -html");
    const database = new Database(folderOf(root, "db", options.dbDir), level, root?.directory ?? process.cwd());
    const analyzes = options.analyze && setBaselineId === undefined && current === undefined;
    const earlier = analyzes ? undefined : await database.read(current ?? setBaselineId ?? database.lastId());
    const reference = cutoff === undefined ? undefined : await database.read(cutoff);

    await withScratch(database.baseline, async (scratch) => {
      const history = new History(database.baseline, scratch);
      const run = earlier ?? (await analyze(context, database, history));
      if (setBaselineId !== undefined) await history.reset((await database.read(setBaselineId)).records);
      else if (!history.exists) await history.accept(run.records);
      if (options.outputMsg || options.html) {
        const against = reference ? await history.at(reference.records) : history;
        await show(context, run, (await against.compare(run.records)).sort(byPlace), scratch);
      }
      if (options.baseline) await history.accept(run.records);
    });
  },
});

function byPlace(a: MessageRecord, b: MessageRecord): number {
  const [one, other] = [a.file ?? "", b.file ?? ""];
  return one === other ? (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0) : one < other ? -1 : 1;
}

function folderOf(root: Project | undefined, kind: "db" | "output", given: string | undefined): string {
  const [own] = pathsOf(root, kind === "db" ? "database_directory" : "output_directory");
  const name = `${root?.name.toLowerCase() ?? "default"}.${kind}`;
  return resolve(given ?? own ?? join(root?.objectDir ?? root?.directory ?? ".", "codepeer", name));
}

/** The first run is the baseline. */
async function analyze(context: Context<Given>, database: Database, history: History): Promise<Run> {
  const { options, output } = context;
  const { level } = database;
  // CodePeer's level 0 shows what might fail too.
  const minRank = options.minRank ?? (level === "0" ? "medium" : undefined);
  const wishes = { ...options, level: options.level ?? "0", minRank, annotations: true, showSuppressed: true };
  const plan = await planOf(context, await inputsOf(context), () => wishes);
  const others: RunRecord[] = [];
  const found: MessageRecord[] = [];
  const message = (one: Message): unknown => found.push({ ...one, tool: TOOL });
  await analyzeAll(context, plan, {
    message,
    file({ problems, file }) {
      for (const problem of problems) output.emit(problem);
      if (!file) return;
      // What a file with syntax errors lacks has not been fixed.
      if (problems.every(({ severity }) => severity !== "error"))
        others.push({ type: "source", file: file.counts.file, language: "ada" });
      for (const annotation of file.annotations) others.push(annotation);
      file.messages.forEach(message);
    },
  });
  // Fingerprints are made from the sources, which may have changed by the time that the run is looked at.
  const marked = await (history.exists ? history.compare(found) : history.accept(found));
  const kept = marked.filter((one) => one.history !== "removed");
  const run = database.add([...others, ...kept.map(timeless)]);
  const count = plural(kept.filter(({ suppression }) => !suppression).length, "message");
  if (!options.outputMsg)
    output.note(`codepeer: run ${run.id} at level ${level} has ${count}; -level ${level} -output-msg-only prints them`);
  return run;
}

/** Without what the baseline has said, which is asked anew each time. */
function timeless(message: MessageRecord): MessageRecord {
  return { ...message, history: undefined, review: message.suppression && message.review };
}

async function show(context: Context<Given>, run: Run, all: readonly MessageRecord[], scratch: string): Promise<void> {
  const { options, output } = context;
  const root = context.project()?.root;
  const report = (format: string): Promise<string> =>
    formatted(
      all.filter((one) => isListed(one, options, false)),
      [`--format=${format}`],
      scratch,
    );
  if (options.html) {
    const page = join(folderOf(root, "output", options.outputDir), "html", "index.html");
    if (context.writeFile(page, await report("html"), { overwrite: true }))
      output.note(`codepeer: see ${recordPath(page)}`);
  }
  if (!options.outputMsg) return;
  const text = options.csv ? await report("csv") : textOf(run, all, options, root);
  if (options.out === undefined) output.write(text);
  else context.writeFile(resolve(options.out), text, { overwrite: true });
}

function textOf(run: Run, all: readonly MessageRecord[], options: Given, root: Project | undefined): string {
  const listing = new Listing(options, options.cwe ?? showsCwe(root));
  const header = options.showHeader ? `run ${run.id}, of ${run.date}, at level ${options.level ?? 0}\n` : "";
  if (!options.showMessages) return header;
  const annotations = options.showAnnotations ? run.records.filter((record) => record.type === "annotation") : [];
  const listed = all.filter((one) => isListed(one, options, true));
  return [
    header,
    ...annotations.map((one) => listing.annotation(one)),
    ...listed.map((one) => listing.message(one)),
  ].join("");
}
