// What a message is attached to in its file, in terms that layout, letter case and edits elsewhere do not change.
import { offsetOf } from "@adapipe/fixes";
import type { Sources } from "@adapipe/logs";
import { forEachChild, type Node, type SyntaxTree, Token, type Tokens, TokenSet } from "@adapipe/syntax";

export interface Anchor {
  /** The full name of the program unit around it. */
  readonly within: string | undefined;
  readonly code: string;
}

/** How many tokens on each side count. It keeps one change in a long aggregate from renaming all its messages. */
const REACH = 12;
const BOUNDARIES = new TokenSet(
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
const UNIT =
  /^(?:(?:package|task|protected|entry|subprogram)_body|(?:package|subprogram|expression_function|null_procedure|(?:task|protected)_type|single_(?:task|protected))_declaration)$/;

export function anchorOf(sources: Sources, file: string, line: number | undefined, column: number | undefined): Anchor {
  const tree = sources.tree(file);
  // 1:1 is how a tool points to a whole file.
  if (line === undefined || (line === 1 && (column ?? 1) === 1)) return { within: undefined, code: "" };
  if (!tree) return { within: undefined, code: sources.lineText(file, line)?.replace(/\s+/g, "") ?? "" };
  const { source, tokens } = tree;
  const offset = offsetOf(source, line, column ?? 1) ?? source.lineStart(line);
  const token = tokenAt(tokens, offset, line);
  const comment = tokens.trivia.firstFrom(offset + 1) - 1;
  const isInComment = comment >= 0 && offset < tokens.trivia.end(comment);
  const code = isInComment ? tokens.trivia.text(comment).replace(/\s+/g, "") : codeAround(tokens, token);
  return { within: unitAround(tree, token), code };
}

/** The token at an offset, or else the next on its line, or else the one before. */
function tokenAt(tokens: Tokens, offset: number, line: number): number {
  const next = Math.min(tokens.firstFrom(offset), tokens.count - 1);
  const isInPrevious = next > 0 && tokens.end(next - 1) > offset;
  return next > 0 && (isInPrevious || tokens.line(next) !== line) ? next - 1 : next;
}

function codeAround(tokens: Tokens, token: number): string {
  let [first, last] = [token, token];
  while (first > 0 && token - first < REACH && !BOUNDARIES.has(tokens.kind(first - 1))) first--;
  while (last - token < REACH && !BOUNDARIES.has(tokens.kind(last))) last++;
  const words: string[] = [];
  for (let index = first; index <= last; index++) words.push((index === token ? "^" : "") + wordOf(tokens, index));
  return words.join(" ");
}

function wordOf(tokens: Tokens, token: number): string {
  if (tokens.kind(token) === Token.NumericLiteral) return tokens.text(token).replaceAll("_", "").toLowerCase();
  return tokens.key(token) || tokens.text(token);
}

interface Unit {
  readonly first: number;
  readonly last: number;
  readonly name: string;
  readonly parent: Unit | undefined;
}

const unitsOfTree = new WeakMap<SyntaxTree, Unit[]>();

function unitAround(tree: SyntaxTree, token: number): string | undefined {
  const units = unitsOfTree.get(tree) ?? listUnits(tree);
  unitsOfTree.set(tree, units);
  let [low, high] = [0, units.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((units[middle]?.first ?? 0) <= token) low = middle + 1;
    else high = middle;
  }
  let unit = units[low - 1];
  while (unit && unit.last < token) unit = unit.parent;
  return unit?.name;
}

/** In source order. */
function listUnits(tree: SyntaxTree): Unit[] {
  const units: Unit[] = [];
  const pending: [Node, Unit | undefined][] = [[tree.root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    const own = UNIT.test(node.kind) ? nameOf(node) : undefined;
    const unit = own && {
      first: node.first,
      last: node.last,
      name: (parent ? `${parent.name}.` : "") + tree.nameText(own),
      parent,
    };
    if (unit) units.push(unit);
    forEachChild(node, (child) => pending.push([child, unit ?? parent]));
  }
  return units.sort((a, b) => a.first - b.first);
}

function nameOf(node: Node): Node | undefined {
  const named =
    "specification" in node && node.specification?.kind === "subprogram_specification" ? node.specification : node;
  return "name" in named && typeof named.name === "object" ? named.name : undefined;
}
