// CodePeer's text: `func.adb:8:24: medium: divide by zero might fail: requires X - Y /= 0`.
import { basename, resolve } from "node:path";
import { printable } from "@adapipe/cli";
import { codepeerKind, cwesOf, hasPlace, isDismissed, openWorkspace } from "@adapipe/logs";
import type { AnnotationRecord, MessageRecord, Place } from "@adapipe/records";
import type { Given } from "./switches.ts";

const hasReview = ({ review, suppression }: MessageRecord): boolean => Boolean(review ?? suppression?.line);

/** A table and a page have a column for history and reviews, so they leave nothing out for those. */
export function isListed(message: MessageRecord, options: Given, isText: boolean): boolean {
  const { history, rank, severity, suppression } = message;
  const showsReviews = options.showReviews || options.showReviewsOnly;
  if (history === "removed" ? !options.showRemoved : options.showAdded && history !== "added") return false;
  if ((options.hideLow && rank === "low") || (severity === "info" && !options.showInfo)) return false;
  if (!hasReview(message)) return !suppression && !options.showReviewsOnly;
  return showsReviews || (!suppression && !(isText && isDismissed(message)));
}

export class Listing {
  readonly #sources = openWorkspace({ loadOptions: {} }).sources;

  constructor(
    private readonly options: Given,
    private readonly showsCwe: boolean,
  ) {}

  message(message: MessageRecord): string {
    const { options } = this;
    const { history, related = [] } = message;
    const mark = history !== "unchanged" && options.showRemoved ? `[${history}] ` : "";
    const notes = options.showBacktraces ? related.map((note) => `   ${this.#place(note)}: ${note.text}`) : [];
    const review = hasReview(message) && (options.showReviews || options.showReviewsOnly) ? [reviewLine(message)] : [];
    return lines([`${this.#place(message)}: ${mark}${rankOf(message)}: ${this.#text(message)}`, ...notes, ...review]);
  }

  annotation(record: AnnotationRecord): string {
    const { name, pre, post, presumptions, inputs, outputs } = record;
    const rows = { pre, post, presumption: presumptions, input: inputs, output: outputs };
    const place = this.#place(record);
    return lines(
      Object.entries(rows).flatMap(([kind, all]) => all.map((text) => `${place}: (${kind})- ${name}: ${text}`)),
    );
  }

  #place(place: Partial<Place>): string {
    const { file = "codepeer" } = place;
    const name = this.options.fullPathname ? resolve(file) : basename(file);
    return hasPlace(place) ? `${name}:${place.line}:${this.#sources.compilerColumn(place)}` : name;
  }

  /** The weakness follows the category. */
  #text(message: MessageRecord): string {
    const { text, category = "" } = message;
    const cwes = this.showsCwe ? cwesOf(message) : [];
    const qualifier = (rest: string): number => /^ \([^)]*\)/.exec(rest)?.[0].length ?? 0;
    const at =
      category !== "" && text.startsWith(category)
        ? category.length + qualifier(text.slice(category.length))
        : text.length;
    return cwes.length === 0 ? text : `${text.slice(0, at)} [CWE ${cwes.join(",")}]${text.slice(at)}`;
  }
}

function lines(all: readonly string[]): string {
  return all.map((line) => `${printable(line)}\n`).join("");
}

function rankOf({ id, rank, severity, suppression }: MessageRecord): string {
  if (suppression) return "suppressed";
  if (severity === "info" || !rank) return severity;
  return codepeerKind(id) === "check" ? rank : `${rank} warning`;
}

function reviewLine({ review, suppression }: MessageRecord): string {
  const status = (review?.status ?? "intentional").replaceAll("-", "_");
  const source = review ? "Annotate pragma" : "comment";
  const by = suppression?.line ? `${source} at ${suppression.line}:${suppression.column}` : review?.reviewer;
  const parts = [status, by && `Approved by ${by}`, review?.comment ?? suppression?.reason];
  return `   Review #1: ${parts.filter(Boolean).join(": ")}`;
}
