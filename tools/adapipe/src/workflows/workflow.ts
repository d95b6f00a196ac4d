// Makes a command of a workflow's declaration.
import { isatty } from "node:tty";
import {
  type Command,
  definitionOf,
  isNullDevice,
  type Option,
  type Options,
  optionsOf,
  type OptionValues,
  optionWords,
  runSteps,
  type SharedOptions,
  shellLines,
  type Step,
} from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { WORKFLOWS } from "../tools.ts";

export interface Workflow<O extends Options> extends Pick<
  Command,
  "operands" | "examples" | "without" | "prefersText"
> {
  readonly name: keyof typeof WORKFLOWS;
  /** Its own. */
  readonly options: O;
  /** The options that it takes over from tools, as those define them. */
  readonly borrows: Readonly<Record<string, readonly string[]>>;
  /** The tool whose formats it has too. */
  readonly formatsOf?: string;
  /** New words for the help of borrowed and shared options, where theirs would mislead. */
  readonly describes?: Readonly<Record<string, string>>;
  /** Whether it says at a terminal that it has passed. */
  readonly isCheck?: boolean;
  readonly steps: (given: Given<OptionValues<O>>) => Step[];
}

/** A workflow's command line, in the form that its stages need. */
export interface Given<Values = unknown> {
  readonly options: Values & SharedOptions;
  /** None of them looks like an option. */
  readonly operands: readonly string[];
  /** Whether standard input is a pipe or a file, and so may list sources. */
  readonly isPiped: boolean;
  /** The words that hand these options on. There are none for an option that was not given. */
  readonly words: (...keys: readonly string[]) => string[];
}

/** What every stage that works on sources gets. */
export const EFFORT = ["jobs", "quiet"];

/** make -j, ssh and CI servers leave one on standard input. */
const EMPTY_PIPE = "standard input is an empty pipe, so no file is read; in a script, name files or -P PROJECT";

const SHOW = { type: "flag", describe: "Print the workflow as shell commands, and run nothing" } as const;

/** The command is made on demand, since that loads the tools whose options it borrows. */
export function defineWorkflow<const O extends Options>(workflow: Workflow<O>): () => Command {
  return () => {
    const name = `adapipe ${workflow.name}`;
    const syntax = syntaxOf(workflow);
    const all = optionsOf(syntax);
    return {
      ...syntax,
      name,
      version: manifest.version,
      summary: `${WORKFLOWS[workflow.name].summary}.`,
      examples: workflow.examples,
      prefersText: workflow.prefersText,
      async run({ options, operands, isInteractive, output }) {
        const steps = workflow.steps({
          options: options as OptionValues<O> & SharedOptions,
          operands: operands.map(asPath),
          isPiped: !isInteractive && !isNullDevice(0),
          words: (...keys) => keys.flatMap((key) => (all[key] ? optionWords(key, all[key], options[key]) : [])),
        });
        if (options.show) return output.write(`${shellLines(steps).join("\n")}\n`);
        const failures = await runSteps(steps, () => output.note(`${name}: ${EMPTY_PIPE}`));
        // Its stages print nothing where there is nothing to report.
        if (workflow.isCheck && failures.length === 0 && isInteractive && isatty(1)) output.note(`${name}: passed`);
        for (const { text } of failures) output.warn(`${name}: ${text}`);
        output.exitWith(failures[0]?.status ?? 0);
      },
    };
  };
}

type Syntax = Pick<Command, "operands" | "options" | "formats" | "without">;

function syntaxOf<O extends Options>(workflow: Workflow<O>): Syntax {
  const { operands, borrows, formatsOf, describes = {} } = workflow;
  const options: Record<string, Option> = { ...workflow.options };
  for (const [tool, keys] of Object.entries(borrows)) for (const key of keys) options[key] = optionOf(tool, key);
  const formats = formatsOf === undefined ? [] : definitionOf(formatsOf).command.formats;
  for (const [key, option] of Object.entries(optionsOf({ options, formats }))) {
    if (describes[key] !== undefined) options[key] = { ...option, describe: describes[key] };
  }
  const without = ["pass", "listMessages", ...(workflow.without ?? [])] as const;
  return { operands, options: { ...options, show: SHOW }, formats, without };
}

function optionOf(tool: string, key: string): Option {
  const option = definitionOf(tool).command.options[key];
  if (!option) throw new Error(`${tool} has no option ${key}`);
  return option;
}

/** A file's name that no tool takes for an option. */
export function asPath(name: string): string {
  return /^-./s.test(name) ? `./${name}` : name;
}
