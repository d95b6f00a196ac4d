// `--  adapipe: ignore ID, ID: reason` and its kin, and GNATcheck's `--## rule off NAME ## reason`.
import { type Position, Token, type Tokens, TokenSet, Trivia } from "@adapipe/syntax";
import { END_OF_FILE, type Mark, START_OF_FILE } from "./marks.ts";

const OURS = /^--\s*adapipe:\s*(ignore-file|ignore|off|on)(?![\w-])([^:]*)(?::(.*))?$/i;
const GNATCHECK = /^--##\s*rule\s+(line off|off|on)\s+(.*?)(?:##(.*))?$/i;

export function* commentMarks(tokens: Tokens): Generator<Mark> {
  const { trivia } = tokens;
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment) continue;
    const ours = OURS.exec(trivia.text(index));
    const [, verb, names = "", words = ""] = ours ?? GNATCHECK.exec(trivia.text(index)) ?? [];
    if (verb === undefined) continue;
    const reason = words.trim();
    const common = {
      at: trivia.position(index),
      ...(reason && { reason }),
      ...extent(verb.toLowerCase(), tokens, index),
    };
    const patterns = ours ? names.split(",").map((name) => name.trim() || "*") : [names.trim()];
    for (const pattern of patterns) yield { family: ours ? "adapipe" : "gnatcheck", pattern, ...common };
  }
}

function extent(verb: string, tokens: Tokens, comment: number): Pick<Mark, "kind" | "from" | "to"> {
  if (verb === "off") return { kind: "open" };
  if (verb === "on") return { kind: "close" };
  if (verb === "ignore-file") return { kind: "whole", from: START_OF_FILE, to: END_OF_FILE };
  const { trivia } = tokens;
  const [line, next] = [trivia.line(comment), trivia.nextToken(comment)];
  if (verb === "line off") return lines(line, line);
  // A whole statement, so that the comment still applies once a formatter has wrapped the line.
  if (trivia.startsLine(comment)) return lines(line, tokens.line(endOfClause(tokens, next)));
  return lines(tokens.line(startOfClause(tokens, next - 1)), tokens.line(endOfClause(tokens, next - 1)));
}

function lines(first: number, last: number): { kind: "whole"; from: Position; to: Position } {
  return { kind: "whole", from: { line: first, column: 1 }, to: { line: last, column: Infinity } };
}

const ENDS_CLAUSE = new TokenSet(
  Token.Semicolon,
  Token.Is,
  Token.Begin,
  Token.Then,
  Token.Else,
  Token.Loop,
  Token.Declare,
  Token.Do,
  Token.Record,
  Token.Private,
  Token.Select,
  Token.Generic,
  Token.EndOfFile,
);

/** Whether a simple statement or declaration, or the heading of a compound one, ends with this token. */
function endsClause(tokens: Tokens, token: number): boolean {
  const [kind, before] = [tokens.kind(token), tokens.kind(token - 1)];
  if ((kind === Token.Then && before === Token.And) || (kind === Token.Else && before === Token.Or)) return false;
  return ENDS_CLAUSE.has(kind);
}

function endOfClause(tokens: Tokens, from: number): number {
  let depth = 0;
  for (let token = from; ; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.LeftParen) depth++;
    else if (kind === Token.RightParen) depth--;
    else if (kind === Token.EndOfFile || (depth <= 0 && endsClause(tokens, token))) return token;
  }
}

function startOfClause(tokens: Tokens, from: number): number {
  let depth = 0;
  for (let token = from; token > 0; token--) {
    const kind = tokens.kind(token);
    if (kind === Token.RightParen) depth++;
    else if (kind === Token.LeftParen) depth--;
    if (depth <= 0 && endsClause(tokens, token - 1)) return token;
  }
  return 0;
}
