// Repairs of single tokens: missing, extra, misspelled or in the wrong case.
import { closest } from "@adapipe/cli";
import type { FixEdit } from "@adapipe/records";
import { foldName, isReservedWord, type SyntaxTree, Token, walk } from "@adapipe/syntax";
import { enclosing, inactiveWords, type Repair, replace, replaceToken, type Site, tokenAround } from "./site.ts";

/** Parts of attribute and pragma names that GNAT wants in capitals. */
const ACRONYMS = /(?<=^|_)(?:Spark|Cpu|Cpp|Uet|Vads|Dic)(?=_|$)/g;

export const TOKEN_REPAIRS: readonly Repair[] = [
  { wording: /^missing "(;|then|loop)"$/i, edits: insertMissing },
  { wording: /^extra "([;,)])" ignored$/, edits: (site, extra) => replaceText(site, extra, "") },
  { wording: /^"?([=:!&|;<>]+)"? should be "?([=:/<>;,|]+)"?$/, edits: replaceText },
  {
    wording: /^(?:incorrect spelling|illegal abbreviation) of keyword "(\w+)"$/i,
    edits: (site, word) => respell(site, word.toLowerCase()),
  },
  {
    wording: /^[^"\n]*"([^"]+)"[^\n]*(?:\n|, )possible misspelling of "([^"]+)"$/,
    edits: (site, wrong, right) => respell(site, right, wrong),
  },
  { wording: /^"end ([^\s;]+);?" (?:expected|required)$/i, edits: nameEnd },
  { wording: /^bad casing of "([^"]+)" declared/, edits: (site, name) => recase(site, () => name) },
  { wording: /^bad capitalization, mixed case required$/, edits: (site) => recase(site, mixedCase) },
  { wording: /^reserved words must be all lower case$/, edits: lowerReservedWord },
  { wording: /^"in" should be omitted$/i, edits: omitIn },
  { wording: /^"([^"]+)" is not modified, could be declared constant$/, edits: makeConstant },
];

/** GNAT points just past the token after which something is missing, or at the token before which it is. */
function insertMissing(site: Site, word: string): FixEdit[] | undefined {
  const { tokens, offset, tree } = site;
  const next = tokens.firstFrom(offset);
  const isBetweenTokens = next > 0 && (tokens.end(next - 1) === offset || tokens.start(next) === offset);
  const isThere = [next - 1, next].some((token) => tokens.text(token).toLowerCase() === word.toLowerCase());
  // In a file that has changed since, the place may be anywhere. Our own parser must miss something here too.
  const isMissed = tree.diagnostics.some(
    (error) => error.offset >= tokens.start(next - 1) && error.offset <= tokens.end(next + 1),
  );
  if (!isBetweenTokens || isThere || !isMissed) return undefined;
  return replace(site, tokens.end(next - 1), tokens.end(next - 1), word === ";" ? word : ` ${word.toLowerCase()}`);
}

function replaceText(site: Site, wrong: string, right: string): FixEdit[] | undefined {
  const { text, offset, tree } = site;
  const isThere = text.startsWith(wrong, offset) && !/[:/<>]/.test(text.charAt(offset - 1)) && site.token !== undefined;
  return isThere && tree.hasErrors ? replace(site, offset, offset + wrong.length, right) : undefined;
}

function respell(site: Site, right: string, wrong?: string): FixEdit[] | undefined {
  const token = tokenAround(site);
  if (token === undefined || site.tokens.kind(token) !== Token.Identifier) return undefined;
  const key = site.tokens.key(token);
  const isThere =
    wrong === undefined ? right.startsWith(key) || closest(key, [right]) !== undefined : key === foldName(wrong);
  return isThere ? replaceToken(site, token, right) : undefined;
}

function nameEnd(site: Site, name: string): FixEdit[] | undefined {
  const { tokens, token } = site;
  if (token === undefined || tokens.kind(token) !== Token.End || /^(?:if|case|loop|record|select|return)$/i.test(name))
    return undefined;
  let last = token;
  while ([Token.Identifier, Token.Dot, Token.StringLiteral].includes(tokens.kind(last + 1))) last++;
  // An `end` in the wrong place is also reported so, and then another name would only hide it.
  const old = site.text.slice(tokens.end(token), tokens.end(last)).trim();
  const isNear =
    old === "" ? site.message.severity === "style" : closest(foldName(old), [foldName(name)]) !== undefined;
  if (!isNear || old === name || tokens.kind(last + 1) !== Token.Semicolon) return undefined;
  return replace(site, tokens.end(token), tokens.end(last), ` ${name}`);
}

function recase(site: Site, cased: (text: string) => string): FixEdit[] | undefined {
  const token = tokenAround(site);
  if (token === undefined) return undefined;
  const text = site.tokens.text(token);
  const right = cased(text);
  return right !== text && foldName(right) === site.tokens.key(token) ? replaceToken(site, token, right) : undefined;
}

function mixedCase(name: string): string {
  const mixed = name.toLowerCase().replace(/(?<=^|_)./g, (letter) => letter.toUpperCase());
  return mixed.replace(ACRONYMS, (word) => word.toUpperCase());
}

function lowerReservedWord(site: Site): FixEdit[] | undefined {
  const isReserved = site.token !== undefined && isReservedWord(site.tokens.kind(site.token));
  return isReserved ? recase(site, (word) => word.toLowerCase()) : undefined;
}

function omitIn(site: Site): FixEdit[] | undefined {
  const { tokens, token, text } = site;
  if (token === undefined || tokens.kind(token) !== Token.In || tokens.kind(token + 1) === Token.Out) return undefined;
  if (tokens.kind(token - 1) !== Token.Colon && tokens.kind(token - 1) !== Token.Aliased) return undefined;
  let [start, end] = [tokens.start(token), tokens.end(token)];
  while (text[end] === " ") end++;
  if (/[\r\n]/.test(text.charAt(end))) while (text[start - 1] === " ") start--;
  return replace(site, start, end, "");
}

/** `A, B : T := V;` can only become constant as a whole. */
function makeConstant(site: Site, name: string): FixEdit[] | undefined {
  const { tree, tokens, token } = site;
  const declaration = token === undefined ? undefined : enclosing(tree, token, "object_declaration");
  if (token === undefined || tokens.key(token) !== foldName(name) || !declaration?.expression || declaration.constant)
    return undefined;
  const isFlagged = (at: number): boolean =>
    at === token || site.all.some((other) => other.token === at && other.message.text.endsWith("declared constant"));
  const inactive = inactiveWords(tree);
  if (!declaration.names.every(({ last, key }) => isFlagged(last) && !inactive.has(key))) return undefined;
  if (declaration.names.some(({ key, last }) => isAssigned(tree, key, last))) return undefined;
  const at = tokens.start(declaration.subtype.first);
  return replace(site, at, at, "constant ");
}

/** Since the log was written, an assignment may have come in. What follows a homonym's declaration may be to that. */
function isAssigned(tree: SyntaxTree, key: string, declared: number): boolean {
  let end = tree.root.last;
  let isFound = false;
  walk(tree.root, (node) => {
    if (node.last <= declared || node.first > end) return false;
    if (node.first < declared && "declarations" in node) end = node.last;
    else if (node.kind === "defining_name" && node.key === key) end = node.first;
    else if (node.kind === "assignment_statement" && node.variable.kind === "identifier")
      isFound ||= node.variable.key === key;
    return !isFound;
  });
  return isFound;
}
