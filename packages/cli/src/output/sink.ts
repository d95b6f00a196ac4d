import { writeSync } from "node:fs";
import { errorCode } from "../errors.ts";

const BUFFER_LENGTH = 64 * 1024;

/**
 * Buffered, blocking writes to a file descriptor. Blocking is the back-pressure: while a slow reader holds the tool
 * here, nothing is read or computed, so nothing piles up.
 */
export class Sink {
  private pending = "";
  private isFlushScheduled = false;
  private readonly descriptor: 1 | 2;
  private readonly onError: (error: unknown) => void;

  constructor(descriptor: 1 | 2, onError: (error: unknown) => void) {
    this.descriptor = descriptor;
    this.onError = onError;
  }

  write(text: string | Uint8Array): void {
    if (typeof text !== "string") {
      this.flush();
      return this.send(text);
    }
    this.pending += text;
    if (this.pending.length >= BUFFER_LENGTH) this.flush();
    else if (!this.isFlushScheduled) {
      // Whenever the tool waits, its reader gets what there is.
      this.isFlushScheduled = true;
      setImmediate(() => {
        this.isFlushScheduled = false;
        this.flush();
      });
    }
  }

  flush(): void {
    const text = this.pending;
    this.pending = "";
    if (text !== "") this.send(Buffer.from(text));
  }

  private send(bytes: Uint8Array): void {
    try {
      // Only Node's own stream turns text into what a Windows console understands. It writes later, so it gets a copy.
      const stream = process.platform === "win32" && (this.descriptor === 1 ? process.stdout : process.stderr);
      if (stream && stream.isTTY) stream.write(Buffer.from(bytes));
      else writeFully(this.descriptor, bytes);
    } catch (error) {
      this.onError(error);
    }
  }
}

function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0, pause = 0.1; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
      pause = 0.1;
    } catch (error) {
      // Any process that shares the pipe can make it non-blocking. A full one then fails instead of waiting.
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
      pause = Math.min(pause * 2, 20);
    }
  }
}
