import type { Catalog } from "@adapipe/records";
import type { Example } from "./arguments/help.ts";
import type { Options, OptionValues, SharedOptions } from "./arguments/options.ts";
import type { Context } from "./context.ts";

/** All that makes one tool differ from another. */
export interface Command<O extends Options = Options> {
  /** As users type it: "ada-ast". */
  readonly name: string;
  /** From the tool's package.json. */
  readonly version: string;
  readonly summary: string;
  /** What help shows after the options, where that is not files, folders and globs. */
  readonly operands?: string;
  /** The tool's own. The shared ones are added. */
  readonly options: O;
  /** Shared options that mean nothing to the tool. They are refused, and left out of its help. */
  readonly without?: readonly (keyof SharedOptions)[];
  /** Changes the command line before it is parsed, for a tool that passes switches on to another program. */
  readonly rewrite?: (words: readonly string[]) => readonly string[];
  /** Whether a .gpr file that is named, matched or piped is an input itself, and does not stand for its sources. */
  readonly takesProjectFiles?: boolean;
  /** Values of --format besides "ndjson" and "text". */
  readonly formats?: readonly string[];
  /** Whether text is the default in a pipe too. */
  readonly prefersText?: boolean;
  /** The tool's own. Those of the shell, the project loader and the parser are added. */
  readonly messages?: Catalog;
  readonly examples: readonly Example[];
  run(context: Context<OptionValues<O>>): Promise<void> | void;
}

/** Lets the compiler work out the types of the options' values from their definitions. */
export function defineCommand<const O extends Options>(command: Command<O>): Command<O> {
  return command;
}
