// RM 3.2.1 to 3.10 and 7.3: type and subtype declarations.
import { Token, TokenSet } from "../lexer/token.ts";
import type {
  Declaration,
  DerivedTypeDefinition,
  InterfaceTypeDefinition,
  Name,
  TypeDefinition,
} from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { parseExpression } from "./expressions.ts";
import { parseDefiningIdentifier, parseEnumerationLiteral, parseSubtypeMark } from "./names.ts";
import { NONE, type Parser } from "./parser.ts";
import { parseDiscriminantPart } from "./profiles.ts";
import { parseOptionalRangeConstraint, parseRangeConstraint } from "./ranges.ts";
import { parseRecordDefinition } from "./records.ts";
import { close, continuesList, endItem, skipTo } from "./recovery.ts";
import { atAccessDefinition, parseAccessDefinition, parseArrayDefinition, parseSubtypeIndication } from "./subtypes.ts";

const INTERFACE_MODIFIERS = new Map<Token, InterfaceTypeDefinition["modifier"]>([
  [Token.Limited, "limited"],
  [Token.Task, "task"],
  [Token.Protected, "protected"],
  [Token.Synchronized, "synchronized"],
]);
const RECORD = new TokenSet(Token.Record, Token.Null);

export function parseTypeDeclaration(p: Parser): Declaration {
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  const discriminantPart = parseDiscriminantPart(p);
  const tagged = acceptIsTagged(p);
  const definition = tagged || atIncompleteEnd(p, 0) ? undefined : parseIsDefinition(p, first);
  const aspects = parseAspects(p);
  // A record lost in a broken header would leave its components and its `end` to the enclosing unit.
  if (p.recovering && skipTo(p, RECORD)) parseRecordDefinition(p, first);
  endItem(p);
  const last = p.previous;
  if (!definition) return { kind: "incomplete_type_declaration", first, last, name, discriminantPart, tagged, aspects };
  if (definition.kind === "private_type_definition") {
    return { kind: "private_type_declaration", first, last, name, discriminantPart, definition, aspects };
  }
  if (definition.kind === "derived_type_definition" && definition.withPrivate) {
    return { kind: "private_extension_declaration", first, last, name, discriminantPart, definition, aspects };
  }
  return { kind: "full_type_declaration", first, last, name, discriminantPart, definition, aspects };
}

export function atIncompleteEnd(p: Parser, ahead: number): boolean {
  const kind = p.peek(ahead);
  return kind === Token.Semicolon || kind === Token.Or || (kind === Token.With && p.atIdentifier(ahead + 1));
}

/** Takes the `is tagged` of an incomplete type. */
export function acceptIsTagged(p: Parser): boolean {
  return p.at(Token.Is) && atIncompleteEnd(p, 2) && p.acceptBoth(Token.Is, Token.Tagged);
}

function parseIsDefinition(p: Parser, declaration: number): TypeDefinition {
  p.expect(Token.Is);
  return parseTypeDefinition(p, declaration);
}

/** `declaration` is the index of the word `type`. */
export function parseTypeDefinition(p: Parser, declaration: number): TypeDefinition {
  const first = p.index;
  if (atAccessDefinition(p)) return parseAccessDefinition(p);
  if (p.at(Token.Array)) return parseArrayDefinition(p);
  if (p.at(Token.LeftParen)) return parseEnumeration(p);
  if (p.at(Token.Digits) || p.at(Token.Delta)) return parseRealDefinition(p);
  if (p.at(Token.Range)) {
    const range = parseRangeConstraint(p);
    return { kind: "signed_integer_type_definition", first, last: p.previous, range };
  }
  if (p.accept(Token.Mod)) {
    const modulus = parseExpression(p);
    return { kind: "modular_type_definition", first, last: p.previous, modulus };
  }
  return p.at(Token.Interface) || (p.peek(1) === Token.Interface && INTERFACE_MODIFIERS.has(p.peek()))
    ? parseInterface(p)
    : parseComposite(p, declaration);
}

function parseEnumeration(p: Parser): TypeDefinition {
  const first = p.take();
  const literals = [parseEnumerationLiteral(p)];
  while (continuesList(p, Token.RightParen)) literals.push(parseEnumerationLiteral(p));
  close(p, Token.RightParen);
  return { kind: "enumeration_type_definition", first, last: p.previous, literals };
}

function parseRealDefinition(p: Parser): TypeDefinition {
  const isFloat = p.at(Token.Digits);
  const first = p.take();
  const accuracy = parseExpression(p);
  const digits = !isFloat && p.accept(Token.Digits) ? parseExpression(p) : undefined;
  const range = isFloat || digits ? parseOptionalRangeConstraint(p) : parseRangeConstraint(p);
  return isFloat
    ? { kind: "floating_point_definition", first, last: p.previous, digits: accuracy, range }
    : { kind: "fixed_point_definition", first, last: p.previous, delta: accuracy, digits, range };
}

function parseInterface(p: Parser): TypeDefinition {
  const first = p.index;
  const modifier = INTERFACE_MODIFIERS.get(p.peek());
  if (modifier) p.take();
  p.take();
  const interfaces = parseProgenitors(p);
  return { kind: "interface_type_definition", first, last: p.previous, modifier, interfaces };
}

function parseProgenitors(p: Parser): readonly Name[] {
  return p.accept(Token.And) ? p.separated(Token.And, parseSubtypeMark) : NONE;
}

/** Records, private types and derived types share their leading words. */
function parseComposite(p: Parser, declaration: number): TypeDefinition {
  const first = p.index;
  const abstract = p.accept(Token.Abstract);
  const tagged = p.accept(Token.Tagged);
  const limited = p.accept(Token.Limited);
  const synchronized = !tagged && !limited && p.accept(Token.Synchronized);
  if (!tagged && (synchronized || p.at(Token.New))) {
    return parseDerived(p, declaration, first, { abstract, limited, synchronized });
  }
  if (abstract && !tagged) p.expected('"tagged" or "new"');
  if (p.accept(Token.Private))
    return { kind: "private_type_definition", first, last: p.previous, abstract, tagged, limited };
  if (!atRecord(p, 0)) return { ...p.missing("a type definition"), first };
  const record = parseRecordDefinition(p, declaration);
  return { kind: "record_type_definition", first, last: p.previous, abstract, tagged, limited, record };
}

/** `Name :` is a first component whose `record` is missing. */
function atRecord(p: Parser, ahead: number): boolean {
  const kind = p.peek(ahead);
  return (
    kind === Token.Record ||
    kind === Token.Null ||
    (p.atIdentifier(ahead) && [Token.Colon, Token.Comma].includes(p.peek(ahead + 1)))
  );
}

type DerivedWords = Pick<DerivedTypeDefinition, "abstract" | "limited" | "synchronized">;

function parseDerived(p: Parser, declaration: number, first: number, words: DerivedWords): TypeDefinition {
  p.expect(Token.New);
  const parent = parseSubtypeIndication(p);
  const interfaces = parseProgenitors(p);
  const withPrivate = p.acceptBoth(Token.With, Token.Private);
  const isExtended =
    !withPrivate && (p.at(Token.Record) || (p.at(Token.With) && p.peek(2) !== Token.Comma && atRecord(p, 1)));
  if (isExtended || (interfaces.length > 0 && !withPrivate)) p.expect(Token.With);
  const extension = isExtended ? parseRecordDefinition(p, declaration) : undefined;
  const last = p.previous;
  return { kind: "derived_type_definition", first, last, ...words, parent, interfaces, extension, withPrivate };
}

export function parseSubtypeDeclaration(p: Parser): Declaration {
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  p.expect(Token.Is);
  const subtype = parseSubtypeIndication(p);
  const aspects = parseAspects(p);
  endItem(p);
  return { kind: "subtype_declaration", first, last: p.previous, name, subtype, aspects };
}
