// RM 3.8: record definitions and variant parts.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Declaration, RecordDefinition, Variant } from "../tree/nodes.ts";
import { parsePragma, parsePragmas } from "./aspects.ts";
import {
  closeConstruct,
  type Construct,
  continuesWith,
  NO_FOLLOWERS,
  openConstruct,
  parseItems,
} from "./constructs.ts";
import { parseExpression } from "./expressions.ts";
import { parseComponentDeclaration } from "./objects.ts";
import { NONE, type Parser } from "./parser.ts";
import { parseChoices } from "./ranges.ts";
import { endHeader, endItem, unexpected } from "./recovery.ts";
import { parseAspectClause } from "./representation.ts";

const WHEN = new TokenSet(Token.When);
/** One of these shows that `end record` is missing. */
const OTHER_DECLARATIONS = new TokenSet(
  Token.Type,
  Token.Subtype,
  Token.Procedure,
  Token.Function,
  Token.Package,
  Token.Begin,
);

/** `declaration` is the index of the word `type`. */
export function parseRecordDefinition(p: Parser, declaration: number): RecordDefinition {
  const first = p.index;
  if (p.accept(Token.Null)) {
    p.expect(Token.Record);
    return { kind: "record_definition", first, last: p.previous, components: NONE, endName: undefined };
  }
  p.expect(Token.Record);
  const construct = openConstruct(p, declaration, Token.Record);
  const components = parseComponentList(p, construct, NO_FOLLOWERS);
  const endName = closeConstruct(p, construct);
  return { kind: "record_definition", first, last: p.previous, components, endName };
}

function parseComponentList(p: Parser, construct: Construct, followers: TokenSet): Declaration[] {
  const components = parseItems(p, construct, followers, parseComponentItem);
  if (components.length === 0) p.expected('a component or "null;"');
  return components;
}

function parseComponentItem(p: Parser): Declaration | undefined {
  const first = p.index;
  if (p.atIdentifier()) return parseComponentDeclaration(p);
  if (p.at(Token.Pragma)) return parsePragma(p);
  if (p.at(Token.Case)) return parseVariantPart(p);
  if (p.at(Token.For)) return parseAspectClause(p);
  if (OTHER_DECLARATIONS.has(p.peek()) && p.peek(1) !== Token.Colon) return undefined;
  if (!p.accept(Token.Null)) return unexpected(p, "a component");
  endItem(p);
  return { kind: "null_component", first, last: p.previous };
}

function parseVariantPart(p: Parser): Declaration {
  const first = p.take();
  const construct = openConstruct(p, first, Token.Case);
  const discriminant = parseExpression(p);
  endHeader(p, Token.Is);
  const pragmas = parsePragmas(p);
  const variants = [parseVariant(p, construct)];
  while (continuesWith(p, construct, Token.When)) variants.push(parseVariant(p, construct));
  closeConstruct(p, construct);
  endItem(p);
  return { kind: "variant_part", first, last: p.previous, discriminant, pragmas, variants };
}

function parseVariant(p: Parser, construct: Construct): Variant {
  const first = p.index;
  p.expect(Token.When);
  const choices = parseChoices(p);
  endHeader(p, Token.Arrow);
  const components = parseComponentList(p, construct, WHEN);
  return { kind: "variant", first, last: p.previous, choices, components };
}
