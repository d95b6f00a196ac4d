import { CannotRun, defineCommand } from "@adapipe/cli";
import type { BoardRecord } from "@adapipe/records";
import manifest from "../package.json" with { type: "json" };
import type { Board } from "./boards/board.ts";
import { boardNamed } from "./boards/choose.ts";
import { boardFiles, loadBoards } from "./boards/file.ts";
import { RunError } from "./errors.ts";
import { messages } from "./messages.ts";
import { runAll } from "./modes/run.ts";
import { sizeAll } from "./modes/size.ts";
import { symbolizeLog } from "./modes/symbolize.ts";
import { OPTIONS, type Run } from "./options.ts";
import { boardsText } from "./output/text.ts";
import { namedPrograms } from "./programs.ts";
import { checkOptions } from "./settle.ts";

export const command = defineCommand({
  name: "ada-emu-run",
  version: manifest.version,
  summary: "Run, debug, step and measure programs on QEMU, on a board or on this machine.",
  operands: "[PROGRAM]...",
  options: OPTIONS,
  without: ["wholeTree", "main", "searchPath", "compilerSwitch"],
  messages,
  examples: [
    ["ada-emu-run --timeout 10 obj/main", "Run a program on the board that suits it"],
    ["ada-build -P app.gpr | ada-emu-run -j4", "Build a project's programs, and run them"],
    ["ada-emu-run --pass-on '^OK' --fail-on FAILED main", "Judge a program that never stops"],
    ["ada-emu-run --gdb main", "Wait for a debugger on port 1234"],
    ["ada-emu-run --step Pid.Step --watch Pid.Power main < steps.csv", "Put the processor in the loop"],
    ["ada-emu-run --size --budget flash=80% main", "Fail a build that has grown too large"],
    ["ada-emu-run --symbolize field.log main", "Look up an old traceback"],
  ],

  async run(context) {
    checkOptions(context.options);
    try {
      await dispatch(context);
    } catch (error) {
      throw error instanceof RunError ? new CannotRun(messages.create(error.id, error.message)) : error;
    }
  },
});

async function dispatch(context: Run): Promise<void> {
  const { options } = context;
  const boards = await loadBoards(boardFiles(options.boards));
  if (options.listBoards) return listBoards(context, boards);
  if (options.board !== undefined) boardNamed(boards, options.board);
  const named = await namedPrograms(context);
  if (options.symbolize !== undefined) return symbolizeLog(context, named, options.symbolize);
  return (options.size ? sizeAll : runAll)(context, named, boards);
}

function listBoards({ output }: Run, boards: readonly Board[]): void {
  const records = boards.map(({ name, description, emulator = null, architectures, runtimes }): BoardRecord => {
    return { type: "board", name, description, emulator, architectures, runtimes };
  });
  if (output.format === "text") output.write(boardsText(records, output));
  else for (const record of records) output.emit(record);
}
