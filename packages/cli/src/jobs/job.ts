import type { AnyRecord, Message } from "@adapipe/records";
import { errorText } from "../errors.ts";
import type { Input } from "../input/input.ts";

/** Work on one file that may run in another thread. Its settings and result must survive `structuredClone`. */
export interface Job<Settings, Result> {
  readonly name: string;
  readonly run: Run<Settings, Result>;
  /** Each thread awaits this before its first `run`. */
  readonly prepare?: () => Promise<void>;
  /** For a job whose first files cost each thread far more than the rest: the source that it takes to repay that. */
  readonly bytesPerWorker?: number;
  /** Whether, on two cores, a second thread gains it less than V8's own threads do by compiling and collecting. */
  readonly sparesCore?: boolean;
  /** Whether V8 has been set up for it, so that the settings for a long run must not follow. */
  readonly isTuned?: boolean;
}

type Run<Settings, Result> = (input: Input, settings: Settings) => Result;

/** For a job that few runs need: `load` imports its code. */
interface Loader<Settings, Result> {
  readonly load: () => Promise<Run<Settings, Result>>;
}

/** What a printing job yields: a record, or text or bytes to print as they are. Bytes must own their whole buffer, and give it up. */
export type Printed = AnyRecord | Message | string | Uint8Array;

/** The same after it has been collected. */
export type Collected = Printed;

export type Outcome<Result> = { readonly result: Result } | { readonly failure: string; readonly isOverflow?: boolean };

const jobs = new Map<string, Job<never, unknown>>();

/** Call this at the top level of a module: a worker loads the same program, and finds the job by its name. */
export function defineJob<Settings, Result>(
  name: string,
  work: Run<Settings, Result> | Loader<Settings, Result>,
): Job<Settings, Result> {
  if (jobs.has(name)) throw new Error(`two jobs are called ${name}`);
  const job = "load" in work ? lazyJob(name, work) : { name, run: work };
  jobs.set(name, job);
  return job;
}

function lazyJob<Settings, Result>(name: string, { load }: Loader<Settings, Result>): Job<Settings, Result> {
  let run: Run<Settings, Result> = () => {
    throw new Error(`the job ${name} has not been loaded`);
  };
  return { name, run: (input, settings) => run(input, settings), prepare: async () => void (run = await load()) };
}

export function jobNamed(name: string): Job<never, unknown> {
  const job = jobs.get(name);
  if (!job) throw new Error(`no job is called ${name}`);
  return job;
}

/** A fault on one file must not cost the others. With `collect`, the result is an iterable, and is run to its end. */
export function attempt<S, R>(job: Job<S, R>, input: Input, settings: S, collect: boolean): Outcome<R> {
  try {
    const result = job.run(input, (input.settings as S | undefined) ?? settings);
    return { result: collect ? (Array.from(result as Iterable<Printed>, encoded) as R) : result };
  } catch (error) {
    return { failure: faultText(error), isOverflow: error instanceof RangeError && /call stack/.test(error.message) };
  }
}

/** Text that waits for its turn would fill the old generation of the heap, which is seldom collected. */
function encoded(piece: Printed): Collected {
  return typeof piece === "string" ? new TextEncoder().encode(piece) : piece;
}

/** The memory of a collected outcome, which can move to another thread without a copy. */
export function buffersOf(outcome: Outcome<unknown>): ArrayBuffer[] {
  const pieces = "result" in outcome ? (outcome.result as Collected[]) : [];
  return pieces.flatMap((piece) => (piece instanceof Uint8Array ? (piece.buffer as ArrayBuffer) : []));
}

/** ADAPIPE_DEBUG adds the stack, for a bug report. */
export function faultText(error: unknown): string {
  return (process.env.ADAPIPE_DEBUG && error instanceof Error && error.stack) || errorText(error);
}
