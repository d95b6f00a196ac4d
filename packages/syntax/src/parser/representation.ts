// RM 13 and J.7 to J.8: representation clauses.
import { Token } from "../lexer/token.ts";
import type { Declaration, Name } from "../tree/nodes.ts";
import { parsePragma } from "./aspects.ts";
import { closeConstruct, NO_FOLLOWERS, openConstruct, parseItems } from "./constructs.ts";
import { parseExpression } from "./expressions.ts";
import { parseSubtypeMark } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parseRangeConstraint } from "./ranges.ts";
import { endItem, unexpected } from "./recovery.ts";

export function parseAspectClause(p: Parser): Declaration {
  const first = p.take();
  const localName = parseSubtypeMark(p);
  p.expect(Token.Use);
  if (p.at(Token.Record) || (p.atIdentifier() && p.peek(1) === Token.At)) return parseRecordClause(p, first, localName);
  const isAt = p.accept(Token.At);
  const expression = parseExpression(p);
  endItem(p);
  const last = p.previous;
  if (isAt) return { kind: "at_clause", first, last, localName, address: expression };
  return localName.kind === "attribute_reference"
    ? { kind: "attribute_definition_clause", first, last, attribute: localName, expression }
    : { kind: "enumeration_representation_clause", first, last, localName, aggregate: expression };
}

function parseRecordClause(p: Parser, first: number, localName: Name): Declaration {
  p.expect(Token.Record);
  const construct = openConstruct(p, first, Token.Record);
  const clauses = parseItems(p, construct, NO_FOLLOWERS, parseRecordClauseItem);
  const endName = closeConstruct(p, construct);
  endItem(p);
  return { kind: "record_representation_clause", first, last: p.previous, localName, clauses, endName };
}

function parseRecordClauseItem(p: Parser): Declaration {
  const first = p.index;
  if (p.at(Token.Pragma)) return parsePragma(p);
  if (p.acceptBoth(Token.At, Token.Mod)) {
    const alignment = parseExpression(p);
    endItem(p);
    return { kind: "mod_clause", first, last: p.previous, alignment };
  }
  if (!p.atIdentifier()) return unexpected(p, "a component clause");
  const localName = parseSubtypeMark(p);
  p.expect(Token.At);
  const position = parseExpression(p);
  const bits = parseRangeConstraint(p);
  endItem(p);
  return { kind: "component_clause", first, last: p.previous, localName, position, bits };
}
