// The phrases that several formats share.
import { plural } from "@adapipe/cli";
import { isDismissed, SEVERITIES } from "@adapipe/logs";
import type { MessageRecord, Place, RelatedPlace } from "@adapipe/records";

export function placeText({ file, line, column }: Partial<Place>): string {
  if (file === undefined || line === undefined) return file ?? "";
  return column === undefined ? `${file}:${line}` : `${file}:${line}:${column}`;
}

export function noteText(note: RelatedPlace): string {
  return note.file === undefined ? note.text : `${placeText(note)}: ${note.text}`;
}

/** The lines of a message that follow its first. */
export function detailLines(message: MessageRecord): string[] {
  const verdict = verdictText(message);
  const block = message.block === undefined ? [] : [`in block ${message.block}`];
  return [...block, ...(message.related ?? []).map(noteText), ...(verdict === undefined ? [] : [verdict])];
}

/** What a person has ruled, such as `false-positive (Kim): Y is odd`. */
export function verdictText({ review, suppression }: MessageRecord): string | undefined {
  if (!review && !suppression) return undefined;
  const ruling = [suppression && "suppressed", review?.status].filter(Boolean).join(" as ");
  const reason = review?.comment ?? suppression?.reason;
  return ruling + (review?.reviewer ? ` (${review.reviewer})` : "") + (reason ? `: ${reason}` : "");
}

/** Counts messages for a line such as `1 error, 2 warnings (2 added, 1 unchanged)`. */
export class Tally {
  readonly #counts = new Map<string, number>();

  add(message: MessageRecord): void {
    const words = [
      message.history,
      message.history !== "removed" && message.severity,
      isDismissed(message) && "dismissed",
    ];
    for (const word of words) if (word) this.#counts.set(word, this.#count(word) + 1);
  }

  get isEmpty(): boolean {
    return this.#counts.size === 0;
  }

  text(): string {
    const nouns = { error: "error", warning: "warning", style: "style message", info: "note" };
    const severities = SEVERITIES.filter((word) => this.#count(word)).map((word) =>
      plural(this.#count(word), nouns[word]),
    );
    const states = ["added", "unchanged", "removed", "dismissed"].filter((word) => this.#count(word));
    const more = states.map((word) => `${this.#count(word)} ${word}`).join(", ");
    return (severities.join(", ") || "No messages") + (more && ` (${more})`);
  }

  #count(word: string): number {
    return this.#counts.get(word) ?? 0;
  }
}
