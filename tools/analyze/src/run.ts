// Analyzes each file, on several threads where that pays, and then looks for races between all of them.
import type { Context, Input } from "@adapipe/cli";
import { programFor, projectTreeOf, reportGaps, tunedForResolving } from "@adapipe/cli/semantics";
import type { Message } from "@adapipe/records";
import type { Program } from "@adapipe/semantics";
import { analyzeJob, type Result } from "./job.ts";
import { messages } from "./messages.ts";
import type { Plan } from "./plan.ts";
import { hasThreads, raceMessages, type Surveyed } from "./races.ts";

export interface Listener {
  file(result: Result): void;
  /** One that comes after all files. */
  message(message: Message): void;
}

type Done = Surveyed & { readonly input: Input };

export async function analyzeAll(context: Context, plan: Plan, listener: Listener): Promise<void> {
  const { inputs, setting, settings, triage } = plan;
  const done: Done[] = [];
  const job = await tunedForResolving({ ...analyzeJob, sparesCore: true }, inputs);
  for await (const [input, { problems, file }] of context.map(job, { setting, settings }, inputs)) {
    listener.file({ problems, file: file && { ...file, messages: file.messages.flatMap(triage) } });
    if (file) done.push({ input, path: input.path, roots: file.roots, operations: file.operations });
  }
  for (const message of racesOf(done, plan).flatMap(triage)) listener.message(message);
  for (const message of settings.hints ? unmatched(done, plan.named) : []) context.output.emit(message);
  reportGaps(context.output, inputs);
}

function racesOf(done: readonly Done[], { setting, settings }: Plan): Message[] {
  const programs = new Map<Program, Done[]>();
  for (const file of hasThreads(done) ? done : []) {
    const program = programFor(file.input, setting);
    if (!programs.get(program)?.push(file)) programs.set(program, [file]);
  }
  return [...programs].flatMap(([program, files]) =>
    raceMessages(files, program, files[0] && projectTreeOf(files[0].input, setting), settings),
  );
}

function unmatched(done: readonly Done[], named: readonly string[]): Message[] {
  const used = new Set(done.flatMap(({ roots }) => roots.flatMap(({ namedBy }) => namedBy)));
  return named
    .filter((_, index) => !used.has(index))
    .map((name) =>
      messages.create("setting-ignored", `the entry point ${name} is no subprogram with a body in the input`),
    );
}
