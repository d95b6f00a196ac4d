// Hands each line of a log to the format that it belongs to.
import { CompilerReader } from "./compiler.ts";
import { CsvReader } from "./csv.ts";
import { DriverReader } from "./drivers.ts";
import { JsonReader } from "./json.ts";
import { plainText } from "./lines.ts";
import { LinkerReader } from "./linker.ts";
import { ListingReader } from "./listing.ts";
import { MlintReader } from "./mlint.ts";
import { PatternReader } from "./pattern.ts";
import { ProgressReader } from "./progress.ts";
import type { Intake, Origin, Reader } from "./reader.ts";

export interface LogSettings {
  /** Formats of the user's own, with named groups. They are tried first. */
  readonly patterns?: readonly RegExp[] | undefined;
  /** The tool behind text that does not tell. */
  readonly defaultTool?: string | undefined;
  /** The file of messages that name none. */
  readonly defaultFile?: string | undefined;
}

/** What CI services put before each line of a log that they keep. */
const TIME_STAMP = /^\[?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?Z\]? /;

export class Log {
  /** How many lines have been read. */
  line = 0;
  readonly #intake: Intake;
  readonly #patterns: PatternReader;
  readonly #readers: readonly Reader[];
  #current: Reader | undefined;

  constructor(intake: Intake, { patterns = [], defaultTool, defaultFile }: LogSettings) {
    const origin: Origin = { tool: defaultTool, file: defaultFile };
    this.#intake = intake;
    this.#patterns = new PatternReader(intake, origin, patterns);
    const formats = [
      JsonReader,
      CsvReader,
      ListingReader,
      MlintReader,
      LinkerReader,
      CompilerReader,
      DriverReader,
      ProgressReader,
    ];
    this.#readers = formats.map((Format) => new Format(intake, origin));
  }

  read(raw: string): void {
    this.line++;
    let line = plainText(raw);
    if (line[0] === "2" || line[1] === "2") line = line.replace(TIME_STAMP, "");
    for (let rest: string | undefined = line; rest !== undefined; rest = this.#current?.leftOver?.()) this.#offer(rest);
  }

  /** Stands for a line that was too long to keep. */
  skip(): void {
    this.finish();
    this.line++;
    this.#intake.problem(
      "record-too-long",
      "the line is longer than the limit of 16 MiB, or 256 MiB for a JSON document",
    );
  }

  /** The input has gone quiet, so a message need not wait any longer for lines that might continue it. */
  pause(): void {
    if (this.#current?.isComplete?.()) this.finish();
  }

  finish(): void {
    this.#current?.finish?.();
    this.#current = undefined;
  }

  #offer(line: string): void {
    if (this.#patterns.matches(line)) {
      this.finish();
      this.#patterns.start(line);
    } else if (!this.#current?.extend?.(line)) {
      this.finish();
      this.#current = this.#readers.find((reader) => reader.start(line));
      if (!this.#current) this.#intake.text(line);
    }
  }
}
