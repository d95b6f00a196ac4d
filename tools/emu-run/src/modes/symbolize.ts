import { createReadStream } from "node:fs";
import { resolve } from "node:path";
import { CannotRun, errorText, UsageError } from "@adapipe/cli";
import { readLines } from "@adapipe/records";
import { Elf } from "../elf/elf.ts";
import { RunError } from "../errors.ts";
import { messages } from "../messages.ts";
import type { Run } from "../options.ts";
import type { Named } from "../programs.ts";
import { type Traceback, TracebackReader } from "../trace/reader.ts";
import { frameMessages, symbolize } from "../trace/symbolize.ts";

export async function symbolizeLog({ output }: Run, named: readonly Named[] | undefined, log: string): Promise<void> {
  const file = named?.length === 1 ? named[0]?.file : undefined;
  if (file === undefined) throw new UsageError("--symbolize LOG needs the one executable that made the log");
  const elf = Elf.read(file);
  if (!elf) throw new RunError("not-run", `${file} is not an ELF executable`);
  const tracebacks = await tracebacksIn(log);
  const frames = await symbolize(elf, resolve(file), tracebacks);
  for (const message of frames.flatMap(frameMessages)) output.emit(message);
  if (frames.flat().some(({ place }) => place)) return;
  const isMoved = elf.isPositionIndependent && tracebacks.every(({ loadAddress }) => loadAddress === undefined);
  const advice = isMoved
    ? "it is position-independent, and the log has no load address; link with -no-pie"
    : "is it the right one, built with -g?";
  output.emit(
    messages.create(
      "no-traceback",
      tracebacks.length === 0 ? "the log has no traceback" : `no address has a line in ${file}: ${advice}`,
    ),
  );
  output.markFindings();
}

async function tracebacksIn(log: string): Promise<Traceback[]> {
  const reader = new TracebackReader(Infinity, false);
  try {
    for await (const line of readLines(log === "-" ? process.stdin : createReadStream(log))) {
      // A run's own records are a log too.
      const recorded = /^\{"type":"output","text":"((?:[^"\\]|\\.)*)"/.exec(line ?? "")?.[1];
      if (line !== "") reader.read(recorded?.replace(/\\[tr]/g, " ") ?? line ?? "");
    }
  } catch (error) {
    throw new CannotRun(`cannot read ${log}: ${errorText(error)}`);
  }
  return reader.finish();
}
