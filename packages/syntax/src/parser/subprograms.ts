// RM 6: subprograms. They share a beginning with instantiations and renamings.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Aspect, Declaration, DefiningName, Overriding, SubprogramSpecification } from "../tree/nodes.ts";
import { parseParenthesized } from "./aggregates.ts";
import { parseAspects } from "./aspects.ts";
import { parseBodyFields, parseTail } from "./bodies.ts";
import { looksLikeBody } from "./constructs.ts";
import { acceptIsNew, parseInstantiation } from "./generics.ts";
import { opensAggregate, parseDefiningUnitName, parseName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parseFormalPart, parseResult } from "./profiles.ts";
import { endItem, skipTo } from "./recovery.ts";
import { parseEntry } from "./tasks.ts";

const ENDS_HEADER = new TokenSet(Token.Is, Token.Semicolon);
const FOLLOWS_ABSTRACT = new TokenSet(Token.Semicolon, Token.With);

/** A subprogram or an entry, with its overriding indicator. */
export function parseOverridable(p: Parser): Declaration {
  const first = p.index;
  const isNegated = p.acceptBoth(Token.Not, Token.Overriding);
  const overriding = isNegated ? "not overriding" : p.accept(Token.Overriding) ? "overriding" : undefined;
  if (p.at(Token.Entry)) return parseEntry(p, first, overriding);
  const isFunction = p.accept(Token.Function);
  if (!isFunction) p.expect(Token.Procedure);
  const name = parseDefiningUnitName(p);
  if (acceptIsNew(p)) {
    return parseInstantiation(p, first, overriding, isFunction ? "function" : "procedure", name);
  }
  return parseSubprogram(p, finishSpecification(p, first, overriding, isFunction, name));
}

/** Parses the profile that follows a subprogram's name. */
export function finishSpecification(
  p: Parser,
  first: number,
  overriding: Overriding | undefined,
  isFunction: boolean,
  name: DefiningName,
): SubprogramSpecification {
  const parameters = parseFormalPart(p);
  if (!isFunction && p.at(Token.Return)) p.error('a procedure has no "return" in its specification');
  const result = isFunction || p.at(Token.Return) ? parseResult(p) : undefined;
  return {
    kind: "subprogram_specification",
    first,
    last: p.previous,
    overriding,
    isFunction,
    name,
    parameters,
    result,
  };
}

function parseSubprogram(p: Parser, specification: SubprogramSpecification): Declaration {
  const { first } = specification;
  if (p.accept(Token.Renames)) {
    const renamed = parseName(p);
    const aspects = parseTail(p);
    return { kind: "subprogram_renaming_declaration", first, last: p.previous, specification, renamed, aspects };
  }
  const short = p.at(Token.Is) ? parseShortForm(p, specification) : undefined;
  if (short) return short;
  const aspects = parseAspects(p);
  if (acceptBodyStart(p, first)) return parseBody(p, specification, aspects);
  endItem(p);
  return { kind: "subprogram_declaration", first, last: p.previous, specification, aspects };
}

/** Takes `is`. Where that is missing or mistyped, layout tells a body from a declaration. */
function acceptBodyStart(p: Parser, first: number): boolean {
  if (p.accept(Token.Is)) return true;
  if (p.at(Token.Semicolon)) {
    if (!p.trustsLayout || !looksLikeBody(p, first)) return false;
    p.error('expected "is", found ";"', p.take());
    return true;
  }
  if (looksLikeBody(p, first) && p.tokens.startsLine(p.index)) {
    p.expected('"is"');
    return true;
  }
  if (p.tokens.startsLine(p.index) && !p.recovering) return false;
  p.expected('"is" or ";"');
  return skipTo(p, ENDS_HEADER) && p.accept(Token.Is);
}

function parseBody(p: Parser, specification: SubprogramSpecification, aspects: readonly Aspect[]): Declaration {
  const { first, name } = specification;
  if (p.recovering || aspects.length > 0) {
    // Aspects belong after `is null` and its like; GNAT still takes them before `is separate`.
    p.moveTo(p.previous);
    const short = p.at(Token.Is) ? parseShortForm(p, specification, aspects) : undefined;
    if (short) return short;
    p.take();
  }
  const { declarations, handledStatements, endName } = parseBodyFields(p, first, name);
  const last = p.previous;
  return { kind: "subprogram_body", first, last, specification, aspects, declarations, handledStatements, endName };
}

/** What can follow the `is` at hand in place of a body. */
function parseShortForm(
  p: Parser,
  specification: SubprogramSpecification,
  early: readonly Aspect[] = [],
): Declaration | undefined {
  const { first } = specification;
  const kind = shortFormAhead(p, specification.isFunction);
  if (kind === undefined) return undefined;
  if (early[0] && kind !== "subprogram_body_stub")
    p.error("aspects come at the end of this declaration", early[0].first);
  p.take();
  if (kind === "expression_function_declaration") {
    const expression = parseParenthesized(p);
    const aspects = parseTail(p);
    return { kind, first, last: p.previous, specification, expression, aspects };
  }
  p.take();
  const aspects = [...early, ...parseTail(p)];
  return { kind, first, last: p.previous, specification, aspects };
}

type ShortForm =
  | "expression_function_declaration"
  | "subprogram_body_stub"
  | "null_procedure_declaration"
  | "abstract_subprogram_declaration";

function shortFormAhead(p: Parser, isFunction: boolean): ShortForm | undefined {
  const next = p.peek(1);
  if (next === Token.Separate) return "subprogram_body_stub";
  if (next === Token.Null && !isFunction) return "null_procedure_declaration";
  if (next === Token.Abstract && (FOLLOWS_ABSTRACT.has(p.peek(2)) || p.tokens.startsLine(p.index + 2))) {
    return p.peek(2) === Token.Colon || p.peek(2) === Token.Comma ? undefined : "abstract_subprogram_declaration";
  }
  return isFunction && opensAggregate(next) ? "expression_function_declaration" : undefined;
}
