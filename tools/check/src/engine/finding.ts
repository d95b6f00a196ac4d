import type { Message } from "@adapipe/records";
import type { Parameters, Rule, Values } from "../rule.ts";

/** A rule with its parameters. */
export interface Instance {
  readonly rule: Rule;
  readonly values: Values<Parameters>;
  /** What the user's coding standard calls it. */
  readonly synonym?: string | undefined;
}

export interface Finding {
  /** The index of the instance that found it. */
  readonly instance: number;
  readonly message: Message;
  readonly parameter?: string | undefined;
}

/** What a rule keeps until all files have been seen. */
export interface Gathered {
  readonly instance: number;
  readonly fact: unknown;
  readonly finding: Finding | undefined;
}

export function inSourceOrder({ message: a }: Finding, { message: b }: Finding): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
