// Runs several programs at once, and prints their records as if one had run after the other.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { StringDecoder } from "node:string_decoder";
import type { Emit, RunRecord } from "../run/settings.ts";

const HELD_IN_MEMORY = 256 * 1024;

/** The records of a program whose turn has not come. Beyond a little, they wait in a file without a name. */
class Backlog {
  #text = "";
  #descriptor: number | undefined;

  add(record: RunRecord): void {
    this.#text += `${JSON.stringify(record)}\n`;
    if (this.#text.length < HELD_IN_MEMORY) return;
    writeFileSync((this.#descriptor ??= namelessFile()), this.#text);
    this.#text = "";
  }

  release(emit: Emit): void {
    let unfinished = "";
    const take = (text: string): void => {
      const lines = (unfinished + text).split("\n");
      unfinished = lines.pop() ?? "";
      for (const line of lines) emit(JSON.parse(line) as RunRecord);
    };
    if (this.#descriptor !== undefined) {
      const [buffer, decoder] = [Buffer.alloc(HELD_IN_MEMORY), new StringDecoder()];
      for (let at = 0, length; (length = readSync(this.#descriptor, buffer, 0, buffer.length, at)) > 0; at += length) {
        take(decoder.write(buffer.subarray(0, length)));
      }
      closeSync(this.#descriptor);
    }
    take(this.#text);
  }
}

function namelessFile(): number {
  const folder = mkdtempSync(join(tmpdir(), "ada-emu-run-"));
  const descriptor = openSync(join(folder, "records"), "w+");
  rmSync(folder, { recursive: true });
  return descriptor;
}

export async function inOrder<T>(
  items: AsyncIterable<T> | Iterable<T>,
  jobs: number,
  emit: Emit,
  work: (item: T, emit: Emit) => Promise<void>,
): Promise<void> {
  const running = new Set<Promise<void>>();
  let printed: Promise<void> = Promise.resolve();
  for await (const item of items) {
    let backlog: Backlog | undefined = new Backlog();
    const turn = printed.then(() => {
      backlog?.release(emit);
      backlog = undefined;
    });
    const task: Promise<void> = work(item, (record) => (backlog ? backlog.add(record) : emit(record))).then(
      () => void running.delete(task),
    );
    running.add(task);
    printed = Promise.all([turn, task]).then(() => undefined);
    if (running.size >= jobs) await (jobs === 1 ? printed : Promise.race(running));
  }
  await printed;
}
