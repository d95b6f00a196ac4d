// Which comment tells of a declaration. GNAT's style puts it below, and most others above.
import { Token, type Tokens, TokenSet, Trivia } from "@adapipe/syntax";
import { addTo } from "../shared/lists.ts";

/** Comments on lines that follow each other. */
interface Block {
  readonly lines: string[];
  readonly firstLine: number;
  /** Whether it starts on a line of code. */
  readonly isTrailing: boolean;
  readonly nextToken: number;
}

const PART_ENDS = new TokenSet(Token.End, Token.Begin, Token.EndOfFile);

export class Comments {
  /** By the token that follows them. */
  readonly #blocks = new Map<number, Block[]>();
  /** Decides for a comment that touches two declarations. */
  readonly #prefersBelow: boolean;

  constructor(private readonly tokens: Tokens) {
    const blocks = blocksOf(tokens).filter((block) => !isHeading(block));
    for (const block of blocks) addTo(this.#blocks, block.nextToken, block);
    // What heads a file stands above the code in either style.
    const votes = blocks
      .filter(({ nextToken }) => nextToken > 0)
      .map((block) => Number(this.#isBelowItem(block)) - Number(this.#isAboveCode(block)));
    this.#prefersBelow = votes.reduce((sum, vote) => sum + vote, 0) >= 0;
  }

  /** Of a declaration that has no others inside it. */
  ofItem(first: number, last: number): string | undefined {
    const end = isSeparator(this.tokens.kind(last + 1)) ? last + 1 : last;
    const beside = this.#blocks.get(end + 1)?.find(({ isTrailing }) => isTrailing);
    const [above, below] = [this.#above(first), this.#below(end)];
    return textOf([beside ?? (this.#prefersBelow ? (below ?? above) : (above ?? below))]);
  }

  /** Of a package, a task, a protected unit or a body: above it, or under its heading. */
  ofUnit(first: number, name: number, last: number): string | undefined {
    let is = name;
    while (is < last && this.tokens.kind(is) !== Token.Is) is++;
    const inside = this.#blocks.get(is + 1)?.[0];
    const isUnderHeading = inside && inside.firstLine <= this.tokens.line(is) + 1 && !this.#isAboveCode(inside);
    return textOf([this.#above(first) ?? (isUnderHeading ? inside : undefined)]);
  }

  /** What stands anywhere between a token and the one before it. */
  before(token: number): string | undefined {
    return textOf(this.#blocks.get(token)?.filter(({ isTrailing }) => !isTrailing) ?? []);
  }

  #above(token: number): Block | undefined {
    const block = this.#blocks.get(token)?.at(-1);
    return block && this.#isAboveCode(block) && !(this.#prefersBelow && this.#isBelowItem(block)) ? block : undefined;
  }

  /** Pragmas may stand between a declaration and its comment. */
  #below(last: number): Block | undefined {
    const { tokens } = this;
    let end = last;
    while (!this.#blocks.has(end + 1) && this.#startsAdjacentPragma(end + 1)) {
      do end++;
      while (end < tokens.count && tokens.kind(end) !== Token.Semicolon);
    }
    const block = this.#blocks.get(end + 1)?.[0];
    return block && this.#isBelowItem(block) && (this.#prefersBelow || !this.#isAboveCode(block)) ? block : undefined;
  }

  #startsAdjacentPragma(token: number): boolean {
    const { tokens } = this;
    return tokens.kind(token) === Token.Pragma && tokens.line(token) <= tokens.line(token - 1) + 1;
  }

  #isAboveCode({ firstLine, lines, nextToken, isTrailing }: Block): boolean {
    if (isTrailing || PART_ENDS.has(this.tokens.kind(nextToken))) return false;
    return firstLine + lines.length === this.tokens.line(nextToken);
  }

  #isBelowItem({ firstLine, nextToken }: Block): boolean {
    const { tokens } = this;
    return nextToken > 0 && isSeparator(tokens.kind(nextToken - 1)) && firstLine === tokens.line(nextToken - 1) + 1;
  }
}

function isSeparator(kind: Token): boolean {
  return kind === Token.Semicolon || kind === Token.Comma;
}

function blocksOf({ trivia }: Tokens): Block[] {
  const blocks: Block[] = [];
  let column = 0;
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment) continue;
    const position = trivia.position(index);
    const [text, isTrailing, open] = [trivia.text(index), !trivia.startsLine(index), blocks.at(-1)];
    const isNext = open && !isTrailing && open.firstLine + open.lines.length === position.line;
    if (isNext && (!open.isTrailing || position.column === column)) open.lines.push(text);
    else blocks.push({ lines: [text], firstLine: position.line, isTrailing, nextToken: trivia.nextToken(index) });
    column = position.column;
  }
  return blocks;
}

const RULE = /^--[-=*#_ ]*[-=*#_]\s*$/;

/** A name in a box, or the notice at the top of a file. */
function isHeading({ lines, nextToken }: Block): boolean {
  if (nextToken === 0 && lines.some((line) => /copyright|licen[cs]e/i.test(line))) return true;
  return lines.length <= 3 && RULE.test(lines[0] ?? "") && RULE.test(lines.at(-1) ?? "");
}

/** Without the dashes, and the indentation that all lines share. */
function textOf(blocks: readonly (Block | undefined)[]): string | undefined {
  const paragraphs = blocks.flatMap((block) => {
    if (!block) return [];
    const lines = block.lines.filter((line) => !RULE.test(line)).map(withoutDashes);
    const indent = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
    return lines.map((line) => line.slice(indent)).join("\n");
  });
  return paragraphs.join("\n\n").trim() || undefined;
}

function withoutDashes(line: string): string {
  const text = line.replace(/^--+[|!]?/, "").trimEnd();
  return text.endsWith(" --") ? text.slice(0, -2).trimEnd() : text;
}
