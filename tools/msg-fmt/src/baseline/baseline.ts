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

  /** Gives a message its history, and the review that is stored for it. True if that displaces another verdict. */
  mark(message: MessageRecord): boolean {
    const { fingerprint = "" } = message;
    const entry = this.#entries.get(fingerprint);
    this.#seen.add(fingerprint);
    if (message.history !== "removed") message.history = entry && entry.history !== "removed" ? "unchanged" : "added";
    const stored = entry?.review ? entryMessage(entry).review : undefined;
    // A review that comes with the message, as from a spreadsheet, is news unless the stored one is later.
    // An edited row still has the date of the review that it replaces.
    const given = message.review && !isSameVerdict(message.review, stored) ? message.review : undefined;
    const isNews = given !== undefined && (given.date ?? "9") >= (stored?.date ?? "");
    if (stored && !isNews) message.review = stored;
    return given !== undefined && !isNews;
  }

  /** Alike messages are told apart by their order alone. Gives one of each set in which a review may have moved. */
  *reordered(countOf: (hash: string) => number): Generator<MessageRecord> {
    const sets = new Map<string, Entry[]>();
    for (const entry of this.#entries.values()) {
      const hash = entry.fingerprint.replace(/-\d+$/, "");
      if (entry.history !== "removed" && !sets.get(hash)?.push(entry)) sets.set(hash, [entry]);
    }
    for (const [hash, entries] of sets) {
      const count = countOf(hash);
      if (count === 0 || count === entries.length) continue;
      const messages = entries.map(entryMessage);
      const reviewed = messages.find(({ review }) => review);
      const verdict = reviewed?.review;
      if (verdict && (count > entries.length || messages.some(({ review }) => !isSameVerdict(verdict, review))))
        yield { ...reviewed, file: reviewed.file && this.#root.local(reviewed.file) };
    }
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
    const stored = known && entryMessage(known).review;
    if (!review || history === "removed" || isSameVerdict(review, stored)) return;
    // Without a date of its own, it would lose to the review that it replaces, in a merge or to an older sheet.
    const isDated = review.date !== undefined && review.date !== stored?.date;
    this.review(message, isDated ? review : { ...review, date: new Date().toISOString() });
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
