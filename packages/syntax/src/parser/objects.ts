// RM 3.3, 8.5 and 11.1: the declarations that start with a name.
import { Token } from "../lexer/token.ts";
import type {
  ComponentDeclaration,
  Declaration,
  DefiningName,
  ObjectDeclaration,
  ObjectRenamingDeclaration,
} from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { parseExpression } from "./expressions.ts";
import { parseDefiningIdentifier, parseDefiningIdentifiers, parseName } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parseDefault } from "./profiles.ts";
import { endItem } from "./recovery.ts";
import { acceptAliased, parseObjectSubtypeOrArray } from "./subtypes.ts";

export function parseObjectDeclaration(p: Parser): Declaration {
  const name = parseDefiningIdentifier(p);
  if (p.at(Token.Renames)) return parseObjectRenaming(p, name, undefined);
  const names = p.accept(Token.Comma) ? [name, ...parseDefiningIdentifiers(p)] : [name];
  p.expect(Token.Colon);
  if (p.accept(Token.Exception)) return parseException(p, name, names);
  if (p.acceptBoth(Token.Constant, Token.Assign)) return parseNumber(p, name.first, names);
  const object = parseObjectAfterColon(p, name.first, names);
  const canRename = names.length === 1 && object.last === object.subtype.last && !object.constant && !object.aliased;
  if (canRename && p.at(Token.Renames)) return parseObjectRenaming(p, name, object.subtype);
  endItem(p);
  object.last = p.previous;
  return object;
}

/** Stops before the semicolon, which the object of an extended return statement does not have. */
export function parseObjectAfterColon(
  p: Parser,
  first: number,
  names: DefiningName[],
): ObjectDeclaration & { last: number } {
  const aliased = acceptAliased(p);
  const constant = p.accept(Token.Constant);
  const subtype = parseObjectSubtypeOrArray(p);
  const expression = parseDefault(p);
  const aspects = parseAspects(p);
  return {
    kind: "object_declaration",
    first,
    last: p.previous,
    names,
    aliased,
    constant,
    subtype,
    expression,
    aspects,
  };
}

function parseNumber(p: Parser, first: number, names: DefiningName[]): Declaration {
  const expression = parseExpression(p);
  const aspects = parseAspects(p);
  endItem(p);
  return { kind: "number_declaration", first, last: p.previous, names, expression, aspects };
}

function parseException(p: Parser, name: DefiningName, names: DefiningName[]): Declaration {
  const { first } = name;
  const renamed = names.length === 1 && p.accept(Token.Renames) ? parseName(p) : undefined;
  const aspects = parseAspects(p);
  endItem(p);
  return renamed
    ? { kind: "exception_renaming_declaration", first, last: p.previous, name, renamed, aspects }
    : { kind: "exception_declaration", first, last: p.previous, names, aspects };
}

function parseObjectRenaming(
  p: Parser,
  name: DefiningName,
  subtype: ObjectRenamingDeclaration["subtype"],
): Declaration {
  p.take();
  const renamed = parseName(p);
  const aspects = parseAspects(p);
  endItem(p);
  return { kind: "object_renaming_declaration", first: name.first, last: p.previous, name, subtype, renamed, aspects };
}

/** RM 3.8 */
export function parseComponentDeclaration(p: Parser): ComponentDeclaration {
  const first = p.index;
  const names = parseDefiningIdentifiers(p);
  p.expect(Token.Colon);
  const aliased = acceptAliased(p);
  if (p.at(Token.Array)) p.error("a component cannot have an anonymous array type");
  const subtype = parseObjectSubtypeOrArray(p);
  const defaultExpression = parseDefault(p);
  const aspects = parseAspects(p);
  endItem(p);
  return {
    kind: "component_declaration",
    first,
    last: p.previous,
    names,
    aliased,
    subtype,
    defaultExpression,
    aspects,
  };
}
