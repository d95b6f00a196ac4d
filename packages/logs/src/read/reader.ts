// What every input format implements, and what it reports to.
import type { MessageRecord, RawRecord } from "@adapipe/records";

/**
 * How a tool counts columns. "gnat" has tab stops and, unless the file is known to be in UTF-8, counts bytes;
 * "display" has tab stops and counts a wide character twice, as gcc does.
 */
export type ColumnUnit = "characters" | "gnat" | "display" | "bytes" | "utf-16";

export interface Intake {
  /** Paths and columns are still as the tool wrote them. */
  message(message: MessageRecord, columns: ColumnUnit): void;
  /** A line that is no message. */
  text(line: string): void;
  /** A record that is no message. */
  record(record: RawRecord): void;
  /** The log says that a tool worked on a file, so silence about that file means something. */
  checked(tool: string, file: string): void;
  /** The input is damaged at the current line. */
  problem(id: "bad-log" | "bad-record" | "record-too-long", text: string): void;
}

/** An input format. Formats may alternate in one log, so each says line by line what belongs to it. */
export interface Reader {
  /** Takes a line that starts something of this format, or returns false. */
  start(line: string): boolean;
  /** Takes a line that belongs to what was started, or returns false. */
  extend?(line: string): boolean;
  /** The end of the line just taken, where that is another program's output. */
  leftOver?(): string | undefined;
  /** Nothing more belongs to what was started. */
  finish?(): void;
  /** Whether what was started makes sense as it stands, so that a pause in the input may finish it. */
  isComplete?(): boolean;
}

/** What the log or the user has told about where text comes from, for wording that several tools share. */
export interface Origin {
  tool: string | undefined;
  /** The file of messages that name none. */
  file: string | undefined;
}
