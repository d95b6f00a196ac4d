// Runs a job over a stream of files, on as many threads as repay their start, and gives the outcomes in input order.
import { type Input, type InputItem, isNotice, type Notice } from "../input/input.ts";
import { tuneEngine } from "./engine.ts";
import { attempt, type Job, type Outcome } from "./job.ts";
import { ReadAhead } from "./read-ahead.ts";
import { type Assignment, runOnLargeStack, type Task, WorkerThread } from "./worker.ts";

/** How many files and passed records are known in advance, and how much text the records may hold. */
const KNOWN_ITEMS = 4096;
const KNOWN_CHARACTERS = 4 * 1024 * 1024;
/** For each thread, how much source may be finished before its turn. This bounds the results that wait in memory. */
const EARLY_BYTES = 512 * 1024;
const EARLY_FILES = 64;
/** The first files run in cold code and say little about the rest. */
const SAMPLE_MS = 100;
/** A worker has to load the program and compile it all over again, so it needs this much work to be of use. */
const WORK_PER_WORKER_MS = 700;
/** With less source than this, the second of two cores does more good by compiling and collecting for the first. */
const BYTES_FOR_SECOND_CORE = 32 * 1024 * 1024;
/** What opening a file and passing its result around cost, in bytes of source. */
const FILE_OVERHEAD_BYTES = 2048;
/** A printing job does a larger file in its turn, a piece at a time, since its output may not fit in memory. */
const COLLECTED_BYTES = 512 * 1024;

/** Less source is not worth tuning V8 for, and more makes a long run. */
const SHORT_RUN_BYTES = { least: 32 * 1024, most: 256 * 1024 };

export interface PoolSettings {
  /** The most threads, the main one included. Only asked for once a second one would pay. */
  readonly threads: (sparesCore: boolean) => Promise<number>;
  /** Whether the job's result is an iterable of things to print. */
  readonly prints: boolean;
  readonly onProgress: (done: number, total: number | undefined) => void;
}

export class Pool<Settings, Result> {
  private readonly workers: WorkerThread<Result>[] = [];
  private readonly job: Job<Settings, Result>;
  private readonly jobSettings: Settings;
  private readonly settings: PoolSettings;
  private wake: () => void = () => undefined;
  private isLong = false;
  private readonly files = { seen: 0, done: 0, bytesLeft: 0 };
  private readonly measured = { bytes: 0, milliseconds: 0 };

  constructor(job: Job<Settings, Result>, jobSettings: Settings, settings: PoolSettings) {
    this.job = job;
    this.jobSettings = jobSettings;
    this.settings = settings;
  }

  async *run(items: AsyncIterable<InputItem> | Iterable<InputItem>): AsyncGenerator<[Input, Outcome<Result>]> {
    await this.job.prepare?.();
    const queue = new ReadAhead(this.tasksOf(items), weigh, () => this.wake());
    try {
      await this.tuneForShortRun(queue);
      while (!queue.isDrained()) {
        const first = queue.items[0];
        if (first && isNotice(first)) {
          queue.shift();
          first.deliver();
        } else if (first?.outcome) {
          queue.shift();
          this.files.bytesLeft -= cost(first.input);
          yield [first.input, first.outcome];
          this.settings.onProgress(++this.files.done, queue.isComplete ? this.files.seen : undefined);
        } else await this.advance(queue.items);
      }
    } finally {
      queue.close();
      for (const worker of this.workers) worker.stop();
    }
  }

  private async *tasksOf(items: AsyncIterable<InputItem> | Iterable<InputItem>): AsyncGenerator<Task<Result> | Notice> {
    for await (const item of items) {
      if (isNotice(item)) yield item;
      else {
        this.files.seen++;
        this.files.bytesLeft += cost(item);
        yield { input: item, isTaken: false };
      }
    }
  }

  private async tuneForShortRun(queue: ReadAhead<Task<Result> | Notice>): Promise<void> {
    // Input that is at hand is all in the queue by then.
    await new Promise((resolve) => setImmediate(resolve));
    const { bytesLeft } = this.files;
    if (queue.isComplete && bytesLeft >= SHORT_RUN_BYTES.least && bytesLeft <= SHORT_RUN_BYTES.most)
      await tuneEngine("short run");
  }

  private async tuneForLongRun(): Promise<void> {
    if (this.isLong || this.job.isTuned || this.measured.bytes + this.files.bytesLeft <= SHORT_RUN_BYTES.most) return;
    this.isLong = true;
    await tuneEngine("long run");
  }

  /** Feeds the workers, and then does a file here or waits for news. */
  private async advance(queue: readonly (Task<Result> | Notice)[]): Promise<void> {
    const open = this.openTasks(queue);
    for (const task of open) {
      if (!this.isTooLarge(task)) this.workers.find((worker) => worker.wantsWork)?.give(task);
    }
    const mine = open.find((task) => !task.isTaken && (task === queue[0] || !this.isTooLarge(task)));
    if (!mine) return new Promise((resolve) => (this.wake = resolve));
    await this.tuneForLongRun();
    await this.runHere(mine);
    await this.addWorkers();
    // Lets the input and the workers' answers in.
    await new Promise((resolve) => setImmediate(resolve));
  }

  /** The tasks that nobody has taken, as far ahead as results may wait. */
  private openTasks(queue: readonly (Task<Result> | Notice)[]): Task<Result>[] {
    const open: Task<Result>[] = [];
    const threads = this.workers.length + 1;
    let [files, bytes] = [0, 0];
    for (const item of queue) {
      if (isNotice(item)) continue;
      if (!item.isTaken) open.push(item);
      bytes += item.input.size;
      const isFull = ++files >= EARLY_FILES * threads || (bytes >= EARLY_BYTES * threads && files >= 2 * threads);
      if (threads === 1 || isFull) break;
    }
    return open;
  }

  private isTooLarge({ input }: Task<Result>): boolean {
    return this.settings.prints && input.size > COLLECTED_BYTES;
  }

  private async runHere(task: Task<Result>): Promise<void> {
    const start = Date.now();
    task.isTaken = true;
    const outcome = attempt(this.job, task.input, this.jobSettings, this.settings.prints && !this.isTooLarge(task));
    this.measured.milliseconds += Date.now() - start;
    this.measured.bytes += cost(task.input);
    // The main thread's stack is the smallest, and the outcome must not depend on which thread took the file.
    const isTooDeep = "failure" in outcome && outcome.isOverflow;
    task.outcome = (isTooDeep && (await runOnLargeStack<Result>(this.assignment, task.input))) || outcome;
  }

  private get assignment(): Assignment {
    return { job: this.job.name, settings: this.jobSettings, collect: this.settings.prints };
  }

  private async addWorkers(): Promise<void> {
    const { bytes, milliseconds } = this.measured;
    if (milliseconds < SAMPLE_MS) return;
    const workLeft = (this.files.bytesLeft * milliseconds) / bytes;
    const repaid = Math.min(workLeft / WORK_PER_WORKER_MS, this.files.bytesLeft / (this.job.bytesPerWorker ?? 1));
    const useful = Math.min(Math.floor(repaid), this.files.seen - this.files.done - 2);
    if (useful <= this.workers.length) return;
    const spares = this.job.sparesCore === true && this.files.bytesLeft < BYTES_FOR_SECOND_CORE;
    const wanted = Math.min(useful, (await this.settings.threads(spares)) - 1);
    while (this.workers.length < wanted) {
      const worker = new WorkerThread<Result>();
      this.workers.push(worker);
      await worker.start(this.assignment, () => this.wake());
    }
  }
}

function cost({ size }: Input): number {
  return size + FILE_OVERHEAD_BYTES;
}

function weigh(item: Task<unknown> | Notice): number {
  return 1 / KNOWN_ITEMS + (isNotice(item) ? item.length / KNOWN_CHARACTERS : 0);
}
