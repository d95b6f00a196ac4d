import yargsParser from "yargs-parser";
import { UsageError } from "../errors.ts";
import { longName, type Option, type Options, type OptionValues } from "./options.ts";
import { scan, type Syntax } from "./scan.ts";
import { didYouMean } from "./suggest.ts";

export interface CommandLine<O extends Options> {
  readonly options: OptionValues<O>;
  readonly operands: readonly string[];
}

/** yargs is to take values as they are: a file may be called `1e3`, and an option `--a.b`. */
const LITERAL = {
  "camel-case-expansion": false,
  "dot-notation": false,
  "nargs-eats-options": true,
  "parse-numbers": false,
  "parse-positional-numbers": false,
};

export function parseCommandLine<O extends Options>(words: readonly string[], options: O): CommandLine<O> {
  const operands: string[] = [];
  const plain: string[] = [];
  // yargs would read -Papp as four flags, so each switch reaches it as "--key" and a value.
  for (const item of scan(words, syntaxOf(options))) {
    if (item.kind === "switch") plain.push(item.switch.plain, ...(item.value === undefined ? [] : [item.value]));
    else if (item.kind === "operand") operands.push(item.value);
    else plain.push("--compilerSwitch", item.value);
  }
  const keys = Object.keys(options);
  const withValue = keys.filter((key) => options[key]?.type !== "flag");
  const given = yargsParser(plain, {
    boolean: keys.filter((key) => options[key]?.type === "flag"),
    string: withValue,
    narg: Object.fromEntries(withValue.map((key) => [key, 1])),
    configuration: LITERAL,
  });
  const values = Object.entries(options).map(([key, option]) => [key, valueOf(key, option, given[key])]);
  return { options: Object.fromEntries(values) as OptionValues<O>, operands };
}

function syntaxOf(options: Options): (Syntax & { readonly plain: string })[] {
  return Object.entries(options).flatMap(([key, { type, short }]): (Syntax & { plain: string })[] => {
    const spellings = short === undefined ? [longName(key)] : [longName(key), short];
    if (type !== "flag") return [{ spellings, takes: "value", plain: `--${key}` }];
    const on = { spellings, takes: "nothing", plain: `--${key}` } as const;
    const negation = `--no-${longName(key).slice(2)}`;
    const isTaken = Object.keys(options).some((other) => longName(other) === negation);
    return isTaken ? [on] : [on, { spellings: [negation], takes: "nothing", plain: `--no-${key}` }];
  });
}

function valueOf(key: string, option: Option, given: unknown): unknown {
  if (option.type === "flag") return given ?? option.default ?? false;
  const all = [given ?? []].flat().map(String);
  if (option.type === "list") return option.commas ? all.flatMap((value) => value.split(/\s*,\s*/)) : all;
  const last = all.at(-1);
  if (last === undefined) return option.default;
  const name = key === "jobs" ? "-j" : longName(key);
  if (option.type === "count") {
    if (!/^\d{1,15}$/.test(last)) throw new UsageError(`${name} takes a whole number, not "${last}"`);
    return Number(last);
  }
  if (last === "" && key === "project") throw new UsageError("-P needs a value");
  return option.choices ? choose(name, last, option.choices) : last;
}

function choose(name: string, value: string, choices: readonly string[]): string {
  const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new UsageError(`${name} is one of ${choices.join(", ")}, not "${value}"${didYouMean(value, choices)}`);
}
