// The way of a message from the log to the report. Nothing here holds messages back, except the fixer.
import type { Listener } from "@adapipe/logs";
import type { Message, MessageRecord, RawRecord } from "@adapipe/records";
import { applyRules, type Rule, type Test } from "@adapipe/triage";
import type { Fingerprints } from "./baseline/fingerprint.ts";
import type { Keeper } from "./baseline/keeper.ts";
import type { Fixer } from "./fix/fixer.ts";
import type { Printer } from "./printer.ts";
import type { Coverage } from "./triage/coverage.ts";
import type { InSource } from "./triage/in-source.ts";
import { duplicateKey } from "./triage/order.ts";

export interface Stages {
  readonly coverage: Coverage;
  readonly dedupe: boolean;
  readonly fingerprints: Fingerprints | undefined;
  readonly rules: readonly Rule[];
  readonly inSource: InSource;
  readonly keeper: Keeper | undefined;
  readonly filter: Test;
  readonly fixer: Fixer | undefined;
  readonly printer: Printer;
  /** Takes the records that are no messages. */
  readonly pass: (record: RawRecord) => void;
}

export class Pipeline implements Listener {
  readonly #stages: Stages;
  readonly #seen = new Set<string>();

  constructor(stages: Stages) {
    this.#stages = stages;
  }

  message(message: MessageRecord): void {
    this.#stages.coverage.observe(message);
    this.judge(message);
  }

  /** Takes a message that says nothing about which files were checked. */
  judge(message: MessageRecord): void {
    const { dedupe, fingerprints, rules, inSource, keeper } = this.#stages;
    if (dedupe && this.#seen.size === this.#seen.add(duplicateKey(message)).size) return;
    fingerprints?.assign(message);
    inSource.apply(message);
    applyRules(rules, message);
    keeper?.mark(message);
    this.deliver(message);
  }

  /** Takes a message that has been judged, or an entry of the baseline. */
  deliver(message: MessageRecord): void {
    const { filter, keeper, fixer, printer } = this.#stages;
    if (!filter(message)) return;
    keeper?.keep(message);
    if (!fixer?.hold(message)) printer.message(message);
  }

  text(line: string): void {
    this.#stages.printer.text(line);
  }

  record(record: RawRecord): void {
    this.#stages.pass(record);
  }

  checked(tool: string | undefined, file: string): void {
    this.#stages.coverage.add(tool, file);
  }

  problem(message: Message): void {
    if (message.severity === "error") this.#stages.coverage.markDamaged();
    this.#stages.printer.own(message);
  }
}
