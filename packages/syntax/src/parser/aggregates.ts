// RM 4.3 and 6.4: whatever stands in parentheses or brackets. What it is shows only after its first item.
import { Token } from "../lexer/token.ts";
import type { Association, Box, Choice, DiscreteRange, Expression, IteratedAssociation } from "../tree/nodes.ts";
import { atConditionalExpression, parseConditionalExpression } from "./conditional-expressions.ts";
import { parseExpression } from "./expressions.ts";
import { atParallel, parseIterator, parseParallel } from "./iterators.ts";
import { parseDefiningIdentifier, parseSuffixes } from "./names.ts";
import { NONE, type Parser, trimmed } from "./parser.ts";
import { parseChoice, parseDiscreteRange, takeBox } from "./ranges.ts";
import { close, continuesList } from "./recovery.ts";

type Component = Association | IteratedAssociation;

/** An actual parameter part, the indexes of a component, or a composite constraint. */
export function parseArguments(p: Parser, parseItem: (p: Parser) => Association = parseAssociation): Association[] {
  p.descend();
  p.take();
  const associations = [atConditionalExpression(p) ? positional(parseConditionalExpression(p)) : parseItem(p)];
  while (continuesList(p, Token.RightParen)) associations.push(parseItem(p));
  close(p, Token.RightParen);
  p.ascend();
  return associations.length > 1 ? trimmed(associations) : associations;
}

/** An aggregate or a parenthesized expression. */
export function parseParenthesized(p: Parser): Expression {
  p.descend();
  const brackets = p.at(Token.LeftBracket);
  const expression = parseContents(p, p.take(), brackets);
  p.ascend();
  return expression;
}

function parseContents(p: Parser, first: number, brackets: boolean): Expression {
  if (atConditionalExpression(p)) {
    const expression = parseConditionalExpression(p);
    close(p, closerOf(brackets));
    if (!brackets) return { kind: "parenthesized_expression", first, last: p.previous, expression };
    return { kind: "aggregate", first, last: p.previous, brackets, associations: [positional(expression)] };
  }
  const isEmpty = brackets ? p.at(Token.RightBracket) : p.at(Token.Null) && p.peek(1) === Token.Record;
  const head = isEmpty ? undefined : parseComponent(p);
  const expression = head && soleExpression(head);
  if (expression && p.accept(Token.With)) return parseExtension(p, first, brackets, expression);
  const associations = head ? finishComponents(p, head, brackets) : parseComponents(p, brackets);
  const last = p.previous;
  if (expression && !brackets && associations.length === 1) {
    return { kind: "parenthesized_expression", first, last, expression };
  }
  return { kind: "aggregate", first, last, brackets, associations };
}

function parseExtension(p: Parser, first: number, brackets: boolean, base: Expression): Expression {
  if (p.accept(Token.Delta)) {
    const associations = finishComponents(p, parseDeltaComponent(p), brackets, parseDeltaComponent);
    return { kind: "delta_aggregate", first, last: p.previous, base, brackets, associations };
  }
  const associations = parseComponents(p, brackets);
  return { kind: "extension_aggregate", first, last: p.previous, ancestor: base, brackets, associations };
}

/** Parses up to the closing parenthesis or bracket, and takes that too. */
function parseComponents(p: Parser, brackets: boolean): readonly Component[] {
  const isEmpty = brackets ? p.at(Token.RightBracket) : p.acceptBoth(Token.Null, Token.Record);
  if (!isEmpty) return finishComponents(p, parseComponent(p), brackets);
  close(p, closerOf(brackets));
  return NONE;
}

function finishComponents(p: Parser, head: Component, brackets: boolean, parseItem = parseComponent): Component[] {
  const components = [head];
  while (continuesList(p, closerOf(brackets))) components.push(parseItem(p));
  close(p, closerOf(brackets));
  return components;
}

function closerOf(brackets: boolean): Token {
  return brackets ? Token.RightBracket : Token.RightParen;
}

function soleExpression(component: Component): Expression | undefined {
  if (component.kind !== "association" || component.choices.length > 0) return undefined;
  const { value } = component;
  const isOther = value.kind === "range" || value.kind === "subtype_indication" || value.kind === "box";
  return isOther || value.kind === "pattern_binding" ? undefined : value;
}

function parseComponent(p: Parser): Component {
  return p.at(Token.For) || atParallel(p) ? parseIteratedAssociation(p) : parseAssociation(p);
}

/** GNAT's deep delta aggregates name a subcomponent, as in `(2).X => 0`. */
function parseDeltaComponent(p: Parser): Component {
  return p.at(Token.For) ? parseIteratedAssociation(p) : parseAssociation(p, parseDeltaChoice);
}

function parseDeltaChoice(p: Parser): Choice {
  const choice = parseChoice(p);
  return choice.kind === "parenthesized_expression" ? parseSuffixes(p, choice, true) : choice;
}

function parseIteratedAssociation(p: Parser): IteratedAssociation {
  const first = p.index;
  const parallel = p.at(Token.For) ? undefined : parseParallel(p);
  p.expect(Token.For);
  const iterator = parseIterator(p);
  const keyExpression = p.accept(Token.Use) ? parseExpression(p) : undefined;
  p.expect(Token.Arrow);
  const value = p.at(Token.Box) ? takeBox(p) : parseExpression(p);
  return { kind: "iterated_association", first, last: p.previous, parallel, iterator, keyExpression, value };
}

export function parseAssociation(p: Parser, parseOneChoice: (p: Parser) => Choice = parseChoice): Association {
  if (p.at(Token.Box) || p.at(Token.Less)) return positional(parseValue(p));
  const head = parseOneChoice(p);
  if (head.kind !== "others_choice" && !p.at(Token.Arrow) && !p.at(Token.Bar)) return positional(withBinding(p, head));
  const choices = [head];
  while (p.accept(Token.Bar)) choices.push(parseOneChoice(p));
  p.expect(Token.Arrow);
  const value = parseValue(p);
  return { kind: "association", first: head.first, last: p.previous, choices, value };
}

function positional(value: Association["value"]): Association {
  return { kind: "association", first: value.first, last: value.last, choices: NONE, value };
}

function parseValue(p: Parser): Association["value"] {
  if (!p.at(Token.Less) || p.peek(2) !== Token.Greater) {
    return withBinding(p, p.at(Token.Box) ? takeBox(p) : parseDiscreteRange(p));
  }
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  p.expect(Token.Greater);
  return { kind: "pattern_binding", first, last: p.previous, pattern: undefined, name };
}

function withBinding(p: Parser, pattern: DiscreteRange | Box): Association["value"] {
  if (!p.at(Token.Is) || !p.atIdentifier(1)) return pattern;
  if (p.peek(2) !== Token.Comma && p.peek(2) !== Token.RightParen) return pattern;
  p.take();
  const name = parseDefiningIdentifier(p);
  return { kind: "pattern_binding", first: pattern.first, last: p.previous, pattern, name };
}
