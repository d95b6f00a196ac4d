import type { Context, Options, OptionValues } from "@adapipe/cli";

export const DEFAULT_PORT = "1234";

export const OPTIONS = {
  board: { type: "string", value: "NAME", describe: "The board, in place of the project's or the executable's" },
  boards: { type: "list", value: "FILE", describe: "Take more boards from this file" },
  listBoards: { type: "flag", describe: "List the boards" },
  timeout: {
    type: "string",
    value: "SECONDS",
    describe: "End a program that runs longer, with status 124; 0 for never",
  },
  passOn: { type: "list", value: "REGEX", describe: "A line that matches ends the run well, and one must come" },
  failOn: { type: "list", value: "REGEX", describe: "A line that matches ends the run, with status 1" },
  allowTraps: { type: "flag", describe: "The program handles its own faults, so one is no failure" },
  input: {
    type: "string",
    value: "FILE",
    describe: "The console's input, or the steps. The default is standard input",
  },
  arg: { type: "list", value: "WORD", describe: "An argument for a Linux or native program" },
  emulatorArg: { type: "list", value: "WORD", describe: "An argument for QEMU" },
  jobs: { type: "count", short: "-j", value: "N", describe: "Run N programs at once; 0 is one for each core" },
  verbose: { type: "flag", short: "-v", describe: "Show the commands that are run, on standard error" },
  gdb: {
    type: "string",
    value: "[PORT]",
    optional: { implied: DEFAULT_PORT, isValue: (word: string) => /^\d+$/.test(word) },
    describe: `Wait for a debugger on 127.0.0.1. The default port is ${DEFAULT_PORT}, and 0 is any free one`,
  },
  remote: { type: "string", value: "HOST:PORT", describe: "Load and run on a board, through its gdb server" },
  monitor: {
    type: "list",
    value: "COMMAND",
    describe: 'With --remote, a command for the server first, such as "reset halt"',
  },
  load: { type: "flag", default: true, describe: "With --remote, run what is on the board already" },
  console: { type: "string", value: "DEVICE", describe: "With --remote, read the board's UART from this device" },
  step: {
    type: "string",
    value: "SUBPROGRAM",
    describe: "Call this subprogram once for each record or row of the input",
  },
  watch: { type: "list", value: "VARIABLES", describe: "Read these after each step" },
  tolerance: { type: "list", value: "[NAME=]AMOUNT", describe: "How far a real value may be off: 0.01, or 2%" },
  startAt: {
    type: "string",
    value: "SUBPROGRAM",
    describe: "Run up to here before the first step. The default is the main",
  },
  language: {
    type: "string",
    value: "LANGUAGE",
    choices: ["ada", "c"],
    describe: "The language of the variables' names",
  },
  plot: { type: "string", value: "FILE", describe: "Draw the steps as SVG" },
  debugger: { type: "string", value: "PROGRAM", describe: "The gdb for --step and --remote" },
  gdbTimeout: { type: "string", value: "SECONDS", describe: "How long gdb may take over an answer. The default is 8" },
  size: { type: "flag", describe: "Report sections, memory regions and the largest symbols, and run nothing" },
  budget: {
    type: "list",
    commas: true,
    value: "NAME=SIZE",
    describe: "Fail if a region, section or total takes more: 32K, 80%",
  },
  memoryMap: { type: "string", value: "FILE", describe: "Take the regions from this linker script or map file" },
  top: { type: "count", value: "N", describe: "List N symbols. The default is 10" },
  symbolize: {
    type: "string",
    value: "LOG",
    describe: "Look up the tracebacks in a log, and run nothing. - is standard input",
  },
} as const satisfies Options;

export type Run = Context<OptionValues<typeof OPTIONS>>;
