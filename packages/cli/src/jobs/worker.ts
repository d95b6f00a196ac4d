// Both ends of a worker thread. A worker runs the same program as the main thread, marked by a variable.
import type { Worker } from "node:worker_threads";
import type { Input } from "../input/input.ts";
import { attempt, buffersOf, faultText, jobNamed, type Outcome } from "./job.ts";
import { addRemarks, freshRemarks } from "./remarks.ts";

const WORKER_MARK = "ADAPIPE_WORKER";

export interface Assignment {
  readonly job: string;
  readonly settings: unknown;
  readonly collect: boolean;
}

export interface Task<Result> {
  readonly input: Input;
  isTaken: boolean;
  outcome?: Outcome<Result>;
}

interface Answer<Result> {
  readonly outcome: Outcome<Result>;
  readonly remarks: readonly string[];
}

export function isWorker(): boolean {
  return process.env[WORKER_MARK] !== undefined;
}

/** Answers each input with its outcome, in order, after a first message that says it is ready. */
export async function serveJobs(): Promise<void> {
  // This copy of the environment is the thread's own. A process that a job starts must not inherit the mark.
  Reflect.deleteProperty(process.env, WORKER_MARK);
  const threads = await import("node:worker_threads");
  const { job: name, settings, collect } = threads.workerData as Assignment;
  const [port, job] = [threads.parentPort, jobNamed(name)];
  await job.prepare?.();
  port?.on("message", (input: Input) => {
    const outcome = attempt(job, input, settings as never, collect);
    port.postMessage({ outcome, remarks: freshRemarks() } satisfies Answer<unknown>, collect ? buffersOf(outcome) : []);
  });
  port?.postMessage("ready");
}

/** Enough to keep a worker busy while the main thread does a file of its own, and little to wait for at the end. */
const QUEUED_BYTES = 192 * 1024;
const QUEUED_TASKS = 16;
/** The nesting limit allows trees some thousands of nodes deep. Only the part of a stack that is used takes memory. */
const STACK_MB = 64;
/** Room for the tree of most files. V8's default takes more memory in each thread, and is no faster. */
const YOUNG_HEAP_MB = 20;

/** Does one task in a thread of its own, for the sake of its larger stack. */
export async function runOnLargeStack<Result>(
  assignment: Assignment,
  input: Input,
): Promise<Outcome<Result> | undefined> {
  const worker = new WorkerThread<Result>();
  const task: Task<Result> = { input, isTaken: false };
  let wake = (): void => undefined;
  if (!(await worker.start(assignment, () => wake()))) return undefined;
  worker.give(task);
  while (!task.outcome) await new Promise<void>((resolve) => (wake = resolve));
  worker.stop();
  return task.outcome;
}

export class WorkerThread<Result> {
  private readonly tasks: Task<Result>[] = [];
  private thread: Worker | undefined;
  private isReady = false;

  /** Whether the system allowed another thread. If not, this one never asks for work. */
  async start(assignment: Assignment, onChange: () => void): Promise<boolean> {
    const { Worker } = await import("node:worker_threads");
    try {
      this.thread = new Worker(import.meta.filename, {
        workerData: assignment,
        env: { ...process.env, [WORKER_MARK]: "1" },
        resourceLimits: { stackSizeMb: STACK_MB, maxYoungGenerationSizeMb: YOUNG_HEAP_MB },
      });
    } catch {
      return false;
    }
    this.thread.on("message", (message: "ready" | Answer<Result>) => {
      if (message === "ready") this.isReady = true;
      else {
        addRemarks(message.remarks);
        this.finishFirst(message.outcome);
      }
      onChange();
    });
    let failure = "the thread stopped";
    this.thread.on("error", (error) => (failure = faultText(error)));
    this.thread.on("exit", () => {
      this.isReady = false;
      this.finishFirst({ failure });
      for (const task of this.tasks.splice(0)) task.isTaken = false;
      onChange();
    });
    return true;
  }

  get wantsWork(): boolean {
    if (!this.isReady || this.tasks.length >= QUEUED_TASKS) return false;
    return this.tasks.length < 2 || this.tasks.reduce((sum, { input }) => sum + input.size, 0) < QUEUED_BYTES;
  }

  give(task: Task<Result>): void {
    task.isTaken = true;
    this.tasks.push(task);
    this.thread?.postMessage(task.input);
  }

  stop(): void {
    void this.thread?.terminate();
  }

  private finishFirst(outcome: Outcome<Result>): void {
    const task = this.tasks.shift();
    if (task) task.outcome = outcome;
  }
}
