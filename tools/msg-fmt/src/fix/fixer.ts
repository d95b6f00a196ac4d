// --fix: gathers the messages that can be fixed, and changes each file once.
import { type Output, plural, readFailure, startOf } from "@adapipe/cli";
import { applyFixes, type FixOutcome } from "@adapipe/fixes";
import { isAda, isOpen, type Sources } from "@adapipe/logs";
import { type DiffForm, diffOf, versionOf } from "@adapipe/patch";
import { isFile } from "@adapipe/project/files";
import type { ChangeRecord, Message, MessageRecord } from "@adapipe/records";
import { parse, Source } from "@adapipe/syntax";
import { messages as own } from "../messages.ts";
import { gnatFixes, isRepairable } from "./gnat.ts";
import type { Relatives } from "./relatives.ts";

const REASONS: Readonly<Record<Exclude<FixOutcome, "applied">, string>> = {
  stale: "the source is not as the message says, or the change would not be safe",
  overlapping: "it overlaps another fix",
  "breaks-syntax": "it would add a syntax error",
  unencodable: "the file's encoding lacks one of its characters",
};

export interface FixSetting {
  readonly output: Output;
  readonly sources: Sources;
  readonly relatives: Relatives;
  /** Undefined to write the files. */
  readonly diff: DiffForm | undefined;
  readonly write: (file: string, bytes: Uint8Array, expected: Uint8Array) => boolean;
  readonly announce: (change: ChangeRecord, words: string) => void;
  /** Takes a message of the fixer's own. */
  readonly say: (message: Message) => void;
}

export class Fixer {
  readonly #setting: FixSetting;
  readonly #byFile = new Map<string, MessageRecord[]>();

  constructor(setting: FixSetting) {
    this.#setting = setting;
  }

  /** Keeps a message for later if there may be a fix for it. */
  hold(message: MessageRecord): boolean {
    const { file } = message;
    if (file === undefined || !isOpen(message) || !(message.fix || isRepairable(message))) return false;
    const held = this.#byFile.get(file) ?? [];
    held.push(message);
    this.#byFile.set(file, held);
    return true;
  }

  /** Fixes what it holds, and yields the messages that still apply. */
  *finish(): Generator<MessageRecord> {
    for (const [file, messages] of this.#byFile) {
      const fixed = this.#fix(file, messages);
      yield* messages.filter((message) => !fixed.has(message));
    }
  }

  #fix(file: string, messages: readonly MessageRecord[]): Set<MessageRecord> {
    const { sources, relatives, diff, write, announce } = this.#setting;
    const source = this.#read(file);
    if (!source) return new Set();
    const options = isAda(file) && sources.parseOptions(file);
    const fromGnat = messages.filter(({ fix }) => !fix);
    const repairs = options && fromGnat.length > 0 ? gnatFixes(parse(source, options), fromGnat, relatives) : undefined;
    const fixOf = (message: MessageRecord): MessageRecord["fix"] => message.fix ?? repairs?.get(message);
    const fixable = messages.filter(fixOf);
    const { text, outcomes } = applyFixes(
      source,
      fixable.flatMap((message) => fixOf(message) ?? []),
      options,
    );
    const outcomeOf = new Map(fixable.map((message, index) => [message, outcomes[index]]));
    for (const message of messages) {
      const outcome = outcomeOf.get(message) ?? "stale";
      if (outcome !== "applied") this.#skip(message, REASONS[outcome]);
    }
    const applied = fixable.filter((message) => outcomeOf.get(message) === "applied");
    if (text === source.text) return new Set();
    const before = versionOf(source);
    const after = versionOf({ text, storage: source.storage });
    if (diff) this.#show(file, diffOf(diff, file, before, after));
    else if (write(file, after.bytes, before.bytes)) {
      announce({ type: "change", file, action: "updated" }, `${file}: fixed ${plural(applied.length, "message")}`);
      return new Set(applied);
    }
    return new Set();
  }

  /** Read afresh, since the log may have taken long. */
  #read(file: string): Source | undefined {
    const { sources, say } = this.#setting;
    const reason = !isFile(file)
      ? "the file cannot be found; -P or -I tells where it is"
      : sources.isInstalled(file)
        ? "the file is part of an installed library"
        : undefined;
    try {
      if (reason === undefined) return Source.read(file);
      this.#skip(startOf(file), reason);
    } catch (error) {
      say(readFailure(file, error));
    }
    return undefined;
  }

  #skip({ file, line, column }: Pick<MessageRecord, "file" | "line" | "column">, reason: string): void {
    this.#setting.say(own.create("fix-skipped", `not fixed: ${reason}`, { file, line, column }));
  }

  #show(file: string, diff: string | Uint8Array): void {
    const { output, diff: form } = this.#setting;
    if (form === "record") output.emit({ type: "change", file, action: "would-change", diff: String(diff) });
    else output.write(diff);
  }
}
