// Decides where the input comes from, and makes one stream of it.
import { dirname, resolve } from "node:path";
import { compilerSwitches, defaultProject, isAdaFileName, type Project, type ProjectTree } from "@adapipe/project";
import { tryStat } from "@adapipe/project/files";
import { type RawRecord, readRecords, recordPath, unquoteFileName } from "@adapipe/records";
import type { SharedOptions } from "../arguments/options.ts";
import { projectMessage, shellMessages, startOf } from "../messages.ts";
import type { StandardOutput } from "../output/output.ts";
import { isNullDevice } from "../output/terminal.ts";
import { type Candidate, says, type SourceCandidate } from "./candidate.ts";
import { excluder } from "./exclude.ts";
import { mistypedExternals } from "./externals.ts";
import { isDeleted, isSubmodule, pathOfListed } from "./git-names.ts";
import type { Input, InputItem, Notice } from "./input.ts";
import { NamedInput } from "./named.ts";
import { PipedInput, unusableLine } from "./piped.ts";
import type { Projects } from "./projects.ts";
import { mainClosure } from "./units.ts";

export interface InputSetting {
  readonly options: SharedOptions;
  readonly operands: readonly string[];
  readonly projects: Projects;
  readonly output: StandardOutput;
  readonly isInteractive: boolean;
  readonly takesProjectFiles?: boolean | undefined;
}

export class Gatherer {
  /** The tree that each input was found in. */
  readonly trees = new WeakMap<Input, ProjectTree>();
  observer: ((record: RawRecord) => boolean) | undefined;
  private readonly setting: InputSetting;

  constructor(setting: InputSetting) {
    this.setting = setting;
  }

  /** The project of -P, or that of the working folder for a user at a terminal who names no input. */
  project(): ProjectTree | undefined {
    const { options, operands, projects, isInteractive } = this.setting;
    const file =
      options.project ?? (isInteractive && operands.length === 0 ? defaultProject(process.cwd()) : undefined);
    return file === undefined ? undefined : projects.require(file);
  }

  /** The Ada files, each once, among notices for what is to be reported or passed on. */
  async *items(): AsyncGenerator<InputItem> {
    const { options, output } = this.setting;
    const candidates = options.main.length > 0 ? this.neededByMains() : this.candidates();
    const isExcluded = await excluder(options.exclude);
    const seen = new Set<string>();
    for await (const candidate of candidates) {
      if (candidate.kind !== "source") {
        if (this.observer?.(candidate.kind === "record" ? candidate.record : { ...candidate.message }) === false)
          continue;
        for (const notice of this.notices(candidate)) yield notice;
        continue;
      }
      const { record, json } = candidate;
      const file = recordPath(record.file);
      if (isExcluded(file)) continue;
      if (options.pass) {
        const text = json ?? JSON.stringify(record);
        yield { length: text.length, deliver: () => output.pass({ ...record }, text) };
      }
      if (record.language.trim().toLowerCase() !== "ada" || seen.has(file)) continue;
      seen.add(file);
      yield this.input(candidate, file);
    }
  }

  /** The records on standard input, other than messages. */
  async *records(): AsyncGenerator<RawRecord> {
    const { options, projects } = this.setting;
    for await (const candidate of new PipedInput(new NamedInput(options, projects, undefined), projects).candidates()) {
      if (candidate.kind === "source") {
        if (options.pass) this.setting.output.emit(candidate.record);
        yield { ...candidate.record };
        continue;
      }
      for (const notice of this.notices(candidate)) notice.deliver();
      if (candidate.kind === "record" && candidate.record.type !== "message") yield candidate.record;
    }
  }

  /** A mistyped name must not pass for a deletion that affects nothing. */
  async listedFiles(): Promise<string[]> {
    const { operands } = this.setting;
    const named = await Promise.all(operands.filter((name) => name !== "-").map((name) => this.pathsNamed(name)));
    const piped = operands.length > 0 && !operands.includes("-") ? [] : await this.pipedPaths();
    for (const file of [...named.flat(), ...piped.filter(isAdaFileName)]) {
      if (tryStat(file) || (await isDeleted(file))) continue;
      const text = "there is no such file, and git knows of none; it is taken as deleted";
      this.setting.output.emit(
        shellMessages.create("deleted-file", text, { severity: "warning", ...startOf(recordPath(file)) }),
      );
    }
    return [...named.flat(), ...piped];
  }

  /** What is not there may be a glob, or the bare name of a project's source. */
  private async pathsNamed(name: string): Promise<string[]> {
    if (tryStat(name)) return [resolve(name)];
    const { options, projects } = this.setting;
    const found = [];
    for await (const candidate of new NamedInput(options, projects, this.project(), true).operand(name)) {
      if (candidate.kind === "source") found.push(resolve(candidate.record.file));
    }
    return found.length > 0 ? found : [resolve(name)];
  }

  private async pipedPaths(): Promise<string[]> {
    const { output } = this.setting;
    const files: string[] = [];
    for await (const item of readRecords(process.stdin)) {
      if (item.kind === "text") files.push(pathOfListed(unquoteFileName(item.text)));
      else if (item.kind !== "record") output.emit(unusableLine(item));
      else if (item.record.type === "message") output.pass(item.record, item.json);
      else if (typeof item.record.file === "string") files.push(resolve(item.record.file));
    }
    // Git names a folder for all in a submodule, while find names folders besides their files.
    return files.filter((file) => !tryStat(file)?.isDirectory() || isSubmodule(file));
  }

  /** The input is only where units are looked for. */
  private async *neededByMains(): AsyncGenerator<Candidate> {
    const { options, projects } = this.setting;
    const isExcluded = await excluder(options.exclude);
    const given: SourceCandidate[] = [];
    for await (const candidate of this.candidates()) {
      if (candidate.kind !== "source") yield candidate;
      else if (candidate.record.language === "ada" && !isExcluded(recordPath(candidate.record.file)))
        given.push(candidate);
    }
    const { units, messages, reader } = mainClosure(options, given, this.project());
    yield* messages.map(says);
    for (const unit of units) {
      const tree = reader.treeOf(unit);
      yield { kind: "source", record: reader.recordOf(unit, projects.context(tree)), tree };
    }
  }

  private async *candidates(): AsyncGenerator<Candidate> {
    const { options, operands, projects, output, isInteractive } = this.setting;
    const tree = this.project();
    const named = new NamedInput(options, projects, tree, this.setting.takesProjectFiles);
    const piped = (): AsyncGenerator<Candidate> => {
      const input = new PipedInput(named, projects);
      return this.observer ? input.candidates() : input.sources();
    };
    if (operands.length > 0) {
      yield* (tree?.diagnostics ?? []).map((diagnostic) => says(projectMessage(diagnostic)));
      if (tree) yield* mistypedExternals(tree, projects.loadOptions.externals).map(says);
      for (const name of operands) yield* name === "-" ? piped() : named.operand(name);
    } else if (tree) yield* named.project(tree);
    else if (isInteractive) yield* named.folder(".");
    else if (!isNullDevice(0)) yield* piped();
    else output.note("no input was named and there is no pipe, so no file is read; name files, a folder or -P PROJECT");
  }

  private notices(candidate: Exclude<Candidate, SourceCandidate>): Notice[] {
    const { options, output } = this.setting;
    if (candidate.kind === "message") return [{ length: 0, deliver: () => output.emit(candidate.message) }];
    const { record, json } = candidate;
    if (!options.pass && record.type !== "message") return [];
    return [{ length: json.length, deliver: () => output.pass(record, json) }];
  }

  private input({ record, tree, json }: SourceCandidate, file: string): Input {
    const path = resolve(file);
    const [source] = tree?.root ? tree.sourcesOfFile(path) : [];
    const switches = [
      ...(tree && source ? compilerSwitches(tree, source) : []),
      ...(record.switches ?? []),
      // A record that was made here has the command line's switches already.
      ...(json === undefined ? [] : this.setting.options.compilerSwitch),
    ];
    const searchPath = [...this.setting.options.searchPath, ...(record.searchPath ?? [])];
    const preprocessorFolders = foldersToSearch(switches, source?.project, [dirname(path), ...searchPath]);
    const input = { file, path, size: tryStat(path)?.size ?? 0, switches, preprocessorFolders, record };
    if (tree?.root) this.trees.set(input, tree);
    return input;
  }
}

/** GNAT looks in the folder that it runs in, which gprbuild makes the object folder, and among the sources. */
export function foldersToSearch(switches: readonly string[], project: Project | undefined, others: string[]): string[] {
  const dataFile = switches.findLast((word) => word.startsWith("-gnatep"))?.replace(/^-gnatep=?/, "");
  if (dataFile === undefined) return [];
  const own = project ? [project.objectDir ?? project.directory, ...project.sourceDirs()] : [];
  return [...own, ".", ...others, dirname(dataFile)].map((folder) => resolve(folder));
}
