import type { Input } from "../input/input.ts";
import { tuneEngine } from "../jobs/engine.ts";
import type { Job } from "../jobs/job.ts";

/** A worker has to parse the specifications again, and to compile the resolver again. */
const BYTES_PER_WORKER = 4 * 1024 * 1024;
/** Below this, loading node:v8 costs more than it saves. */
const TUNED_BYTES = 128 * 1024;
const MUCH_BYTES = 6 * 1024 * 1024;

/** Sets V8 and the job's threads up for resolving the names of all these inputs. */
export async function tunedForResolving<Settings, Result>(
  job: Job<Settings, Result>,
  inputs: readonly Input[],
): Promise<Job<Settings, Result>> {
  const bytes = inputs.reduce((sum, { size }) => sum + size, 0);
  const isTuned = bytes >= TUNED_BYTES;
  if (isTuned) await tuneEngine(bytes >= MUCH_BYTES ? "resolving much" : "resolving");
  return { ...job, bytesPerWorker: BYTES_PER_WORKER, isTuned };
}
