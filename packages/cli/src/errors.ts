import type { Message } from "@adapipe/records";

/** The command line makes no sense. The shell prints the text, points to --help and exits with status 2. */
export class UsageError extends Error {}

/** The tool cannot run. The shell reports it, to the next tool of the pipe too, and exits with status 2. */
export class CannotRun extends Error {
  /** Without a report of its own, the text becomes a `cannot-run` message. */
  readonly report: Message | undefined;

  constructor(reason: string | Message) {
    super(typeof reason === "string" ? reason : reason.text);
    this.report = typeof reason === "string" ? undefined : reason;
  }
}

/** The code of a system error, such as "ENOENT". */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** What went wrong, without the code and system call that Node wraps around a system error's text. */
export function errorText(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return /^E[A-Z]+: (.+?), \w+(?: '|$)/s.exec(error.message)?.[1] ?? error.message;
}
