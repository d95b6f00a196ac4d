// Weighs what was seen of a run. A program only passes where nothing speaks against it.
import type { ExitRecord } from "@adapipe/records";
import type { RunError } from "../errors.ts";

export interface Failure {
  readonly reason: "exception" | "trap";
  readonly text: string;
  /** As the run-time library names it, mostly without a folder. */
  readonly source?: { readonly file: string; readonly line: number } | undefined;
  /** The instruction that trapped, or a return address into the code that failed. */
  readonly address?: bigint | undefined;
  readonly status?: number;
}

export type Result = Pick<ExitRecord, "status" | "reason" | "text">;

export const STATUS = { failed: 1, error: 2, timeout: 124, trap: 134 } as const;

export class Verdict {
  /** The first one. Whatever follows is mostly its result. */
  failure: Failure | undefined;
  /** An exception that the console told of. A program may print that of one that it has handled. */
  reported: Failure | undefined;
  /** Whether a status of 0 says nothing against `reported`. */
  trustsConsole = false;
  error: RunError | undefined;
  timeout: string | undefined;
  /** Why a run has failed in which the program itself saw nothing wrong. */
  objection: string | undefined;
  /** Whether --pass-on has matched, or the last step is done. */
  isFulfilled = false;
  needsFulfilment = false;
  #status: number | undefined;

  /** The status may be seen in several places. Only its low byte leaves the process, and that must not become 0. */
  exited(status: number): void {
    this.#status ||= status === 0 ? 0 : status & 0xff || STATUS.failed;
  }

  /** The failure, in the console's words where those are better. */
  get cause(): Failure | undefined {
    const { failure, reported } = this;
    if (!failure) return this.#status || this.trustsConsole ? reported : undefined;
    if (!reported || failure.reason === "trap") return failure;
    return { ...failure, text: reported.text, source: failure.source ?? reported.source };
  }

  get result(): Result {
    const { cause, error, timeout, objection } = this;
    if (cause?.reason === "trap") return { status: cause.status ?? STATUS.trap, reason: "trap", text: cause.text };
    if (cause) return { status: STATUS.failed, reason: "exception", text: cause.text };
    if (error) return { status: STATUS.error, reason: "error", text: error.message };
    if (timeout !== undefined) return { status: STATUS.timeout, reason: "timeout", text: timeout };
    if (objection !== undefined) return { status: this.#status || STATUS.failed, reason: "exit", text: objection };
    if (this.#status) return { status: this.#status, reason: "exit" };
    if (this.isFulfilled) return { status: 0, reason: "exit" };
    if (this.#status === undefined) {
      return { status: STATUS.error, reason: "error", text: "the run ended without a status from the program" };
    }
    if (!this.needsFulfilment) return { status: 0, reason: "exit" };
    return { status: STATUS.failed, reason: "exit", text: "the program ended without printing a line of --pass-on" };
  }
}
