import { existsSync } from "node:fs";
import { extname } from "node:path";
import { CannotRun, errorText, startOf } from "@adapipe/cli";
import type { Board, Region } from "../boards/board.ts";
import { chooseBoard } from "../boards/choose.ts";
import { Elf } from "../elf/elf.ts";
import { RunError } from "../errors.ts";
import { messages } from "../messages.ts";
import type { Run } from "../options.ts";
import { sizeText } from "../output/text.ts";
import { type Named, pipedPrograms } from "../programs.ts";
import { budgetOf } from "../settle.ts";
import { measure } from "../size/measure.ts";
import { regionsIn } from "../size/regions.ts";
import { readTextFile } from "../text-file.ts";

const TOP = 10;

export async function sizeAll(
  context: Run,
  named: readonly Named[] | undefined,
  boards: readonly Board[],
): Promise<void> {
  const { options, output } = context;
  const budgets = options.budget.map(budgetOf);
  const given = options.memoryMap === undefined ? undefined : regionsOfFile(options.memoryMap);
  if (given?.length === 0) throw new CannotRun(`${options.memoryMap} has no memory regions`);
  let separator = "";
  for await (const program of named ?? pipedPrograms(context)) {
    const { file } = program;
    try {
      const elf = Elf.read(file);
      if (!elf) throw new RunError("not-run", "the file is not an ELF executable");
      const regions =
        given ?? regionsBeside(file) ?? boardMemory(boards, elf, { ...program, board: options.board ?? program.board });
      const records = measure(file, elf, { regions, budgets, top: options.top ?? TOP });
      const isText = output.format === "text";
      if (isText)
        output.write(
          separator +
            sizeText(
              records.filter((record) => record.type === "size"),
              output,
            ),
        );
      for (const record of records) if (!isText || record.type === "message") output.emit(record);
      separator = "\n";
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      output.emit(messages.create(error.id, error.message, startOf(file)));
    }
  }
}

function regionsOfFile(file: string): Region[] {
  const text = readTextFile(file);
  try {
    return regionsIn(text);
  } catch (error) {
    throw new CannotRun(`${file}: ${errorText(error)}`);
  }
}

function regionsBeside(file: string): Region[] | undefined {
  const map = [`${file}.map`, `${file.slice(0, file.length - extname(file).length)}.map`].find(existsSync);
  const regions = map === undefined ? [] : regionsOfFile(map);
  return regions.length > 0 ? regions : undefined;
}

/** A board that only the file's header suggests would have the emulator's memory, not the product's. */
function boardMemory(boards: readonly Board[], elf: Elf, program: Named): readonly Region[] {
  if (program.board === undefined && program.runtime === undefined) return [];
  try {
    const { board, unknownRuntime } = chooseBoard(boards, elf, program);
    const isMeant =
      program.board !== undefined ||
      (!unknownRuntime && board.runtimes.some((name) => program.runtime?.endsWith(name)));
    return isMeant ? board.memory : [];
  } catch (error) {
    if (program.board === undefined) return [];
    throw error;
  }
}
