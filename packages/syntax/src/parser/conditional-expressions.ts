// RM 4.5.7 to 4.5.9: the expressions that must stand in parentheses.
import { Token } from "../lexer/token.ts";
import type { CaseExpressionAlternative, Declaration, Expression, IfExpressionBranch } from "../tree/nodes.ts";
import { parsePragma } from "./aspects.ts";
import { parseExpression } from "./expressions.ts";
import { parseIterator } from "./iterators.ts";
import { parseObjectDeclaration } from "./objects.ts";
import type { Parser } from "./parser.ts";
import { parseChoices } from "./ranges.ts";

export function atConditionalExpression(p: Parser): boolean {
  if (!p.at(Token.For)) return p.at(Token.If) || p.at(Token.Case) || p.at(Token.Declare);
  // In `for Some in …`, the word is the name of the loop parameter.
  return p.peek(1) === Token.All || (p.peek(1) === Token.Some && p.atIdentifier(2));
}

export function parseConditionalExpression(p: Parser): Expression {
  if (p.at(Token.If)) return parseIfExpression(p);
  if (p.at(Token.Case)) return parseCaseExpression(p);
  return p.at(Token.For) ? parseQuantifiedExpression(p) : parseDeclareExpression(p);
}

function parseIfExpression(p: Parser): Expression {
  const first = p.index;
  const branches = [parseBranch(p)];
  while (p.at(Token.Elsif)) branches.push(parseBranch(p));
  const elseExpression = p.accept(Token.Else) ? parseExpression(p) : undefined;
  return { kind: "if_expression", first, last: p.previous, branches, elseExpression };
}

function parseBranch(p: Parser): IfExpressionBranch {
  const first = p.take();
  const condition = parseExpression(p);
  p.expect(Token.Then);
  const expression = parseExpression(p);
  return { kind: "if_expression_branch", first, last: p.previous, condition, expression };
}

function parseCaseExpression(p: Parser): Expression {
  const first = p.take();
  const selector = parseExpression(p);
  p.expect(Token.Is);
  const alternatives = [parseAlternative(p)];
  while (p.at(Token.Comma) || p.at(Token.When)) {
    p.expect(Token.Comma);
    alternatives.push(parseAlternative(p));
  }
  return { kind: "case_expression", first, last: p.previous, selector, alternatives };
}

function parseAlternative(p: Parser): CaseExpressionAlternative {
  const first = p.index;
  p.expect(Token.When);
  const choices = parseChoices(p);
  p.expect(Token.Arrow);
  const expression = parseExpression(p);
  return { kind: "case_expression_alternative", first, last: p.previous, choices, expression };
}

function parseQuantifiedExpression(p: Parser): Expression {
  const first = p.take();
  const quantifier = p.at(Token.All) ? "all" : "some";
  p.take();
  const iterator = parseIterator(p);
  p.expect(Token.Arrow);
  const predicate = parseExpression(p);
  return { kind: "quantified_expression", first, last: p.previous, quantifier, iterator, predicate };
}

function parseDeclareExpression(p: Parser): Expression {
  const first = p.take();
  const declarations: Declaration[] = [];
  while (p.atIdentifier() || p.at(Token.Pragma)) {
    declarations.push(p.at(Token.Pragma) ? parsePragma(p) : parseObjectDeclaration(p));
  }
  p.expect(Token.Begin);
  const expression = parseExpression(p);
  return { kind: "declare_expression", first, last: p.previous, declarations, expression };
}
