import { availableParallelism } from "node:os";
import type { Input } from "../input/input.ts";
import type { Job } from "../jobs/job.ts";

/** A worker has to parse the specifications again, and to compile the resolver again. */
const BYTES_PER_WORKER = 4 * 1024 * 1024;
/** While the resolver warms up, V8 keeps a second core busy by itself, compiling and collecting. */
const BYTES_FOR_SECOND_CORE = 32 * 1024 * 1024;
/** Below this, loading node:v8 costs more than it saves. */
const TUNED_BYTES = 128 * 1024;

/**
 * Sets V8 and the job's threads up for resolving the names of all these inputs. `sparesCore` is for a job that does
 * little besides, where the user has not chosen the number of threads.
 */
export async function tunedForResolving<Settings, Result>(
  job: Job<Settings, Result>,
  inputs: readonly Input[],
  sparesCore = false,
): Promise<Job<Settings, Result>> {
  if (inputs.reduce((sum, { size }) => sum + size, 0) >= TUNED_BYTES) await tuneEngine();
  const isCrowded = sparesCore && availableParallelism() <= 2;
  return { ...job, bytesPerWorker: isCrowded ? BYTES_FOR_SECOND_CORE : BYTES_PER_WORKER };
}

/** For a run that keeps what it finds. V8 would let the heap grow to four times that before it collects again. */
export async function limitHeapGrowth(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--heap-growing-percent=50");
}

/** The resolver is many small functions that call each other. To inline them costs V8 much time, and gains none. */
export async function tuneEngine(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining --semi-space-growth-factor=16");
}
