// The messages at the end of a run: why it failed and where, and its tracebacks.
import { basename } from "node:path";
import { startOf } from "@adapipe/cli";
import type { Place } from "@adapipe/records";
import { RunError } from "../errors.ts";
import { messages } from "../messages.ts";
import type { Traceback } from "../trace/reader.ts";
import { type Frame, frameMessages, symbolize } from "../trace/symbolize.ts";
import type { Session } from "./session.ts";
import type { Program } from "./settings.ts";
import type { Failure, Result } from "./verdict.ts";

export async function reportResult(session: Session, { reason, status, text }: Result): Promise<void> {
  const { program, verdict, emit } = session;
  const { cause, error } = verdict;
  const whole = startOf(program.file);
  const tracebacks = await framesOf(session, session.tracebacks.finish());
  if (cause) {
    const own = cause.address === undefined ? [] : await framesOf(session, [{ addresses: [cause.address] }]);
    const frame = failedFrame(cause, [...own.flat(), ...(tracebacks.at(-1) ?? [])]);
    const id = cause.reason === "trap" ? "trap" : "unhandled-exception";
    emit(
      messages.create(id, cause.text, {
        ...(placeOf(cause, frame, program) ?? whole),
        ...(frame?.name && { within: frame.name }),
      }),
    );
  } else if (reason === "error") emit(messages.create(error?.id ?? "not-run", text ?? "", error?.place ?? whole));
  else if (status !== 0) {
    emit(
      messages.create(
        reason === "timeout" ? reason : "run-failed",
        text ?? `the program exited with status ${status}`,
        whole,
      ),
    );
  }
  // A memory dump may look like a traceback, but one without a line of source tells nothing anyway.
  for (const frames of tracebacks) if (frames.some(({ place }) => place)) frameMessages(frames).forEach(emit);
}

async function framesOf(session: Session, tracebacks: readonly Traceback[]): Promise<Frame[][]> {
  const { elf, path } = session.program;
  const { cause } = session.verdict;
  try {
    return elf && tracebacks.length > 0
      ? await symbolize(elf, path, tracebacks, cause?.reason === "trap" ? cause.address : undefined)
      : [];
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    session.emit(messages.create(error.id, `addresses are not looked up: ${error.message}`, { severity: "warning" }));
    return [];
  }
}

function failedFrame({ source }: Failure, frames: readonly Frame[]): Frame | undefined {
  const placed = frames.filter(({ place }) => place);
  return source ? placed.find(({ place }) => basename(place?.file ?? "") === basename(source.file)) : placed[0];
}

/** The line that the run-time library names is exact, where the optimiser may have merged calls. */
function placeOf({ source }: Failure, frame: Frame | undefined, program: Program): Place | undefined {
  if (!source) return frame?.place;
  return { file: frame?.place?.file ?? program.locate(source.file) ?? source.file, line: source.line, column: 1 };
}
