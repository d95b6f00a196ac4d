// What stands between two tokens, other than spaces. An Ada comment ends its line, so it is never attached to a node: it
// stays in its gap, and the token after it starts a line.
import { type Source, type Tokens, Trivia } from "@adapipe/syntax";
import { withoutEndBlanks } from "../blanks.ts";
import { displayWidth } from "../doc/display-width.ts";
import type { FormatOptions } from "../options.ts";

export interface Remark {
  /** Whether it keeps its own indentation, as a gnatprep line or a form feed does. */
  readonly verbatim: boolean;
  readonly text: string;
  /** The display column at which it started, from 0. */
  readonly column: number;
  readonly blanksBefore: number;
}

export interface Gap {
  /** The comment on the line of the token before, and the spaces before it. */
  readonly trailing: { readonly text: string; readonly column: number; readonly spaces: number } | undefined;
  /** Those with lines of their own. */
  readonly remarks: readonly Remark[];
  /** The blank lines just before the token after. */
  readonly blanks: number;
}

const BLANK_LINE_OR_PAGE = /(?:\r\n|\r(?!\n)|\n)[ \t]*(?=[\r\n])|[\f\v]/g;
const LINE_END = /\r\n?|\n/;

/** By the token that follows. A gap with no comment and no blank line has no entry. */
export function findGaps(tokens: Tokens, options: FormatOptions): Map<number, Gap> {
  const { trivia } = tokens;
  const followers = new Set<number>();
  for (let index = 0; index < trivia.count; index++) followers.add(trivia.nextToken(index));
  for (const { index } of tokens.source.text.matchAll(BLANK_LINE_OR_PAGE)) followers.add(tokens.firstFrom(index));
  return new Map(Array.from(followers, (token) => [token, readGap(tokens, token, options)]));
}

function readGap(tokens: Tokens, token: number, options: FormatOptions): Gap {
  const { source, trivia } = tokens;
  const remarks: Remark[] = [];
  let trailing: Gap["trailing"];
  let offset = token === 0 ? 0 : tokens.end(token - 1);
  for (let index = trivia.firstFrom(offset); index < trivia.count && trivia.nextToken(index) === token; index++) {
    const space = source.text.slice(offset, trivia.start(index));
    const column = columnOf(source, trivia.start(index), options);
    const text = withoutEndBlanks(trivia.text(index));
    if (!trivia.startsLine(index)) trailing = { text, column, spaces: column - columnOf(source, offset, options) };
    else if (trivia.kind(index) === Trivia.Comment) {
      remarks.push({ verbatim: false, text, column, blanksBefore: readSpace(space, remarks) });
    } else {
      const margin = /[ \t]*$/.exec(space.slice(-200))?.[0] ?? "";
      remarks.push({ verbatim: true, text: margin + text, column: 0, blanksBefore: readSpace(space, remarks) });
    }
    offset = trivia.end(index);
  }
  return { trailing, remarks, blanks: readSpace(source.text.slice(offset, tokens.start(token)), remarks) };
}

/** Adds a remark for each line with a page break, and gives the number of blank lines after the last. */
function readSpace(space: string, remarks: Remark[]): number {
  const lines = space.split(LINE_END);
  let blanks = 0;
  for (const [index, line] of lines.entries()) {
    if (/[\f\v]/.test(line)) {
      remarks.push({ verbatim: true, text: line.replace(/[^\f\v]/g, ""), column: 0, blanksBefore: blanks });
      blanks = 0;
    } else if (index > 0 && index < lines.length - 1) blanks++;
  }
  return blanks;
}

/** The display column of an offset, from 0, with tab stops every 8 columns as GNAT has them, unless tabs indent. */
export function columnOf({ text }: Pick<Source, "text">, offset: number, { useTabs, indent }: FormatOptions): number {
  let start = offset;
  let isPlain = true;
  for (; start > 0; start--) {
    const code = text.charCodeAt(start - 1);
    if (code >= 10 && code <= 13) break;
    isPlain &&= code >= 32 && code < 127;
  }
  if (isPlain) return offset - start;
  const parts = text.slice(start, offset).split("\t").map(displayWidth);
  const tab = useTabs ? indent : 8;
  return parts.reduce((column, width) => column + tab - (column % tab) + width);
}
