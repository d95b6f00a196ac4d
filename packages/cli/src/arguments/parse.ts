import yargsParser from "yargs-parser";
import { UsageError } from "../errors.ts";
import { isMain, mayNameUnit } from "./main-unit.ts";
import { isBoolean, longName, negatedName, type Option, type Options, type OptionValues } from "./options.ts";
import { scan, type Scanned, type Syntax } from "./scan.ts";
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
  for (const item of withMains(scan(words, syntaxOf(options)), options)) {
    if (item.kind === "switch") {
      plain.push(`--${item.switch.isNegation ? "no-" : ""}${item.switch.key}`);
      const { option } = item.switch;
      const value = item.value ?? (option.type === "string" ? option.optional?.implied : undefined);
      if (value !== undefined) plain.push(checked(item.spelling, option, value));
    } else if (item.kind === "operand") operands.push(item.value);
    else plain.push("--compilerSwitch", item.value);
  }
  const keys = Object.keys(options);
  const withValue = keys.filter((key) => !isBoolean(options[key]));
  const given = yargsParser(plain, {
    boolean: keys.filter((key) => isBoolean(options[key])),
    string: withValue,
    narg: Object.fromEntries(withValue.map((key) => [key, 1])),
    configuration: LITERAL,
  });
  const values = Object.entries(options).map(([key, option]) => [key, valueOf(option, given[key])]);
  return { options: Object.fromEntries(values) as OptionValues<O>, operands };
}

interface Switch extends Syntax {
  readonly key: string;
  readonly option: Option;
  readonly isNegation?: boolean;
}

/** Makes of the word after -U either the value of --main, or an operand. */
function withMains(items: readonly Scanned<Switch>[], options: Options): Scanned<Switch>[] {
  const main = syntaxOf(options).find(({ key }) => key === "main");
  const operands = items.flatMap(({ kind, value }) => (kind === "operand" ? value : []));
  const valuesOf = (key: string): string[] =>
    items.flatMap((item) => (item.kind === "switch" && item.switch.key === key ? (item.value ?? []) : []));
  const line = { operands, hasProject: valuesOf("project").length > 0, projectPath: valuesOf("projectPath") };
  return items.flatMap((item): Scanned<Switch>[] => {
    if (item.kind !== "switch" || item.switch.key !== "wholeTree" || item.value === undefined) return [item];
    const { value } = item;
    const isOperand = !main || !isMain(value, line);
    return [{ ...item, value: undefined }, isOperand ? { kind: "operand", value } : { ...item, switch: main }];
  });
}

function syntaxOf(options: Options): Switch[] {
  const entries = Object.entries(options);
  const negations = entries.flatMap(([key, option]): Switch[] => {
    const spellings = [negatedName(key)];
    return isBoolean(option) ? [{ key, option, spellings, takes: "nothing", isNegation: true }] : [];
  });
  // These come last, so that an option that is called --no-something keeps its name.
  const switches = entries.map(([key, option]): Switch => {
    const spellings = option.short === undefined ? [longName(key)] : [longName(key), option.short];
    if (option.type === "string" && option.optional) {
      return { key, option, spellings, takes: "optional value", isValue: option.optional.isValue };
    }
    return { key, option, spellings, takes: isBoolean(option) ? "nothing" : "value" };
  });
  const beforeMain = switches.flatMap((entry) =>
    entry.key === "wholeTree" ? { ...entry, spellings: ["-U"], isValue: mayNameUnit } : [],
  );
  return [...negations, ...switches, ...beforeMain];
}

/** An empty value is mostly a variable that was not set, as in -P "$PROJECT". */
function checked(spelling: string, option: Option, value: string): string {
  if (value === "" && option.type !== "list") throw new UsageError(`${spelling} needs a value`);
  if (option.type === "count" && !/^\d{1,15}$/.test(value)) {
    throw new UsageError(`${spelling} takes a whole number, not "${value}"`);
  }
  return option.type === "string" && option.choices ? choose(spelling, value, option.choices) : value;
}

function valueOf(option: Option, given: unknown): unknown {
  if (option.type === "flag") return given ?? option.default ?? false;
  if (option.type === "toggle") return given;
  const all = [given ?? []].flat().map(String);
  if (option.type === "list") return option.commas ? all.flatMap((value) => value.split(/\s*,\s*/)) : all;
  const last = all.at(-1);
  if (last === undefined) return option.default;
  return option.type === "count" ? Number(last) : last;
}

function choose(name: string, value: string, choices: readonly string[]): string {
  const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
  if (choice !== undefined) return choice;
  throw new UsageError(`${name} is one of ${choices.join(", ")}, not "${value}"${didYouMean(value, choices)}`);
}
