// RM 3.11: lists of declarations, and which declaration starts here.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Declaration, NodeKind, SequenceItem, UseClause } from "../tree/nodes.ts";
import { parsePragma } from "./aspects.ts";
import { type Construct, parseItems } from "./constructs.ts";
import { parseGenericDeclaration } from "./generics.ts";
import { parseSubtypeMark } from "./names.ts";
import { parseObjectDeclaration } from "./objects.ts";
import { parsePackage } from "./packages.ts";
import type { Parser } from "./parser.ts";
import { endItem, unexpected } from "./recovery.ts";
import { parseAspectClause } from "./representation.ts";
import { atStatementKeyword, parseStatement } from "./statements.ts";
import { parseOverridable } from "./subprograms.ts";
import { parseProtected, parseTask } from "./tasks.ts";
import { parseSubtypeDeclaration, parseTypeDeclaration } from "./types.ts";

const BEGIN = new TokenSet(Token.Begin);
const OVERRIDABLE = new TokenSet(Token.Procedure, Token.Function, Token.Entry);
const FOLLOWS_CALLED_NAME = new TokenSet(Token.Assign, Token.LeftParen, Token.Semicolon, Token.Dot);
const BODIES = new Set<NodeKind>([
  "subprogram_body",
  "package_body",
  "task_body",
  "protected_body",
  "subprogram_body_stub",
  "package_body_stub",
  "task_body_stub",
  "protected_body_stub",
]);

/** Parses the declaration that starts with a reserved word here, if one does. */
export function parseKeywordDeclaration(p: Parser): Declaration | undefined {
  switch (p.peek()) {
    case Token.Procedure:
    case Token.Function:
    case Token.Entry:
      return parseOverridable(p);
    case Token.Overriding:
      return OVERRIDABLE.has(p.peek(1)) ? parseOverridable(p) : undefined;
    case Token.Not:
      return p.peek(1) === Token.Overriding ? parseOverridable(p) : undefined;
    case Token.Pragma:
      return parsePragma(p);
    case Token.Type:
      return parseTypeDeclaration(p);
    case Token.Subtype:
      return parseSubtypeDeclaration(p);
    case Token.Package:
      return parsePackage(p);
    case Token.Generic:
      return parseGenericDeclaration(p);
    case Token.Task:
      return parseTask(p);
    case Token.Protected:
      return p.atIdentifier(1) || p.peek(1) === Token.Type || p.peek(1) === Token.Body ? parseProtected(p) : undefined;
    case Token.For:
      return parseAspectClause(p);
    case Token.Use:
      return parseUseClause(p);
    default:
      return undefined;
  }
}

export function parseDeclaration(p: Parser): Declaration {
  // `Type : Integer;` uses a reserved word as a name, which `parseObjectDeclaration` says.
  if (p.at(Token.Identifier) || p.peek(1) === Token.Colon) return parseObjectDeclaration(p);
  return parseKeywordDeclaration(p) ?? (p.atIdentifier() ? parseObjectDeclaration(p) : unexpected(p, "a declaration"));
}

/** The declarations of a body or block, up to its `begin`. */
export function parseDeclarativePart(p: Parser, construct: Construct): Declaration[] {
  return parseItems(p, construct, BEGIN, parseDeclarativeItem);
}

/** A statement here is either misplaced or the first after a missing `begin`. Each reading of a file tries one. */
function parseDeclarativeItem(p: Parser): Declaration | undefined {
  const isStatement = p.atIdentifier() ? FOLLOWS_CALLED_NAME.has(p.peek(1)) : atStatementKeyword(p);
  if (!isStatement) return outsideConcurrentUnit(p, parseDeclaration(p));
  if (!p.trustsLayout) return undefined;
  const first = p.index;
  p.error("expected a declaration, found a statement");
  parseStatement(p);
  return { kind: "error", first, last: p.previous };
}

/** An item of a package specification. */
export function parseBasicDeclaration(p: Parser): Declaration {
  const declaration = outsideConcurrentUnit(p, parseDeclaration(p));
  if (BODIES.has(declaration.kind)) reportMisplaced(p, declaration, "a body cannot stand in a package specification");
  return declaration;
}

function outsideConcurrentUnit(p: Parser, declaration: Declaration): Declaration {
  const isEntry = declaration.kind === "entry_declaration" || declaration.kind === "entry_body";
  if (isEntry) reportMisplaced(p, declaration, "an entry can only stand in a task or a protected unit");
  return declaration;
}

/** Says nothing of a declaration that has an error of its own, nor of the second of a run with one cause. */
export function reportMisplaced(p: Parser, { first }: SequenceItem, text: string): void {
  const previous = p.diagnostics.at(-1);
  if (!previous || (previous.offset < p.tokens.start(first) && previous.text !== text)) p.error(text, first);
}

/** RM 8.4 */
export function parseUseClause(p: Parser): UseClause {
  const first = p.take();
  const all = p.acceptBoth(Token.All, Token.Type);
  const isType = all || p.accept(Token.Type);
  const names = p.separated(Token.Comma, parseSubtypeMark);
  endItem(p);
  return isType
    ? { kind: "use_type_clause", first, last: p.previous, all, names }
    : { kind: "use_package_clause", first, last: p.previous, names };
}
