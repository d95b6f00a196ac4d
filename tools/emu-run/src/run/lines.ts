// Cuts what a program prints into lines, in bounded memory, and shows a prompt without waiting for its line to end.
import type { Readable } from "node:stream";
import { decodeBytes } from "@adapipe/records/lines";
import type { Alarm, Clock } from "./clock.ts";

const LONGEST_PIECE = 64 * 1024;
const PROMPT_SECONDS = 0.25;
/** A carriage return that a line feed may follow, or the start of a character in UTF-8. */
const UNFINISHED = /(?:\r|[\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]?|[\xf0-\xf4][\x80-\xbf]{0,2})$/;

export interface Piece {
  readonly text: string;
  /** The line so far, or the end of a very long one. */
  readonly line: string;
  readonly isPartial: boolean;
}

export class LineCutter {
  /** One character a byte. */
  #pending = "";
  #head = "";
  readonly #take: (piece: Piece) => void;
  readonly #prompt: Alarm | undefined;

  /** Without a clock, an unfinished line waits. */
  constructor(take: (piece: Piece) => void, clock?: Clock) {
    this.#take = take;
    this.#prompt = clock?.after(PROMPT_SECONDS, () => this.#release());
  }

  read(stream: Readable): void {
    stream.on("data", (bytes: Buffer) => this.write(bytes)).on("close", () => this.end());
  }

  write(bytes: Buffer): void {
    const lines = (this.#pending + bytes.toString("latin1")).split("\n");
    this.#pending = lines.pop() ?? "";
    for (const line of lines) this.#give(line.endsWith("\r") ? line.slice(0, -1) : line, false);
    if (this.#pending.length >= LONGEST_PIECE) this.#release();
    if (this.#pending !== "") this.#prompt?.restart();
  }

  end(): void {
    if (this.#pending !== "" || this.#head !== "") this.#give(this.#pending, false);
    this.#pending = "";
  }

  #release(): void {
    const held = UNFINISHED.exec(this.#pending.slice(-3))?.[0] ?? "";
    const ready = this.#pending.slice(0, this.#pending.length - held.length);
    this.#pending = held;
    if (ready !== "") this.#give(ready, true);
  }

  #give(bytes: string, isPartial: boolean): void {
    const text = decodeBytes(bytes);
    const line = this.#head + text;
    this.#head = isPartial ? line.slice(-LONGEST_PIECE) : "";
    this.#take({ text, line, isPartial });
  }
}
