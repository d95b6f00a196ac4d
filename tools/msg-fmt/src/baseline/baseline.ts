// Compares a run with a baseline, and collects what is to change in it.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { WriteAction } from "@adapipe/cli";
import type { MessageRecord, Review } from "@adapipe/records";
import type { Coverage } from "../triage/coverage.ts";
import { changeBaseline, type Entry, entryMessage } from "./file.ts";
import type { Root } from "./root.ts";

/** What became of an entry, or undefined to drop it. It is given the entry as the file has it at the time of writing. */
type Change = (entry: Entry | undefined) => Entry | undefined;

export class Baseline {
  readonly file: string;
  readonly #entries: ReadonlyMap<string, Entry>;
  readonly #root: Root;
  readonly #seen = new Set<string>();
  readonly #changes: [fingerprint: string, change: Change][] = [];

  constructor(file: string, entries: ReadonlyMap<string, Entry>, root: Root) {
    this.file = file;
    this.#entries = entries;
    this.#root = root;
  }

  /** Gives a message its history, and the review that is stored for it. */
  mark(message: MessageRecord): void {
    const { fingerprint = "" } = message;
    const entry = this.#entries.get(fingerprint);
    this.#seen.add(fingerprint);
    if (message.history !== "removed") message.history = entry && entry.history !== "removed" ? "unchanged" : "added";
    const stored = entry?.review ? entryMessage(entry).review : undefined;
    // A review that comes with the message, as from a spreadsheet, is news unless the stored one is later.
    const isNews =
      message.review && (message.review.date ?? "9") > (stored?.date ?? "") && !isSameVerdict(message.review, stored);
    if (stored && !isNews) message.review = stored;
  }

  /** The entries that no message of this run has matched, as messages. Those that had gone before keep their history. */
  *unseen(): Generator<MessageRecord> {
    for (const entry of this.#entries.values()) {
      if (this.#seen.has(entry.fingerprint)) continue;
      const message = entryMessage(entry);
      yield { ...message, file: message.file && this.#root.local(message.file) };
    }
  }

  /** Whether an unseen entry is gone, rather than in a file that this run did not look at. */
  isGone(message: MessageRecord, tool: string | undefined, coverage: Coverage): boolean {
    const { file } = message;
    if (file === undefined) return coverage.coversAll();
    return coverage.covers(tool, file) || (coverage.hasRun(message.tool) && wasDeleted(message));
  }

  /** Has the file follow this message. */
  accept(message: MessageRecord): void {
    const { fingerprint = "", history, review } = message;
    const known = this.#entries.get(fingerprint);
    if (history === "removed") {
      // A review is someone's work, and is wanted again if the message comes back.
      this.#changes.push([fingerprint, (entry) => (entry?.review ? { ...entry, history } : undefined)]);
    } else if (history === "added") {
      const fresh = this.#entryOf(message);
      this.#changes.push([fingerprint, (entry) => ({ ...fresh, ...entry, history: undefined })]);
    }
    if (review && history !== "removed" && !isSameVerdict(review, known && entryMessage(known).review))
      this.review(message, review);
  }

  /** Records a review, or without one takes it back. */
  review(message: MessageRecord, review: Review | undefined): void {
    const fresh = this.#entryOf(message);
    const change: Change = (entry) => {
      if (review) return { ...(entry ?? fresh), review };
      return entry && entry.history !== "removed" ? { ...entry, review } : undefined;
    };
    this.#changes.push([fresh.fingerprint, change]);
    message.review = review;
  }

  save(): Promise<WriteAction> {
    return changeBaseline(this.file, (entries) => {
      for (const [fingerprint, change] of this.#changes) {
        const entry = change(entries.get(fingerprint));
        if (entry) entries.set(fingerprint, entry);
        else entries.delete(fingerprint);
      }
    });
  }

  #entryOf({ tool, id, severity, rank, category, text, file, within, block, fingerprint = "" }: MessageRecord): Entry {
    return {
      type: "message",
      file: file && this.#root.stored(file),
      fingerprint,
      within,
      tool,
      id,
      severity,
      rank,
      category,
      text,
      block,
    };
  }
}

function isSameVerdict(a: Review, b: Review | undefined): boolean {
  return a.status === b?.status && a.reviewer === b.reviewer && a.comment === b.comment;
}

/** An entry has a unit only if its file was once read here. A missing folder may just not be checked out. */
function wasDeleted({ file = "", within }: MessageRecord): boolean {
  return within !== undefined && !existsSync(file) && existsSync(dirname(file));
}
