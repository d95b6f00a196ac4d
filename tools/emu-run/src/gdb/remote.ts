// Runs a program to its end on a board that only gdb can see.
import { RunError } from "../errors.ts";
import type { Session } from "../run/session.ts";
import { textOf } from "./mi.ts";
import type { Target } from "./target.ts";

/** The causes of a RISC-V trap that are faults. 0 is one too, but is also the value after a reset. */
const RISCV_FAULTS: Readonly<Record<number, string>> = {
  1: "instruction access fault",
  2: "illegal instruction",
  3: "breakpoint",
  4: "unaligned load",
  5: "load access fault",
  6: "unaligned store",
  7: "store access fault",
};

export async function runRemote(session: Session, target: Target): Promise<void> {
  const { gdb } = target;
  const watchesCause =
    session.program.elf?.architecture.startsWith("riscv") &&
    session.program.board.kind === "system" &&
    !session.settings.allowTraps;
  gdb.activity = "the run";
  if (watchesCause) {
    await gdb.evaluate("$mcause = 0");
    // A fault without a handler looks like a hang.
    session.atClose(() => (session.verdict.timeout ? interruptAndCheck(session, target) : undefined));
  }
  let hasEnded = false;
  while (!session.isOver) {
    const stop = await gdb.resume();
    if (!stop || session.isOver) break;
    const checkpoint = await target.judge(stop);
    hasEnded ||=
      checkpoint?.kind === "exit" || textOf(stop.reason).startsWith("exited") || session.verdict.failure !== undefined;
    if (watchesCause && checkpoint) await checkCause(session, target);
    // After a failure the program goes on, so that its handler can print. After its last call it would only reset.
    if (!checkpoint || (checkpoint.kind === "exit" && checkpoint.isLast)) break;
  }
  if (!hasEnded) throw new RunError("debugger-failed", "the gdb server went away before the program's end was seen");
  session.endSoon();
}

async function interruptAndCheck(session: Session, target: Target): Promise<void> {
  if (target.gdb.isRunning) target.gdb.interrupt();
  await checkCause(session, target);
}

async function checkCause(session: Session, target: Target): Promise<void> {
  try {
    const fault = RISCV_FAULTS[Number(await target.register("mcause"))];
    if (fault) session.fail({ reason: "trap", text: `trap: ${fault}`, address: await target.register("mepc") });
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
  }
}
