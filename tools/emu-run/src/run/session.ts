// One run of one program: what its parts share, and when it is over.
import type { Readable, Writable } from "node:stream";
import { errorText } from "@adapipe/cli";
import { RunError } from "../errors.ts";
import { type Child, Children } from "../process/children.ts";
import { TracebackReader } from "../trace/reader.ts";
import { type Alarm, Clock } from "./clock.ts";
import { exceptionIn } from "./console.ts";
import { LineCutter, type Piece } from "./lines.ts";
import type { Emit, Program, RunSettings } from "./settings.ts";
import { type Failure, Verdict } from "./verdict.ts";

/** Once the result is known, the program may finish what it is printing: until it is this quiet, or for this long. */
const [QUIET_SECONDS, LAST_WORDS_SECONDS] = [0.3, 2];
const FAREWELL_SECONDS = 2;
const MOST_TRACEBACKS = 20;

export class Session {
  readonly program: Program;
  readonly settings: RunSettings;
  readonly emit: Emit;
  readonly verdict = new Verdict();
  readonly clock = new Clock();
  readonly children: Children;
  readonly tracebacks = new TracebackReader(MOST_TRACEBACKS);
  /** How many steps are done. */
  steps = 0;
  /** Settles when there is nothing more to wait for. */
  readonly over: Promise<void>;
  #end: () => void = () => undefined;
  #isOver = false;
  #quiet: Alarm | undefined;
  #feed: (() => void) | undefined;
  readonly #farewells: (() => unknown)[] = [];

  constructor(program: Program, settings: RunSettings, emit: Emit) {
    this.program = program;
    this.settings = settings;
    this.emit = emit;
    this.children = new Children(settings.step === undefined);
    this.over = new Promise((resolve) => (this.#end = resolve));
    this.verdict.needsFulfilment = settings.passOn.length > 0;
    const { timeout } = settings;
    if (timeout !== undefined)
      this.clock.after(timeout, () => this.timeOut(`the program did not end within ${timeout} s`));
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  start(path: string, words: readonly string[], descriptors?: number): Promise<Child> {
    this.settings.onCommand?.([path, ...words]);
    return this.children.start(path, words, descriptors);
  }

  /** A channel of the program's output. `isOwn` picks out the lines that are an emulator's or a server's. */
  channel(stream?: "stderr", isOwn?: (line: string) => boolean): LineCutter {
    const take = (piece: Piece): void => (isOwn?.(piece.line) ? undefined : this.#print(piece, stream));
    return new LineCutter(take, isOwn ? undefined : this.clock);
  }

  /** A UART drops what comes before it is set up. So the input waits for `feed`, or for the program's first output. */
  connectInput(pipe: Writable, endsWithInput: boolean): void {
    this.#feed = () => {
      const input: Readable | undefined = this.settings.input?.();
      if (!input && endsWithInput) pipe.end();
      input?.on("error", (error) =>
        this.abandon(new RunError("not-run", `cannot read the input: ${errorText(error)}`)),
      );
      input?.pipe(pipe, { end: endsWithInput });
      this.atClose(() => input?.unpipe(pipe));
    };
  }

  feed(): void {
    const feed = this.#feed;
    this.#feed = undefined;
    if (!this.#isOver) feed?.();
  }

  fail(failure: Failure): void {
    this.verdict.failure ??= failure;
    this.endSoon();
  }

  abandon(error: RunError): void {
    if (!this.#isOver) this.verdict.error ??= error;
    this.end();
  }

  timeOut(text: string): void {
    if (!this.#quiet && !this.#isOver) this.verdict.timeout = text;
    this.end();
  }

  /** Many programs never stop once they have failed or passed. One that is being debugged is left to its user. */
  endSoon(longest: number = LAST_WORDS_SECONDS): void {
    if (this.#quiet || this.settings.debug) return;
    this.#quiet = this.clock.after(QUIET_SECONDS, () => this.end());
    this.clock.after(longest, () => this.end());
  }

  end(): void {
    this.#isOver = true;
    this.#end();
  }

  /** Runs before the processes are ended, the last one first. */
  atClose(farewell: () => unknown): void {
    this.#farewells.push(farewell);
  }

  async close(): Promise<void> {
    this.end();
    try {
      for (const farewell of this.#farewells.toReversed()) {
        await Promise.race([farewell(), new Promise<void>((resolve) => this.clock.after(FAREWELL_SECONDS, resolve))]);
      }
    } finally {
      await this.children.close();
      this.clock.stop();
    }
  }

  #print({ text, line, isPartial }: Piece, stream: "stderr" | undefined): void {
    this.emit({
      type: "output",
      text,
      file: this.program.file,
      ...(isPartial && { partial: true }),
      ...(stream && { stream }),
    });
    this.#quiet?.restart();
    this.feed();
    this.#match(line);
    if (isPartial) return;
    this.tracebacks.read(line);
    const reported = exceptionIn(line, this.verdict.reported);
    if (reported) this.verdict.reported = reported;
    if (reported && this.verdict.trustsConsole) this.endSoon();
  }

  #match(line: string): void {
    const { verdict, settings } = this;
    if (settings.failOn.some((pattern) => pattern.test(line))) {
      verdict.objection ??= `the program printed a line of --fail-on: ${line.slice(0, 200)}`;
      this.endSoon();
    } else if (settings.passOn.some((pattern) => pattern.test(line))) {
      verdict.isFulfilled = true;
      this.endSoon(QUIET_SECONDS);
    }
  }
}
