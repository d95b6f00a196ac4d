// CodePeer's MessagePatterns.xml: each Message_Rule gives a ranking to the messages that match all its String_To_Match.
import { basename } from "node:path";
import { CannotRun, UsageError } from "@adapipe/cli";
import { among, codepeerKind, type Fields, isObject, RANKS, slug, string } from "@adapipe/logs";
import { choose, compileCriteria, type Subject, type Test } from "./criteria.ts";
import type { Rule } from "./rules.ts";

const ANALYZERS = new Set(["codepeer", "qgen", "ada-analyze"]);

/** CodePeer's inner names for categories, where they differ from those that it prints. */
const INNER_NAMES = new Map([
  ["array-indexing-check", "array-index-check"],
  ["divide-by-zero-check", "divide-by-zero"],
  ["numeric-overflow-check", "overflow-check"],
  ["numeric-range-check", "range-check"],
  ["non-null-check", "access-check"],
  ["invalid-check", "validity-check"],
  ["invalid-or-null-check", "access-check"],
  ["precondition-check", "precondition"],
  ["postcondition-check", "postcondition"],
  ["user-assertion-check", "assertion"],
  ["type-variant-check", "discriminant-check"],
  ["dead-store", "unused-assignment"],
  ["dead-block", "dead-code"],
  ["infinite-loop", "loop-does-not-complete-normally"],
]);

export async function messagePatterns(file: string, text: string): Promise<Rule[]> {
  const { XMLParser, XMLValidator } = await import("fast-xml-parser");
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true)
    throw new CannotRun(`${file}:${verdict.err.line}: the file is not valid XML: ${verdict.err.msg}`);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "",
    transformAttributeName: (name) => name.toLowerCase(),
  });
  const elements = elementsWith("matching_probability", parser.parse(text));
  if (elements.length === 0) throw new UsageError("it has no Message_Rule with a Matching_Probability");
  const rules = await Promise.all(elements.map((element) => ruleOf(element, basename(file))));
  // Here the first rule that matches decides.
  return rules.map((rule, index) => {
    const earlier = rules.slice(0, index);
    return { ...rule, applies: (message) => rule.applies(message) && !earlier.some(({ applies }) => applies(message)) };
  });
}

function elementsWith(attribute: string, node: unknown): Fields[] {
  if (isObject(node) && attribute in node) return [node];
  return typeof node === "object" && node !== null
    ? Object.values(node).flatMap((child) => elementsWith(attribute, child))
    : [];
}

async function ruleOf(element: Fields, source: string): Promise<Rule> {
  const given = slug(String(element.matching_probability)).replace(/-probability$/, "");
  const level = choose("Matching_Probability", [...RANKS, "informational", "suppressed"], given);
  const tests = await Promise.all(elementsWith("string_to_match", element).map(conditionOf));
  if (tests.length === 0) throw new UsageError("a Message_Rule has no String_To_Match");
  return {
    applies: (message) => ANALYZERS.has(message.tool) && tests.every((test) => test(message)),
    rank: among(RANKS, level),
    severity: level === "informational" ? "info" : undefined,
    suppress: level === "suppressed" ? `a rule of ${source}` : undefined,
  };
}

async function conditionOf({ string_to_match, ...others }: Fields): Promise<Test> {
  const value = string(string_to_match) ?? "";
  const [word, subject] = [slug(value), Object.values(others).map(String).join(" ")];
  const isCertain = ({ rank, text }: Subject): boolean =>
    /\bmight\b/.test(text) === false && (rank === "high" || /\bfails\b/.test(text));
  if (word === "check-might-fail") return (message) => codepeerKind(message.id) === "check" && !isCertain(message);
  if (/^check-(?:will-fail|fails)$/.test(word))
    return (message) => codepeerKind(message.id) === "check" && isCertain(message);
  if (/file|module|source/i.test(subject)) return compileCriteria({ path: [value] });
  if (/text|expr/i.test(subject)) return compileCriteria({ text: [value] });
  const id = INNER_NAMES.get(word) ?? word;
  if (codepeerKind(id) !== undefined) return (message) => message.id === id;
  if (among(RANKS, word)) return ({ rank }) => rank === word;
  throw new UsageError(`String_To_Match="${value}" is nothing that ada-msg-fmt can tell from a message`);
}
