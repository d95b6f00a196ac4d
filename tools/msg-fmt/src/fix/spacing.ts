// Repairs of white space.
import { RULERS, toRuler } from "@adapipe/logs";
import type { FixEdit } from "@adapipe/records";
import { Token, TokenSet, Trivia } from "@adapipe/syntax";
import { type Repair, replace, type Site } from "./site.ts";

export const SPACING_REPAIRS: readonly Repair[] = [
  { wording: /^(?:space|two spaces) required$/, edits: addSpace },
  { wording: /^space not allowed$/, edits: removeSpace },
  { wording: /^trailing spaces not permitted$/, edits: trimLine },
  { wording: /^horizontal tab not allowed$/, edits: expandTabs },
  { wording: /^multiple blank lines$/, edits: (site) => dropBlankLines(site, 1) },
  { wording: /^blank lines? not allowed at end of file$/, edits: (site) => dropBlankLines(site, 0) },
];

/** GNAT reports one place in a line, so an operator gets its other space at the same time. */
const SPACED = new TokenSet(
  Token.Assign,
  Token.Arrow,
  Token.DoubleDot,
  Token.Colon,
  Token.Equal,
  Token.NotEqual,
  Token.Less,
  Token.LessEqual,
  Token.Greater,
  Token.GreaterEqual,
  Token.Ampersand,
  Token.Bar,
  Token.Star,
  Token.Slash,
  Token.Plus,
  Token.Minus,
);

const isBlank = (character: string | undefined): boolean => character === " " || character === "\t";
const isSpace = (character: string | undefined): boolean => character === undefined || /\s/.test(character);

function addSpace(site: Site): FixEdit[] | undefined {
  const { tokens, text, offset, token } = site;
  const comment = commentAround(site);
  if (comment !== undefined && comment < offset) {
    const gap = text.slice(comment + 2, offset);
    if (isSpace(text[offset]) || offset < comment + 2 || (gap !== "" && gap !== " ")) return undefined;
    // A comment on a line of its own needs two spaces, and one after code needs one.
    const isAlone = text.slice(site.tree.source.lineStart(site.tree.source.line(comment)), comment).trim() === "";
    return gap === " " && !isAlone
      ? undefined
      : replace(site, offset, offset, gap === "" && site.message.text.startsWith("two") ? "  " : " ");
  }
  if ((token === undefined && comment === undefined) || isSpace(text[offset - 1])) return undefined;
  const isOperator = token !== undefined && SPACED.has(tokens.kind(token)) && endsOperand(site, token - 1);
  const end = isOperator && !isSpace(text[tokens.end(token)]) ? tokens.end(token) : undefined;
  return [...replace(site, offset, offset, " "), ...(end === undefined ? [] : replace(site, end, end, " "))];
}

function endsOperand({ tokens }: Site, token: number): boolean {
  const kind = tokens.kind(token);
  return (kind >= Token.Identifier && kind <= Token.StringLiteral) || kind === Token.RightParen;
}

/** The start of the comment that holds the message's place. */
function commentAround({ tokens: { trivia }, offset }: Site): number | undefined {
  const index = trivia.firstFrom(offset + 1) - 1;
  return index >= 0 && trivia.kind(index) === Trivia.Comment && offset < trivia.end(index)
    ? trivia.start(index)
    : undefined;
}

function blanksAround({ text, offset }: Site): [start: number, end: number] {
  let [start, end] = [offset, offset];
  while (isBlank(text[start - 1])) start--;
  while (isBlank(text[end])) end++;
  return [start, end];
}

function removeSpace(site: Site): FixEdit[] | undefined {
  const { tokens, text } = site;
  const [start, end] = blanksAround(site);
  const next = tokens.firstFrom(end);
  if (start === end || tokens.start(next) !== end || tokens.end(next - 1) !== start) return undefined;
  const pair = text.charAt(start - 1) + text.charAt(end);
  return /^(?:[(+\-.'].|.[),;.'])$/s.test(pair) && pair !== "--" ? replace(site, start, end, "") : undefined;
}

function trimLine(site: Site): FixEdit[] | undefined {
  const [start, end] = blanksAround(site);
  return start < end && /^[\r\n]?$/.test(site.text.charAt(end)) ? replace(site, start, end, "") : undefined;
}

/** All the tabs of the line, since GNAT reports only the first. */
function expandTabs(site: Site): FixEdit[] | undefined {
  const { tree, tokens, text, offset } = site;
  if (text[offset] !== "\t") return undefined;
  const line = tree.source.line(offset);
  const start = tree.source.lineStart(line);
  const code = text.slice(start, tree.source.lineStart(line + 1)).trimEnd();
  const edits = [...code.matchAll(/\t+/g)].flatMap(({ index, 0: tabs }) => {
    const before = tokens.firstFrom(start + index) - 1;
    if (before >= 0 && tokens.end(before) > start + index) return [];
    const columnAt = (at: number): number => toRuler(code, Array.from(code.slice(0, at)).length + 1, RULERS.wide);
    return replace(
      site,
      start + index,
      start + index + tabs.length,
      " ".repeat(columnAt(index + tabs.length) - columnAt(index)),
    );
  });
  return edits.length > 0 ? edits : trimLine(site);
}

function dropBlankLines(site: Site, kept: number): FixEdit[] | undefined {
  const { source } = site.tree;
  const isEmpty = (line: number): boolean =>
    line >= 1 &&
    line <= source.lineCount &&
    source.text.slice(source.lineStart(line), source.lineStart(line + 1)).trim() === "";
  let first = source.line(site.offset);
  let last = first;
  if (!isEmpty(first)) return undefined;
  while (isEmpty(first - 1)) first--;
  while (isEmpty(last + 1)) last++;
  if (last - first < kept || (kept === 0 && last < source.lineCount)) return undefined;
  return replace(site, source.lineStart(first + kept), source.lineStart(last + 1), "");
}
