import type { LoadOptions, ProjectTree } from "@adapipe/project";
import { type RawRecord, recordPath, type SourceContext } from "@adapipe/records";
import type { SharedOptions } from "./arguments/options.ts";
import { errorText } from "./errors.ts";
import { Gatherer, type InputSetting } from "./input/gather.ts";
import { type Input, type InputItem, isNotice } from "./input/input.ts";
import { faultText, type Job, type Printed } from "./jobs/job.ts";
import { Pool } from "./jobs/pool.ts";
import { giveBack } from "./jobs/spare-buffers.ts";
import { shellMessages, startOf } from "./messages.ts";
import type { Output } from "./output/output.ts";
import { type WriteAction, type WriteOptions, writeSafely } from "./output/safe-write.ts";

/** Each thread costs memory, and more than a few seldom pay. -j0 takes every core. */
const DEFAULT_THREADS = 4;

type Items = AsyncIterable<InputItem> | Iterable<InputItem>;

/** All that a command gets from the shell. The input can be gone through once, by `inputs`, `map` or `print`. */
export class Context<Values = unknown> {
  readonly options: Values & SharedOptions;
  /** The words of the command line that are not options. */
  readonly operands: readonly string[];
  readonly output: Output;
  /** Whether standard input is a terminal. */
  readonly isInteractive: boolean;
  /** -X, -aP, --target and --RTS, as the project package takes them. */
  readonly loadOptions: LoadOptions;
  private readonly setting: InputSetting;
  private readonly gatherer: Gatherer;
  private faultCount = 0;

  constructor(setting: InputSetting & { readonly options: Values }) {
    ({ options: this.options, operands: this.operands, output: this.output } = setting);
    this.isInteractive = setting.isInteractive;
    this.loadOptions = setting.projects.loadOptions;
    this.setting = setting;
    this.gatherer = new Gatherer(setting);
  }

  /** On how many files a job has failed so far. They got a message, and no result. */
  get faults(): number {
    return this.faultCount;
  }

  /** The tree of -P, or of the working folder's project where that is the input. If it cannot be read, the run ends. */
  project(): ProjectTree | undefined {
    return this.gatherer.project();
  }

  /** The tree that an input belongs to, also where it came as a record. */
  projectOf(input: Input): ProjectTree | undefined {
    return this.gatherer.trees.get(input);
  }

  /** The fields that every `source` record of a tree carries, under this command line. */
  sourceContext(tree: ProjectTree | undefined): SourceContext {
    return this.setting.projects.context(tree);
  }

  /**
   * For a tool that shows other tools' results: `observer` sees each message and each record other than a source, as the
   * input is read, and says whether it may be printed. Results that come without any source are then no mistake.
   */
  observe(observer: (record: RawRecord) => boolean): void {
    this.gatherer.observer = observer;
  }

  /** The Ada files to work on, each once. Messages about the input, and records to pass on, are printed on the way. */
  async *inputs(): AsyncGenerator<Input> {
    for await (const item of this.gatherer.items()) {
      if (isNotice(item)) item.deliver();
      else yield item;
    }
  }

  /** All of `inputs` at once, for a tool in which any file may bear on an earlier one. */
  async allInputs(): Promise<Input[]> {
    const inputs: Input[] = [];
    for await (const input of this.inputs()) inputs.push(input);
    return inputs;
  }

  /**
   * For a tool whose operands, or else standard input, list files that need be neither Ada nor still there, as git's
   * lists of changes do. The paths are absolute.
   */
  listedFiles(): Promise<string[]> {
    return this.gatherer.listedFiles();
  }

  /** The context of a run with the same options that names no input and reads none: -P, or else the working folder. */
  withoutOperands(): Context<Values> {
    return new Context<Values>({ ...this.setting, options: this.options, operands: [], isInteractive: true });
  }

  /** The records on standard input, for a tool that takes other records than sources. Messages are passed on. */
  records(): AsyncGenerator<RawRecord> {
    return this.gatherer.records();
  }

  /**
   * Runs a job on each input, or on the given ones, on several threads where that pays. Results come in the order of
   * the input. A file on which the job throws gets a message instead.
   */
  map<S, R>(job: Job<S, R>, settings: S, inputs?: Iterable<Input>): AsyncGenerator<[Input, R]> {
    return this.results(job, settings, false, inputs);
  }

  /** Like `map`, with settings for each input. They are worked out on this thread, maybe well before the input's turn. */
  mapEach<S, R>(job: Job<S, R>, settingsOf: (input: Input) => S, inputs?: Iterable<Input>): AsyncGenerator<[Input, R]> {
    return this.results(job, undefined as S, false, withSettings(inputs ?? this.gatherer.items(), settingsOf));
  }

  /** Like `map`, for a job that yields what is to be printed. Its output for a large file is never held whole. */
  async print<S>(job: Job<S, Iterable<Printed>>, settings: S, inputs?: Iterable<Input>): Promise<void> {
    for await (const [input, pieces] of this.results(job, settings, true, inputs)) {
      try {
        for (const piece of pieces) {
          if (typeof piece === "string" || piece instanceof Uint8Array) this.output.write(piece);
          else this.output.emit(piece);
          if (piece instanceof Uint8Array) giveBack(piece);
        }
      } catch (error) {
        this.reportFault(input, faultText(error));
      }
    }
  }

  /** Writes a file as `writeSafely` does. A failure becomes a message, and gives undefined. */
  writeFile(path: string, content: Uint8Array | string, options: WriteOptions): WriteAction | undefined {
    try {
      return writeSafely(path, content, options);
    } catch (error) {
      const text = `cannot write the file: ${errorText(error)}`;
      this.output.emit(shellMessages.create("unwritable-file", text, startOf(recordPath(path))));
      return undefined;
    }
  }

  private async *results<S, R>(
    job: Job<S, R>,
    settings: S,
    prints: boolean,
    items: Items = this.gatherer.items(),
  ): AsyncGenerator<[Input, R]> {
    const pool = new Pool(job, settings, {
      prints,
      threads: (sparesCore) => threadLimit(this.options.jobs, sparesCore),
      onProgress: (done, total) => this.setting.output.progress(done, total),
    });
    for await (const [input, outcome] of pool.run(items)) {
      if ("result" in outcome) yield [input, outcome.result];
      else this.reportFault(input, outcome.failure);
    }
    this.setting.output.flush();
  }

  private reportFault({ file }: Input, failure: string): void {
    this.faultCount++;
    this.output.emit(shellMessages.create("internal-error", `the tool failed on this file: ${failure}`, startOf(file)));
  }
}

async function* withSettings(items: Items, settingsOf: (input: Input) => unknown): AsyncGenerator<InputItem> {
  for await (const item of items) yield isNotice(item) ? item : Object.assign(item, { settings: settingsOf(item) });
}

let cores: number | undefined;

async function threadLimit(jobs: number | undefined, sparesCore: boolean): Promise<number> {
  if (jobs) return jobs;
  cores ??= (await import("node:os")).availableParallelism();
  if (jobs === 0) return cores;
  return sparesCore && cores === 2 ? 1 : Math.min(cores, DEFAULT_THREADS);
}
