// A conversation with gdb. Commands may be sent without waiting, and are answered in their order.
import { RunError } from "../errors.ts";
import type { Child } from "../process/children.ts";
import { requireProgram } from "../process/installed.ts";
import type { Alarm } from "../run/clock.ts";
import type { LineCutter } from "../run/lines.ts";
import type { Session } from "../run/session.ts";
import { type MiTuple, parseMi, quote, textOf } from "./mi.ts";

/** gdb has answered a command with an error. */
export class Refusal extends RunError {
  constructor(text: string) {
    super("debugger-failed", text.replace(/\s*\n\s*/g, " ").trim());
  }
}

interface Request {
  resolve(answer: { fields: MiTuple; printed: string }): void;
  reject(error: Error): void;
}

/** No file of the user's or the program's may run commands, and nothing is fetched from the network. */
const OPTIONS = [
  "--interpreter=mi2",
  "--nx",
  "--quiet",
  "-iex",
  "set auto-load off",
  "-iex",
  "set debuginfod enabled off",
];

export class Gdb {
  /** What is being waited for, to be named if it takes too long. */
  activity = "its start";
  /** The last `*stopped`, until the target runs again. */
  stop: MiTuple | undefined;
  isRunning = false;
  readonly #child: Child;
  readonly #requests: Request[] = [];
  readonly #patience: Alarm;
  readonly #targetOutput: LineCutter;
  #onStop: ((stop: MiTuple | undefined) => void) | undefined;
  #printed = "";
  #lastWords = "";
  #death: RunError | undefined;

  static async start(session: Session): Promise<Gdb> {
    const { debugger: chosen } = session.settings;
    const isNative = session.program.board.kind === "native";
    const names: [string, ...string[]] = isNative ? ["gdb", "gdb-multiarch"] : ["gdb-multiarch"];
    return new Gdb(
      session,
      await session.start(chosen === undefined ? requireProgram(...names) : requireProgram(chosen), OPTIONS),
    );
  }

  private constructor(session: Session, child: Child) {
    this.#child = child;
    this.#targetOutput = session.channel();
    session.atClose(() => this.#targetOutput.end());
    const seconds = session.settings.debuggerTimeout;
    this.#patience = session.clock.after(seconds, () => {
      if (this.#requests.length > 0) session.timeOut(`gdb did not answer within ${seconds} s, during ${this.activity}`);
    });
    let unfinished = "";
    child.pipe(1).on("data", (bytes: Buffer) => {
      const lines = (unfinished + bytes.toString("latin1")).split("\n");
      unfinished = lines.pop() ?? "";
      for (const line of lines) this.#read(line.trimEnd());
    });
    child.pipe(2).on("data", (bytes: Buffer) => (this.#lastWords = bytes.toString().trim().slice(-300)));
    void child.ended.then(() => {
      this.#death = new RunError(
        "debugger-failed",
        `gdb ended during ${this.activity}${this.#lastWords && `: ${this.#lastWords}`}`,
      );
      for (const request of this.#requests.splice(0)) request.reject(this.#death);
      this.#onStop?.(undefined);
    });
  }

  async send(command: string): Promise<MiTuple> {
    return (await this.#ask(command)).fields;
  }

  /** Runs a command of gdb's own language, and returns what it prints. */
  async console(command: string): Promise<string> {
    return (await this.#ask(`-interpreter-exec console ${quote(command)}`)).printed;
  }

  async evaluate(expression: string): Promise<string> {
    return textOf((await this.send(`-data-evaluate-expression ${quote(expression)}`)).value);
  }

  /** Lets the target run for as long as it likes. Undefined if it goes away without stopping. */
  async resume(): Promise<MiTuple | undefined> {
    const stopped = new Promise<MiTuple | undefined>((resolve) => (this.#onStop = resolve));
    await this.send("-exec-continue");
    return stopped;
  }

  interrupt(): void {
    this.#child.interrupt();
  }

  #ask(command: string): Promise<{ fields: MiTuple; printed: string }> {
    if (this.#death) return Promise.reject(this.#death);
    const pipe = this.#child.pipe(0);
    // The commands of one turn go out in one write.
    pipe.cork();
    pipe.write(`${command}\n`);
    process.nextTick(() => pipe.uncork());
    if (this.#requests.length === 0) this.#patience.restart();
    return new Promise((resolve, reject) => this.#requests.push({ resolve, reject }));
  }

  #read(line: string): void {
    const record = parseMi(line);
    switch (record?.kind) {
      case "~":
        this.#printed = this.#requests.length > 0 ? this.#printed + record.bytes.toString() : "";
        return;
      case "@":
        // What the server says to a command of ours is not the program's output.
        return this.isRunning ? this.#targetOutput.write(record.bytes) : undefined;
      case "+":
        return this.#patience.restart();
      case "*":
        this.isRunning = record.name === "running";
        this.stop = this.isRunning ? undefined : record.fields;
        return this.isRunning ? undefined : this.#onStop?.(this.stop);
      case "=":
        // Where the connection ends, this comes and no `*stopped`. Otherwise that follows, with the status.
        if (record.name === "thread-group-exited")
          void this.send("-gdb-show confirm").then(
            () => this.#onStop?.(undefined),
            () => undefined,
          );
        return;
      case "^":
        return this.#answer(record.name, record.fields);
      default:
    }
  }

  #answer(name: string, fields: MiTuple): void {
    const [request, printed] = [this.#requests.shift(), this.#printed];
    this.#printed = "";
    this.#patience.restart();
    if (name === "error") request?.reject(new Refusal(textOf(fields.msg)));
    else request?.resolve({ fields, printed });
  }
}
