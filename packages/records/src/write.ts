import type { AnyRecord, RawRecord } from "./types.ts";

/** Writes records as NDJSON, no faster than the destination takes them, and leaves the destination open. */
export async function writeRecords(
  records: Iterable<AnyRecord | RawRecord> | AsyncIterable<AnyRecord | RawRecord>,
  destination: NodeJS.WritableStream,
): Promise<void> {
  const [{ pipeline }, { default: ndjson }] = await Promise.all([import("node:stream/promises"), import("ndjson")]);
  await pipeline(records, ndjson.stringify(), destination, { end: false });
}
