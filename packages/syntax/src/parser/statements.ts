// RM 5.1: sequences of statements, which statement starts here, and the simple statements.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Expression, Name, SequenceItem, Statement } from "../tree/nodes.ts";
import { parseCaseStatement, parseCompound, parseIfStatement } from "./compound-statements.ts";
import { closeConstruct, type Construct, openConstruct, parseItems } from "./constructs.ts";
import { parseDeclaration, parseKeywordDeclaration } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseHandledStatements } from "./handlers.ts";
import { atParallel } from "./iterators.ts";
import { parseDefiningIdentifier, parseName, parseSubtypeMark } from "./names.ts";
import { parseObjectAfterColon } from "./objects.ts";
import type { Parser } from "./parser.ts";
import { endItem, seek, unexpected } from "./recovery.ts";
import { parseAbort, parseAccept, parseDelay, parseRequeue, parseSelect } from "./tasking-statements.ts";

const STARTS_COMPOUND = new TokenSet(Token.Loop, Token.While, Token.For, Token.Declare, Token.Begin);
const STATEMENT_KEYWORDS = new TokenSet(
  ...[Token.If, Token.Case, Token.Loop, Token.While, Token.Declare, Token.Null, Token.Return, Token.Raise, Token.Exit],
  ...[Token.Goto, Token.Accept, Token.Select, Token.Delay, Token.Abort, Token.LeftLabel],
);
const FOLLOWS_NAME = new TokenSet(Token.Assign, Token.LeftParen, Token.Semicolon, Token.Dot, Token.Tick);
const FOLLOWS_DECLARED_NAME = new TokenSet(Token.Colon, Token.Comma, Token.Renames);

export function parseStatements(p: Parser, construct: Construct, followers: TokenSet): SequenceItem[] {
  const statements = parseItems(p, construct, followers, parseSequenceItem);
  if (statements.length === 0) p.expected("a statement");
  return statements;
}

function parseSequenceItem(p: Parser): SequenceItem | undefined {
  return atFinally(p) ? undefined : parseStatement(p);
}

/** GNAT reserves `finally` only with its extensions on, so it is that word where no name could stand. */
export function atFinally(p: Parser): boolean {
  if (p.tokens.key(p.index) !== "finally") return false;
  return !FOLLOWS_NAME.has(p.peek(1)) && !FOLLOWS_DECLARED_NAME.has(p.peek(1));
}

export function atStatementKeyword(p: Parser): boolean {
  return p.at(Token.For) ? !atAspectClause(p) : STATEMENT_KEYWORDS.has(p.peek()) && p.peek(1) !== Token.Colon;
}

function atAspectClause(p: Parser): boolean {
  const afterName = p.peek(2);
  return p.peek(1) !== Token.LeftParen && afterName !== Token.In && afterName !== Token.Of && afterName !== Token.Colon;
}

export function parseStatement(p: Parser): SequenceItem {
  switch (p.peek()) {
    case Token.Identifier:
    case Token.StringLiteral:
      return parseNamed(p);
    case Token.If:
      return parseIfStatement(p);
    case Token.Case:
      return parseCaseStatement(p);
    case Token.Loop:
    case Token.While:
    case Token.Declare:
    case Token.Begin:
      return parseCompound(p, undefined);
    case Token.For:
      return p.peek(2) === Token.Use || p.peek(2) === Token.Tick ? parseDeclaration(p) : parseCompound(p, undefined);
    case Token.Null:
      return parseWord(p, "null_statement");
    case Token.Terminate:
      return parseWord(p, "terminate_alternative");
    case Token.Return:
      return p.peek(2) === Token.Colon ? parseExtendedReturn(p) : parseSimpleReturn(p);
    case Token.Raise:
      return parseRaise(p);
    case Token.Exit:
      return parseLoopJump(p, "exit_statement");
    case Token.Goto:
      return parseGoto(p);
    case Token.LeftLabel:
      return parseLabel(p);
    case Token.Accept:
      return parseAccept(p);
    case Token.Select:
      return parseSelect(p);
    case Token.Delay:
      return parseDelay(p);
    case Token.Abort:
      return parseAbort(p);
    default:
      if (p.at(Token.Requeue) && p.atIdentifier(1)) return parseRequeue(p);
      if (atParallel(p)) return parseCompound(p, undefined);
      return parseKeywordDeclaration(p) ?? (p.atIdentifier() ? parseNamed(p) : unexpected(p, "a statement"));
  }
}

function parseNamed(p: Parser): SequenceItem {
  const next = p.peek(1);
  if (next === Token.Colon && (STARTS_COMPOUND.has(p.peek(2)) || atParallel(p, 2))) {
    const name = parseDefiningIdentifier(p);
    p.expect(Token.Colon);
    return parseCompound(p, name);
  }
  if (FOLLOWS_DECLARED_NAME.has(next)) return parseDeclaration(p);
  const isContinue = (next === Token.When || p.atIdentifier(1)) && p.tokens.key(p.index) === "continue";
  return isContinue ? parseLoopJump(p, "continue_statement") : parseAssignmentOrCall(p);
}

function parseAssignmentOrCall(p: Parser): Statement {
  const first = p.index;
  const name = parseName(p);
  if (p.at(Token.Equal)) p.error('expected ":=", found "="');
  const expression = p.accept(Token.Assign) || p.accept(Token.Equal) ? parseExpression(p) : undefined;
  endItem(p);
  const last = p.previous;
  if (expression) return { kind: "assignment_statement", first, last, variable: name, expression };
  return name.kind === "qualified_expression"
    ? { kind: "code_statement", first, last, expression: name }
    : { kind: "procedure_call_statement", first, last, call: name };
}

function parseWord(p: Parser, kind: "null_statement" | "terminate_alternative"): Statement {
  const first = p.take();
  endItem(p);
  return { kind, first, last: p.previous };
}

function parseLabel(p: Parser): SequenceItem {
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  p.expect(Token.RightLabel);
  return { kind: "label", first, last: p.previous, name };
}

function parseLoopJump(p: Parser, kind: "exit_statement" | "continue_statement"): Statement {
  const first = p.take();
  const loopName = parseOptionalName(p);
  const condition = parseConditionAndEnd(p);
  return { kind, first, last: p.previous, loopName, condition };
}

function parseGoto(p: Parser): Statement {
  const first = p.take();
  const label = parseSubtypeMark(p);
  const condition = parseConditionAndEnd(p);
  return { kind: "goto_statement", first, last: p.previous, label, condition };
}

function parseRaise(p: Parser): Statement {
  const first = p.take();
  const exception = parseOptionalName(p);
  const message = exception && p.accept(Token.With) ? parseExpression(p) : undefined;
  const condition = parseConditionAndEnd(p);
  return { kind: "raise_statement", first, last: p.previous, exception, message, condition };
}

function parseOptionalName(p: Parser): Name | undefined {
  return p.atIdentifier() || p.at(Token.StringLiteral) ? parseSubtypeMark(p) : undefined;
}

function parseSimpleReturn(p: Parser): Statement {
  const first = p.take();
  const expression = p.at(Token.Semicolon) || p.at(Token.When) || p.at(Token.End) ? undefined : parseExpression(p);
  const condition = parseConditionAndEnd(p);
  return { kind: "simple_return_statement", first, last: p.previous, expression, condition };
}

/** RM 6.5 */
function parseExtendedReturn(p: Parser): Statement {
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  p.expect(Token.Colon);
  const object = parseObjectAfterColon(p, name.first, [name]);
  const construct = p.accept(Token.Do) ? openConstruct(p, first, Token.Return) : undefined;
  const handledStatements = construct && parseHandledStatements(p, construct);
  if (construct) closeConstruct(p, construct);
  endItem(p);
  return { kind: "extended_return_statement", first, last: p.previous, object, handledStatements };
}

function parseConditionAndEnd(p: Parser): Expression | undefined {
  // Where the semicolon is missing, `when … =>` starts the next alternative.
  const hasCondition = p.at(Token.When) && seek(p, (kind) => kind === Token.Arrow) === undefined;
  const condition = hasCondition && p.accept(Token.When) ? parseExpression(p) : undefined;
  endItem(p);
  return condition;
}
