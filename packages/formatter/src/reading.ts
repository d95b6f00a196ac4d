// Parsing for the formatter, which must keep every gnatprep branch and so uses no definitions.
import { parseGpr } from "@adapipe/project";
import { lex, parse, type Source, type SyntaxTree, type Tokens } from "@adapipe/syntax";
import { compilation } from "./ada/units.ts";
import type { Doc } from "./doc/doc.ts";
import { projectFile } from "./gpr.ts";
import type { FormatProblem } from "./options.ts";
import type { Printer } from "./printer.ts";

export interface Reading {
  readonly tokens: Tokens;
  /** Absent for a project file. */
  readonly tree: SyntaxTree | undefined;
  readonly problems: readonly FormatProblem[];
  readonly describe: (p: Printer) => Doc;
  /** The tokens of a text, with the same branches taken. */
  readonly lex: (source: Source) => Tokens;
}

export function readProject(source: Source): Reading {
  const { tokens, root, diagnostics } = parseGpr(source);
  const problems = diagnostics.map(({ id, text, line, column }) => ({ id, text, line, column }));
  return { tokens, tree: undefined, problems, describe: (p) => projectFile(p, root), lex: lexer("all") };
}

/** All branches are laid out if together they read as Ada. If not, the first of each is, and the others stay verbatim. */
export function readAda(source: Source): Reading {
  const whole = readBranches(source, "all");
  return whole.problems.length > 0 && /^[ \t]*#/m.test(source.text) ? readBranches(source, "first") : whole;
}

function readBranches(source: Source, branches: "all" | "first"): Reading {
  const tree = parse(source, { branches });
  tree.throwIfStackExhausted();
  const problems = tree.diagnostics.map(({ id, text, offset }) => ({ id, text, ...source.position(offset) }));
  return { tokens: tree.tokens, tree, problems, describe: (p) => compilation(p, tree.root), lex: lexer(branches) };
}

function lexer(branches: "all" | "first"): Reading["lex"] {
  return (source) => lex(source, { branches }).tokens;
}
