// Format 1 of the marks in a file of tests. Users keep these files for years: every release must read this format.
import { foldName, type Node, parse, type Pragma, Source, type SubprogramBody, type SyntaxTree } from "@adapipe/syntax";
import type { Identity } from "../model/subjects.ts";

export const FORMAT = 1;

const ORPHAN_START = "--! Orphaned by ada-testgen: its subprogram or test case is gone.";
const ORPHAN = /^[ \t]*--! Orphaned by ada-testgen.*(?:\r\n?|\n)((?:[ \t]*--\|.*(?:\r\n?|\n))+)/gm;

/** Printable ASCII, with `%XXXX` for every other UTF-16 unit, and for `%` and `[`. */
function literal(text: string): string {
  const escaped = text.replace(/[^ -~]|[%[]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `"${escaped.replaceAll('"', '""')}"`;
}

function valueOf(text: string): string {
  if (!text.startsWith('"')) return text;
  const escaped = text.slice(1, -1).replaceAll('""', '"');
  return escaped.replace(/%([0-9a-f]{4})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 16)));
}

export function fileMarks(unit: string): string {
  return `pragma Annotate (Testgen, Format, ${FORMAT});\npragma Annotate (Testgen, Unit, ${literal(unit)});`;
}

export function subjectMark({ name, profile }: Identity): string {
  return `pragma Annotate (Testgen, Subject, ${[name, ...profile].map(literal).join(", ")});`;
}

export function caseMark(name: string): string {
  return `pragma Annotate (Testgen, Test_Case, ${literal(name)});`;
}

export interface Mark {
  readonly pragma: Pragma;
  readonly values: readonly string[];
}

export function markAmong(tree: SyntaxTree, items: readonly Node[], kind: string): Mark | undefined {
  for (const pragma of items) {
    if (pragma.kind !== "pragma" || pragma.name.key !== "annotate") continue;
    const [tool = "", word = "", ...values] = pragma.arguments.map(({ value }) => tree.text(value));
    if (foldName(tool) === "testgen" && foldName(word) === kind) return { pragma, values: values.map(valueOf) };
  }
  return undefined;
}

export function identityIn(tree: SyntaxTree, items: readonly Node[]): Identity | undefined {
  const [name, ...profile] = markAmong(tree, items, "subject")?.values ?? [];
  return name === undefined ? undefined : { name, profile, testCase: markAmong(tree, items, "test_case")?.values[0] };
}

/** A test as comments, which `orphansIn` turns back into the same lines. */
export function orphaned(text: string, indentation: string, lineEnd: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => (line === "" ? "--|" : `--| ${line}`));
  return [ORPHAN_START, ...lines].map((line) => indentation + line + lineEnd).join("");
}

export interface Orphan {
  readonly start: number;
  readonly end: number;
  /** What it was before. */
  readonly text: string;
  readonly routine: string;
  readonly identity: Identity;
}

/** One that no longer parses is a comment like any other. */
export function orphansIn({ text: whole, file }: Source): Orphan[] {
  return [...whole.matchAll(ORPHAN)].flatMap(({ 0: block, 1: lines = "", index: start }) => {
    const text = lines.replace(/^[ \t]*--\| ?/gm, "");
    const tree = parse(new Source(file, text));
    const body = tree.root.units[0]?.item;
    if (tree.hasErrors || body?.kind !== "subprogram_body") return [];
    const identity = identityIn(tree, body.declarations);
    return identity ? { start, end: start + block.length, text, routine: routineName(tree, body), identity } : [];
  });
}

export function routineName(tree: SyntaxTree, body: SubprogramBody): string {
  return tree.text(body.specification.name);
}
