// From the command line to the settings of a run.
import { accessSync, createReadStream, fstatSync, statSync } from "node:fs";
import { Socket } from "node:net";
import type { Readable } from "node:stream";
import { isatty, ReadStream } from "node:tty";
import {
  CannotRun,
  checkCombinations,
  type Combinations,
  errorText,
  printable,
  shellText,
  UsageError,
} from "@adapipe/cli";
import { type MessageRecord, recordPath } from "@adapipe/records";
import type { Run } from "./options.ts";
import { parseQuantity } from "./quantities.ts";
import type { RemoteSettings, RunSettings } from "./run/settings.ts";
import type { Budget } from "./size/measure.ts";
import { readRows } from "./step/rows.ts";
import type { StepSettings, Tolerance } from "./step/settings.ts";

type Values = Run["options"];
type Key = keyof Values;

const DEBUGGER_SECONDS = 8;
const RUNNING: readonly Key[] = [
  "timeout",
  "passOn",
  "failOn",
  "allowTraps",
  "input",
  "arg",
  "emulatorArg",
  "gdb",
  "remote",
  "step",
];

const COMBINATIONS: Combinations<Key> = {
  needs: [
    ["monitor", "remote"],
    ["console", "remote"],
    ["watch", "step"],
    ["tolerance", "step"],
    ["startAt", "step"],
    ["language", "step"],
    ["plot", "step"],
    ["debugger", "step", "remote"],
    ["gdbTimeout", "step", "remote"],
    ["budget", "size"],
    ["memoryMap", "size"],
    ["top", "size"],
  ],
  excludes: [
    ["size", ...RUNNING, "symbolize"],
    ["symbolize", ...RUNNING],
    ["gdb", "step", "remote"],
    ["step", "passOn"],
    ["remote", "arg", "emulatorArg"],
  ],
};

export function checkOptions(options: Values): void {
  checkCombinations(options, COMBINATIONS);
  const has = (key: "remote" | "input" | "step" | "gdb"): boolean => options[key] !== undefined;
  if (!options.load && !has("remote")) throw new UsageError("--no-load needs --remote");
  if (has("remote") && has("input") && !has("step")) throw new UsageError("--remote has no console input");
  if ((has("remote") || has("gdb")) && (options.jobs ?? 1) !== 1)
    throw new UsageError("a debugger or a board takes one program at a time");
}

/** `ownsInput` is whether one program alone may read standard input. */
export function runSettings(context: Run, ownsInput: boolean): RunSettings {
  const { options, output } = context;
  const input = inputOf(options.input, ownsInput);
  return {
    timeout: options.timeout === "0" ? undefined : seconds("--timeout", options.timeout),
    passOn: options.passOn.map((text) => pattern("--pass-on", text)),
    failOn: options.failOn.map((text) => pattern("--fail-on", text)),
    allowTraps: options.allowTraps,
    input: options.step === undefined ? input : undefined,
    programArguments: options.arg,
    emulatorArguments: options.emulatorArg,
    debug: options.gdb === undefined ? undefined : { port: portNumber(options.gdb), waits: true },
    remote: remoteOf(options),
    step: stepOf(context, input),
    debugger: options.debugger,
    debuggerTimeout: seconds("--gdb-timeout", options.gdbTimeout) ?? DEBUGGER_SECONDS,
    onCommand: options.verbose ? (words) => output.note(commandText(words)) : undefined,
  };
}

export function commandText(words: readonly string[]): string {
  return printable(shellText(words));
}

export function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new UsageError(`a port is a number up to 65535, not "${text}"`);
  return Number(text);
}

function inputOf(file: string | undefined, ownsInput: boolean): (() => Readable) | undefined {
  if (file === "-" && !ownsInput)
    throw new UsageError("standard input can only go to one program, named on the command line");
  if (file === undefined || file === "-") return ownsInput ? () => process.stdin : undefined;
  try {
    accessSync(file);
    if (statSync(file).isDirectory()) throw new Error("it is a folder");
  } catch (error) {
    throw new CannotRun(`cannot read ${file}: ${errorText(error)}`);
  }
  const descriptor = /^\/dev\/fd\/(\d+)$/.exec(file)?.[1];
  let inherited: Readable | undefined;
  return () => (descriptor === undefined ? createReadStream(file) : (inherited ??= streamOf(Number(descriptor))));
}

/** As Node opens standard input. A socket cannot be opened by its name, and a read from a file cannot be given up. */
function streamOf(fd: number): Readable {
  if (isatty(fd)) return new ReadStream(fd);
  const stats = fstatSync(fd);
  return stats.isFIFO() || stats.isSocket() ? new Socket({ fd, writable: false }) : createReadStream("", { fd });
}

export function seconds(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(/^(\d*\.?\d+)s?$/.exec(text)?.[1]);
  if (!(value > 0)) throw new UsageError(`${option} takes a number of seconds above 0, not "${text}"`);
  return value;
}

function pattern(option: string, text: string): RegExp {
  if (text === "") throw new UsageError(`${option} needs a value`);
  try {
    return new RegExp(text);
  } catch (error) {
    throw new UsageError(`${option}: ${errorText(error)}`);
  }
}

function remoteOf({ remote, monitor, load, console }: Values): RemoteSettings | undefined {
  if (remote === undefined) return undefined;
  // gdb would take other text for a device, or for a command to run.
  const [, host, port] = /^(\w[\w.-]*|\[[\da-f:]+\]|):(\d+)$/i.exec(remote) ?? [];
  if (port === undefined) throw new UsageError(`--remote takes HOST:PORT, not "${remote}"`);
  if (monitor.some((command) => /[\r\n]/.test(command))) throw new UsageError("--monitor takes one line");
  return { address: `tcp:${host || "127.0.0.1"}:${portNumber(port)}`, monitor, loads: load, console };
}

function stepOf({ options, output }: Run, input: (() => Readable) | undefined): StepSettings | undefined {
  if (options.step === undefined) return undefined;
  if (!input) throw new UsageError("--step needs --input FILE, unless one program is named and the steps are piped");
  const name = options.input === undefined || options.input === "-" ? "<stdin>" : recordPath(options.input);
  return {
    subprogram: options.step,
    // A comma inside parentheses separates indexes.
    watch: options.watch.flatMap((list) => list.split(/,(?![^(]*\))/)).map((word) => word.trim()),
    rows: () => readRows(name, input(), (message) => output.emit(message as unknown as MessageRecord)),
    tolerances: tolerancesOf(options.tolerance),
    startAt: options.startAt,
    language: options.language,
  };
}

function tolerancesOf(words: readonly string[]): Map<string, Tolerance> {
  const tolerances = new Map<string, Tolerance>();
  for (const word of words) {
    const [, name = "", amount, percent] = /^(?:(.+)=)?(\d*\.?\d+(?:e[-+]?\d+)?)(%)?$/i.exec(word) ?? [];
    if (amount === undefined)
      throw new UsageError(`--tolerance takes [NAME=]AMOUNT, such as 0.01 or Speed=2%, not "${word}"`);
    const key = name.toLowerCase().replaceAll(" ", "");
    const part = percent ? { relative: Number(amount) / 100 } : { absolute: Number(amount) };
    tolerances.set(key, { absolute: 0, relative: 0, ...tolerances.get(key), ...part });
  }
  return tolerances;
}

export function budgetOf(word: string): Budget {
  const [, name, size = ""] = /^(.+)=(.+)$/.exec(word) ?? [];
  const share = /^(\d*\.?\d+)%$/.exec(size)?.[1];
  const amount = share ?? parseQuantity(size);
  if (name === undefined || amount === undefined)
    throw new UsageError(`--budget takes NAME=SIZE, such as flash=32K or ram=80%, not "${word}"`);
  return { name, amount: Number(amount), isShare: share !== undefined };
}
