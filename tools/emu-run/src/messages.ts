import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "unhandled-exception": {
    severity: "error",
    category: "run",
    text: "A check failed or an exception was raised, and nothing handled it.",
  },
  trap: {
    severity: "error",
    category: "run",
    text: "The processor trapped, or the program was aborted or ended by a signal.",
    remedy: "If the program handles its own traps, give --allow-traps.",
  },
  timeout: { severity: "error", category: "run", text: "The program, or one step of it, did not end in time." },
  "run-failed": {
    severity: "error",
    category: "run",
    text: "The program's status is not 0, it printed a line of --fail-on, or it never printed one of --pass-on.",
  },
  "not-run": {
    severity: "error",
    category: "run",
    text: "The program could not be started, or was stopped from outside.",
  },
  "no-program": { severity: "warning", category: "run", text: "A build has succeeded, and made nothing to run." },
  "missing-program": {
    severity: "error",
    category: "run",
    text: "An emulator, a debugger or addr2line is not installed.",
    remedy: "Install the package that the message names.",
  },
  "debugger-failed": { severity: "error", category: "run", text: "gdb refused a command, or lost the target." },
  "waiting-for-debugger": { severity: "info", category: "run", text: "A debugger can now connect." },
  "unknown-runtime": {
    severity: "warning",
    category: "run",
    text: "No board is known for the project's run-time library, so the executable decides.",
    remedy: "Name a board with --board, or describe yours in a board file.",
  },
  "no-symbols": {
    severity: "warning",
    category: "run",
    text: "A bare-metal executable is stripped, so only its console can show a failed check.",
    remedy: "Run the executable as it was linked.",
  },
  traceback: { severity: "info", category: "run", text: "A frame of a traceback." },
  "no-traceback": {
    severity: "warning",
    category: "run",
    text: "No address can be turned into a line of source.",
    remedy: "Name the executable that made the log, built with -g.",
  },
  "bad-step": {
    severity: "error",
    category: "step",
    text: "A step's input cannot be read, names no variable, or has a value that the variable cannot hold.",
  },
  "no-steps": { severity: "warning", category: "step", text: "The input of --step is empty." },
  "unexpected-value": {
    severity: "error",
    category: "step",
    text: "After a step, a variable differs from its expected value.",
  },
  "over-budget": {
    severity: "error",
    category: "size",
    text: "A section or region takes more than its budget or its length.",
  },
  "bad-budget": { severity: "error", category: "size", text: "A budget names nothing that the executable has." },
});
