import type { AnyRecord, RawRecord } from "./types.ts";

/** Writes records as NDJSON, no faster than the destination takes them, and ends the destination. */
export async function writeRecords(
  records: Iterable<AnyRecord | RawRecord> | AsyncIterable<AnyRecord | RawRecord>,
  destination: NodeJS.WritableStream,
): Promise<void> {
  const [{ Readable, promises }, { default: ndjson }] = await Promise.all([import("node:stream"), import("ndjson")]);
  // Straight from an empty iterable, a pipeline waits for ever on ndjson's older kind of stream.
  await promises.pipeline(Readable.from(records), ndjson.stringify(), destination);
}
