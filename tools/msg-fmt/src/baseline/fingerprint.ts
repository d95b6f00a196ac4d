// A message's identity. Baselines store it, so what goes into it must never change within a version of their format.
import { createHash } from "node:crypto";
import type { Sources } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";
import { duplicateKey } from "../triage/order.ts";
import { anchorOf } from "./anchor.ts";
import type { Root } from "./root.ts";

/** These tools' ids depend on their version, their switches or our catalog, and their texts tell as much. */
const HAS_UNSTABLE_IDS = /^(?:gnat(?:prove|check|make|bind|link)?|gpr[a-z]+|codepeer|mlint|ld)$/;

export class Fingerprints {
  readonly #sources: Sources;
  readonly #root: Root;
  /** How many different messages have had each hash. */
  readonly #counts = new Map<string, number>();
  /** The fingerprint of each message so far, so that an exact repeat is the same message. */
  readonly #given = new Map<string, string>();

  constructor(sources: Sources, root: Root) {
    this.#sources = sources;
    this.#root = root;
  }

  /** One that it came with is kept: it was numbered among all its likes, of which only some may be here. */
  assign(message: MessageRecord): void {
    if (message.fingerprint !== undefined) return;
    const { tool, id, file, line, column, text, block = "", related = [] } = message;
    const { within, code } =
      file === undefined ? { within: undefined, code: "" } : anchorOf(this.#sources, file, line, column);
    const kind = HAS_UNSTABLE_IDS.test(tool) ? "" : id;
    const instances = related.filter((note) => /^(?:in )?instan/.test(note.text)).map((note) => timeless(note.text));
    const hash = digest([
      tool,
      kind,
      file === undefined ? "" : this.#root.stored(file),
      within?.toLowerCase() ?? "",
      code,
      timeless(text),
      block,
      ...instances,
    ]);
    const repeat = digest([duplicateKey(message)]);
    if (within !== undefined) message.within ??= within;
    message.fingerprint = this.#given.get(repeat) ?? this.#next(hash);
    this.#given.set(repeat, message.fingerprint);
  }

  /** How many messages of this run were numbered under a hash. */
  countOf(hash: string): number {
    return this.#counts.get(hash) ?? 0;
  }

  #next(hash: string): string {
    const count = (this.#counts.get(hash) ?? 0) + 1;
    this.#counts.set(hash, count);
    return count === 1 ? hash : `${hash}-${count}`;
  }
}

function digest(parts: readonly string[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("hex").slice(0, 16);
}

/** The text without what moves by itself: lines, columns, folders, counterexamples, spacing and letter case. */
function timeless(text: string): string {
  return text
    .toLowerCase()
    .replace(/ \(e\.g\. when .*| \[possible (?:fix|explanation).*|(?<=line is too long): \d+/, "")
    .replace(/(?<=^|[\s"(])[^\s"(]*[\\/](?=[\w.-]+\.[a-z]\w*)/g, "")
    .replace(/(?<=\.[a-z]\w{0,4}):\d+(?::\d+)?|(?<=\b(?:lines?|column|at)) \d+(?::\d+)?/g, "")
    .replace(/\s+/g, "");
}
