// RM 4.4: expressions, by precedence.
import { spelling, Token, TokenSet } from "../lexer/token.ts";
import type { Expression, OperationStep, OperatorName } from "../tree/nodes.ts";
import { parseParenthesized } from "./aggregates.ts";
import { opensAggregate, parseName, parseSubtypeMark, parseSuffixes } from "./names.ts";
import { type Parser, trimmed } from "./parser.ts";
import { parseMembershipChoice } from "./ranges.ts";
import { close } from "./recovery.ts";
import { finishSubtypeIndication, parseSubtypeIndication } from "./subtypes.ts";

enum Precedence {
  Logical = 1,
  Relational,
  Adding,
  Multiplying,
  Highest,
  Primary,
}

interface BinaryOperator {
  readonly symbol: OperatorName;
  readonly precedence: Precedence;
}

const LEVELS: [Precedence, Token[]][] = [
  [Precedence.Logical, [Token.And, Token.Or, Token.Xor]],
  [
    Precedence.Relational,
    [Token.Equal, Token.NotEqual, Token.Less, Token.LessEqual, Token.Greater, Token.GreaterEqual],
  ],
  [Precedence.Adding, [Token.Plus, Token.Minus, Token.Ampersand]],
  [Precedence.Multiplying, [Token.Star, Token.Slash, Token.Mod, Token.Rem]],
  [Precedence.Highest, [Token.DoubleStar]],
];
/** By token kind. */
const BINARY = new Array<BinaryOperator | undefined>(Token.Parallel + 1).fill(undefined);
for (const [precedence, kinds] of LEVELS) {
  for (const kind of kinds) BINARY[kind] = { symbol: spelling(kind) as OperatorName, precedence };
}
const STARTS_SUFFIX = new TokenSet(Token.LeftParen, Token.Dot, Token.Tick);

/** Takes the operators of at least this precedence. Climbing keeps the stack short where parentheses nest. */
export function parseExpression(p: Parser, lowest = Precedence.Logical): Expression {
  let left = parsePrimary(p, lowest);
  for (;;) {
    const precedence = BINARY[p.peek()]?.precedence;
    if (precedence !== undefined && precedence >= lowest) left = parseOperation(p, left, precedence);
    else if (lowest <= Precedence.Relational && atMembership(p)) left = parseMembershipTest(p, left);
    else return left;
  }
}

export function parseSimpleExpression(p: Parser): Expression {
  return parseExpression(p, Precedence.Adding);
}

function parseOperation(p: Parser, left: Expression, precedence: Precedence): Expression {
  const steps: OperationStep[] = [];
  for (let operator = BINARY[p.peek()]; operator?.precedence === precedence; operator = BINARY[p.peek()]) {
    const first = p.take();
    const symbol = withShortCircuit(p, operator.symbol);
    const earlier = steps[0]?.symbol ?? unmixable(left, precedence);
    if (earlier !== undefined && !canFollow(symbol, earlier, precedence)) {
      p.error(`mixing "${earlier}" and "${symbol}" needs parentheses`, first);
    }
    const right = parseExpression(p, precedence + 1);
    steps.push({ kind: "operation_step", first, last: p.previous, symbol, right });
  }
  return { kind: "binary_operation", first: left.first, last: p.previous, left, steps: trimmed(steps) };
}

function withShortCircuit(p: Parser, word: OperatorName): OperatorName {
  if (word === "and" && p.accept(Token.Then)) return "and then";
  return word === "or" && p.accept(Token.Else) ? "or else" : word;
}

/** The operator of a left operand that needs parentheses there, as in `abs A ** 2`. */
function unmixable(left: Expression, precedence: Precedence): string | undefined {
  if (left.kind === "unary_operation" && precedence === Precedence.Highest) return left.symbol;
  return left.kind === "membership_test" && precedence === Precedence.Relational ? "in" : undefined;
}

function canFollow(symbol: OperatorName, earlier: string, precedence: Precedence): boolean {
  if (precedence === Precedence.Logical) return symbol === earlier;
  return precedence === Precedence.Adding || precedence === Precedence.Multiplying;
}

function atMembership(p: Parser): boolean {
  return p.at(Token.In) || (p.at(Token.Not) && p.peek(1) === Token.In);
}

function parseMembershipTest(p: Parser, tested: Expression): Expression {
  if (tested.kind === "membership_test") {
    p.error('a second "in" needs parentheses');
    return { kind: "error", first: tested.first, last: p.take() };
  }
  const negated = p.accept(Token.Not);
  p.take();
  const choices = p.separated(Token.Bar, parseMembershipChoice);
  return { kind: "membership_test", first: tested.first, last: p.previous, tested, negated, choices };
}

function parseRaiseExpression(p: Parser): Expression {
  const first = p.take();
  const exception = parseSubtypeMark(p);
  const message = p.accept(Token.With) ? parseSimpleExpression(p) : undefined;
  return { kind: "raise_expression", first, last: p.previous, exception, message };
}

function parseUnary(p: Parser, own: Precedence, lowest: Precedence): Expression {
  const symbol = spelling(p.peek()) as OperatorName;
  if (own < lowest) {
    if (p.recovering) return p.missing("an expression");
    p.error(`"${symbol}" and its operand need parentheses here`);
  }
  const first = p.take();
  const operand = parseExpression(p, own + 1);
  return { kind: "unary_operation", first, last: p.previous, symbol, operand };
}

/** A primary, or what starts with a unary operator or `raise`. */
function parsePrimary(p: Parser, lowest: Precedence): Expression {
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
    case Token.Plus:
    case Token.Minus:
      return parseUnary(p, Precedence.Adding, lowest);
    case Token.Abs:
    case Token.Not:
      return parseUnary(p, Precedence.Highest, lowest);
    default:
      if (p.at(Token.Raise) && lowest <= Precedence.Relational) return parseRaiseExpression(p);
      return p.atIdentifier() ? parseName(p) : p.missing("an expression");
  }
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
