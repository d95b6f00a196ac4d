// Which messages an option or a rule is about.
import { didYouMean, excluder, UsageError } from "@adapipe/cli";
import { among, cwesOf, HISTORIES, RANKS, recent, SEVERITIES, slug, STATUSES } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";

const CRITERIA = [
  "severity",
  "rank",
  "category",
  "id",
  "tool",
  "path",
  "text",
  "cwe",
  "history",
  "status",
  "fingerprint",
] as const;

export type Criterion = (typeof CRITERIA)[number];

/** A message must fit every criterion that has values, and any one of its values. */
export type Criteria = Partial<Record<Criterion, readonly string[]>>;

/** A catalog entry can be tested too. */
export type Subject = Omit<MessageRecord, "type">;
export type Test = (message: Subject) => boolean;

export async function compileCriteria(criteria: Criteria): Promise<Test> {
  const given = CRITERIA.filter((name) => criteria[name]?.length);
  const tests = await Promise.all(given.map(async (name) => testOf(name, criteria[name] ?? [])));
  return (message) => tests.every((test) => test(message));
}

/** From `id=-gnatwu,path=src/gen`. A value without a name is one more for the name before it, or else an id. */
export function parseCriteria(text: string): Criteria {
  const criteria: Partial<Record<Criterion, string[]>> = {};
  let name: Criterion = "id";
  // A comma in braces belongs to a glob.
  for (const piece of text.split(/,(?![^{]*\})/)) {
    const [, key, value = ""] = /^\s*(?:(\w+)\s*=)?\s*(.*?)\s*$/s.exec(piece) ?? [];
    if (key !== undefined) name = choose("a criterion", CRITERIA, key);
    if (value === "") throw new UsageError(`"${text}" has no value for ${name}`);
    (criteria[name] ??= []).push(value);
  }
  return criteria;
}

export function choose<Word extends string>(what: string, words: readonly Word[], value: string): Word {
  const word = among(words, value);
  if (word === undefined)
    throw new UsageError(`${what} is one of ${words.join(", ")}, not "${value}"${didYouMean(value, words)}`);
  return word;
}

/** The leading dash of a switch may be left out. Case counts only in GNAT's tags, where -gnatya is not -gnatyA. */
export function isSameId(given: string, id: string): boolean {
  return id.startsWith("-gnat") ? given.replace(/^-?/, "-") === id : slug(given) === slug(id);
}

/** Tells whether a path is, or is below, one that a pattern matches. */
export async function pathTest(patterns: readonly string[]): Promise<(file: string) => boolean> {
  if (patterns.some((pattern) => /^(?:\.\/?|\*\*)$/.test(pattern))) return () => true;
  return recent(50_000, await excluder(patterns.map((pattern) => pattern.replaceAll("\\", "/"))));
}

async function testOf(name: Criterion, values: readonly string[]): Promise<Test> {
  const oneOf = (words: readonly string[], get: (message: Subject) => string | undefined): Test => {
    const chosen = new Set<string | undefined>(values.map((value) => choose(`a ${name}`, words, value)));
    return (message) => chosen.has(get(message));
  };
  switch (name) {
    case "severity":
      return oneOf(SEVERITIES, ({ severity }) => severity);
    case "rank":
      return oneOf([...RANKS, "none"], ({ rank }) => rank ?? "none");
    case "history":
      return oneOf(HISTORIES, ({ history }) => history);
    case "status":
      return oneOf([...STATUSES, "none"], ({ review }) => review?.status ?? "none");
    case "id":
    case "tool":
    case "category": {
      const fits = recent(10_000, (word) => values.some((value) => fitsName(value, word)));
      return (message) => fits(message[name] ?? "");
    }
    case "path": {
      const fits = await pathTest(values);
      return ({ file }) => file !== undefined && fits(file);
    }
    case "text":
      return ({ text }) => values.some((value) => text.toLowerCase().includes(value.toLowerCase()));
    case "cwe":
      return (message) => values.some((value) => cwesOf(message).includes(Number(/\d+/.exec(value)?.[0])));
    case "fingerprint":
      return ({ fingerprint }) => fingerprint !== undefined && values.includes(fingerprint);
  }
}

function fitsName(pattern: string, name: string): boolean {
  if (!pattern.includes("*")) return isSameId(pattern, name);
  const pieces = pattern
    .replace(/^-/, "")
    .split("*")
    .map((piece) => piece.replace(/\W/g, "\\$&"));
  return new RegExp(`^-?${pieces.join(".*")}$`, name.startsWith("-gnat") ? "" : "i").test(name);
}
