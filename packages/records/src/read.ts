import { type ByteStream, MAX_RECORD_BYTES } from "./blocks.ts";
import { readLines } from "./lines.ts";
import type { RawRecord } from "./types.ts";

/** Something in a stream, with the number of the line where it starts. */
export type StreamItem =
  /** `json` is the record on one line, spelled as it came. */
  | { readonly kind: "record"; readonly line: number; readonly record: RawRecord; readonly json: string }
  /** A line that does not try to be a record, such as a file name. */
  | { readonly kind: "text"; readonly line: number; readonly text: string }
  | { readonly kind: "invalid" | "too-long"; readonly line: number; readonly reason: string };

/**
 * Reads NDJSON in any common encoding and with any line ends. A bad record is reported in its turn, and reading goes
 * on. Records that `jq` has spread over several lines are understood too.
 */
export async function* readRecords(stream: ByteStream): AsyncGenerator<StreamItem> {
  let line = 0;
  let spread: Spread | undefined;
  for await (const whole of readLines(stream)) {
    line++;
    const text = whole?.trim();
    if (text === "") continue;
    if (spread && (whole === undefined || !/^[\s}"\]]/.test(whole))) {
      yield finish(spread);
      spread = undefined;
    }
    if (text === undefined) yield tooLong(line);
    else if (spread) {
      if (spread.json.length <= MAX_RECORD_BYTES) spread.json += text;
      if (whole?.startsWith("}")) {
        yield finish(spread);
        spread = undefined;
      }
    } else if (text === "{") spread = { line, json: text };
    else yield looksLikeJson(text) ? parseRecord(text, line) : { kind: "text", line, text };
  }
  if (spread) yield finish(spread);
}

/** A record of several lines, as far as it has been read. */
interface Spread {
  readonly line: number;
  json: string;
}

function finish({ line, json }: Spread): StreamItem {
  return json.length > MAX_RECORD_BYTES ? tooLong(line) : parseRecord(json, line);
}

function tooLong(line: number): StreamItem {
  return { kind: "too-long", line, reason: "the record is longer than the limit of 16 MiB" };
}

/** Also true of what is left of a damaged record, but not of a file name such as `{old}/main.adb` or `[id].ts`. */
function looksLikeJson(text: string): boolean {
  return /^[{[]/.test(text) ? !/^[^"]*[}\]][^"]*\w$/.test(text.slice(0, 4096)) : /":.*\}$/.test(text.slice(-4096));
}

function parseRecord(json: string, line: number): StreamItem {
  if (json.startsWith("[")) {
    return { kind: "invalid", line, reason: "a record is an object, not an array: unpack it with jq -c '.[]'" };
  }
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    const start = json.length > 40 ? `${json.slice(0, 40)}...` : json;
    return { kind: "invalid", line, reason: `the record is not valid JSON: ${start}` };
  }
  if (!hasType(value)) return { kind: "invalid", line, reason: 'the record has no "type"' };
  // Unknown types are ignored, so "Source" would otherwise be dropped without a word.
  const type = value.type.trim().toLowerCase();
  return { kind: "record", line, record: type === value.type ? value : { ...value, type }, json };
}

function hasType(value: unknown): value is RawRecord {
  return typeof value === "object" && value !== null && "type" in value && typeof value.type === "string";
}
