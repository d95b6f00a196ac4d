import { availableParallelism } from "node:os";
import { UsageError } from "@adapipe/cli";
import type { Board } from "../boards/board.ts";
import { launch } from "../launch.ts";
import type { Run } from "../options.ts";
import { inOrder } from "../output/in-order.ts";
import { Printer } from "../output/text.ts";
import { type Named, pipedPrograms } from "../programs.ts";
import type { Emit } from "../run/settings.ts";
import { runSettings } from "../settle.ts";
import { plot } from "../step/plot.ts";
import { Recording } from "../step/series.ts";

/** The exit status is that of the first program that fails. */
export async function runAll(
  context: Run,
  named: readonly Named[] | undefined,
  boards: readonly Board[],
): Promise<void> {
  const { options, output } = context;
  const isAlone = named?.length === 1;
  const settings = runSettings(context, isAlone);
  if (options.plot !== undefined && named && named.length > 1) throw new UsageError("--plot takes one program");
  const { print } = new Printer(output, !isAlone);
  const recording = options.plot === undefined ? undefined : new Recording();
  let [status, finished] = [0, 0];
  const emit: Emit = (record) => {
    if (record.type === "step" && finished === 0) recording?.add(record);
    if (record.type === "exit") {
      status ||= record.status;
      finished++;
    }
    print(record);
    output.exitWith(status);
  };
  const jobs = options.jobs === 0 ? availableParallelism() : (options.jobs ?? 1);
  await inOrder(named ?? pipedPrograms(context), jobs, emit, async (program, own) => {
    await launch(program, boards, options.board, settings, own);
  });
  if (options.plot === undefined || !recording?.steps) return;
  if (finished > 1) output.note("ada-emu-run: the plot shows the first program only");
  context.writeFile(options.plot, plot(options.step ?? "", recording), { overwrite: true });
}
