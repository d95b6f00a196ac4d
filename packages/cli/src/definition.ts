// Lets the umbrella read a built tool's options, so that completion and workflows never declare them a second time.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { GENERAL_OPTIONS, INPUT_OPTIONS, type Options } from "./arguments/options.ts";
import type { Command } from "./command.ts";
import type { OlderSwitch } from "./older.ts";
import { refuseMissing } from "./refuse.ts";

export interface Definition {
  readonly command: Command;
  /** For a stand-in for an older tool: all that it accepts. */
  readonly switches?: readonly OlderSwitch[];
}

/** Each program has its own copy of this module, so they meet at a global. */
const ASKER = Symbol.for("adapipe.definition");
const globals = globalThis as { [ASKER]?: ((definition: Definition) => void) | undefined };

/** Node runs a file only once. */
const known = new Map<string, Definition>();

/** The file of a built program. They all lie in one folder, and without it the process ends. */
export function scriptOf(program: string): string {
  const path = join(import.meta.dirname, `${program}.cjs`);
  return existsSync(path) ? path : refuseMissing(path);
}

/** Loads a built program without running it. */
export function definitionOf(program: string): Definition {
  const path = scriptOf(program);
  globals[ASKER] = (definition) => known.set(program, definition);
  try {
    createRequire(path)(path);
  } finally {
    globals[ASKER] = undefined;
  }
  const definition = known.get(program);
  if (!definition) throw new Error(`${program} defines no command`);
  return definition;
}

/** Hands the definition over if the program was loaded only for that, and says whether it was. */
export function handsOver(definition: Definition): boolean {
  globals[ASKER]?.(definition);
  return globals[ASKER] !== undefined;
}

export function generalOptionsOf({ formats = [] }: Pick<Command, "formats">): Options {
  return { ...GENERAL_OPTIONS, format: { ...GENERAL_OPTIONS.format, choices: ["ndjson", "text", ...formats] } };
}

/** All that a command takes: its own options, and the shared ones that mean something to it. */
export function optionsOf(command: Pick<Command, "options" | "formats" | "without">): Options {
  const idle = new Set<string>(command.without);
  const shared = Object.entries({ ...INPUT_OPTIONS, ...generalOptionsOf(command) }).filter(([key]) => !idle.has(key));
  return { ...Object.fromEntries(shared), ...command.options };
}
