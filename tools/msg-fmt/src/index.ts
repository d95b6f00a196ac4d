import ownMessages from "adapipe:messages";
import { Catalog, readMessages as read } from "@adapipe/logs";
import type { ProjectTree } from "@adapipe/project";
import type { ByteStream, CatalogRecord, MessageRecord, OutputRecord } from "@adapipe/records";

export interface ReadOptions {
  /** Turns bare file names into paths. */
  readonly project?: ProjectTree;
  /** Formats of your own, with groups named `file`, `line`, `column`, `severity`, `id` and `text`. */
  readonly patterns?: readonly RegExp[];
  /** The code page of text that is not UTF-8 or UTF-16. */
  readonly encoding?: string;
}

/** The messages of a log in any known format, and its other lines as `output` records, in their order. */
export function readMessages(
  stream: ByteStream,
  options: ReadOptions = {},
): AsyncGenerator<MessageRecord | OutputRecord> {
  return read(stream, { ...options, catalog: new Catalog(ownMessages) });
}

/** Every kind of message that is known. */
export function catalog(): CatalogRecord[] {
  return new Catalog(ownMessages).records();
}
