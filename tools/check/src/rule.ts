// The interface that all rules are written against, ours and users'. It is public: add to it, and change nothing.
import type { Node, NodeKind, NodeOf, SyntaxTree } from "@adapipe/syntax";
import type { Semantics } from "./semantics/model.ts";

export interface Rule<Kind extends NodeKind = NodeKind, P extends Parameters = Parameters, Fact = unknown> {
  /** An Ada identifier. It is the `id` of the rule's messages. */
  readonly name: string;
  readonly category?: string;
  /** The default is "style". */
  readonly severity?: "error" | "warning" | "style" | "info";
  /** What is flagged. */
  readonly description: string;
  /** Why that matters. */
  readonly reason?: string;
  readonly parameters?: P;
  /** Whether it finds nothing unless it is given a parameter. */
  readonly needsParameters?: boolean;
  /** What its fix does, if it has one. */
  readonly fix?: string;
  readonly example?: Example;
  /** The kinds of node that `check` is called for. "compilation" comes once for each file. */
  readonly visits: readonly Kind[];
  check(node: NodeOf<Kind>, file: CheckedFile<Fact>, parameters: Values<P>): void;
  /** For a rule about all files together: picks, from all that `gather` was given, the facts that are findings. */
  conclude?(facts: readonly Fact[], parameters: Values<P>): Iterable<Fact>;
}

/** Lets the compiler work out the types of `check`'s arguments. It does nothing else. */
export function defineRule<const Kind extends NodeKind, const P extends Parameters = Record<never, never>, F = unknown>(
  rule: Rule<Kind, P, F>,
): Rule<Kind, P, F> {
  return rule;
}

export interface Example {
  /** The rule's parameters, as they follow its name. */
  readonly arguments?: string;
  /** The files that those name, with their text. */
  readonly files?: Readonly<Record<string, string>>;
  /** Each line with a finding ends in `-- flagged`, or `-- flagged 2 times`. */
  readonly bad: string;
  readonly good: string;
}

export type Parameter = { readonly description: string } & (
  | { readonly type: "boolean"; readonly default?: boolean }
  | { readonly type: "integer"; readonly default: number }
  | { readonly type: "string"; readonly choices?: readonly string[] }
  /** `pattern` is what each item must match. An item in double quotes keeps them, and must be a regular expression. */
  | { readonly type: "list"; readonly pattern?: RegExp }
  /** Users give the names of files, and the rule gets their texts. */
  | { readonly type: "files" }
);

export type Parameters = Readonly<Record<string, Parameter>>;

interface ValueOfType {
  boolean: boolean;
  integer: number;
  string: string | undefined;
  list: readonly string[];
  files: readonly string[];
}

export type Values<P extends Parameters> = { readonly [Name in keyof P]: ValueOfType[P[Name]["type"]] };

/** A run of tokens, by their indexes. Every node is one. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** A node, the index of a token, or an offset into the source's text. */
export type Place = Span | number | { readonly offset: number };

/** The text from offset `start` to just before `end` becomes `text`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Details {
  /** Edits that remove the cause and keep the meaning. They are dropped if they would lose a comment. */
  readonly fix?: readonly Edit[] | undefined;
  readonly related?: readonly { readonly place: Place; readonly text: string }[];
  /** The word that exempts this finding alone, as in `Exempt_On, "Forbidden_Pragmas: Pack"`. */
  readonly parameter?: string;
}

/** What a rule sees of the file that is being checked. */
export interface CheckedFile<Fact = unknown> {
  readonly tree: SyntaxTree;
  /** Names are resolved when this is first read. */
  readonly semantics: Semantics;
  /** Whether the tree has all the code: there is no syntax error, and the preprocessor has left nothing out. */
  readonly isWhole: boolean;
  parent(node: Node): Node | undefined;
  report(place: Place, text: string, details?: Details): void;
  /** Keeps plain data for `conclude`. With a place and a text, it can become a finding. */
  gather(fact: Fact, place?: Place, text?: string): void;
  replace(span: Span, text: string): Edit;
  insertBefore(token: number, text: string): Edit;
  insertAfter(token: number, text: string): Edit;
  /** Takes the line too, if nothing else is on it. */
  remove(span: Span): Edit;
}
