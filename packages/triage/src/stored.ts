// The files that outlive a run: NDJSON under a line that gives the format's version. Every release reads all earlier ones.
import { createReadStream } from "node:fs";
import { CannotRun, errorText } from "@adapipe/cli";
import { type Fields, isObject, lineBatches, parseJson } from "@adapipe/logs";
import type { ByteStream } from "@adapipe/records";

export interface StoredFormat {
  /** The `type` of the first line. */
  readonly header: string;
  readonly version: number;
}

export interface Stored {
  readonly header: Fields | undefined;
  readonly items: readonly { readonly fields: Fields; readonly line: number }[];
}

/** Throws unless every line is a record and the version is one that this release knows. */
export function parseStored(format: StoredFormat, file: string, lines: readonly string[]): Stored {
  let header: Fields | undefined;
  const items: { fields: Fields; line: number }[] = [];
  for (const [index, text] of lines.entries()) {
    if (text.trim() === "") continue;
    const fields = parseJson(text);
    if (!isObject(fields) || typeof fields.type !== "string") {
      const reason = /^(?:<{7}|={7}|>{7})/.test(text)
        ? "it has a merge conflict: keep the lines of both sides"
        : "this line is no record";
      throw new CannotRun(`${file}:${index + 1}: the file is damaged, and was left as it is: ${reason}`);
    }
    if (fields.type !== format.header) items.push({ fields, line: index + 1 });
    else {
      checkVersion(file, fields.version, format.version);
      header = { ...header, ...fields };
    }
  }
  return { header, items };
}

export function checkVersion(file: string, version: unknown, newest: number): void {
  if (!Number.isInteger(version) || Number(version) < 1)
    throw new CannotRun(`${file}: the file is damaged: its version is not a number`);
  if (Number(version) <= newest) return;
  throw new CannotRun(
    `${file}: the file has version ${Number(version)}, from a newer ada-msg-fmt; this one reads up to version ${newest}`,
  );
}

export function storedText(format: StoredFormat, header: Fields | undefined, items: readonly object[]): string {
  const first = { type: format.header, version: format.version, ...header };
  return [first, ...items].map((item) => `${JSON.stringify(item)}\n`).join("");
}

export function openInput(file: string): ByteStream {
  return file === "-" ? process.stdin : createReadStream(file);
}

/** All the lines of a file that the run cannot do without. Its code page is not guessed. */
export async function allLines(
  file: string,
  encoding?: string,
  stream: ByteStream = openInput(file),
): Promise<string[]> {
  const batches: (string | undefined)[][] = [];
  const onGuess = (line: number): never => {
    throw new Error(
      `line ${line} is not UTF-8: save the file as UTF-8; for a catalog or rules, ada-msg-fmt --input-encoding windows-1252 names a code page`,
    );
  };
  try {
    for await (const batch of lineBatches(stream, { encoding, onGuess })) batches.push(batch);
  } catch (error) {
    throw new CannotRun(`cannot read ${file}: ${errorText(error)}`);
  }
  return batches.flat().map((line, index) => {
    if (line === undefined) throw new CannotRun(`${file}:${index + 1}: the line is longer than the limit of 16 MiB`);
    return line;
  });
}
