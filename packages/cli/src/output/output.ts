import type { AnyRecord, Message, RawRecord } from "@adapipe/records";
import { errorCode, errorText } from "../errors.ts";
import { Progress } from "./progress.ts";
import { Sink } from "./sink.ts";
import { type Style, styleOf, type Terminal, wantsColour } from "./terminal.ts";
import { recordText } from "./text.ts";

/** Standard output and the exit status. Every call blocks while the reader is behind. */
export interface Output {
  /** "ndjson", "text" or one of the command's own formats. */
  readonly format: string;
  /** Colours, where they are wanted. */
  readonly style: Style;
  /** For a job, which cannot be handed `style`, to make its own with `styleOf`. */
  readonly hasColour: boolean;
  /** The terminal's width. */
  readonly columns: number;
  /**
   * Prints a record, as JSON or as a line of text. In a format of the command's own only messages are printed, as text
   * on standard error. A message gets the tool's name, and an error makes the exit status 1.
   */
  emit(record: AnyRecord | Message): void;
  /** Prints text, or bytes, as they are. */
  write(text: string | Uint8Array): void;
  /** Prints a line on standard error, unless -q was given. */
  note(text: string): void;
  /** Prints a line on standard error, whatever -q says. */
  warn(text: string): void;
  /** From now on, messages are text on standard error, since standard output is for a program to read. */
  divertMessages(): void;
  /** Makes the exit status 1 for findings that are not errors. */
  markFindings(): void;
  /** For a tool that exits with another program's status. A failure is never replaced by 0. */
  exitWith(status: number): void;
}

export interface OutputSettings {
  readonly tool: string;
  readonly format: string;
  readonly quiet: boolean;
  readonly terminal: Terminal;
}

export class StandardOutput implements Output {
  readonly format: string;
  readonly style: Style;
  readonly hasColour: boolean;
  readonly columns: number;
  status = 0;
  private readonly settings: OutputSettings;
  private readonly out = new Sink(1, (error) => this.stop(error));
  private readonly errors = new Sink(2, () => undefined);
  private readonly errorStyle: Style;
  private readonly progressLine: Progress | undefined;
  private isDiverted: boolean;

  constructor(settings: OutputSettings) {
    const { tool, format, quiet, terminal } = (this.settings = settings);
    this.format = format;
    this.hasColour = wantsColour(terminal.output);
    this.style = styleOf(this.hasColour);
    this.errorStyle = styleOf(wantsColour(terminal.errors));
    this.columns = terminal.columns;
    this.isDiverted = format !== "ndjson" && format !== "text";
    const showsProgress = terminal.errors && !quiet && process.env.TERM !== "dumb";
    this.progressLine = showsProgress ? new Progress(this.errors, tool) : undefined;
  }

  emit(record: AnyRecord | Message): void {
    this.print(record.type === "message" ? this.signed(record) : record);
  }

  /** Passes on an incoming record, spelled as it came. */
  pass(record: RawRecord, json: string): void {
    this.print(record, json);
  }

  write(text: string | Uint8Array): void {
    if (this.settings.terminal.output) this.progressLine?.clear();
    this.out.write(text);
  }

  note(text: string): void {
    if (!this.settings.quiet) this.writeError(`${text}\n`);
  }

  warn(text: string): void {
    this.writeError(`${text}\n`);
  }

  divertMessages(): void {
    this.isDiverted = true;
  }

  markFindings(): void {
    this.status = Math.max(this.status, 1);
  }

  exitWith(status: number): void {
    this.status = status || this.status;
  }

  /** Says why the tool cannot run: to the user, and to the next tool, which would take silence for empty input. */
  fail(message: Message): void {
    this.status = 2;
    if (this.format === "ndjson" && !this.isDiverted) this.emit(message);
    this.divertMessages();
    this.emit(message);
  }

  progress(done: number, total: number | undefined): void {
    this.out.flush();
    this.progressLine?.update(done, total);
  }

  flush(): void {
    this.progressLine?.clear();
    this.out.flush();
  }

  private signed({ type, tool = this.settings.tool, ...rest }: Message): AnyRecord {
    return { type, tool, ...rest };
  }

  private print(record: AnyRecord | RawRecord, json?: string): void {
    if (record.type === "message") {
      if (/^error$/i.test(String(record.severity))) this.markFindings();
      const isText = this.isDiverted || this.format === "text";
      if (isText && this.settings.quiet && record.severity === "info") return;
      if (this.isDiverted) return this.writeError(recordText(record, this.errorStyle));
    }
    if (this.format === "ndjson") this.write(`${json ?? JSON.stringify(record)}\n`);
    else if (this.format === "text") this.write(recordText(record, this.style));
  }

  private writeError(text: string): void {
    this.flush();
    this.errors.write(text);
    this.errors.flush();
  }

  /** A reader that has seen enough, like `head`, is no failure. A full disk is. */
  private stop(error: unknown): never {
    this.progressLine?.clear();
    if (["EPIPE", "ECONNRESET", "EOF"].includes(errorCode(error) ?? "")) process.exit(this.status);
    this.writeError(`${this.settings.tool}: cannot write the output: ${errorText(error)}\n`);
    process.exit(2);
  }
}
