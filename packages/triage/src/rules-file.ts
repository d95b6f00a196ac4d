// A rules file: ours in TOML, or CodePeer's message patterns in XML.
import { dirname, resolve } from "node:path";
import { CannotRun, didYouMean, UsageError } from "@adapipe/cli";
import { type Fields, objects, RANKS, SEVERITIES } from "@adapipe/logs";
import { allLines, checkVersion } from "./stored.ts";
import { choose, compileCriteria, type Criteria } from "./criteria.ts";
import { messagePatterns } from "./message-patterns.ts";
import type { Rule } from "./rules.ts";

const VERSION = 1;
const CONDITIONS = ["severity", "rank", "category", "id", "tool", "path", "text", "cwe"] as const;
const KEYS = [...CONDITIONS, "set-severity", "set-rank", "suppress"];

export async function readRules(file: string, encoding: string | undefined): Promise<Rule[]> {
  const text = (await allLines(file, encoding)).join("\n");
  try {
    return await (text.trimStart().startsWith("<") ? messagePatterns(file, text) : tomlRules(file, text));
  } catch (error) {
    throw error instanceof UsageError ? new CannotRun(`${file}: ${error.message}`) : error;
  }
}

async function tomlRules(file: string, text: string): Promise<Rule[]> {
  const { parse, TomlError } = await import("smol-toml");
  let document: Fields;
  try {
    document = parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new CannotRun(`${file}:${error.line}:${error.column}: ${error.message.split("\n")[0] ?? ""}`);
  }
  checkVersion(file, document.version ?? VERSION, VERSION);
  checkKeys(document, ["version", "rule"]);
  if (document.rule !== undefined && !Array.isArray(document.rule))
    throw new UsageError("each rule starts with [[rule]]");
  const rules: Rule[] = [];
  for (const [index, fields] of objects(document.rule).entries()) {
    try {
      rules.push(await ruleOf(fields, dirname(file)));
    } catch (error) {
      throw error instanceof UsageError ? new UsageError(`rule ${index + 1}: ${error.message}`) : error;
    }
  }
  return rules;
}

/** A mistyped condition would widen its rule, so only keys that start with `x-` are free. */
function checkKeys(fields: Fields, known: readonly string[]): void {
  const unknown = Object.keys(fields).find((key) => !known.includes(key) && !key.startsWith("x-"));
  if (unknown !== undefined) throw new UsageError(`unknown key ${unknown}${didYouMean(unknown, known)}`);
}

async function ruleOf(fields: Fields, folder: string): Promise<Rule> {
  checkKeys(fields, KEYS);
  const criteria: Criteria = {};
  for (const name of CONDITIONS) {
    if (fields[name] === undefined) continue;
    const values = [fields[name]].flat().map(String);
    if (values.length === 0 || values.includes("")) throw new UsageError(`${name} is empty`);
    criteria[name] =
      name === "path" ? values.map((path) => (/^\.\.?\//.test(path) ? resolve(folder, path) : path)) : values;
  }
  const { "set-severity": severity, "set-rank": rank, suppress } = fields;
  if ((severity ?? rank ?? suppress) === undefined) throw new UsageError("it needs set-severity, set-rank or suppress");
  if (suppress !== undefined && suppress !== false && typeof suppress !== "string")
    throw new UsageError("suppress takes the reason, as a string");
  const word = (value: unknown): string => (typeof value === "string" ? value : JSON.stringify(value));
  return {
    applies: await compileCriteria(criteria),
    severity: severity === undefined ? undefined : choose("set-severity", SEVERITIES, word(severity)),
    rank: rank === undefined ? undefined : choose("set-rank", RANKS, word(rank)),
    suppress,
  };
}
