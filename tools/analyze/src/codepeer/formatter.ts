// Has ada-msg-fmt compare, review and lay out a run's messages.
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CannotRun, errorText, makeFolder, runSteps } from "@adapipe/cli";
import type { MessageRecord } from "@adapipe/records";
import type { RunRecord } from "./database.ts";

export const TOOL = "ada-analyze";

/** What ada-msg-fmt prints for these records. */
export async function formatted(
  records: readonly object[],
  words: readonly string[],
  scratch: string,
): Promise<string> {
  const [input, output] = [join(scratch, "in.ndjson"), join(scratch, "out")];
  writeFileSync(input, records.map((record) => `${JSON.stringify(record)}\n`).join(""));
  const all = [input, "--quiet", "--show-suppressed", "--fail-on=never", `--tool=${TOOL}`, ...words];
  await runSteps([{ stages: [{ program: "ada-msg-fmt", words: all }], output }]);
  return readFileSync(output, "utf8");
}

export class History {
  constructor(
    private readonly baseline: string,
    private readonly scratch: string,
  ) {}

  get exists(): boolean {
    return existsSync(this.baseline);
  }

  /** Each message with its fingerprint, history and review, and then those of the baseline that are gone. */
  compare(records: readonly RunRecord[]): Promise<MessageRecord[]> {
    return this.#run(records, []);
  }

  /** Makes the baseline agree with a run, in the files that it has covered. Reviews stay. */
  accept(records: readonly RunRecord[]): Promise<MessageRecord[]> {
    return this.#run(records, ["--update-baseline"]);
  }

  /** The same, and what the baseline has about other files goes too. */
  async reset(records: readonly RunRecord[]): Promise<void> {
    await this.#run(records, ["--update-baseline", "--covers=."]);
  }

  /** One with the same reviews, whose baseline is that run. It lasts as long as the scratch folder. */
  async at(records: readonly RunRecord[]): Promise<History> {
    const other = new History(`${this.scratch}.baseline`, this.scratch);
    if (this.exists) copyFileSync(this.baseline, other.baseline);
    await other.reset(records);
    return other;
  }

  async #run(records: readonly RunRecord[], more: readonly string[]): Promise<MessageRecord[]> {
    const words = [`--baseline=${this.baseline}`, `--ran=${TOOL}`, "--format=ndjson", ...more];
    const lines = (await formatted(records, words, this.scratch)).split("\n").filter(Boolean);
    return lines.map((line) => JSON.parse(line) as MessageRecord).filter(({ tool }) => tool === TOOL);
  }
}

/** The folder lies beside the baseline, since the paths in one start at its own folder. */
export async function withScratch<Result>(
  baseline: string,
  work: (scratch: string) => Promise<Result>,
): Promise<Result> {
  let scratch: string;
  try {
    makeFolder(dirname(baseline));
    scratch = mkdtempSync(join(dirname(baseline), ".scratch-"));
  } catch (error) {
    throw new CannotRun(`cannot write in ${dirname(baseline)}: ${errorText(error)}`);
  }
  try {
    return await work(scratch);
  } finally {
    for (const path of [scratch, `${scratch}.baseline`]) rmSync(path, { recursive: true, force: true });
  }
}
