// The processes and temporary files of one run.
import type { ChildProcess } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Duplex } from "node:stream";
import { findProgram } from "@adapipe/cli";
import { RunError } from "../errors.ts";
import { Reaper } from "./reaper.ts";

export interface Ending {
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Whether the run ended it. */
  readonly wasStopped: boolean;
}

export interface Child {
  /** Our end of one of its descriptors. */
  pipe(descriptor: number): Duplex;
  /** Settles once it has ended and all its output has been read. */
  readonly ended: Promise<Ending>;
  interrupt(): void;
}

/** How long to wait for pipes that a process which has left the group keeps open. */
const DRAIN_MS = 5000;
/** The path of a Unix socket has about a hundred bytes at most, and gdb takes one with a colon for a host. */
const USABLE_FOLDER = /^\/[\w./-]{0,60}$/;

export class Children {
  readonly #stops: (() => Promise<unknown>)[] = [];
  readonly #removals: (() => void)[] = [];
  readonly #hasGroups: boolean;
  #isClosed = false;

  /**
   * A process group of its own lets a program be ended with all that it has started. But Node can only make one with a
   * new session, and a busy Linux then schedules each apart, which halves the rate of a conversation between them.
   */
  constructor(hasGroups: boolean) {
    this.#hasGroups = hasGroups;
  }

  /** Starts a program, with pipes for its first `descriptors`. */
  async start(path: string, words: readonly string[], descriptors = 3): Promise<Child> {
    const [{ execa }, reaper] = await Promise.all([import("execa"), Reaper.get()]);
    this.#checkOpen();
    // The kernel then ends it at the moment when we end, which is sooner than the reaper can.
    const setpriv = process.platform === "linux" ? findProgram("setpriv") : undefined;
    const line = setpriv ? ["--pdeathsig", "KILL", "--", path, ...words] : words;
    const stdio = ["pipe", "pipe", "pipe", ...Array<"pipe">(descriptors - 3).fill("pipe")] as const;
    const subprocess = execa(setpriv ?? path, line, {
      stdio,
      buffer: false,
      detached: this.#hasGroups,
      cleanup: false,
      reject: false,
    });
    const { pid } = subprocess;
    if (pid === undefined) throw new RunError("not-run", `cannot start ${path}: ${(await subprocess).originalMessage}`);
    const target = this.#hasGroups ? -pid : pid;
    return this.#adopt(subprocess, target, reaper.register(target));
  }

  /** A path for a Unix socket, in a folder that only this user can enter. */
  async socketPath(): Promise<string> {
    const reaper = await Reaper.get();
    this.#checkOpen();
    const folder = mkdtempSync(join(USABLE_FOLDER.test(tmpdir()) ? tmpdir() : "/tmp", "ada-emu-run-"));
    this.#removals.push(() => rmSync(folder, { recursive: true, force: true }), reaper.register(folder));
    return join(folder, "gdb");
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all(this.#stops.map((stop) => stop()));
    for (const remove of this.#removals.splice(0)) remove();
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new RunError("not-run", "the run is over");
  }

  #adopt(child: ChildProcess, target: number, forget: () => void): Child {
    const pipes = child.stdio as unknown as Duplex[];
    // execa lets streams flow that nobody reads at once, and their data would be lost.
    for (const pipe of pipes.slice(1)) pipe.pause();
    for (const pipe of pipes) pipe.on("error", () => undefined);
    let [wasStopped, isGone] = [false, false];
    const ended = new Promise<Ending>((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      child.once("exit", () => {
        if (this.#hasGroups) kill(target);
        isGone = true;
        forget();
        timer = setTimeout(() => pipes.forEach((pipe) => pipe.destroy()), DRAIN_MS);
        for (const pipe of pipes) pipe.on("data", () => timer?.refresh());
      });
      child.once("close", (code, signal) => {
        clearTimeout(timer);
        resolve({ code, signal, wasStopped: wasStopped && signal === "SIGKILL" });
      });
    });
    this.#stops.push(() => {
      wasStopped = !isGone;
      if (!isGone) kill(target);
      return ended;
    });
    return {
      pipe: (descriptor) => pipes[descriptor]?.resume() ?? missing(descriptor),
      ended,
      interrupt: () => void child.kill("SIGINT"),
    };
  }
}

function missing(descriptor: number): never {
  throw new Error(`descriptor ${descriptor} was not opened`);
}

function kill(target: number): void {
  try {
    process.kill(target, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
