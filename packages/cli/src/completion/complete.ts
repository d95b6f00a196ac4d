// What may follow on a command line, by the command's own options or switches.
import { basename } from "node:path";
import { projectsIn } from "@adapipe/project";
import { isBoolean, longName, negatedName, type Option } from "../arguments/options.ts";
import { type Definition, optionsOf } from "../definition.ts";
import type { OlderSwitch } from "../older.ts";

export interface Candidate {
  readonly word: string;
  readonly meaning?: string;
}

export interface Completion {
  /** Whole words, each of which starts with what was typed. */
  readonly candidates: readonly Candidate[];
  /** What the shell is to offer by itself. */
  readonly paths?: "files" | "folders";
}

interface Spelling extends Candidate {
  /** What help calls the value, if there is one. */
  readonly value?: string | undefined;
  readonly choices?: readonly string[] | undefined;
  readonly isOptional?: boolean | undefined;
}

const FILE_VALUES = /^(?:FILE|GLOB|LOG|MAIN|MODULE|PROGRAM|DEVICE)\b/;

/** `words` are those after the command's name. The last is the one being typed, and may be empty. */
export function complete(definition: Definition, words: readonly string[]): Completion {
  const spellings = spellingsOf(definition);
  const [typed = "", previous = ""] = words.toReversed();
  if (words.slice(0, -1).includes("--")) return { candidates: [], paths: "files" };
  const waiting = spellings.get(previous);
  if (waiting?.value !== undefined && !waiting.isOptional) return values(waiting, "", typed);
  if (!typed.startsWith("-")) return operands(definition);

  const [, name = "", value] = /^([^=]+)=(.*)$/s.exec(typed) ?? /^(-P)(.+)$/s.exec(typed) ?? [];
  const attached = spellings.get(name);
  if (attached && value !== undefined) return values(attached, typed.slice(0, typed.length - value.length), value);
  const matching = [...spellings.values()].filter(({ word }) => word.startsWith(typed));
  return { candidates: matching.map(({ word, meaning }) => ({ word, meaning })) };
}

function operands({ command }: Definition): Completion {
  return command.operands === "" ? { candidates: [] } : { candidates: [], paths: "files" };
}

/** `prefix` is the part of the word that comes before the value. */
function values({ word, value = "", choices }: Spelling, prefix: string, typed: string): Completion {
  const known = word === "-P" || word === "--project" ? projectsLike(typed) : (choices ?? []);
  const candidates = known.filter((choice) => choice.startsWith(typed)).map((choice) => ({ word: prefix + choice }));
  if (candidates.length > 0) return { candidates };
  return { candidates, paths: value === "DIR" ? "folders" : FILE_VALUES.test(value) ? "files" : undefined };
}

function projectsLike(typed: string): string[] {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  return projectsIn(folder || ".").map((file) => folder + basename(file));
}

function spellingsOf({ command, switches }: Definition): Map<string, Spelling> {
  const all = switches?.flatMap(ofSwitch) ?? Object.entries(optionsOf(command)).flatMap(ofOption);
  return new Map(all.map((spelling) => [spelling.word, spelling]));
}

function ofOption([key, option]: [string, Option]): Spelling[] {
  const meaning = option.describe;
  const names = [longName(key), ...(option.short === undefined ? [] : [option.short])];
  if (isBoolean(option)) {
    const negated = negatedName(key);
    const words = option.type === "toggle" ? [...names, negated] : option.default ? [negated] : names;
    return words.map((word) => ({ word, meaning }));
  }
  const { choices, optional } = option.type === "string" ? option : {};
  return names.map((word) => ({ word, meaning, value: option.value, choices, isOptional: optional !== undefined }));
}

/** One that is ignored or refused is not worth typing. */
function ofSwitch(row: OlderSwitch): Spelling[] {
  if (!("describe" in row)) return [];
  const { describe: meaning, value, optional: isOptional } = row;
  return row.spellings.split(" ").map((word) => ({ word, meaning, value, isOptional }));
}
