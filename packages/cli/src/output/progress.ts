import type { Sink } from "./sink.ts";

/** A quick run shows nothing. */
const FIRST_SHOWN_MS = 500;
const REDRAW_MS = 100;

/** One line on standard error that counts files, and is gone before anything else is printed. */
export class Progress {
  private due = Date.now() + FIRST_SHOWN_MS;
  private isShown = false;
  private readonly errors: Sink;
  private readonly tool: string;

  constructor(errors: Sink, tool: string) {
    this.errors = errors;
    this.tool = tool;
  }

  update(done: number, total: number | undefined): void {
    if (Date.now() < this.due) return;
    this.due = Date.now() + REDRAW_MS;
    this.isShown = true;
    // The cursor goes back to the margin, so that the next tool of a pipe writes over the line, not after it.
    this.draw(`${this.tool}: ${done}${total === undefined ? "" : ` of ${total}`} files`);
  }

  clear(): void {
    if (this.isShown) this.draw("");
    this.isShown = false;
  }

  private draw(text: string): void {
    this.errors.write(`\r${text}\x1b[K\r`);
    this.errors.flush();
  }
}
