// Nothing that a run has started may outlive it, and no handler runs on SIGKILL. So a second process waits for the end
// of a pipe that only this one holds, and then clears away whatever is still registered.
import type { Writable } from "node:stream";

/** The id of a process, that of a group with a minus sign, or a temporary folder. */
type Leftover = number | string;

const REAPER = `
const left = new Set();
require("node:readline").createInterface({ input: process.stdin })
  .on("line", (line) => (line[0] === "+" ? left.add(line.slice(1)) : left.delete(line.slice(1))))
  .on("close", () => {
    for (const item of [...left].map((text) => JSON.parse(text))) {
      try {
        if (typeof item === "number") process.kill(item, "SIGKILL");
        else require("node:fs").rmSync(item, { recursive: true, force: true });
      } catch {}
    }
  });`;

export class Reaper {
  static #instance: Promise<Reaper> | undefined;
  readonly #pipe: Writable;

  static get(): Promise<Reaper> {
    return (Reaper.#instance ??= import("execa").then(({ execa }) => {
      // In a session of its own, a signal to our whole group does not reach it.
      const reaper = execa(process.execPath, ["--input-type=commonjs", "--eval", REAPER], {
        stdio: ["pipe", "ignore", "ignore"],
        detached: true,
        reject: false,
        env: { NODE_OPTIONS: "" },
      });
      reaper.unref();
      (reaper.stdin as Writable & { unref(): void }).unref();
      return new Reaper(reaper.stdin);
    }));
  }

  private constructor(pipe: Writable) {
    this.#pipe = pipe.on("error", () => undefined);
  }

  /** Returns what to call once the thing is gone. */
  register(leftover: Leftover): () => void {
    this.#pipe.write(`+${JSON.stringify(leftover)}\n`);
    return () => this.#pipe.write(`-${JSON.stringify(leftover)}\n`);
  }
}
