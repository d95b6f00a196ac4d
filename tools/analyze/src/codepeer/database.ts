// The runs of one level, numbered from 1, and their baseline, which is ada-msg-fmt's and holds the reviews.
import { existsSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { CannotRun, errorText, writeSafely } from "@adapipe/cli";
import { type AnnotationRecord, type MessageRecord, recordPath, type SourceRecord } from "@adapipe/records";
import { allLines, parseStored, storedText } from "@adapipe/triage";

const FORMAT = { header: "codepeer-run", version: 1 };

/** The sources tell which files the run has covered. */
export type RunRecord = MessageRecord | AnnotationRecord | SourceRecord;

export interface Run {
  readonly id: number;
  readonly date: string;
  readonly records: readonly RunRecord[];
}

export class Database {
  readonly baseline: string;
  readonly #folder: string;

  /** Paths are stored from `home`, so that a checkout can move. */
  constructor(
    folder: string,
    readonly level: string,
    private readonly home: string,
  ) {
    this.#folder = join(folder, `level-${level}`);
    this.baseline = recordPath(join(this.#folder, "messages.baseline"));
  }

  /** 0 where there is none. */
  lastId(): number {
    const names = existsSync(this.#folder) ? readdirSync(this.#folder) : [];
    return names.reduce((last, name) => Math.max(last, Number(/^run-(\d+)\.ndjson$/.exec(name)?.[1] ?? 0)), 0);
  }

  async read(id: number): Promise<Run> {
    const file = this.#fileOf(id);
    if (!existsSync(file)) {
      const [last, where] = [this.lastId(), `at level ${this.level} in ${recordPath(this.#folder)}`];
      throw new CannotRun(
        last === 0
          ? `there is no run ${where}${this.#otherLevels()}`
          : `there is no run ${id} ${where}; the last is ${last}`,
      );
    }
    const { header, items } = parseStored(FORMAT, file, await allLines(file));
    if (!header) throw new CannotRun(`${file}: the file is damaged: it has no version`);
    const local = (path: string): string => recordPath(resolve(this.home, path));
    const records = items.map(({ fields }) => withPaths(fields, local) as RunRecord);
    return { id, date: String(header.date), records };
  }

  add(records: readonly RunRecord[]): Run {
    const run = { id: this.lastId() + 1, date: new Date().toISOString(), records };
    const stored = (path: string): string => relative(this.home, path).replaceAll("\\", "/");
    const items = records.map((record) => withPaths(record, stored) as object);
    const file = this.#fileOf(run.id);
    try {
      writeSafely(file, storedText(FORMAT, { date: run.date }, items), { overwrite: false });
    } catch (error) {
      throw new CannotRun(`cannot write ${file}: ${errorText(error)}`);
    }
    return run;
  }

  #otherLevels(): string {
    const all = dirname(this.#folder);
    const levels = ["0", "1", "2", "3", "4"].filter((level) => new Database(all, level, this.home).lastId() > 0);
    return levels.length === 0 ? "" : `; try -level ${levels.join(" or ")}`;
  }

  #fileOf(id: number): string {
    return recordPath(join(this.#folder, `run-${id}.ndjson`));
  }
}

function withPaths(record: object, change: (path: string) => string): unknown {
  return JSON.parse(JSON.stringify(record), (key, value: unknown) =>
    key === "file" && typeof value === "string" ? change(value) : value,
  );
}
