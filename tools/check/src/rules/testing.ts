// For tests: rules on a text that may hold several units, beside package Surroundings and the run-time library.
import { resolve } from "node:path";
import { unitFinder } from "@adapipe/project";
import type { Message } from "@adapipe/records";
import { Program } from "@adapipe/semantics";
import { foldName, parse, Source, type SyntaxTree, unitsOf } from "@adapipe/syntax";
import { Checker } from "../engine/checker.ts";
import { conclusionsOf } from "../engine/conclusions.ts";
import { inSourceOrder } from "../engine/finding.ts";
import { fixAll } from "../engine/fixing.ts";
import { SURROUNDINGS } from "../reference/examples.ts";
import { type Origin, requestOf } from "../settings/requests.ts";
import { knownNames, select } from "../settings/selection.ts";
import { RULES } from "./index.ts";

const runtime = unitFinder(undefined, []);
const known = new Map<string, SyntaxTree>();

function prepare(text: string, rule: string, origin: Origin): [Checker, SyntaxTree, Program] {
  const tree = parse(new Source(resolve("example.ada"), text));
  if (tree.hasErrors) throw new Error(`${tree.diagnostics[0]?.text} in:\n${text}`);
  const trees = [tree, parse(new Source(resolve("surroundings.ads"), SURROUNDINGS))];
  const holder = (name: string, part: string): SyntaxTree | undefined =>
    trees.find((one) =>
      unitsOf(one).some((unit) => foldName(unit.name) === name && (unit.kind === "spec") === (part === "spec")),
    );
  const find: typeof runtime.find = (name, part) => {
    const file = holder(name, part)?.source.file;
    return file === undefined ? runtime.find(name, part) : ({ file } as ReturnType<typeof runtime.find>);
  };
  const load = (path: string): SyntaxTree | undefined => {
    const own = trees.find(({ source }) => source.file === path);
    if (!own && !known.has(path)) known.set(path, parse(Source.read(path)));
    return own ?? known.get(path);
  };
  const { instances } = select(RULES, [requestOf(rule, true, origin)]);
  return [new Checker(instances, knownNames(RULES)), tree, new Program({ finder: { ...runtime, find }, load })];
}

export function checkText(text: string, rule: string, origin: Origin = { folders: [] }): Message[] {
  const [checker, tree, program] = prepare(text, rule, origin);
  const { findings, gathered, problems } = checker.check(tree, program);
  if (problems[0]) throw new Error(problems[0].text);
  return [...findings, ...conclusionsOf(checker.instances, gathered)].sort(inSourceOrder).map(({ message }) => message);
}

export function fixText(text: string, rule: string): string {
  return fixAll(...prepare(text, rule, { folders: [] }), {}).source.text;
}
