// RM 11.2: statements with exception handlers.
import { Token, TokenSet } from "../lexer/token.ts";
import type { ExceptionHandler, HandledSequenceOfStatements } from "../tree/nodes.ts";
import { parsePragmas } from "./aspects.ts";
import { acceptIn, type Construct, continuesWith, NO_FOLLOWERS } from "./constructs.ts";
import { parseDefiningIdentifier } from "./names.ts";
import { NONE, type Parser } from "./parser.ts";
import { parseChoices } from "./ranges.ts";
import { endHeader } from "./recovery.ts";
import { atFinally, parseStatements } from "./statements.ts";

const AFTER_STATEMENTS = new TokenSet(Token.Exception);
const AFTER_HANDLER = new TokenSet(Token.When);
const AFTER_PARALLEL_STATEMENTS = new TokenSet(Token.Exception, Token.And);
const AFTER_PARALLEL_HANDLER = new TokenSet(Token.When, Token.And);

export function parseHandledStatements(p: Parser, construct: Construct): HandledSequenceOfStatements {
  const first = p.index;
  const isParallel = construct.closer === Token.Do;
  const statements = parseStatements(p, construct, isParallel ? AFTER_PARALLEL_STATEMENTS : AFTER_STATEMENTS);
  const hasHandlers = acceptIn(p, construct, Token.Exception);
  const pragmas = hasHandlers ? parsePragmas(p) : NONE;
  const handlers = hasHandlers
    ? parseHandlers(p, construct, isParallel ? AFTER_PARALLEL_HANDLER : AFTER_HANDLER)
    : NONE;
  const hasFinally = atFinally(p) && p.accept(Token.Identifier);
  const finalStatements = hasFinally ? parseStatements(p, construct, NO_FOLLOWERS) : undefined;
  const last = p.previous;
  return { kind: "handled_sequence_of_statements", first, last, statements, pragmas, handlers, finalStatements };
}

function parseHandlers(p: Parser, construct: Construct, followers: TokenSet): ExceptionHandler[] {
  const handlers = [parseHandler(p, construct, followers)];
  while (continuesWith(p, construct, Token.When)) handlers.push(parseHandler(p, construct, followers));
  return handlers;
}

function parseHandler(p: Parser, construct: Construct, followers: TokenSet): ExceptionHandler {
  const first = p.index;
  p.expect(Token.When);
  const choiceParameter = p.peek(1) === Token.Colon ? parseDefiningIdentifier(p) : undefined;
  if (choiceParameter) p.expect(Token.Colon);
  const choices = parseChoices(p);
  endHeader(p, Token.Arrow);
  const statements = parseStatements(p, construct, followers);
  return { kind: "exception_handler", first, last: p.previous, choiceParameter, choices, statements };
}
