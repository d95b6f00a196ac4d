// A run from start to end. Whatever happens, its last record is `exit`.
import { startOf } from "@adapipe/cli";
import type { ExitRecord } from "@adapipe/records";
import { RunError } from "../errors.ts";
import { connectLocal, connectRemote } from "../gdb/connect.ts";
import { runRemote } from "../gdb/remote.ts";
import { messages } from "../messages.ts";
import { runSteps } from "../step/stepper.ts";
import { LAST_CHANCE } from "./checkpoints.ts";
import { openDebugPort, socketReady } from "./debug-port.ts";
import { startHosted } from "./hosted.ts";
import { startMachine } from "./machine.ts";
import { reportResult } from "./report.ts";
import { Session } from "./session.ts";
import type { Emit, Program, RunSettings } from "./settings.ts";

export async function runProgram(program: Program, settings: RunSettings, emit: Emit): Promise<ExitRecord> {
  const session = new Session(program, settings, emit);
  const { elf, board, file } = program;
  if (board.kind === "system" && elf?.symbol(LAST_CHANCE) === undefined) session.verdict.trustsConsole = true;
  if (board.kind === "system" && elf?.symbols.length === 0) {
    const text = "the executable is stripped, so a failed check or a status may go unseen";
    emit(messages.create("no-symbols", text, startOf(file)));
  }
  const driving = drive(session).catch((error: unknown) => {
    if (error instanceof RunError) session.abandon(error);
    else if (!session.isOver) throw error;
  });
  try {
    await Promise.race([session.over, driving.then(() => session.over)]);
  } finally {
    await session.close();
  }
  const { result } = session.verdict;
  await reportResult(session, result);
  const record: ExitRecord = {
    type: "exit",
    ...result,
    file,
    board: board.name,
    ...(settings.step && { steps: session.steps }),
  };
  emit(record);
  return record;
}

async function drive(session: Session): Promise<void> {
  const { remote, step, debug } = session.settings;
  if (remote) {
    const target = await connectRemote(session, remote);
    return step ? runSteps(session, target, step) : runRemote(session, target);
  }
  const socket = step || debug ? await session.children.socketPath() : undefined;
  const { board, elf } = session.program;
  await (board.kind === "system" && elf ? startMachine(session, elf, socket) : startHosted(session, socket));
  if (socket === undefined) return;
  if (debug) await openDebugPort(session, socket, debug.port);
  else if (step) await runSteps(session, await connectLocal(session, socket, socketReady(session, socket)), step);
}
