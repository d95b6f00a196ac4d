// RM 9.5 to 9.8: accept, requeue, delay, select and abort statements.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Expression, NodeKind, SelectAlternative, SelectStatement, Statement } from "../tree/nodes.ts";
import { parsePragmas } from "./aspects.ts";
import { acceptIn, closeConstruct, type Construct, NO_FOLLOWERS, openConstruct } from "./constructs.ts";
import { reportMisplaced } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseHandledStatements } from "./handlers.ts";
import { parseIdentifier, parseName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { atFormalPart, parseFormalPart } from "./profiles.ts";
import { atConditionalExpression, parseConditionalExpression } from "./conditional-expressions.ts";
import { close, endHeader, endItem } from "./recovery.ts";
import { parseStatements } from "./statements.ts";

const AFTER_ALTERNATIVE = new TokenSet(Token.Or, Token.Else, Token.Then);
const OPENS_ALTERNATIVE = new Set<NodeKind>([
  "accept_statement",
  "delay_until_statement",
  "delay_relative_statement",
  "terminate_alternative",
  "procedure_call_statement",
  "error",
]);
/** After `delay Until`, these show that the word is an Ada 83 name. */
const CONTINUES_NAME = new TokenSet(Token.Semicolon, Token.Dot, Token.Tick, Token.Star, Token.Slash, Token.DoubleStar);

export function parseAccept(p: Parser): Statement {
  const first = p.take();
  const entry = parseIdentifier(p);
  const index = p.at(Token.LeftParen) && !atFormalPart(p) ? parseEntryIndex(p) : undefined;
  const parameters = parseFormalPart(p);
  const construct = p.accept(Token.Do) ? openConstruct(p, first, undefined, entry) : undefined;
  const handledStatements = construct && parseHandledStatements(p, construct);
  const endName = construct && closeConstruct(p, construct);
  endItem(p);
  return { kind: "accept_statement", first, last: p.previous, entry, index, parameters, handledStatements, endName };
}

function parseEntryIndex(p: Parser): Expression {
  p.take();
  const index = atConditionalExpression(p) ? parseConditionalExpression(p) : parseExpression(p);
  close(p, Token.RightParen);
  return index;
}

export function parseRequeue(p: Parser): Statement {
  const first = p.take();
  const entry = parseName(p);
  const withAbort = p.acceptBoth(Token.With, Token.Abort);
  endItem(p);
  return { kind: "requeue_statement", first, last: p.previous, entry, withAbort };
}

export function parseDelay(p: Parser): Statement {
  const first = p.take();
  const isUntil = p.version !== 83 && !CONTINUES_NAME.has(p.peek(1)) && p.accept(Token.Until);
  const expression = parseExpression(p);
  endItem(p);
  return { kind: isUntil ? "delay_until_statement" : "delay_relative_statement", first, last: p.previous, expression };
}

export function parseAbort(p: Parser): Statement {
  const first = p.take();
  const tasks = p.separated(Token.Comma, parseName);
  endItem(p);
  return { kind: "abort_statement", first, last: p.previous, tasks };
}

export function parseSelect(p: Parser): Statement {
  const first = p.take();
  const construct = openConstruct(p, first, Token.Select);
  const alternatives = [parseAlternative(p, construct)];
  while (acceptIn(p, construct, Token.Or)) alternatives.push(parseAlternative(p, construct));
  const elseStatements = acceptIn(p, construct, Token.Else) ? parseStatements(p, construct, NO_FOLLOWERS) : undefined;
  const isAsynchronous = !elseStatements && acceptIn(p, construct, Token.Then);
  if (isAsynchronous) p.expect(Token.Abort);
  const abortablePart = isAsynchronous ? parseStatements(p, construct, NO_FOLLOWERS) : undefined;
  const kind = isAsynchronous ? "asynchronous_select" : kindOfSelect(alternatives, elseStatements !== undefined);
  if (kind === "timed_entry_call" && alternatives.length === 1) p.expected('"or", "else" or "then abort"');
  closeConstruct(p, construct);
  endItem(p);
  return { kind, first, last: p.previous, alternatives, elseStatements, abortablePart };
}

function kindOfSelect(alternatives: readonly SelectAlternative[], hasElse: boolean): SelectStatement["kind"] {
  if (alternatives[0]?.statements[0]?.kind !== "procedure_call_statement") return "selective_accept";
  return hasElse ? "conditional_entry_call" : "timed_entry_call";
}

function parseAlternative(p: Parser, construct: Construct): SelectAlternative {
  const first = p.index;
  const pragmas = parsePragmas(p);
  const guard = p.accept(Token.When) ? parseExpression(p) : undefined;
  if (guard) endHeader(p, Token.Arrow);
  const statements = parseStatements(p, construct, AFTER_ALTERNATIVE);
  const opening = statements.find(({ kind }) => kind !== "pragma");
  if (opening && !OPENS_ALTERNATIVE.has(opening.kind)) {
    reportMisplaced(p, opening, 'expected "accept", "delay", "terminate" or an entry call');
  }
  return { kind: "select_alternative", first, last: p.previous, pragmas, guard, statements };
}
