// RM 4.4: expressions, by precedence.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Expression, OperationStep, OperatorName } from "../tree/nodes.ts";
import { parseParenthesized } from "./aggregates.ts";
import { opensAggregate, parseName, parseSubtypeMark, parseSuffixes } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parseMembershipChoice } from "./ranges.ts";
import { close } from "./recovery.ts";
import { finishSubtypeIndication, parseSubtypeIndication } from "./subtypes.ts";

/** Operators by token kind. */
type Operators = readonly (OperatorName | undefined)[];

function operators(...entries: [Token, OperatorName][]): Operators {
  const symbols = new Map(entries);
  return Array.from({ length: Token.Parallel + 1 }, (_, kind) => symbols.get(kind));
}

const LOGICAL = operators([Token.And, "and"], [Token.Or, "or"], [Token.Xor, "xor"]);
const RELATIONAL = operators(
  [Token.Equal, "="],
  [Token.NotEqual, "/="],
  [Token.Less, "<"],
  [Token.LessEqual, "<="],
  [Token.Greater, ">"],
  [Token.GreaterEqual, ">="],
);
const SIGNS = operators([Token.Plus, "+"], [Token.Minus, "-"]);
const ADDING = operators([Token.Plus, "+"], [Token.Minus, "-"], [Token.Ampersand, "&"]);
const MULTIPLYING = operators([Token.Star, "*"], [Token.Slash, "/"], [Token.Mod, "mod"], [Token.Rem, "rem"]);
const EXPONENT = operators([Token.DoubleStar, "**"]);
const HIGHEST_UNARY = operators([Token.Abs, "abs"], [Token.Not, "not"]);
const STARTS_SUFFIX = new TokenSet(Token.LeftParen, Token.Dot, Token.Tick);

export function parseExpression(p: Parser): Expression {
  const left = parseRelation(p);
  if (LOGICAL[p.peek()] === undefined) return left;
  const steps: OperationStep[] = [];
  for (let word = LOGICAL[p.peek()]; word !== undefined; word = LOGICAL[p.peek()]) {
    const first = p.take();
    const symbol = withShortCircuit(p, word);
    const earlier = steps[0]?.symbol ?? symbol;
    if (symbol !== earlier) p.error(`mixing "${earlier}" and "${symbol}" needs parentheses`, first);
    const right = parseRelation(p);
    steps.push({ kind: "operation_step", first, last: p.previous, symbol, right });
  }
  return { kind: "binary_operation", first: left.first, last: p.previous, left, steps };
}

function withShortCircuit(p: Parser, word: OperatorName): OperatorName {
  if (word === "and" && p.accept(Token.Then)) return "and then";
  return word === "or" && p.accept(Token.Else) ? "or else" : word;
}

function parseRelation(p: Parser): Expression {
  if (p.at(Token.Raise)) return parseRaiseExpression(p);
  const left = parseSimpleExpression(p);
  if (RELATIONAL[p.peek()] !== undefined) return parseOperation(p, left, RELATIONAL, parseSimpleExpression, false);
  const negated = p.acceptBoth(Token.Not, Token.In);
  if (!negated && !p.accept(Token.In)) return left;
  const choices = p.separated(Token.Bar, parseMembershipChoice);
  return { kind: "membership_test", first: left.first, last: p.previous, tested: left, negated, choices };
}

function parseRaiseExpression(p: Parser): Expression {
  const first = p.take();
  const exception = parseSubtypeMark(p);
  const message = p.accept(Token.With) ? parseSimpleExpression(p) : undefined;
  return { kind: "raise_expression", first, last: p.previous, exception, message };
}

export function parseSimpleExpression(p: Parser): Expression {
  const sign = SIGNS[p.peek()];
  const left = sign === undefined ? parseTerm(p) : parseUnary(p, sign, parseTerm);
  return ADDING[p.peek()] === undefined ? left : parseOperation(p, left, ADDING, parseTerm, true);
}

function parseTerm(p: Parser): Expression {
  const left = parseFactor(p);
  return MULTIPLYING[p.peek()] === undefined ? left : parseOperation(p, left, MULTIPLYING, parseFactor, true);
}

function parseFactor(p: Parser): Expression {
  const symbol = HIGHEST_UNARY[p.peek()];
  if (symbol !== undefined) return parseUnary(p, symbol, parsePrimary);
  const left = parsePrimary(p);
  return p.at(Token.DoubleStar) ? parseOperation(p, left, EXPONENT, parsePrimary, false) : left;
}

type ParseOperand = (p: Parser) => Expression;

function parseOperation(
  p: Parser,
  left: Expression,
  level: Operators,
  parse: ParseOperand,
  repeats: boolean,
): Expression {
  const steps: OperationStep[] = [];
  for (let symbol = level[p.peek()]; symbol !== undefined; symbol = level[p.peek()]) {
    if (!repeats && steps.length > 0) p.error(`a second "${symbol}" here needs parentheses`);
    const first = p.take();
    const right = parse(p);
    steps.push({ kind: "operation_step", first, last: p.previous, symbol, right });
  }
  return { kind: "binary_operation", first: left.first, last: p.previous, left, steps };
}

function parseUnary(p: Parser, symbol: OperatorName, parse: ParseOperand): Expression {
  const first = p.take();
  const operand = parse(p);
  return { kind: "unary_operation", first, last: p.previous, symbol, operand };
}

function parsePrimary(p: Parser): Expression {
  const first = p.index;
  switch (p.peek()) {
    case Token.Identifier:
    case Token.CharacterLiteral:
    case Token.AtSign:
      return parseName(p);
    case Token.NumericLiteral:
      return { kind: "numeric_literal", first, last: p.take() };
    case Token.StringLiteral:
      return STARTS_SUFFIX.has(p.peek(1)) ? parseName(p) : { kind: "string_literal", first, last: p.take() };
    case Token.InterpolatedString:
      return { kind: "interpolated_string_literal", first, last: p.take() };
    case Token.Null:
      return { kind: "null_literal", first, last: p.take() };
    case Token.LeftParen:
      return parseParenthesized(p);
    case Token.LeftBracket: {
      const aggregate = parseParenthesized(p);
      return p.at(Token.Tick) ? parseSuffixes(p, aggregate, true) : aggregate;
    }
    case Token.New:
      return parseAllocator(p);
    default:
      return p.atIdentifier() ? parseName(p) : parseBadPrimary(p);
  }
}

function parseBadPrimary(p: Parser): Expression {
  const symbol = SIGNS[p.peek()] ?? HIGHEST_UNARY[p.peek()];
  if (symbol === undefined || p.recovering) return p.missing("an expression");
  p.error(`"${symbol}" and its operand need parentheses here`);
  return parseUnary(p, symbol, parsePrimary);
}

/** RM 4.8 */
function parseAllocator(p: Parser): Expression {
  const first = p.take();
  const subpool = p.at(Token.LeftParen) ? parseSubpool(p) : undefined;
  if (p.at(Token.Not)) {
    const subject = parseSubtypeIndication(p);
    return { kind: "allocator", first, last: p.previous, subpool, subject };
  }
  const subtypeMark = parseSubtypeMark(p);
  if (!p.at(Token.Tick) || !opensAggregate(p.peek(1))) {
    const subject = finishSubtypeIndication(p, subtypeMark.first, false, subtypeMark);
    return { kind: "allocator", first, last: p.previous, subpool, subject };
  }
  p.take();
  const operand = parseParenthesized(p);
  const last = p.previous;
  const subject = { kind: "qualified_expression", first: subtypeMark.first, last, subtypeMark, operand } as const;
  return { kind: "allocator", first, last, subpool, subject };
}

function parseSubpool(p: Parser): Expression {
  p.descend();
  p.take();
  const subpool = parseName(p);
  close(p, Token.RightParen);
  p.ascend();
  return subpool;
}
