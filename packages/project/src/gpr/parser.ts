import { lex, type Source, Token, type Tokens, Trivia } from "@adapipe/syntax";
import { Diagnostics, type ProjectDiagnostic } from "../diagnostics.ts";
import type { Place, Qualifier } from "../model.ts";
import { Cursor, type SyntaxFault } from "./cursor.ts";
import { parseDeclarations, parseEnd } from "./declarations.ts";
import type { ProjectDeclaration, ProjectFile, WithClause } from "./nodes.ts";

export interface GprTree {
  readonly source: Source;
  readonly tokens: Tokens;
  readonly root: ProjectFile;
  readonly diagnostics: readonly ProjectDiagnostic[];
}

/** Parses a project file. It never throws: after an error it goes on at the next declaration. */
export function parseGpr(source: Source): GprTree {
  const { tokens, diagnostics: lexical } = lex(source, { branches: "all" });
  const cursor = new Cursor(tokens);
  const imports = parseImports(cursor);
  const project = parseProject(cursor);
  if (!cursor.at(Token.EndOfFile) && cursor.faults.length === 0) cursor.expected("the end of the file");
  const root: ProjectFile = { kind: "project_file", first: 0, last: tokens.count - 1, imports, project };

  // What the lexer rejects also trips the parser, so each line gets only its first fault.
  const faults = [...directives(tokens), ...lexical.map(syntaxFault), ...cursor.faults];
  const firstOfLine = new Map(faults.reverse().map((fault) => [source.line(fault.offset), fault]));
  const diagnostics = new Diagnostics();
  for (const { id, offset, text } of [...firstOfLine.values()].sort((a, b) => a.offset - b.offset)) {
    diagnostics.report(id, placeIn(source, offset), text);
  }
  return { source, tokens, root, diagnostics: diagnostics.list() };
}

export function placeIn(source: Source, offset: number): Place {
  return { file: source.file, ...source.position(offset) };
}

function syntaxFault({ offset, text }: Pick<SyntaxFault, "offset" | "text">): SyntaxFault {
  return { id: "project-syntax", offset, text };
}

function* directives({ trivia }: Tokens): Generator<SyntaxFault> {
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Directive) continue;
    yield syntaxFault({ offset: trivia.start(index), text: 'a project file has no "#" lines; comments start with --' });
  }
}

function parseImports(cursor: Cursor): WithClause[] {
  const clauses: WithClause[] = [];
  while (cursor.at(Token.With) || cursor.at(Token.Limited)) {
    const first = cursor.index;
    const limited = cursor.accept(Token.Limited);
    cursor.expect(Token.With);
    const paths = cursor.separated(Token.Comma, () => cursor.string());
    cursor.expect(Token.Semicolon);
    clauses.push({ kind: "with_clause", first, last: cursor.last, limited, paths });
    if (cursor.lost) skipUntil(cursor, () => cursor.at(Token.With) || cursor.at(Token.Limited));
  }
  return clauses;
}

/** After an error, skips to the project declaration or to wherever `stops` holds before it. */
function skipUntil(cursor: Cursor, stops: () => boolean): void {
  cursor.resume();
  while (!cursor.at(Token.EndOfFile) && !startsProject(cursor) && !stops()) cursor.skip();
}

const QUALIFIERS = ["aggregate library", "aggregate", "library", "abstract", "standard", "configuration"] as const;

function qualifierAhead({ tokens, index }: Cursor): Qualifier | undefined {
  return QUALIFIERS.find((words) => words.split(" ").every((word, ahead) => tokens.key(index + ahead) === word));
}

function startsProject(cursor: Cursor): boolean {
  const words = qualifierAhead(cursor)?.split(" ").length ?? 0;
  return cursor.tokens.key(cursor.index + words) === "project";
}

function parseProject(cursor: Cursor): ProjectDeclaration | undefined {
  if (!startsProject(cursor)) {
    cursor.expected('"with" or "project"');
    skipUntil(cursor, () => false);
  }
  const first = cursor.index;
  const qualifier = qualifierAhead(cursor);
  cursor.index += qualifier?.split(" ").length ?? 0;
  const name = cursor.acceptWord("project") ? cursor.name() : undefined;
  if (!name) return undefined;
  const isExtension = cursor.acceptWord("extends");
  const extendsAll = isExtension && cursor.accept(Token.All);
  const base = isExtension ? cursor.string() : undefined;
  cursor.expect(Token.Is);
  const declarations = parseDeclarations(cursor);
  const endName = parseEnd(cursor, name);
  const kind = "project_declaration";
  return { kind, first, last: cursor.last, qualifier, name, extends: base, extendsAll, declarations, endName };
}
