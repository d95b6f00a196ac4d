// RM 10.1: compilation units and their context clauses.
import { Token } from "../lexer/token.ts";
import type { Compilation, CompilationUnit, Declaration, NodeKind, Subunit, WithClause } from "../tree/nodes.ts";
import { parsePragma, parsePragmas } from "./aspects.ts";
import { parseKeywordDeclaration, parseUseClause, reportMisplaced } from "./declarations.ts";
import { missingFirstWord } from "./missing-words.ts";
import { parseSubtypeMark } from "./names.ts";
import type { Parser } from "./parser.ts";
import { close, endItem, unexpected } from "./recovery.ts";

const LIBRARY_ITEMS = new Set<NodeKind>([
  "package_declaration",
  "package_body",
  "package_renaming_declaration",
  "subprogram_declaration",
  "subprogram_body",
  "subprogram_renaming_declaration",
  "generic_declaration",
  "generic_renaming_declaration",
  "generic_instantiation",
]);
const PROPER_BODIES = new Set<NodeKind>(["subprogram_body", "package_body", "task_body", "protected_body"]);

export function parseCompilation(p: Parser): Compilation {
  const units: CompilationUnit[] = [];
  let isAstray = false;
  while (!p.at(Token.EndOfFile)) {
    const known = p.diagnostics.length;
    const unit = parseCompilationUnit(p);
    units.push(unit);
    // What follows a unit that ended too early is one fault, however many items it has.
    if (isAstray && !isLibraryItem(unit)) {
      p.diagnostics.length = known;
      p.strayItems++;
    }
    isAstray ||= p.diagnostics.length > known && !isLibraryItem(unit);
  }
  return { kind: "compilation", first: 0, last: p.previous, units };
}

function isLibraryItem({ item }: CompilationUnit): boolean {
  return item !== undefined && (item.kind === "subunit" || LIBRARY_ITEMS.has(item.kind));
}

function parseCompilationUnit(p: Parser): CompilationUnit {
  const first = p.index;
  const context: (WithClause | Declaration)[] = [];
  for (let item = parseContextItem(p); item; item = parseContextItem(p)) context.push(item);
  const isPrivate = p.accept(Token.Private);
  const onlyPragmas = p.at(Token.EndOfFile) && !isPrivate && context.every(({ kind }) => kind === "pragma");
  const item = onlyPragmas
    ? undefined
    : p.at(Token.Separate)
      ? parseSubunit(p)
      : parseItem(p, LIBRARY_ITEMS, "a compilation unit");
  const pragmas = parsePragmas(p);
  return { kind: "compilation_unit", first, last: p.previous, context, private: isPrivate, item, pragmas };
}

function parseContextItem(p: Parser): WithClause | Declaration | undefined {
  if (p.at(Token.Pragma)) return parsePragma(p);
  if (p.at(Token.Use)) return parseUseClause(p);
  const isWith = p.at(Token.With) || p.at(Token.Limited) || (p.at(Token.Private) && p.peek(1) === Token.With);
  return isWith ? parseWithClause(p) : undefined;
}

function parseWithClause(p: Parser): WithClause {
  const first = p.index;
  const limited = p.accept(Token.Limited);
  const isPrivate = p.accept(Token.Private);
  p.expect(Token.With);
  const names = p.separated(Token.Comma, parseSubtypeMark);
  endItem(p);
  return { kind: "with_clause", first, last: p.previous, limited, private: isPrivate, names };
}

function parseSubunit(p: Parser): Subunit {
  const first = p.take();
  p.expect(Token.LeftParen);
  const parentUnit = parseSubtypeMark(p);
  close(p, Token.RightParen);
  const body = parseItem(p, PROPER_BODIES, "a body");
  return { kind: "subunit", first, last: p.previous, parentUnit, body };
}

function parseItem(p: Parser, allowed: ReadonlySet<NodeKind>, what: string): Declaration {
  if (p.at(Token.EndOfFile)) return p.missing(what);
  const word = p.trustsLayout && !p.recovering ? missingFirstWord(p) : undefined;
  if (word === Token.Package || word === Token.Procedure || word === Token.Function) p.assume(word);
  const item = parseKeywordDeclaration(p) ?? unexpected(p, what);
  if (!allowed.has(item.kind) && item.kind !== "error") reportMisplaced(p, item, `expected ${what}`);
  return item;
}
