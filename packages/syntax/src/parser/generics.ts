// RM 12: generic declarations, their formals, and instantiations.
import { Token, TokenSet } from "../lexer/token.ts";
import type {
  Association,
  Box,
  Declaration,
  DefiningName,
  Expression,
  FormalScalarDefinition,
  Overriding,
  TypeDefinition,
  UnitKeyword,
} from "../tree/nodes.ts";
import { parseArguments, parseAssociation } from "./aggregates.ts";
import { parsePragma } from "./aspects.ts";
import { parseTail } from "./bodies.ts";
import { parseUseClause, reportMisplaced } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import {
  parseDefiningIdentifier,
  parseDefiningIdentifiers,
  parseDefiningUnitName,
  parseName,
  parseSubtypeMark,
} from "./names.ts";
import { parsePackage } from "./packages.ts";
import { NONE, type Parser } from "./parser.ts";
import { parseDefault, parseDiscriminantPart, parseMode } from "./profiles.ts";
import { takeBox } from "./ranges.ts";
import { unexpected } from "./recovery.ts";
import { finishSpecification, parseOverridable } from "./subprograms.ts";
import { parseObjectSubtype } from "./subtypes.ts";
import { acceptIsTagged, atIncompleteEnd, parseTypeDefinition } from "./types.ts";

const UNIT_KEYWORDS = new Map<Token, UnitKeyword>([
  [Token.Package, "package"],
  [Token.Procedure, "procedure"],
  [Token.Function, "function"],
]);
const ENDS_FORMAL_PART = new TokenSet(...UNIT_KEYWORDS.keys(), Token.End, Token.Begin, Token.Generic, Token.EndOfFile);
const FOLLOWS_GENERIC_NAME = new TokenSet(Token.Dot, Token.LeftParen, Token.Semicolon);
const SCALAR_CATEGORIES = new Map<Token, FormalScalarDefinition["category"]>([
  [Token.LeftParen, "discrete"],
  [Token.Range, "signed_integer"],
  [Token.Mod, "modular"],
  [Token.Digits, "floating_point"],
  [Token.Delta, "ordinary_fixed"],
]);

export function parseGenericDeclaration(p: Parser): Declaration {
  const first = p.take();
  const keyword = UNIT_KEYWORDS.get(p.peek());
  if (keyword && atRenaming(p)) return parseGenericRenaming(p, first, keyword);
  const formals: Declaration[] = [];
  while (!ENDS_FORMAL_PART.has(p.peek())) formals.push(parseFormal(p));
  const unit = parseGenericUnit(p);
  return { kind: "generic_declaration", first, last: p.previous, formals, unit };
}

function parseGenericUnit(p: Parser): Declaration {
  if (!UNIT_KEYWORDS.has(p.peek())) return p.missing("a package or subprogram declaration");
  const unit = p.at(Token.Package) ? parsePackage(p) : parseOverridable(p);
  if (unit.kind !== "package_declaration" && unit.kind !== "subprogram_declaration") {
    reportMisplaced(p, unit, "only a package or subprogram declaration can follow a generic formal part");
  }
  return unit;
}

function atRenaming(p: Parser): boolean {
  let ahead = 2;
  while (p.peek(ahead) === Token.Dot) ahead += 2;
  return p.peek(ahead) === Token.Renames;
}

function parseGenericRenaming(p: Parser, first: number, keyword: UnitKeyword): Declaration {
  p.take();
  const name = parseDefiningUnitName(p);
  p.expect(Token.Renames);
  const renamed = parseSubtypeMark(p);
  const aspects = parseTail(p);
  return { kind: "generic_renaming_declaration", first, last: p.previous, keyword, name, renamed, aspects };
}

/** Takes the `is new` of an instantiation, also where one of the two words is missing. */
export function acceptIsNew(p: Parser): boolean {
  if (p.acceptBoth(Token.Is, Token.New)) return true;
  if (p.at(Token.New)) return !p.expect(Token.Is) && p.accept(Token.New);
  const lacksNew = p.trustsLayout && p.at(Token.Is) && p.atIdentifier(1) && FOLLOWS_GENERIC_NAME.has(p.peek(2));
  return lacksNew && p.accept(Token.Is) && !p.expect(Token.New);
}

/** Parses what follows `is new`. */
export function parseInstantiation(
  p: Parser,
  first: number,
  overriding: Overriding | undefined,
  keyword: UnitKeyword,
  name: DefiningName,
): Declaration {
  const generic = parseSubtypeMark(p);
  const actuals = p.at(Token.LeftParen) ? parseArguments(p, parseGenericAssociation) : NONE;
  const aspects = parseTail(p);
  return {
    kind: "generic_instantiation",
    first,
    last: p.previous,
    overriding,
    keyword,
    name,
    generic,
    actuals,
    aspects,
  };
}

/** A string before the arrow names a formal operator. */
function parseGenericAssociation(p: Parser): Association {
  return p.at(Token.StringLiteral) && p.peek(1) === Token.Arrow ? parseAssociation(p, parseName) : parseAssociation(p);
}

function parseFormal(p: Parser): Declaration {
  if (p.atIdentifier()) return parseFormalObject(p);
  if (p.at(Token.Type)) return parseFormalType(p);
  if (p.at(Token.Use)) return parseUseClause(p);
  if (p.at(Token.Pragma)) return parsePragma(p);
  if (!p.at(Token.With) || !UNIT_KEYWORDS.has(p.peek(1))) return unexpected(p, "a generic formal parameter");
  return p.peek(1) === Token.Package ? parseFormalPackage(p) : parseFormalSubprogram(p);
}

function parseFormalObject(p: Parser): Declaration {
  const first = p.index;
  const names = parseDefiningIdentifiers(p);
  p.expect(Token.Colon);
  const mode = parseMode(p);
  const subtype = parseObjectSubtype(p);
  const defaultExpression = parseDefault(p);
  const aspects = parseTail(p);
  return {
    kind: "formal_object_declaration",
    first,
    last: p.previous,
    names,
    mode,
    subtype,
    defaultExpression,
    aspects,
  };
}

function parseFormalType(p: Parser): Declaration {
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  const discriminantPart = parseDiscriminantPart(p);
  const tagged = acceptIsTagged(p);
  const definition = tagged || atIncompleteEnd(p, 0) ? undefined : parseFormalDefinition(p, first);
  const defaultSubtype = p.acceptBoth(Token.Or, Token.Use) ? parseSubtypeMark(p) : undefined;
  const aspects = parseTail(p);
  const last = p.previous;
  return {
    kind: "formal_type_declaration",
    first,
    last,
    name,
    discriminantPart,
    definition,
    tagged,
    defaultSubtype,
    aspects,
  };
}

function parseFormalDefinition(p: Parser, declaration: number): TypeDefinition {
  p.expect(Token.Is);
  const written = SCALAR_CATEGORIES.get(p.peek());
  if (written === undefined) return parseTypeDefinition(p, declaration);
  const first = p.take();
  p.expect(Token.Box);
  if (written === "discrete") p.expect(Token.RightParen);
  const category = written === "ordinary_fixed" && p.acceptBoth(Token.Digits, Token.Box) ? "decimal_fixed" : written;
  return { kind: "formal_scalar_definition", first, last: p.previous, category };
}

function parseFormalSubprogram(p: Parser): Declaration {
  const first = p.take();
  const isFunction = p.at(Token.Function);
  const specification = finishSpecification(p, p.take(), undefined, isFunction, parseDefiningUnitName(p));
  const hasIs = p.accept(Token.Is);
  const abstract = hasIs && p.peek(1) !== Token.Dot && p.version !== 83 && p.accept(Token.Abstract);
  const hasDefault = hasIs && !(abstract && (p.at(Token.Semicolon) || p.at(Token.With)));
  const subprogramDefault = hasDefault ? parseSubprogramDefault(p) : undefined;
  const aspects = parseTail(p);
  const last = p.previous;
  return { kind: "formal_subprogram_declaration", first, last, specification, abstract, subprogramDefault, aspects };
}

function parseSubprogramDefault(p: Parser): Box | Expression {
  if (p.at(Token.Box)) return takeBox(p);
  return p.at(Token.Null) || p.at(Token.LeftParen) ? parseExpression(p) : parseName(p);
}

function parseFormalPackage(p: Parser): Declaration {
  const first = p.take();
  p.take();
  const name = parseDefiningIdentifier(p);
  p.expect(Token.Is);
  p.expect(Token.New);
  const generic = parseSubtypeMark(p);
  const actuals = p.at(Token.LeftParen) ? parseArguments(p, parseGenericAssociation) : NONE;
  const aspects = parseTail(p);
  return { kind: "formal_package_declaration", first, last: p.previous, name, generic, actuals, aspects };
}
