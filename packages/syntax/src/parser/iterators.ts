// RM 5.5: iteration schemes, shared by loops, quantified expressions and aggregates.
import { Token } from "../lexer/token.ts";
import type { DefiningName, Expression, Iterator, ParallelSpecification, ProceduralIterator } from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { parseExpression } from "./expressions.ts";
import { parseDefiningIdentifier, parseDefiningIdentifiers, parseName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parseFormalPart } from "./profiles.ts";
import { parseChoices, parseDiscreteRange } from "./ranges.ts";
import { close, seek } from "./recovery.ts";
import { parseObjectSubtype } from "./subtypes.ts";

/** What follows `for`. */
export function parseIterator(p: Parser): Iterator {
  const first = p.index;
  const name = parseDefiningIdentifier(p);
  const subtype = p.accept(Token.Colon) ? parseObjectSubtype(p) : undefined;
  if (p.accept(Token.Of)) {
    const reverse = p.accept(Token.Reverse);
    const iterable = parseExpression(p);
    const filter = parseFilter(p);
    return { kind: "iterator_specification", first, last: p.previous, name, subtype, reverse, iterable, filter };
  }
  if (!p.accept(Token.In)) p.expected('"in" or "of"');
  const reverse = p.accept(Token.Reverse);
  const choices = parseChoices(p);
  const filter = parseFilter(p);
  return { kind: "loop_parameter_specification", first, last: p.previous, name, subtype, reverse, choices, filter };
}

/** RM 5.5.3 */
export function parseProceduralIterator(p: Parser): ProceduralIterator {
  const first = p.index;
  const hasTypes = seek(p, (kind) => kind === Token.Colon || kind === Token.RightParen, first + 1);
  const parameters = p.tokens.kind(hasTypes ?? first) === Token.Colon ? parseFormalPart(p) : parseBareParameters(p);
  p.expect(Token.Of);
  const call = parseName(p);
  const filter = parseFilter(p);
  return { kind: "procedural_iterator", first, last: p.previous, parameters, call, filter };
}

function parseBareParameters(p: Parser): DefiningName[] {
  p.take();
  const names = parseDefiningIdentifiers(p);
  close(p, Token.RightParen);
  return names;
}

function parseFilter(p: Parser): Expression | undefined {
  return p.accept(Token.When) ? parseExpression(p) : undefined;
}

/** Before Ada 2022, `Parallel (X)` is a call. The word is reserved where `for`, `do` or aspects follow. */
export function atParallel(p: Parser, ahead = 0): boolean {
  if (p.peek(ahead) !== Token.Parallel) return false;
  let next = p.index + ahead + 1;
  if (p.tokens.kind(next) === Token.LeftParen)
    next = (seek(p, (kind) => kind === Token.RightParen, next + 1) ?? next) + 1;
  if (p.tokens.kind(next) === Token.With) {
    next = seek(p, (kind) => kind === Token.For || kind === Token.Do || kind === Token.RightParen, next) ?? next;
  }
  return p.tokens.kind(next) === Token.For || p.tokens.kind(next) === Token.Do;
}

export function parseParallel(p: Parser): ParallelSpecification {
  const first = p.take();
  const hasChunks = p.accept(Token.LeftParen);
  const chunkParameter = hasChunks && p.peek(1) === Token.In ? parseDefiningIdentifier(p) : undefined;
  if (chunkParameter) p.expect(Token.In);
  const chunks = hasChunks ? parseDiscreteRange(p) : undefined;
  if (hasChunks) close(p, Token.RightParen);
  const aspects = parseAspects(p);
  return { kind: "parallel_specification", first, last: p.previous, chunkParameter, chunks, aspects };
}
