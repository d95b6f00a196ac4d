import type { Input, Job } from "@adapipe/cli";

/** A worker has to parse the specifications again, and to compile the resolver again. */
const BYTES_PER_WORKER = 4 * 1024 * 1024;
/** Below this, loading node:v8 costs more than it saves. */
const TUNED_BYTES = 128 * 1024;

export function withFewWorkers<Settings, Result>(job: Job<Settings, Result>): Job<Settings, Result> {
  return { ...job, bytesPerWorker: BYTES_PER_WORKER };
}

/** The resolver is many small functions that call each other. To inline them costs V8 much time, and gains none. */
export async function tuneFor(inputs: readonly Input[]): Promise<void> {
  if (inputs.reduce((sum, { size }) => sum + size, 0) < TUNED_BYTES) return;
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
}
