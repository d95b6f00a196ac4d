import { Token, TokenSet } from "@adapipe/syntax";
import type { Cursor } from "./cursor.ts";
import { errorExpression, parseAttributeName, parseChoice, parseExpression, parseIndex } from "./expressions.ts";
import type { CaseArm, Declaration, Name } from "./nodes.ts";

const LANDMARKS = new TokenSet(
  ...[Token.For, Token.Type, Token.Package, Token.Case, Token.When, Token.End, Token.EndOfFile],
);

/** Parses up to the next `end`, or inside a case construction the next `when`. */
export function parseDeclarations(cursor: Cursor, inCase = false): Declaration[] {
  const declarations: Declaration[] = [];
  for (recover(cursor); !endsDeclarations(cursor, inCase); recover(cursor)) {
    const first = cursor.index;
    const declaration = parseDeclaration(cursor);
    if (declaration) declarations.push(declaration);
    if (cursor.index === first) cursor.skip();
  }
  return declarations;
}

/** `end Name;` */
export function parseEnd(cursor: Cursor, { key, text }: Pick<Name, "key" | "text">): Name | undefined {
  cursor.expect(Token.End);
  const endName = cursor.name();
  if (endName && endName.key !== key) cursor.complain(endName.first, `expected "end ${text}"`);
  cursor.expect(Token.Semicolon);
  return endName;
}

function endsDeclarations(cursor: Cursor, inCase: boolean): boolean {
  if (cursor.at(Token.End)) return inCase || cursor.kind(1) !== Token.Case;
  return cursor.at(Token.EndOfFile) || (inCase && cursor.at(Token.When));
}

/** After an error, skips to where the next declaration starts. */
function recover(cursor: Cursor): void {
  if (!cursor.lost) return;
  cursor.resume();
  while (!LANDMARKS.has(cursor.kind()) && !startsVariable(cursor) && !cursor.accept(Token.Semicolon)) cursor.skip();
}

function startsVariable(cursor: Cursor): boolean {
  return cursor.atIdentifier() && (cursor.kind(1) === Token.Assign || cursor.kind(1) === Token.Colon);
}

function parseDeclaration(cursor: Cursor): Declaration | undefined {
  const first = cursor.index;
  if (cursor.accept(Token.For)) return parseAttribute(cursor, first);
  if (cursor.accept(Token.Type)) return parseType(cursor, first);
  if (cursor.accept(Token.Package)) return cursor.nested(() => parsePackage(cursor, first));
  if (cursor.accept(Token.Case)) return cursor.nested(() => parseCase(cursor, first));
  if (cursor.atIdentifier()) return parseVariable(cursor, first);
  if (cursor.accept(Token.Null)) {
    cursor.expect(Token.Semicolon);
    return { kind: "null_declaration", first, last: cursor.last };
  }
  cursor.expected("a declaration");
  // Both words of a stray `end case`, or the second would open a case construction.
  if (cursor.kind() === Token.End) cursor.index += 2;
  return undefined;
}

function parseAttribute(cursor: Cursor, first: number): Declaration | undefined {
  const name = parseAttributeName(cursor);
  const index = parseIndex(cursor);
  cursor.expect(Token.Use);
  const value = parseExpression(cursor);
  cursor.expect(Token.Semicolon);
  return name && { kind: "attribute_declaration", first, last: cursor.last, name, index, value };
}

function parseType(cursor: Cursor, first: number): Declaration | undefined {
  const name = cursor.identifier();
  cursor.expect(Token.Is);
  cursor.expect(Token.LeftParen);
  const values = cursor.separated(Token.Comma, () => cursor.string());
  cursor.expect(Token.RightParen);
  // Part of a type would make its other values look wrong.
  const isWhole = !cursor.lost;
  cursor.expect(Token.Semicolon);
  return name && isWhole ? { kind: "type_declaration", first, last: cursor.last, name, values } : undefined;
}

function parseVariable(cursor: Cursor, first: number): Declaration {
  const name = cursor.word();
  const type = cursor.accept(Token.Colon) ? cursor.name() : undefined;
  cursor.expect(Token.Assign);
  const value = parseExpression(cursor);
  cursor.expect(Token.Semicolon);
  return { kind: "variable_declaration", first, last: cursor.last, name, type, value };
}

function parsePackage(cursor: Cursor, first: number): Declaration | undefined {
  const name = cursor.identifier();
  if (!name) return undefined;
  const start = { kind: "package_declaration", first, name } as const;
  if (cursor.accept(Token.Renames)) {
    const renames = cursor.name();
    cursor.expect(Token.Semicolon);
    return { ...start, last: cursor.last, renames, extends: undefined, declarations: [], endName: undefined };
  }
  const base = cursor.acceptWord("extends") ? cursor.name() : undefined;
  cursor.expect(Token.Is);
  const declarations = parseDeclarations(cursor);
  const endName = parseEnd(cursor, name);
  return { ...start, last: cursor.last, renames: undefined, extends: base, declarations, endName };
}

function parseCase(cursor: Cursor, first: number): Declaration {
  const selector = cursor.name() ?? errorExpression(cursor);
  cursor.expect(Token.Is);
  if (!cursor.at(Token.When) && !cursor.at(Token.End)) {
    cursor.expected('"when"');
    parseDeclarations(cursor, true);
  }
  const arms: CaseArm[] = [];
  while (cursor.at(Token.When)) arms.push(parseArm(cursor));
  // An `end` that is not this construction's own is left for whatever it does close.
  if (cursor.kind(1) !== Token.Case) cursor.expected('"end case"');
  for (const kind of [Token.End, Token.Case, Token.Semicolon]) cursor.expect(kind);
  return { kind: "case_construction", first, last: cursor.last, selector, arms };
}

function parseArm(cursor: Cursor): CaseArm {
  const first = cursor.index;
  cursor.expect(Token.When);
  const choices = cursor.separated(Token.Bar, () => parseChoice(cursor));
  cursor.expect(Token.Arrow);
  const declarations = parseDeclarations(cursor, true);
  const others = choices.find((choice) => choice.kind === "others");
  if (others && (choices.length > 1 || cursor.at(Token.When))) {
    cursor.complain(others.first, '"others" must stand alone, in the last alternative');
  }
  return { kind: "case_arm", first, last: cursor.last, choices, declarations };
}
