// ada-deps --status
import { basename, dirname, resolve } from "node:path";
import { type Ali, ownFiles } from "@adapipe/ali";
import { type Input, printable, startOf, type Style } from "@adapipe/cli";
import { installation, type ProjectTree, type SourceScope } from "@adapipe/project";
import { type ObjectRecord, recordPath, type SourceStatus } from "@adapipe/records";
import { messages } from "../messages.ts";
import type { Run } from "../options.ts";
import { aliFilesIn, aliFolders, environmentFolders, objectRecord, withSuffix } from "./objects.ts";
import { readOrReport } from "./read.ts";
import { HERE, judgesOf } from "./sources.ts";

const OBJECT_FILE = /\.(?:o|obj|ali)$/i;

export async function printStatus(context: Run): Promise<void> {
  const { output } = context;
  const records = await objectRecords(context);
  if (output.format === "text") output.write(statusText(records, output.style));
  for (const record of records) {
    if (output.format === "ndjson") output.emit(record);
    if (record.upToDate) continue;
    if (output.format === "files") output.write(`${record.object}\n`);
    output.markFindings();
  }
}

async function objectRecords(context: Run): Promise<ObjectRecord[]> {
  const { operands, options, isInteractive } = context;
  const named = operands.map((name) => (OBJECT_FILE.test(name) ? [withSuffix(name, ".ali")] : aliFilesIn(name)));
  const tree = context.project();
  if (named.length > 0 && named.every((paths) => paths.length > 0))
    return new Build(context, tree, []).records(named.flat());

  const isWhole =
    operands.length + options.main.length === 0 && (tree || isInteractive || options.objectDir.length > 0);
  const byTree = new Map<ProjectTree | undefined, Input[]>();
  if (isWhole && !tree) return new Build(context, undefined, []).all();
  for await (const input of context.inputs()) {
    const owner = context.projectOf(input);
    if (!byTree.get(owner)?.push(input)) byTree.set(owner, [input]);
  }
  if (isWhole) return new Build(context, tree, []).all();
  const namesProjects =
    options.main.length === 0 && operands.length > 0 && operands.every((name) => /\.gpr$/i.test(name));
  return [...byTree].flatMap(([owner, inputs]) => {
    if (namesProjects) return new Build(context, owner, inputs).all();
    return (owner ? byMember(owner, inputs) : [[owner, inputs] as const]).flatMap(([member, own]) =>
      new Build(context, member, own).ofInputs(),
    );
  });
}

function byMember(tree: ProjectTree, inputs: readonly Input[]): (readonly [ProjectTree, Input[]])[] {
  const members = new Set(inputs.map(({ path }) => tree.memberOf(path)));
  return [...members].map((member) => [member, inputs.filter(({ path }) => tree.memberOf(path) === member)]);
}

class Build {
  constructor(
    private readonly context: Run,
    private readonly tree: ProjectTree | undefined,
    private readonly inputs: readonly Input[],
  ) {}

  #sourceFolders(tree: ProjectTree | undefined): string[] {
    const { context, inputs } = this;
    const own = tree ? tree.projects.flatMap((project) => project.sourceDirs()) : [HERE];
    const near = tree ? [] : new Set(inputs.map(({ file }) => dirname(file)));
    const runtime = tree?.runtimeSourceDirs() ?? installation(context.loadOptions).sourceDirs;
    return [...own, ...context.options.searchPath, ...near, ...environmentFolders("ADA_INCLUDE_PATH"), ...runtime];
  }

  /** Every object that is there, also one whose source is gone. */
  all(): ObjectRecord[] {
    const folders = this.#folders(this.context.options.wholeTree ? "tree" : "root");
    const paths = folders.flatMap(aliFilesIn);
    if (paths.length === 0)
      this.#reportUnbuilt(
        `there is no .ali file in ${folders.map((folder) => recordPath(folder)).join(", ") || "any folder"}`,
      );
    return this.records(paths);
  }

  ofInputs(): ObjectRecord[] {
    const unbuilt = new Map(this.inputs.map(({ file }) => [basename(file), file]));
    const scope = this.inputs.some(({ path }) => this.#isBuiltElsewhere(path)) ? "all" : "tree";
    const paths = this.#folders(scope).flatMap(aliFilesIn);
    // An object of an extending project comes first, and hides the one that it replaces.
    const records = this.records(paths, (ali) => ownFiles(ali).filter((name) => unbuilt.delete(name)).length > 0);
    for (const file of unbuilt.values()) this.#reportUnbuilt("no object has been compiled from this source", file);
    return records;
  }

  records(paths: readonly string[], isWanted: (ali: Ali) => boolean = () => true): ObjectRecord[] {
    const judgeOf = judgesOf(this.tree, (member) => this.#sourceFolders(member));
    const owners = this.tree && aliFolders(this.tree, "all");
    return paths.flatMap((path) => {
      const ali = readOrReport(path, this.context.output);
      const owner = owners?.get(resolve(dirname(path)));
      return ali && isWanted(ali) ? objectRecord(path, ali, judgeOf(owner), owner) : [];
    });
  }

  #folders(scope: SourceScope): readonly string[] {
    const { objectDir } = this.context.options;
    if (this.tree && objectDir.length === 0) return [...aliFolders(this.tree, scope).keys()];
    return objectDir.length > 0 ? objectDir : ["."];
  }

  #isBuiltElsewhere(path: string): boolean {
    return this.tree?.sourcesOfFile(path)[0]?.project?.externallyBuilt ?? false;
  }

  #reportUnbuilt(text: string, file?: string): void {
    this.context.output.emit(messages.create("not-compiled", text, file === undefined ? {} : startOf(file)));
    this.context.output.markFindings();
  }
}

function statusText(records: readonly ObjectRecord[], style: Style): string {
  const width = records.reduce((widest, { object }) => Math.max(widest, object.length), 0);
  const paint = (status: SourceStatus): string => {
    const word = status.padStart(3);
    return status === "OK" ? word : status === "MOK" ? style.yellow(word) : style.red(word);
  };
  const lines = records.flatMap(({ object, file, status, changed, upToDate }) => [
    `${printable(object).padEnd(width)}  ${paint(status)} ${printable(file)}${upToDate ? "" : `  ${style.bold("out of date")}`}`,
    ...changed
      .filter((other) => other.file !== file)
      .map((other) => `${" ".repeat(width)}  ${paint(other.status)} ${printable(other.file)}`),
  ]);
  return lines.map((line) => `${line}\n`).join("");
}
