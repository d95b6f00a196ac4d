// Messages with a place, from GNAT, gcc, gprbuild, GNATprove, GNATcheck and CodePeer, and the lines below them.
import { among, STATUSES } from "../vocabulary.ts";
import { Draft } from "./draft.ts";
import { isProgress } from "./progress.ts";
import type { Intake, Origin, Reader } from "./reader.ts";
import { labelled, type Line, parseLine } from "./wording.ts";

/** Source that is quoted behind a gutter, with its carets and fix-it hints. */
const EXCERPT = /^\s*(?:(?:\d+|\+\+\+|\.\.\.+)\s*)?[|>](?!>>)|^\s*\.{3,}$/;
/** Older gcc quotes the source without a gutter, so that only the caret below gives it away. */
const BARE_CARET = /^\s+~*\^[~^ ]*$/;
const REVIEW = /^\s+Review #\d+: ([\w ]+?)(?: \(.*?\))?:\s*(?:Approved by (.*?)(?:: |$))?(.*)/i;
/** Newer GNATprove prints the place below the text. */
const ARROW = /^\s*--> (.+:\d+:\d+)$/;

export class CompilerReader implements Reader {
  readonly #intake: Intake;
  readonly #origin: Origin;
  #draft: Draft | undefined;
  /** The column at which -gnatj goes on with a wrapped line. */
  #margin = 0;
  /** A line that `extend` has parsed and turned down, for `start`. */
  #next: [string, Line | undefined] | undefined;
  /** A line that is a message if the next one gives it a place. */
  #unplaced: string | undefined;
  #isExempt = false;

  constructor(intake: Intake, origin: Origin) {
    this.#intake = intake;
    this.#origin = origin;
  }

  start(text: string): boolean {
    const line = this.#next?.[0] === text ? this.#next[1] : parseLine(text.trimStart());
    if (line) {
      this.#draft = new Draft(line, this.#origin.tool);
      this.#margin = text.indexOf(": ", line.file?.length) + 2;
      if (this.#isExempt) this.#draft.verdict = { suppression: {} };
    } else if (/^\s+(?:high|medium|low|warning|error|info): /.test(text)) this.#unplaced = text;
    else if (/^\d\. .*(?:violations|errors|problems)\s*$/i.test(text)) this.#isExempt = /^\d\. Exempted/i.test(text);
    return line !== undefined || this.#unplaced !== undefined;
  }

  extend(text: string): boolean {
    if (this.#unplaced !== undefined) return this.#place(this.#unplaced, text);
    const draft = this.#draft;
    if (!draft || text === "") return false;
    if (text[0] === " " || text[0] === "\t") return !isProgress(text) && this.#indented(draft, text);
    const line = parseLine(text);
    this.#next = [text, line];
    return line ? draft.join(line) : EXCERPT.test(text);
  }

  isComplete(): boolean {
    return this.#draft?.isComplete ?? false;
  }

  finish(): void {
    if (this.#unplaced !== undefined) this.#intake.text(this.#unplaced);
    this.#draft?.deliver(this.#intake);
    this.#draft = this.#unplaced = undefined;
  }

  #place(words: string, arrow: string): boolean {
    const place = ARROW.exec(arrow)?.[1];
    const line = place === undefined ? undefined : parseLine(`${place}: ${words.trim()}`);
    if (!line) return false;
    [this.#draft, this.#unplaced, this.#margin] = [new Draft(line, "gnatprove"), undefined, 0];
    return true;
  }

  #indented(draft: Draft, text: string): boolean {
    const words = text.trim();
    if (EXCERPT.test(text)) return true;
    if (words === "" || /^(?:compilation of .* failed|\d+ lines: )/.test(words)) return false;
    const [, status, reviewer, comment] = REVIEW.exec(text) ?? [];
    const verdict = among(STATUSES, status);
    const line = parseLine(words);
    if (verdict) draft.verdict = { review: { status: verdict, reviewer, comment: comment || undefined } };
    else if (this.#isExempt) draft.verdict = { suppression: { reason: words.replace(/^\((.*)\)$/, "$1") } };
    else if (BARE_CARET.test(text)) draft.retract();
    else if (text.search(/\S/) === this.#margin) draft.append(words);
    else if (line?.label !== undefined) return draft.join(line);
    else if (line) draft.add(line.text, line);
    else if (/^(?:high|medium|low)/.test(labelled(words).label ?? "")) return false;
    else draft.add(words.replace(/^\+ /, ""));
    return true;
  }
}
