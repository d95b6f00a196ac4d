import { startOf } from "@adapipe/cli";
import type { ExitRecord } from "@adapipe/records";
import type { Board } from "./boards/board.ts";
import { misfit } from "./boards/choose.ts";
import { RunError } from "./errors.ts";
import { messages } from "./messages.ts";
import { type Named, openProgram } from "./programs.ts";
import { runProgram } from "./run/run.ts";
import type { Emit, Program, RunSettings } from "./run/settings.ts";
import { STATUS } from "./run/verdict.ts";

/** Runs a named executable. One that cannot be run gets a message and an `exit` record like any other. */
export async function launch(
  named: Named,
  boards: readonly Board[],
  board: string | undefined,
  settings: RunSettings,
  emit: Emit,
): Promise<ExitRecord> {
  try {
    const program = openProgram({ ...named, isReal: settings.remote !== undefined }, boards, board, emit);
    if (!settings.remote) checkFit(program, settings);
    return await runProgram(program, settings, emit);
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    const record: ExitRecord = {
      type: "exit",
      status: STATUS.error,
      reason: "error",
      text: error.message,
      file: named.file,
    };
    emit(messages.create(error.id, error.message, startOf(named.file)));
    emit(record);
    return record;
  }
}

function checkFit({ board, elf }: Program, { programArguments, emulatorArguments }: RunSettings): void {
  const reason =
    misfit(board, elf) ??
    (board.kind === "system" && programArguments.length > 0 ? "a bare board passes no arguments" : undefined) ??
    (board.kind === "native" && emulatorArguments.length > 0 ? "there is no emulator to take arguments" : undefined);
  if (reason !== undefined) throw new RunError("not-run", `the program cannot run on ${board.name}: ${reason}`);
}
