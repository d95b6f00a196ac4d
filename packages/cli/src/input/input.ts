import type { SourceRecord } from "@adapipe/records";

/** An Ada file to work on. It is plain data, and holds all that a worker needs to parse the file. */
export interface Input {
  /** As records spell it. */
  readonly file: string;
  /** Absolute. */
  readonly path: string;
  /** In bytes, when it was listed. */
  readonly size: number;
  /** The compiler switches that apply to it: its project's, then those of the command line. */
  readonly switches: readonly string[];
  /** Where the files that a `-gnatep` switch leads to are looked for. */
  readonly preprocessorFolders: readonly string[];
  /** What is known about it. For a file of several units, the first. */
  readonly record: SourceRecord;
  /** A job's settings for this one input, as `mapEach` sends them along. */
  readonly settings?: unknown;
}

/** Something to print when its turn comes among the files, so that the order does not depend on reading ahead. */
export interface Notice {
  /** How much text it holds on to. */
  readonly length: number;
  readonly deliver: () => void;
}

export type InputItem = Input | Notice;

export function isNotice(item: object): item is Notice {
  return "deliver" in item;
}
