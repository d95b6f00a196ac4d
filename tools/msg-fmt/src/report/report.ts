// What every output format implements.
import type { Output } from "@adapipe/cli";
import type { Catalog, Sources } from "@adapipe/logs";
import type { CountRecord, MessageRecord } from "@adapipe/records";

export interface Report {
  message(message: MessageRecord): void;
  /** A line of the input that is no message. Without this, such lines go to standard error. */
  text?(line: string): void;
  /** The messages from here on share this value. */
  group?(heading: string, count: number): void;
  /** Takes the place of the messages. */
  counts?(records: readonly CountRecord[]): void;
  end?(): void;
}

export interface ReportSetting {
  readonly output: Output;
  readonly sources: Sources;
  readonly catalog: Catalog;
  /** Whether a message makes the run fail. */
  readonly fails: (message: MessageRecord) => boolean;
}

export interface Format {
  readonly open: (setting: ReportSetting) => Report | Promise<Report>;
  readonly needsFingerprints?: boolean;
  readonly canCount?: boolean;
}
