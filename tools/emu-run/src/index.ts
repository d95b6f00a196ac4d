import { Readable } from "node:stream";
import { type ExitRecord, type MessageRecord, type OutputRecord, recordPath } from "@adapipe/records";
import { loadBoards } from "./boards/file.ts";
import { launch } from "./launch.ts";

export interface RunOptions {
  /** The default is the board that suits the executable. */
  readonly board?: string;
  readonly boardFiles?: readonly string[];
  /** In seconds. */
  readonly timeout?: number;
  readonly passOn?: readonly RegExp[];
  readonly failOn?: readonly RegExp[];
  /** What is typed at the console. */
  readonly input?: string | Uint8Array;
  /** Hears each record before the last, as it comes. */
  readonly onRecord?: (record: OutputRecord | MessageRecord) => void;
}

/** Runs an executable to its end, and leaves no process behind. */
export async function runExecutable(file: string, options: RunOptions = {}): Promise<ExitRecord> {
  const { board, boardFiles = [], timeout, passOn = [], failOn = [], input, onRecord } = options;
  const settings = {
    ...{ timeout, passOn, failOn, allowTraps: false, programArguments: [], emulatorArguments: [], debuggerTimeout: 0 },
    input: input === undefined ? undefined : () => Readable.from([input]),
  };
  return launch(
    { file: recordPath(file), tree: () => undefined },
    await loadBoards(boardFiles),
    board,
    settings,
    (record) => {
      if (record.type === "output") onRecord?.(record);
      if (record.type === "message") onRecord?.({ tool: "ada-emu-run", ...record });
    },
  );
}
