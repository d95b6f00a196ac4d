// Processor in the loop: for each row, write the inputs, call the subprogram, and read the results.
import type { Signal, StepRecord } from "@adapipe/records";
import type { Elf } from "../elf/elf.ts";
import { RunError } from "../errors.ts";
import { Refusal } from "../gdb/gdb.ts";
import type { Target } from "../gdb/target.ts";
import { messages } from "../messages.ts";
import type { Session } from "../run/session.ts";
import { compare } from "./compare.ts";
import { type Datum, signalOf } from "./datum.ts";
import { Misfit } from "./scalars.ts";
import type { Language, Row, StepSettings } from "./settings.ts";
import { Variables } from "./variables.ts";

const SUBPROGRAM = /^[a-z_]\w*(?:\.[a-z]\w*)*$/i;
const MOST_DIFFERENCES = 10;

export async function runSteps(session: Session, target: Target, settings: StepSettings): Promise<void> {
  const { elf } = session.program;
  const { subprogram, startAt = mainOf(elf), language = languageOf(elf, subprogram) } = settings;
  const odd = [subprogram, startAt].find((name) => !SUBPROGRAM.test(name));
  if (odd !== undefined) throw new RunError("bad-step", `"${odd}" is not the name of a subprogram`);
  if (elf && !elf.sections.some(({ name }) => /^\.(?:z?debug_info|gnu_debuglink)$/.test(name))) {
    throw new RunError("bad-step", "the executable has no debugging information; build it with -g");
  }
  const stepper = new Stepper(session, target, settings, await reach(session, target, startAt, language));
  await stepper.run(language === "ada" ? subprogram : `${subprogram}()`);
}

/** The Ada main subprogram, which is entered once the packages are elaborated. */
function mainOf(elf: Elf | undefined): string {
  const holder = elf?.symbol("__gnat_ada_main_program_name");
  const recorded = holder && elf?.stringAt(holder.address);
  if (recorded && elf?.symbol(recorded)) return recorded;
  const candidates = elf?.symbols.filter(({ name }) => /^_ada_\w+$/.test(name)) ?? [];
  if (candidates.length === 1 && elf?.symbol("adainit")) return candidates[0]?.name ?? "main";
  if (!elf?.symbol("adainit")) return "main";
  throw new RunError("bad-step", "name with --start-at a subprogram that runs after the elaboration");
}

function languageOf(elf: Elf | undefined, subprogram: string): Language {
  return subprogram.includes(".") || elf?.symbol(`_ada_${subprogram.toLowerCase()}`) ? "ada" : "c";
}

async function reach(session: Session, target: Target, start: string, language: Language): Promise<Variables> {
  const { gdb } = target;
  gdb.activity = `the run up to ${start}`;
  await gdb.send(`-gdb-set language ${start.includes(".") ? "ada" : "auto"}`);
  await gdb.send(
    `-break-insert -t --function ${languageOf(session.program.elf, start) === "ada" ? start.toLowerCase() : start}`,
  );
  // gdb reads code at every call. The file has it, unless the board was left with a program of its own.
  if (session.settings.remote?.loads !== false) await gdb.send("-gdb-set trust-readonly-sections on");
  const seconds = session.settings.debuggerTimeout;
  const alarm = session.clock.after(seconds, () =>
    session.timeOut(`the program did not reach ${start} within ${seconds} s`),
  );
  const stop = await gdb.resume();
  alarm.cancel();
  if (stop?.reason === "breakpoint-hit" && stop.disp === "del") return Variables.open(gdb, language);
  if (stop) await target.judge(stop);
  throw new RunError("not-run", `the program ended before it reached ${start}`);
}

class Stepper {
  readonly #session: Session;
  readonly #target: Target;
  readonly #settings: StepSettings;
  readonly #variables: Variables;
  #failedSteps = 0;

  constructor(session: Session, target: Target, settings: StepSettings, variables: Variables) {
    this.#session = session;
    this.#target = target;
    this.#settings = settings;
    this.#variables = variables;
  }

  async run(call: string): Promise<void> {
    const session = this.#session;
    let row: Row | undefined;
    try {
      if (!(await this.#variables.isCall(call))) throw new Misfit(`${call} is not a subprogram`);
      await this.#variables.check(this.#settings.watch);
      for await (row of this.#settings.rows()) {
        if (session.isOver || session.verdict.failure) return;
        await this.#step(call, row);
      }
    } catch (error) {
      throw error instanceof Misfit ? new RunError("bad-step", error.message, row?.place) : error;
    }
    if (this.#failedSteps > 0)
      session.verdict.objection ??= `${this.#failedSteps} of ${session.steps} steps gave unexpected values`;
    if (session.steps === 0)
      session.emit(messages.create("no-steps", "the input has no steps, so nothing was checked"));
    session.verdict.isFulfilled = true;
    session.end();
  }

  async #step(call: string, row: Row): Promise<void> {
    const [session, variables] = [this.#session, this.#variables];
    const step = session.steps + 1;
    this.#target.gdb.activity = `step ${step}`;
    const names = [...new Set([...this.#settings.watch, ...Object.keys(row.expected)])];
    await variables.check([...Object.keys(row.inputs), ...names]);
    await variables.checkWritable(Object.keys(row.inputs), session.program.elf);
    const inputs = await variables.write(row.inputs);
    // The reads are sent behind the call, so that gdb never waits for us.
    const [, ...data] = await Promise.all([this.#call(call, step), ...names.map((name) => this.#read(name))]);
    if (session.isOver) return;
    const read = new Map(names.map((name, index) => [name, data[index]] as const));
    const values: Record<string, Signal> = {};
    const expected: Record<string, Signal> = {};
    const differences: string[] = [];
    for (const [name, datum] of read) {
      if (datum instanceof Error || !datum) throw datum ?? new Error(`${name} was not read`);
      values[name] = signalOf(datum);
      if (!Object.hasOwn(row.expected, name)) continue;
      const comparison = compare(datum, row.expected[name] as Signal, this.#settings.tolerances);
      expected[name] = comparison.expected;
      differences.push(...comparison.differences);
    }
    const checked = Object.keys(expected).length > 0 && { expected, matches: differences.length === 0 };
    session.steps = step;
    session.emit({ type: "step", file: session.program.file, step, inputs, values, ...checked } satisfies StepRecord);
    this.#report(step, row, differences);
  }

  /** Where the call has failed, that is what counts, and not the reads behind it. */
  #read(name: string): Promise<Datum | Error> {
    return this.#variables
      .read(name)
      .catch((error: unknown) => (error instanceof Error ? error : new Error(String(error))));
  }

  async #call(call: string, step: number): Promise<void> {
    const { gdb } = this.#target;
    try {
      await gdb.evaluate(call);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (gdb.stop) await this.#target.judge(gdb.stop);
      throw new RunError("debugger-failed", `the call of step ${step} did not return: ${error.message.split(". ")[0]}`);
    }
  }

  #report(step: number, { place }: Row, differences: readonly string[]): void {
    if (differences.length > 0) this.#failedSteps++;
    const more = differences.length - MOST_DIFFERENCES;
    const texts = [...differences.slice(0, MOST_DIFFERENCES), ...(more > 0 ? [`${more} more values differ`] : [])];
    for (const text of texts) this.#session.emit(messages.create("unexpected-value", `step ${step}: ${text}`, place));
  }
}
