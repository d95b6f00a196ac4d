import { startOf } from "@adapipe/cli";
import type { Assignment } from "@adapipe/format-settings";
import type { Message } from "@adapipe/records";
import type { Source } from "@adapipe/syntax";
import { messages } from "./messages.ts";

/** A declared charset never converts a file: to the compiler, other bytes are other characters and other strings. */
export function checkCharset(source: Source, { text, origin }: Assignment): Message[] {
  const { encoding, bom } = source.storage;
  const actual = encoding === "utf-8" && bom ? "utf-8-bom" : encoding;
  const declared = plain(text).replace(/^iso88591$/, "latin1");
  // eslint-disable-next-line no-control-regex -- All of ASCII.
  const isAscii = actual === "utf-8" && !/[^\x00-\x7f]/.test(source.text);
  const fits =
    declared === plain(actual) ||
    (isAscii && !/^utf(?:16|8bom)/.test(declared)) ||
    // Only .editorconfig tells UTF-8 with a byte-order mark from UTF-8 without one.
    (origin.kind !== "editorconfig" && plain(actual).startsWith(declared));
  if (fits) return [];
  const reason = `the file is read and written as ${actual}, though ${origin.name} says ${text}`;
  return [messages.create("charset-mismatch", `${reason}; ada-pp --encoding converts it`, startOf(source.file))];
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, "");
}
