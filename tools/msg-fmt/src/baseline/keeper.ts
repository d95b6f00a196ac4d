// What --baseline, --update-baseline and --review do in a run.
import { userInfo } from "node:os";
import { CannotRun, plural, UsageError } from "@adapipe/cli";
import { among, STATUSES, TOOL } from "@adapipe/logs";
import { type Message, type MessageRecord, recordPath, type Review } from "@adapipe/records";
import { choose } from "@adapipe/triage";
import { messages } from "../messages.ts";
import type { Settings } from "../options.ts";
import type { Printer } from "../printer.ts";
import type { Coverage } from "../triage/coverage.ts";
import { leavesUnchecked } from "../triage/failure.ts";
import { hasFilter } from "../triage/settings.ts";
import { Baseline } from "./baseline.ts";
import { readBaseline } from "./file.ts";
import type { Fingerprints } from "./fingerprint.ts";
import type { Root } from "./root.ts";

const NOT_ACCEPTED = { text: "the baseline does not accept this error, since it leaves input unchecked" };

export async function openKeeper(file: string, options: Settings, root: Root): Promise<Keeper> {
  const contents = await readBaseline(file);
  if (!contents && !options.updateBaseline && options.review === undefined) {
    throw new CannotRun(`there is no baseline ${file}; --update-baseline makes one`);
  }
  const keeper = new Keeper(new Baseline(file, contents?.entries ?? new Map(), root), options);
  if (options.stored && options.review !== undefined && !hasFilter(options)) guardReviews(keeper);
  return keeper;
}

/** A forgotten filter must not cost every review that people have given. */
function guardReviews(keeper: Keeper): void {
  const count = [...keeper.stored()].filter(({ review }) => review !== undefined).length;
  if (count === 0) return;
  throw new UsageError(
    `this would replace ${plural(count, "review")}: add a filter, such as --status none for the rest, or --id '*' for all`,
  );
}

export class Keeper {
  readonly #baseline: Baseline;
  readonly #options: Settings;
  /** Undefined also for `--review none`. */
  readonly #review: Review | undefined;
  readonly #outdated: Message[] = [];
  #reviewed = 0;

  constructor(baseline: Baseline, options: Settings) {
    this.#baseline = baseline;
    this.#options = options;
    const { review, reviewer, comment } = options;
    const status =
      review === undefined ? undefined : among(STATUSES, choose("--review", [...STATUSES, "none"], review));
    this.#review = status && { status, reviewer: reviewer ?? userName(), comment, date: new Date().toISOString() };
  }

  mark(message: MessageRecord): void {
    if (leavesUnchecked(message)) return this.#refuse(message);
    if (!this.#baseline.mark(message) || !this.#options.updateBaseline) return;
    const { file, line, column, text } = message;
    const words = `the review of "${text}" was not stored, since the baseline has a later one`;
    this.#outdated.push(messages.create("review-outdated", words, { file, line, column }));
  }

  /** It stays news, whatever the file holds. */
  #refuse(message: MessageRecord): void {
    const { updateBaseline, review } = this.#options;
    message.history = "added";
    if (updateBaseline || review !== undefined) message.related = [...(message.related ?? []), NOT_ACCEPTED];
  }

  /** What the reviewers have to know about this run. */
  *warnings(fingerprints: Fingerprints | undefined): Generator<Message> {
    yield* this.#outdated;
    for (const { file, text, within } of this.#baseline.reordered((hash) => fingerprints?.countOf(hash) ?? 0)) {
      const where = within === undefined ? "" : ` in ${within}`;
      const words = `the number of "${text}"${where} has changed, so a review may have passed to another of them`;
      yield messages.create("review-in-doubt", words, { file });
    }
  }

  /** Takes a message that has passed every filter. */
  keep(message: MessageRecord): void {
    const { updateBaseline, review } = this.#options;
    if (message.suppression || leavesUnchecked(message)) return;
    if (updateBaseline) this.#baseline.accept(message);
    if (review === undefined) return;
    this.#baseline.review(message, this.#review);
    this.#reviewed++;
  }

  /** The entries as they are stored, for --stored. */
  *stored(): Generator<MessageRecord> {
    for (const message of this.#baseline.unseen()) yield { ...message, history: message.history ?? "unchanged" };
  }

  /** The entries that this run shows to be gone, and those that are to be reviewed although it has not seen them. */
  *rest(coverage: Coverage): Generator<MessageRecord> {
    const { review, fingerprint: named } = this.#options;
    for (const message of this.#baseline.unseen()) {
      // Our own messages come from looking at whatever any tool has covered.
      const tool = message.tool === TOOL ? undefined : message.tool;
      if (review !== undefined && named.includes(message.fingerprint ?? ""))
        yield { ...message, history: message.history ?? "unchanged" };
      else if (message.history === "removed" || (review !== undefined && !this.#options.updateBaseline)) continue;
      else if (this.#baseline.isGone(message, tool, coverage)) yield { ...message, history: "removed" };
    }
  }

  async save(printer: Printer): Promise<void> {
    const { updateBaseline, review } = this.#options;
    if (review !== undefined && this.#reviewed === 0)
      throw new CannotRun(
        "no message of the input passes the filters, so none was reviewed; --stored takes those of the baseline",
      );
    if (!updateBaseline && review === undefined) return;
    const file = recordPath(this.#baseline.file);
    const action = await this.#baseline.save();
    const reviews = review === undefined ? "" : `, ${plural(this.#reviewed, "message")} reviewed`;
    printer.announce({ type: "change", file, action }, `${file}: ${action}${reviews}`);
  }
}

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container may run under a number that has no name.
    return undefined;
  }
}
