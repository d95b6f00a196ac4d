// Runs one driver. A test that kills it or hangs costs only itself: the driver is started again at the next one.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { recordPath, type TestRecord } from "@adapipe/records";
import { FROM_VARIABLE, TAG } from "../harness/runner.ts";

export interface DriverOptions {
  /** For each test, and for starting up. Undefined or 0 for no limit. */
  readonly seconds?: number | undefined;
}

/** How much is kept of the end of what a test prints. */
const KEPT_OUTPUT = 4096;
const LONGEST_LINE = 1 << 20;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The results of a driver's tests. Any other program counts as one test, which passes if it exits with 0. */
export async function runDriver(executable: string, { seconds }: DriverOptions = {}): Promise<TestRecord[]> {
  const results: TestRecord[] = [];
  for (let from: number | undefined = 1; from !== undefined;) {
    const attempt: Attempt = new Attempt(resolve(executable), results);
    from = await attempt.run(from, seconds);
  }
  return results;
}

/** One process. */
class Attempt {
  #current: TestRecord | undefined;
  #number: number | undefined;
  #started = performance.now();
  #output = "";
  #isDone = false;

  constructor(
    private readonly executable: string,
    private readonly results: TestRecord[],
  ) {}

  /** Gives the number of the test to go on with, if the process did not get to its end. */
  async run(from: number, seconds: number | undefined): Promise<number | undefined> {
    const { execa } = await import("execa");
    const env = { [FROM_VARIABLE]: String(from) };
    const child = execa(this.executable, [], { env, reject: false, buffer: false, stdin: "ignore" });
    let isLate = false;
    const stop = (): void => {
      isLate = child.exitCode === null && child.signalCode === null;
      child.kill("SIGKILL");
      // A process that the test has started may hold these open.
      for (const stream of [child.stdout, child.stderr]) stream.destroy();
    };
    const timer = seconds ? setTimeout(stop, Math.min(seconds * 1000, LONGEST_TIMER)) : undefined;
    let pending = "";
    child.stderr.setEncoding("utf8").on("data", (text: string) => this.#keep(text));
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      const lines = (pending + text).split(/\r?\n/);
      pending = (lines.pop() ?? "").slice(-LONGEST_LINE);
      for (const line of lines) if (this.#read(line)) timer?.refresh();
    });
    const { exitCode, signal, code } = await child;
    clearTimeout(timer);
    if (this.#isDone) return undefined;
    this.#keep(pending);
    const ending = signal
      ? `was killed by ${signal}`
      : exitCode === undefined
        ? `cannot be started (${code})`
        : `exited with status ${exitCode}`;
    const isForeign = this.#number === undefined && from === 1;
    const test = this.#current ?? this.#record(basename(this.executable));
    if (isLate) Object.assign(test, { status: "timeout", text: `no result after ${seconds} s` });
    else if (!isForeign || exitCode !== 0) Object.assign(test, { status: "error", text: `the driver ${ending}` });
    this.#finish(test);
    return this.#number === undefined ? undefined : this.#number + 1;
  }

  #record(name: string): TestRecord {
    return { type: "test", name, status: "passed", seconds: 0, driver: recordPath(this.executable) };
  }

  #keep(text: string): void {
    this.#output = (this.#output + text).slice(-KEPT_OUTPUT);
  }

  /** Whether the line is the driver's own. What a test has printed may run into it. */
  #read(line: string): boolean {
    const at = line.indexOf(`${TAG}\t`);
    this.#keep(at < 0 ? `${line}\n` : line.slice(0, at));
    if (at < 0) return false;
    const [, event, ...fields] = line.slice(at).split("\t");
    const test = this.#current;
    if (event === "start") this.#start(fields);
    else if (event === "done") this.#isDone = true;
    else if (test && event === "end") this.#finish(test);
    else if (test) this.#problem(test, event === "error", fields);
    return true;
  }

  #start([number, name = "", subject = "", place = ""]: readonly string[]): void {
    const [own, tested] = [this.#place(place), this.#place(subject)];
    this.#current = { ...this.#record(name), ...own, ...(tested && subject !== place && { subject: tested }) };
    [this.#number, this.#started, this.#output] = [Number(number), performance.now(), ""];
  }

  #place(text: string): { file: string; line: number; column: number } | undefined {
    const [, file, line, column] = /^(.*):(\d+):(\d+)$/.exec(text) ?? [];
    if (file === undefined) return undefined;
    return { file: recordPath(resolve(dirname(this.executable), file)), line: Number(line), column: Number(column) };
  }

  #problem(test: TestRecord, isError: boolean, [head = "", message = ""]: readonly string[]): void {
    const text = isError ? [`raised ${head}`, message].filter(Boolean).join(": ") : message;
    test.text = test.text === undefined ? text : `${test.text}; ${text}`;
    if (isError || test.status === "passed") test.status = isError ? "error" : "failed";
    // AUnit gives only the simple name of the file that an assertion is in.
    const [, name = "", line] = /^(.*):(\d+)$/.exec(head) ?? [];
    const file = join(dirname(test.file ?? "."), name);
    if (!isError && Number(line) > 0 && existsSync(file))
      test.failedAt ??= { file: recordPath(file), line: Number(line), column: 1 };
  }

  #finish(test: TestRecord): void {
    test.seconds = Math.round(performance.now() - this.#started) / 1000;
    if (test.status !== "passed" && this.#output.trim() !== "") test.output = this.#output;
    this.results.push(test);
    this.#current = undefined;
  }
}
