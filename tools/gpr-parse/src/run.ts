import { basename, resolve, sep } from "node:path";
import {
  CannotRun,
  checkCombinations,
  excluder,
  mainClosure,
  mistypedExternals,
  projectMessage,
  sourceRecord,
  startOf,
  UsageError,
} from "@adapipe/cli";
import {
  discoverSources,
  loadProjectTree,
  type ProjectDiagnostic,
  projectsIn,
  type ProjectTree,
  type SourceFile,
  type SourceList,
  unitsOfFile,
} from "@adapipe/project";
import { recordPath, type SourceRecord } from "@adapipe/records";
import { listTree } from "./listing.ts";
import { messages } from "./messages.ts";
import type { Run } from "./options.ts";
import { answer, asWords, parseQuery, type Query } from "./query.ts";
import { externalRecord, projectRecord } from "./records.ts";
import { type Subject, subjectsOf } from "./subjects.ts";
import { externalsText, projectText, sourcesText } from "./text.ts";

export async function run(context: Run): Promise<void> {
  const { options, output } = context;
  const queries = options.get.map(parseQuery);
  checkCombinations(options, { excludes: [["get", "scenarios"]] });
  if (options.scenarios && output.format === "files")
    throw new UsageError("--scenarios does not go with --format files");
  if (queries.length > 0) output.divertMessages();
  const printer = new Printer(context, queries, await excluder(options.exclude));
  let count = 0;
  for await (const subject of subjectsOf(context)) {
    printer.print(subject);
    count++;
  }
  // In a Makefile, an empty answer would pass for an empty value.
  if (count === 0 && queries.length > 0) throw new UsageError("--get needs a project");
}

class Printer {
  /** With --format files, each name is printed once, though a file may hold several units. */
  readonly #named = new Set<string>();
  #hasReportedProject = false;

  constructor(
    readonly context: Run,
    readonly queries: readonly Query[],
    readonly isExcluded: (file: string) => boolean,
  ) {}

  print({ kind, path }: Subject): void {
    const { options } = this.context;
    if (kind === "project") return this.#printProject(path);
    if (this.queries.length > 0 || options.scenarios) {
      throw new UsageError(`${options.scenarios ? "--scenarios" : "--get"} needs a project, and ${path} is none`);
    }
    const tree = options.project === undefined ? undefined : this.context.project();
    if (tree) return this.#printPartOf(tree, kind, path);
    const found = kind === "folder" ? this.#discover(path) : unitsOfFile(resolve(path));
    this.#report(found.diagnostics);
    this.#printSources(this.#records(found.sources, undefined), "");
  }

  #discover(folder: string): SourceList {
    const { output } = this.context;
    const found = discoverSources(resolve(folder));
    const place = startOf(recordPath(resolve(folder)));
    const projects = projectsIn(folder).map((file) => basename(file));
    if (projects.length > 1) {
      const text = `listing every Ada file, since there are several projects; name one of ${projects.join(", ")}`;
      output.emit(messages.create("several-projects", text, place));
    } else if (found.sources.length === 0) {
      output.emit(messages.create("no-units", "the folder has no project file and no Ada unit", place));
    }
    return found;
  }

  /** With -P, files and folders pick among the sources of its tree. */
  #printPartOf(tree: ProjectTree, kind: Subject["kind"], path: string): void {
    if (!this.#hasReportedProject) this.#report(listTree(tree, "all").diagnostics);
    this.#hasReportedProject = true;
    const isBelow = ({ file }: SourceFile): boolean => file.startsWith(resolve(path) + sep);
    const sources = kind === "file" ? tree.sourcesOfFile(path) : tree.sources("all").sources.filter(isBelow);
    if (sources.length === 0) {
      const text = `${kind === "file" ? "it is not a source" : "it has no source"} of project ${tree.root?.name}`;
      this.context.output.emit(messages.create("not-in-project", text, startOf(recordPath(path))));
    }
    this.#printSources(this.#records(sources, tree), "");
  }

  #printProject(file: string): void {
    const { options, operands, output, loadOptions } = this.context;
    const tree = loadProjectTree(file, loadOptions);
    const { root, diagnostics } = tree;
    if (!root) {
      const unreadable = diagnostics.find(({ id }) => id === "project-not-found" || id === "project-unreadable");
      const isOnlyInput = operands.length === 1 ? operands[0] !== "-" : file === options.project;
      if (unreadable && isOnlyInput) throw new CannotRun(projectMessage(unreadable));
      return this.#report(diagnostics);
    }
    if (this.queries.length > 0) {
      this.#report(diagnostics);
      const values = this.queries.map((query) => answer(tree, root, query) ?? []);
      const lines = output.format === "files" ? values.flat() : values.map(asWords);
      output.write(lines.map((line) => `${line}\n`).join(""));
    } else if (options.scenarios) this.#printScenarios(tree);
    else this.#printTree(tree);
    for (const message of mistypedExternals(tree, loadOptions.externals)) output.emit(message);
  }

  #printScenarios(tree: ProjectTree): void {
    const { output } = this.context;
    const externals = tree.externals.map(externalRecord);
    if (output.format !== "text") for (const external of externals) output.emit(external);
    else if (externals.length > 0) output.write(externalsText(externals, output.style));
    else output.note(`project ${tree.root?.name} reads no external`);
    this.#report(tree.diagnostics);
  }

  #printTree(tree: ProjectTree): void {
    const { options, output } = this.context;
    const scope = options.externallyBuilt ? "all" : options.wholeTree || options.main.length > 0 ? "tree" : "root";
    const { sources, diagnostics } = listTree(tree, scope);
    const projects = output.format === "files" ? [] : tree.projects.map((project) => projectRecord(project, tree));
    const records = this.#records(sources, tree);
    if (output.format === "text") {
      for (const project of projects) {
        const own = records.filter(({ projectFile }) => projectFile === project.file);
        const isDetailed = project.root || own.length > 0;
        output.write(projectText(project, isDetailed, output.style) + (own.length > 0 ? "\n" : ""));
        this.#printSources(own, "  ");
        if (isDetailed && project !== projects.at(-1)) output.write("\n");
      }
    } else {
      for (const project of projects) output.emit(project);
      this.#printSources(records, "");
    }
    this.#report(diagnostics);
  }

  #records(sources: readonly SourceFile[], tree: ProjectTree | undefined): SourceRecord[] {
    const languages = this.context.options.language.map((language) => language.toLowerCase());
    const isWanted = ({ file, language }: SourceFile): boolean =>
      (languages.length === 0 || languages.includes(language)) && !this.isExcluded(recordPath(file));
    const shared = this.context.sourceContext(tree);
    const records = sources.filter(isWanted).map((source) => sourceRecord(source, shared));
    return this.context.options.main.length > 0 ? this.#neededByMains(records, tree) : records;
  }

  #neededByMains(records: readonly SourceRecord[], tree: ProjectTree | undefined): SourceRecord[] {
    const { options, output } = this.context;
    const given = records.filter(({ language }) => language === "ada").map((record) => ({ record, tree }));
    const { units, messages } = mainClosure(options, given, tree);
    for (const message of messages) output.emit(message);
    const needed = new Set(units.map(({ file }) => recordPath(file)));
    return records.filter(({ file }) => needed.has(file));
  }

  #printSources(records: readonly SourceRecord[], indent: string): void {
    const { output } = this.context;
    if (output.format === "text") return output.write(sourcesText(records, indent, output.style));
    for (const record of records) {
      if (output.format !== "files") output.emit(record);
      else if (!this.#named.has(record.file)) output.write(`${record.file}\n`);
      this.#named.add(record.file);
    }
  }

  #report(diagnostics: readonly ProjectDiagnostic[]): void {
    for (const diagnostic of diagnostics) this.context.output.emit(projectMessage(diagnostic));
  }
}
