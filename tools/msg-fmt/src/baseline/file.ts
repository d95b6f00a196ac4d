// The baseline on disk: a line for each message, sorted, and without line numbers, so that it changes only when they do.
import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CannotRun, errorText, makeFolder, type WriteAction, writeSafely } from "@adapipe/cli";
import { type Fields, messageOf, object, string } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";
import { allLines, parseStored, storedText } from "@adapipe/triage";

const FORMAT = { header: "baseline", version: 1 };

/** A line as it was read, with every field that it had. */
export type Entry = Fields & { readonly fingerprint: string };

export interface Contents {
  readonly header: Fields | undefined;
  /** By fingerprint. */
  readonly entries: Map<string, Entry>;
  /** Records of other types, which are only kept. */
  readonly others: readonly Fields[];
}

/** Undefined if there is no such file. One that is damaged or too new ends the run. */
export async function readBaseline(file: string): Promise<Contents | undefined> {
  const bytes = bytesOf(file);
  return bytes && contentsOf(file, bytes);
}

/** The message that an entry stands for. Its path is still as it is stored. */
export function entryMessage(entry: Entry): MessageRecord {
  return messageOf({ ...entry }) as MessageRecord;
}

/** Changes the file as it is by now, under a lock, so that runs at the same time lose nothing of each other's. */
export async function changeBaseline(
  file: string,
  change: (entries: Map<string, Entry>) => void,
): Promise<WriteAction> {
  const { default: lockfile } = await import("proper-lockfile");
  let release: (() => Promise<void>) | undefined;
  try {
    const retries = { retries: 600, minTimeout: 20, maxTimeout: 200, randomize: true };
    release = await lockfile.lock(realTarget(file), { realpath: false, stale: 30_000, retries });
    const bytes = bytesOf(file);
    const contents = await contentsOf(file, bytes ?? Buffer.alloc(0));
    change(contents.entries);
    const text = textOf(contents);
    // Git on Windows checks the file out with CRLF.
    const saved = bytes?.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
    return writeSafely(file, saved, { overwrite: bytes !== undefined, expected: bytes });
  } catch (error) {
    throw error instanceof CannotRun ? error : new CannotRun(`cannot write ${file}: ${errorText(error)}`);
  } finally {
    await release?.();
  }
}

/** Runs that reach the file by different links must take the same lock. */
function realTarget(file: string): string {
  if (bytesOf(file)) return realpathSync(file);
  makeFolder(dirname(resolve(file)));
  return join(realpathSync(dirname(resolve(file))), basename(file));
}

function bytesOf(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if (object(error).code === "ENOENT") return undefined;
    throw new CannotRun(`cannot read ${file}: ${errorText(error)}`);
  }
}

async function contentsOf(file: string, bytes: Buffer): Promise<Contents> {
  // A crash can leave a file of zeros, which must not pass for an empty baseline.
  if (bytes.includes("\0\0\0\0"))
    throw new CannotRun(`${file}: the file is damaged, and was left as it is: it is not text`);
  const { header, items } = parseStored(FORMAT, file, await allLines(file, undefined, [bytes]));
  if (!header && items.length > 0)
    throw new CannotRun(`${file}: the file is no baseline, or is damaged: it has no line with its version`);
  const entries = new Map<string, Entry>();
  for (const { fields, line } of items.filter(({ fields }) => fields.type === "message")) {
    const [message, fingerprint] = [messageOf({ ...fields }), string(fields.fingerprint)];
    const fault =
      typeof message === "string"
        ? message
        : fields.review && !message.review
          ? "its review has no known status"
          : undefined;
    if (fault !== undefined || fingerprint === undefined) {
      throw new CannotRun(
        `${file}:${line}: the file is damaged, and was left as it is: ${fault ?? "the entry has no fingerprint"}`,
      );
    }
    entries.set(fingerprint, merged(entries.get(fingerprint), { ...fields, fingerprint }));
  }
  return { header, entries, others: items.map(({ fields }) => fields).filter(({ type }) => type !== "message") };
}

/** A merge that keeps both sides leaves an entry twice. The later review counts. */
function merged(known: Entry | undefined, entry: Entry): Entry {
  const dateOf = ({ review }: Entry): string => (review ? `1${string(object(review).date) ?? ""}` : "");
  return known && dateOf(known) > dateOf(entry) ? { ...entry, ...known } : { ...known, ...entry };
}

function textOf({ header, entries, others }: Contents): string {
  const keyed = [...entries.values()].map(
    (entry) => [`${string(entry.file) ?? ""}\0${entry.fingerprint}`, entry] as const,
  );
  const sorted = keyed.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  return storedText(FORMAT, header, [...others, ...sorted]);
}
