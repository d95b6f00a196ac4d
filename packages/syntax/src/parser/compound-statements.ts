// RM 5.3 to 5.6: if, case, loop and block statements.
import { Token, TokenSet } from "../lexer/token.ts";
import type {
  CaseStatementAlternative,
  DefiningName,
  IfStatementBranch,
  LoopStatement,
  ParallelSpecification,
  Statement,
} from "../tree/nodes.ts";
import { parsePragmas } from "./aspects.ts";
import { acceptIn, closeConstruct, type Construct, continuesWith, NO_FOLLOWERS, openConstruct } from "./constructs.ts";
import { parseDeclarativePart } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseHandledStatements } from "./handlers.ts";
import { parseIterator, parseParallel, parseProceduralIterator } from "./iterators.ts";
import type { Parser } from "./parser.ts";
import { parseChoices } from "./ranges.ts";
import { endHeader, endItem } from "./recovery.ts";
import { parseStatements } from "./statements.ts";

const ELSIF_OR_ELSE = new TokenSet(Token.Elsif, Token.Else);
const WHEN = new TokenSet(Token.When);

export function parseIfStatement(p: Parser): Statement {
  const first = p.index;
  const construct = openConstruct(p, first, Token.If);
  const branches = [parseBranch(p, construct)];
  while (continuesWith(p, construct, Token.Elsif)) branches.push(parseBranch(p, construct));
  const elseStatements = acceptIn(p, construct, Token.Else) ? parseStatements(p, construct, NO_FOLLOWERS) : undefined;
  closeConstruct(p, construct);
  endItem(p);
  return { kind: "if_statement", first, last: p.previous, branches, elseStatements };
}

function parseBranch(p: Parser, construct: Construct): IfStatementBranch {
  const first = p.take();
  const condition = parseExpression(p);
  endHeader(p, Token.Then);
  const statements = parseStatements(p, construct, ELSIF_OR_ELSE);
  return { kind: "if_statement_branch", first, last: p.previous, condition, statements };
}

export function parseCaseStatement(p: Parser): Statement {
  const first = p.take();
  const construct = openConstruct(p, first, Token.Case);
  const selector = parseExpression(p);
  endHeader(p, Token.Is);
  const pragmas = parsePragmas(p);
  const alternatives = [parseAlternative(p, construct)];
  while (continuesWith(p, construct, Token.When)) alternatives.push(parseAlternative(p, construct));
  closeConstruct(p, construct);
  endItem(p);
  return { kind: "case_statement", first, last: p.previous, selector, pragmas, alternatives };
}

function parseAlternative(p: Parser, construct: Construct): CaseStatementAlternative {
  const first = p.index;
  p.expect(Token.When);
  const choices = parseChoices(p);
  endHeader(p, Token.Arrow);
  const statements = parseStatements(p, construct, WHEN);
  return { kind: "case_statement_alternative", first, last: p.previous, choices, statements };
}

/** A loop or a block, after its name if it has one. */
export function parseCompound(p: Parser, name: DefiningName | undefined): Statement {
  const first = name?.first ?? p.index;
  if (p.at(Token.Declare) || p.at(Token.Begin)) return parseBlock(p, first, name);
  const parallel = p.at(Token.Parallel) ? parseParallel(p) : undefined;
  if (parallel && !name && p.accept(Token.Do)) return parseParallelBlock(p, parallel);
  const construct = openConstruct(p, first, Token.Loop, name);
  const scheme = parseScheme(p);
  endHeader(p, Token.Loop);
  const statements = parseStatements(p, construct, NO_FOLLOWERS);
  const endName = closeConstruct(p, construct);
  endItem(p);
  return { kind: "loop_statement", first, last: p.previous, name, parallel, scheme, statements, endName };
}

function parseScheme(p: Parser): LoopStatement["scheme"] {
  const first = p.index;
  if (p.accept(Token.For)) return p.at(Token.LeftParen) ? parseProceduralIterator(p) : parseIterator(p);
  if (!p.accept(Token.While)) return undefined;
  const condition = parseExpression(p);
  return { kind: "while_scheme", first, last: p.previous, condition };
}

function parseBlock(p: Parser, first: number, name: DefiningName | undefined): Statement {
  const construct = openConstruct(p, first, undefined, name);
  const declarations = p.accept(Token.Declare) ? parseDeclarativePart(p, construct) : undefined;
  p.expect(Token.Begin);
  const handledStatements = parseHandledStatements(p, construct);
  const endName = closeConstruct(p, construct);
  endItem(p);
  return { kind: "block_statement", first, last: p.previous, name, declarations, handledStatements, endName };
}

/** RM 5.6.1 */
function parseParallelBlock(p: Parser, parallel: ParallelSpecification): Statement {
  const { first } = parallel;
  const construct = openConstruct(p, first, Token.Do);
  const arms = p.separated(Token.And, () => parseHandledStatements(p, construct));
  closeConstruct(p, construct);
  endItem(p);
  return { kind: "parallel_block_statement", first, last: p.previous, parallel, arms };
}
