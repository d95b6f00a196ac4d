// Input that comes on standard input: records, file names, or both.
import type { ProjectTree } from "@adapipe/project";
import {
  type Message,
  type RawRecord,
  readRecords,
  type SourceRecord,
  type StreamItem,
  unquoteFileName,
} from "@adapipe/records";
import { shellMessages, startOf } from "../messages.ts";
import { type Candidate, says } from "./candidate.ts";
import { isDeleted, locateListed } from "./git-names.ts";
import type { NamedInput } from "./named.ts";
import type { Projects } from "./projects.ts";

const STANDARD_INPUT = "<stdin>";

export class PipedInput {
  private readonly named: NamedInput;
  private readonly projects: Projects;
  private readonly lostTrees = new Set<ProjectTree>();
  private hasSeenRecord = false;
  private hasSeenAdaText = false;

  constructor(named: NamedInput, projects: Projects) {
    this.named = named;
    this.projects = projects;
  }

  async *candidates(): AsyncGenerator<Candidate> {
    for await (const item of readRecords(process.stdin)) {
      if (item.kind === "text") yield* await this.listed(item.text, item.line);
      else if (item.kind !== "record") yield problem(item);
      else {
        this.hasSeenRecord = true;
        if (item.record.type === "source") yield* this.source(item.record, item.json, item.line);
        else yield { kind: "record", record: item.record, json: item.json };
      }
    }
  }

  /** For a tool that needs sources. Another tool's results are none, and a check of no file at all would pass. */
  async *sources(): AsyncGenerator<Candidate> {
    let resultType: string | undefined;
    let hasSource = false;
    for await (const candidate of this.candidates()) {
      hasSource ||= candidate.kind === "source";
      if (candidate.kind === "record" && isResult(candidate.record)) resultType ??= candidate.record.type;
      yield candidate;
    }
    if (hasSource || resultType === undefined) return;
    const text = `standard input has "${resultType}" records but no source; give --pass to the tool that prints them`;
    yield says(shellMessages.create("no-sources", text, startOf(STANDARD_INPUT)));
  }

  private source(raw: RawRecord, json: string, line: number): Candidate[] {
    const wrong = wrongField(raw);
    if (wrong) return [problem({ kind: "invalid", line, reason: `the source record has no usable "${wrong}"` })];
    // jq gives null for a field that a record lacks.
    const fields = Object.fromEntries(Object.entries(raw).filter(([, value]) => value !== null));
    const record = { language: "ada", ...fields } as SourceRecord;
    const tree = record.rootProject === undefined ? undefined : this.projects.load(record.rootProject, record);
    const candidate: Candidate = { kind: "source", record, tree, json };
    // What is wrong inside a project was reported by the tool that listed its sources.
    if (!tree || tree.root || this.lostTrees.has(tree)) return [candidate];
    this.lostTrees.add(tree);
    const text = `cannot load ${record.rootProject}, so its sources are read without its compiler switches`;
    return [says(shellMessages.create("lost-context", text, { file: STANDARD_INPUT, line, column: 1 })), candidate];
  }

  private async listed(text: string, line: number): Promise<Candidate[]> {
    const name = unquoteFileName(text);
    if (this.hasSeenAdaText) return [];
    if (!this.named.isInputName(name)) return this.skipped(name, line);
    const file = locateListed(name);
    if (file !== undefined || !(await isDeleted(name))) return this.named.file(file ?? name);
    return [says(shellMessages.create("deleted-file", "skipped, since it was deleted", startOf(name)))];
  }

  /** Other files' names are skipped. But to skip what is no name at all would report success on input never read. */
  private skipped(text: string, line: number): Candidate[] {
    const isAdaText = text.endsWith(";");
    const isStray = isAdaText || (this.hasSeenRecord && !/^\S*[./]\S*$/.test(text));
    if (!isStray || locateListed(text) !== undefined) return [];
    this.hasSeenAdaText = isAdaText && !this.hasSeenRecord;
    const reason = this.hasSeenAdaText
      ? "this looks like Ada text, but standard input takes records or file names; name /dev/stdin as a file instead"
      : `the line is neither a record nor a file name: ${text.slice(0, 40)}`;
    return [problem({ kind: "invalid", line, reason })];
  }
}

function isResult({ type, file }: RawRecord): boolean {
  return typeof file === "string" && type !== "message" && type !== "project";
}

type Unusable = Extract<StreamItem, { reason: string }>;

function problem(item: Unusable): Candidate {
  return says(unusableLine(item));
}

export function unusableLine({ kind, line, reason }: Unusable): Message {
  const id = kind === "too-long" ? "record-too-long" : "bad-record";
  return shellMessages.create(id, reason, { file: STANDARD_INPUT, line, column: 1 });
}

const isString = (value: unknown): boolean => typeof value === "string";
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString);

/** The fields of a source record that the shell relies on. */
const FIELD_CHECKS: Readonly<Record<string, (value: unknown) => boolean>> = {
  language: isString,
  unit: isString,
  rootProject: isString,
  target: isString,
  runtime: isString,
  scenario: (value) => typeof value === "object" && isStrings(Object.values(value ?? {})),
  projectPath: isStrings,
  searchPath: isStrings,
  switches: isStrings,
};

function wrongField(record: RawRecord): string | undefined {
  if (typeof record.file !== "string" || record.file === "") return "file";
  return Object.entries(FIELD_CHECKS).find(
    ([key, isRight]) => (record[key] ?? null) !== null && !isRight(record[key]),
  )?.[0];
}
