// Writes the tokens where the layout put them, with the comments and blank lines of their gaps.
import type { Tokens } from "@adapipe/syntax";
import type { Atoms } from "../doc/atoms.ts";
import type { Layout } from "../doc/layout.ts";
import { SAME_LINE } from "../doc/overflow.ts";
import type { FormatOptions } from "../options.ts";
import type { Gap } from "./gaps.ts";
import { Page } from "./page.ts";
import { remarkColumns } from "./remarks.ts";

export interface Material {
  readonly tokens: Tokens;
  /** Each token as it is to be spelled. */
  readonly texts: readonly string[];
  readonly gaps: ReadonlyMap<number, Gap>;
  readonly atoms: Atoms;
  readonly options: FormatOptions;
}

export function render(material: Material, layout: Layout): string {
  const { tokens, texts, gaps, atoms, options } = material;
  const page = new Page(options);
  let [code, indent, width] = ["", 0, 0];
  for (let token = 0; token < tokens.count; token++) {
    const newIndent = layout.indents[token] ?? SAME_LINE;
    if (newIndent === SAME_LINE) {
      const spaces = atoms.spaces[token] ?? 0;
      code += spaces === 0 ? "" : spaces === 1 ? " " : " ".repeat(spaces);
      width += spaces;
    } else {
      if (token > 0) page.add(indent, code);
      const gap = gaps.get(token);
      if (gap) renderGap(page, gap, token, width, material, layout);
      else if (layout.blanks.has(token)) page.addBlanks(1);
      code = "";
      indent = width = newIndent;
    }
    code += texts[token] ?? "";
    width += atoms.widths[token] ?? 0;
  }
  return page.text(tokens.source.lineEnd);
}

function renderGap(page: Page, gap: Gap, next: number, codeWidth: number, material: Material, layout: Layout): void {
  const { tokens, options } = material;
  const remarks = gap.remarks.slice(renderEndComment(page, gap, codeWidth));
  const around = {
    tokens,
    options,
    next,
    indent: layout.indents[next] ?? 0,
    endedBlocks: layout.endedBlocks.get(next) ?? [],
  };
  const columns = remarkColumns(remarks, around);
  const lacksBlank =
    layout.blanks.has(next) && gap.blanks === 0 && remarks.every(({ blanksBefore }) => blanksBefore === 0);
  if (lacksBlank) page.addBlanks(1);
  for (const [index, { verbatim, text, blanksBefore }] of remarks.entries()) {
    page.addBlanks(blanksBefore);
    page.add(verbatim ? 0 : (columns[index] ?? 0), text);
  }
  if (next < tokens.count - 1) page.addBlanks(gap.blanks);
}

/** Gives the number of whole-line comments that went on from the comment at the end of the line. */
function renderEndComment(page: Page, { trailing, remarks }: Gap, codeWidth: number): number {
  if (!trailing) return 0;
  page.addEndComment(trailing.text, trailing.column, { width: codeWidth, spaces: trailing.spaces });
  let count = 0;
  for (const { text, column, blanksBefore } of remarks) {
    if (column !== trailing.column || blanksBefore > 0) break;
    page.add(0, "");
    page.addEndComment(text, column, undefined);
    count++;
  }
  return count;
}
