// One message of a compiler or analyzer, put together from its lines.
import type { MessageRecord, Place, RelatedPlace, Severity } from "@adapipe/records";
import { among, RANKS, severityOf } from "../vocabulary.ts";
import type { ColumnUnit, Intake } from "./reader.ts";
import { isForeign, type Line, toolOf, withoutRuleName, withoutTags } from "./wording.ts";

/** GNAT puts these before the message, at the place of the outermost instance. */
const CHAIN = /^(?:in instantiation|instantiation error|in inlined body) at (?:line \d+|\S+:\d+)/;
/** GNATprove and GNATcheck put theirs after it. */
const TRAILING_CHAIN =
  /(?:,| \[|(?<=\d)) ?((?:in instantiation|in call inlined|in inherited contract|instance) at \S+?:\d+(?::\d+)?)\]?/g;
/** Wording that only makes sense after another line. GNAT's text marks a continuation in no other way. */
const SEQUEL =
  /^(?:\s|\(|==>|possible (?:misspelling|interpretation|fix)|(?:non-visible|hidden) declaration|interpretation |found |missing argument for|(?:"?\w+_Error"?) (?:will|may|would)|use (?!of|clause)|suggest|add |consider|perhaps|maybe|did you|because|see |but |and |or |with clause would|in instantiation$)/i;
const MENTIONED_PLACE = /\b(?:at|from) (?:line (\d+)|((?:[A-Za-z]:)?[^\s:"]+\.\w+):(\d+)(?::(\d+))?)/;

export function isSequel(text: string): boolean {
  return SEQUEL.test(text);
}

interface Part extends Partial<Place> {
  text: string;
}

export class Draft {
  readonly #head: Line;
  readonly #tool: string;
  readonly #columns: ColumnUnit | undefined;
  readonly #parts: Part[];
  #last: Line;
  /** What an analyzer has printed of a review or an exemption. */
  verdict: Pick<MessageRecord, "review" | "suppression"> = {};

  constructor(head: Line, knownTool: string | undefined, columns?: ColumnUnit) {
    this.#head = this.#last = head;
    this.#tool = toolOf(head, knownTool);
    this.#columns = columns;
    this.#parts = [{ text: head.text }];
  }

  /** False while there is only a chain of instances, and no word yet of what is wrong. */
  get isComplete(): boolean {
    const text = this.#parts.at(-1)?.text ?? "";
    return !CHAIN.test(text) || withoutTags(text).text.replace(CHAIN, "") !== "";
  }

  /** Takes a line with a place of its own if it continues this message. */
  join(line: Line): boolean {
    if (!this.#isContinuedBy(line)) return false;
    if (line.text !== "") this.add(line.text, line);
    this.#last = line;
    return true;
  }

  add(text: string, { file, line, column }: Partial<Place> = {}): void {
    const head = this.#head;
    const isElsewhere = file !== head.file || line !== head.line || column !== head.column;
    this.#parts.push(isElsewhere ? { text, file, line, column } : { text });
  }

  /** Takes the rest of a line that was wrapped. */
  append(words: string): void {
    const part = this.#parts.at(-1);
    if (part) part.text += ` ${words}`;
  }

  /** Forgets the last part, which has turned out to be a line of source. */
  retract(): void {
    if (this.#parts.length > 1) this.#parts.pop();
  }

  #isContinuedBy(line: Line): boolean {
    const [head, last] = [this.#head, this.#last];
    if (line.label === "note") return head.label !== "note";
    if (line.file !== last.file) return false;
    const isSamePlace = line.line === last.line && line.column === last.column;
    if (this.#tool !== "gnat" && this.#tool !== "gprbuild")
      return isSamePlace && isSequel(line.text) && line.label === head.label;
    if (!this.isComplete) return isSamePlace;
    if (line.label !== head.label || CHAIN.test(line.text)) return false;
    if (last.text.endsWith(":") || line.text.startsWith("==>")) return true;
    if (!isSamePlace) return line.line === last.line && line.text.startsWith("possible misspelling");
    if (head.label === "style" || line.text === head.text) return false;
    const [tag, lastTag] = [withoutTags(line.text).tag, withoutTags(last.text).tag];
    // GNAT gives a place one error at most, but any number of warnings.
    if (head.label !== "warning" && head.label !== "info") return true;
    if (tag === undefined || lastTag === undefined) return isSequel(line.text);
    // A second warning of one kind at one place starts as the first did.
    return tag === lastTag && openingOf(line.text) !== openingOf(head.text);
  }

  deliver(intake: Intake): void {
    const { file, line, column, label } = this.#head;
    const tool = this.#tool;
    const [chain, main, rest] = this.#sorted();
    const { text: words, tag, cwe, isPromoted } = withoutTags(main);
    const { text: stated, rule } = tool === "gnatcheck" ? withoutRuleName(words) : { text: words, rule: undefined };
    const instances: Part[] = [];
    const take = (_: string, instance: string): string => (instances.push({ text: instance }), "");
    const text = tool === "gnat" || tool === "gcc" ? stated : stated.replace(TRAILING_CHAIN, take);
    const severity = isPromoted ? "error" : severityFor(tool, label);
    const id = rule ?? tag ?? withoutTags(rest.at(-1)?.text ?? "").tag ?? "";
    const message: MessageRecord = { type: "message", tool, id, severity, text, file, line, column };
    const rank = label === undefined || label === severity ? undefined : among(RANKS, label.split(" ")[0]);
    if (rank) message.rank = rank;
    if (cwe) message.cwe = cwe;
    if (chain.length + rest.length + instances.length > 0) {
      message.related = [...chain, ...instances, ...rest].map((part) => relatedPlace(part, file));
    }
    if (label === "suppressed") message.suppression = { reason: this.verdict.review?.comment };
    intake.message(Object.assign(message, this.verdict), this.#columns ?? (isForeign(file) ? "display" : "gnat"));
  }

  /** The chain of instances, the text that says what is wrong, and the lines after that. */
  #sorted(): [chain: Part[], main: string, rest: Part[]] {
    const chain: Part[] = [];
    for (const [index, part] of this.#parts.entries()) {
      let { text } = part;
      // Under -gnatj, the chain and the message are one line.
      for (let link = CHAIN.exec(text); link; link = CHAIN.exec(text)) {
        chain.push({ text: link[0] });
        text = text.slice(link[0].length).replace(/^,? /, "");
      }
      if (text === part.text || withoutTags(text).text !== "") return [chain, text, this.#parts.slice(index + 1)];
    }
    return [[], this.#parts[0]?.text ?? "", this.#parts.slice(1)];
  }
}

function openingOf(text: string): string {
  return text
    .replace(/^"[^"]*" (\w+) /, "$1-")
    .split(" ", 1)
    .join("");
}

function severityFor(tool: string, label: string | undefined): Severity {
  if (label === undefined) return tool === "gnatcheck" || tool === "codepeer" ? "warning" : "error";
  return severityOf(label) ?? (/error|sorry/.test(label) ? "error" : "warning");
}

/** A line's place is the one that it mentions, or else the one that it was printed with. */
function relatedPlace(part: Part, ownFile: string | undefined): RelatedPlace {
  const { text } = withoutTags(part.text.trim());
  const [found, ownLine, file = ownFile, line = ownLine, column] = MENTIONED_PLACE.exec(text) ?? [];
  if (found === undefined || isForeign(part.file)) return { ...part, text };
  return { text, file, line: Number(line) || undefined, column: Number(column) || undefined };
}
