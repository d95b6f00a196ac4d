// Lists, and values that follow a word. Ada and project files share them.
import { align, type Doc, group, hang, line, type Row, shift, type Span, span, table, wrap } from "./doc/doc.ts";
import type { Printer } from "./printer.ts";

export type Print<Item> = (item: Item) => Doc;

/** Longer items are easier to tell apart one a line. */
const LONGEST_FILLED_ITEM = 16;

/** From the first item to the last. */
export function spanOf(items: readonly Span[]): Span {
  return span(items[0]?.first ?? 0, items.at(-1)?.last ?? -1);
}

/** With the parenthesis on either side. */
export function enclosing(items: readonly Span[]): Span {
  const { first, last } = spanOf(items);
  return span(first - 1, last + 1);
}

/** With the token before it, so that a comment between the two breaks a group over both. */
export function withPrevious({ first, last }: Span): Span {
  return span(first - 1, last);
}

/** Lays out what is in parentheses or brackets from the column after the opening one. */
export function inside(p: Printer, parentheses: Span, contents: Doc): Doc {
  const { first, last } = parentheses;
  const inner = align(span(first + 1, last - 1), contents);
  if (!p.options.keepLineBreaks || !p.mustStartLine(first + 1)) return align(parentheses, inner, 1);
  // A parenthesis that was left at the end of its line opens a block, which the other one closes.
  return hang(parentheses, [inner, shift(span(last, last), line(last), -p.continuation)]);
}

export function onePerLine<Item extends Span>(items: readonly Item[], print: Print<Item>): Doc[] {
  return items.flatMap((item, index) => (index === 0 ? [print(item)] : [line(item.first), print(item)]));
}

/** As many items a line as fit. */
export function filled<Item extends Span>(items: readonly Item[], print?: Print<Item>): Doc[] {
  return items.map((item, index) => (index === 0 ? print?.(item) : wrap(item, print?.(item))));
}

/** Short items, such as the numbers of a table, fill their lines; others take one each. */
export function filledIfShort<Item extends Span>(p: Printer, items: readonly Item[], print: Print<Item>): Doc[] {
  return items.every((item) => p.width(item) <= LONGEST_FILLED_ITEM) ? filled(items, print) : onePerLine(items, print);
}

/** Items in parentheses: on one line, or else one a line. */
export function list<Item extends Span>(p: Printer, items: readonly Item[], print: Print<Item>): Doc {
  return group(enclosing(items), () => inside(p, enclosing(items), onePerLine(items, print)));
}

/** Lines up rows that take a line each. A blank line starts a new table. */
export function tables(p: Printer, rows: readonly Row[]): Doc {
  if (!p.aligns || (p.options.keepLineBreaks && rows.some((row, index) => index > 0 && !p.mustStartLine(row.first)))) {
    return undefined;
  }
  const runs: Row[][] = [];
  for (const row of rows) {
    if (runs.length === 0 || p.followsBlank(row.first)) runs.push([]);
    runs.at(-1)?.push(row);
  }
  return runs.map(table);
}

/**
 * Puts a span on the next line if it does not fit on this one, unless that gains no room or `stays` objects. `stays` is
 * told the column at which the span would start here.
 */
export function after(
  p: Printer,
  value: Span,
  contents: Doc,
  stays?: (start: number, indent: number, tail: number) => boolean,
): Doc {
  return group(withPrevious(value), ({ column, indent, tail }) => {
    const start = column + p.width(span(value.first - 1, value.first)) - p.width(span(value.first, value.first));
    const isHere = Number.isFinite(start) && (start <= indent || stays?.(start, indent, tail) === true);
    return [isHere ? undefined : line(value.first), contents];
  });
}
