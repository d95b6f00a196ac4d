// GNATcheck's rule options, from a command line, a rule file or a project: `+RName:1`, `-RName`, `-from=FILE`.
import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { CannotRun, errorText } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import { Source } from "@adapipe/syntax";
import { messages } from "../messages.ts";
import { locate } from "./parameters.ts";

export interface Origin {
  /** Where the files that it names are looked for, before the working folder. */
  readonly folders: readonly string[];
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

/** To turn a rule on or off. */
export interface Request extends Origin {
  readonly isOn: boolean;
  readonly name: string;
  readonly synonym?: string | undefined;
  readonly parameters: string;
}

export const COMMAND_LINE: Origin = { folders: [] };

export function refuse(id: "bad-rule" | "bad-rule-file", text: string, { place }: Origin): never {
  throw new CannotRun(messages.create(id, text, place));
}

/** `[:Synonym:]Name[:parameters]` */
export function requestOf(text: string, isOn: boolean, origin: Origin): Request {
  const [, synonym, name, parameters = ""] = /^\s*(?::\s*([^:]+?)\s*:)?\s*([\w-]+)\s*(?::(.*))?$/s.exec(text) ?? [];
  if (name === undefined) refuse("bad-rule", `"${text.trim()}" is not of the form NAME or NAME:PARAMETERS`, origin);
  return { isOn, name, synonym, parameters, ...origin };
}

function isRuleOption(word: string): boolean {
  return /^(?:[-+]R|--?from\b)/.test(word);
}

/** `reading` has the rule files that lead here. */
export function requestsOfOption(option: string, origin: Origin, reading: readonly string[] = []): Request[] {
  const file = /^--?from\s*=?\s*"?(.*?)"?\s*$/s.exec(option)?.[1];
  if (file !== undefined) return requestsInFile(file, origin, reading);
  if (isRuleOption(option)) return [requestOf(option.slice(2), option.startsWith("+"), origin)];
  return refuse("bad-rule-file", `expected +R, -R or -from, not "${option.trim().split(/\s/)[0]}"`, origin);
}

export function requestsInFile(name: string, origin: Origin, reading: readonly string[] = []): Request[] {
  if (/\.lkql$/i.test(name)) {
    refuse("bad-rule-file", `${name}: LKQL rule files are not supported; list the rules as +RName:parameters`, origin);
  }
  const path = locate(name, origin.folders);
  const source = readRuleFile(path, origin);
  const real = realpathSync(path);
  if (reading.includes(real)) refuse("bad-rule-file", `the rule file ${source.file} includes itself`, origin);
  // Comments become blanks, so that places stay. An option runs on to the next, over spaces and lines.
  // eslint-disable-next-line no-control-regex -- A final Ctrl-Z is no option.
  const text = source.text.replace(/"[^"\r\n]*"|--.*|\x1a/g, (match) =>
    match[0] === '"' ? match : " ".repeat(match.length),
  );
  const folders = [dirname(path), ...origin.folders];
  return [...text.matchAll(/\S(?:"[^"\r\n]*"|\S|\s+(?![\s]|[-+]R|-from\b))*/g)].flatMap(({ 0: option, index }) => {
    const place = { file: source.file, ...source.position(index) };
    return requestsOfOption(option, { folders, place }, [...reading, real]);
  });
}

function readRuleFile(path: string, origin: Origin): Source {
  try {
    return Source.read(recordPath(path));
  } catch (error) {
    return refuse("bad-rule-file", `cannot read the rule file ${recordPath(path)}: ${errorText(error)}`, origin);
  }
}

/** Our words for what GNATcheck's switches say about rules, `-from FILE` and `-r NAME` included, and the other words. */
export function splitRuleOptions(words: readonly string[]): { options: string[]; others: string[] } {
  const [options, others, compiler]: [string[], string[], string[]] = [[], [], []];
  let section = others;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    const [, name, attached] = /^(--?from|--rule-file|--rule|-r)(?:=(.*))?$/s.exec(word) ?? [];
    if (word === "-rules") section = others;
    else if (word === "-cargs") section = compiler;
    else if (section === compiler) compiler.push(word);
    else if (name !== undefined) {
      const value = attached ?? words[++index] ?? "";
      options.push(name === "-r" || name === "--rule" ? `+R${value}` : `-from=${value}`);
    } else if (isRuleOption(word) && !/^-RTS=/.test(word)) options.push(word);
    else others.push(word);
  }
  return { options, others: compiler.length > 0 ? [...others, "-cargs", ...compiler] : others };
}
