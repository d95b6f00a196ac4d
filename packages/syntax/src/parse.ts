import { type Diagnostic, diagnostic } from "./diagnostics.ts";
import { lex } from "./lexer/lexer.ts";
import { Token, TokenSet } from "./lexer/token.ts";
import type { Tokens } from "./lexer/tokens.ts";
import { MAX_NESTING } from "./limits.ts";
import { type AdaVersion, Parser, TooDeep } from "./parser/parser.ts";
import { parseCompilation } from "./parser/units.ts";
import type { PreprocessorOptions } from "./preprocessor/preprocessor.ts";
import type { Source } from "./text/source.ts";
import type { Compilation } from "./tree/nodes.ts";
import { SyntaxTree } from "./tree/syntax-tree.ts";

export interface ParseOptions extends PreprocessorOptions {
  /** Every version is read without this. It decides the few forms that two versions read differently. */
  readonly version?: AdaVersion;
}

interface Reading {
  readonly parser: Parser;
  readonly root: Compilation;
  readonly lexical: readonly Diagnostic[];
  /** The nesting limit, where it was passed. */
  readonly refusal: Diagnostic | undefined;
}

const MAX_DIAGNOSTICS = 100;
/** Where no expression can start, `["03C0"]` is a name. */
const BEFORE_NAME = new TokenSet(Token.Dot, Token.Semicolon, Token.End, Token.New, Token.Colon);
const AFTER_NAME = new TokenSet(Token.Dot, Token.LeftParen, Token.Assign);

/** Parses a file of any version of Ada. It never throws: what is wrong is in the tree's `diagnostics`. */
export function parse(source: Source, options: ParseOptions = {}): SyntaxTree {
  const { parser, root, lexical, refusal } = bestReading(source, options);
  const diagnostics = refusal ? [refusal] : merge(source, lexical, parser.diagnostics);
  return new SyntaxTree(parser.tokens, root, diagnostics);
}

/** Valid code is read once, and never by its layout. Code with errors is read again by its indentation. */
function bestReading(source: Source, options: ParseOptions): Reading {
  let isAggregate: IsAggregate | undefined = options.version === 2022 ? () => true : undefined;
  let plain = read(source, options, isAggregate, false);
  const aggregates = options.version === undefined ? undeclaredBracketsNames(plain.parser) : new Set<number>();
  if (aggregates.size > 0) {
    isAggregate = (offset) => aggregates.has(offset);
    plain = read(source, options, isAggregate, false);
  }
  if (plain.refusal || plain.parser.diagnostics.length === 0) return plain;
  const byLayout = read(source, options, isAggregate, true);
  const isBetter = byLayout.parser.diagnostics.length > 0 && damage(byLayout) <= damage(plain);
  return isBetter && !byLayout.refusal ? byLayout : plain;
}

function damage({ parser }: Reading): number {
  return parser.diagnostics.length + 2 * parser.strayItems;
}

type IsAggregate = (offset: number) => boolean;

function read(
  source: Source,
  options: ParseOptions,
  isAggregate: IsAggregate | undefined,
  trustsLayout: boolean,
): Reading {
  const { tokens, diagnostics: lexical } = lex(source, { ...options, isAggregate });
  const parser = new Parser(tokens, options.version, trustsLayout);
  try {
    return { parser, root: parseCompilation(parser), lexical, refusal: undefined };
  } catch (error) {
    if (!(error instanceof TooDeep || error instanceof RangeError)) throw error;
    const root = { kind: "compilation", first: 0, last: tokens.count - 2, units: [] } as const;
    const offset = tokens.start(parser.index);
    const refusal =
      error instanceof TooDeep
        ? diagnostic("nesting-limit", offset, `nested deeper than the limit of ${MAX_NESTING} levels`)
        : diagnostic("stack-exhausted", offset, "nested too deeply for this thread's stack");
    return { parser, root, lexical, refusal };
  }
}

/**
 * `["CAFE"]` is an aggregate in Ada 2022 and a one-letter name in brackets notation before. With no version given, it
 * is a name if the file declares it, if no expression can stand there, or if it is Ada.Numerics.π.
 */
function undeclaredBracketsNames({ tokens, bracketsDefinitions }: Parser): Set<number> {
  const offsets = new Set<number>();
  if (!tokens.source.text.includes('["')) return offsets;
  const declared = new Set(["π", ...bracketsDefinitions.map((token) => tokens.key(token))]);
  for (let token = 0; token < tokens.count; token++) {
    if (mayBeAggregate(tokens, token) && !declared.has(tokens.key(token))) offsets.add(tokens.start(token));
  }
  return offsets;
}

function mayBeAggregate(tokens: Tokens, token: number): boolean {
  if (tokens.kind(token) !== Token.Identifier || tokens.source.text[tokens.start(token)] !== "[") return false;
  return !BEFORE_NAME.has(tokens.kind(token - 1)) && !AFTER_NAME.has(tokens.kind(token + 1));
}

/** A syntax error on a line with a lexical one follows from it. */
function merge(source: Source, lexical: readonly Diagnostic[], syntactic: readonly Diagnostic[]): Diagnostic[] {
  const faultyLines = new Set(
    lexical.filter(({ severity }) => severity === "error").map(({ offset }) => source.line(offset)),
  );
  const all = [...lexical, ...syntactic.filter(({ offset }) => !faultyLines.has(source.line(offset)))];
  all.sort((a, b) => a.offset - b.offset);
  const excess = all.slice(MAX_DIAGNOSTICS).filter(({ severity }) => severity === "error");
  const note = excess[0] && diagnostic("syntax-error", excess[0].offset, `${excess.length} more errors from here on`);
  return note ? [...all.slice(0, MAX_DIAGNOSTICS), note] : all.slice(0, MAX_DIAGNOSTICS);
}
