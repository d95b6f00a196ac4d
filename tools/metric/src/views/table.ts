// Columns of text that fit a terminal.
import stringWidth from "string-width";

export interface Column {
  readonly heading: string;
  readonly cells: readonly string[];
  readonly align: "left" | "right";
  /** Set where cells may lose their start, down to this width. The end of a name or a path says the most. */
  readonly minWidth?: number;
  /** Whether it may be left out where room is short. Later ones go first. */
  readonly isOptional?: boolean;
  readonly paint?: (cell: string, row: number) => string;
}

const GAP = "  ";

/** The heading line, then a line for each row. */
export function tableLines(all: readonly Column[], room: number): string[] {
  const columns = all.map((column) => {
    const width = column.cells.reduce((most, cell) => Math.max(most, stringWidth(cell)), column.heading.length);
    return { ...column, width, least: Math.min(column.minWidth ?? width, width) };
  });
  const excess = (key: "width" | "least"): number =>
    columns.reduce((sum, column) => sum + column[key] + GAP.length, -GAP.length - room);
  for (let index = columns.length - 1; index >= 0 && excess("least") > 0; index--) {
    if (columns[index]?.isOptional) columns.splice(index, 1);
  }
  // Takes from the widest column in turn. On a very narrow terminal even the least widths give way.
  while (excess("width") > 0) {
    const floor = (least: number): number => (excess("least") > 0 ? 8 : least);
    const shrinkable = columns.filter(({ width, least, minWidth }) => minWidth !== undefined && width > floor(least));
    const [widest] = shrinkable.sort((a, b) => b.width - a.width);
    if (!widest) break;
    widest.width--;
  }
  const line = (row: number): string => {
    const cells = columns.map(({ heading, cells, align, width, paint }, index) => {
      const text = row < 0 ? heading : shorten(cells[row] ?? "", width);
      const shown = row < 0 || !paint ? text : paint(text, row);
      const padding = " ".repeat(Math.max(width - stringWidth(text), 0));
      return align === "right" ? padding + shown : shown + (index < columns.length - 1 ? padding : "");
    });
    return cells.join(GAP);
  };
  return [line(-1), ...(columns[0]?.cells ?? []).map((_, row) => line(row))];
}

function shorten(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  const characters = Array.from(text).slice(-width);
  while (characters.length > 0 && stringWidth(characters.join("")) >= width) characters.shift();
  return `…${characters.join("")}`;
}

/** Puts as many items on each line as fit. */
export function flow(items: readonly string[], separator: string, room: number): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const joined = `${lines.at(-1)}${separator}${item}`;
    if (lines.length > 0 && stringWidth(joined) <= room) lines[lines.length - 1] = joined;
    else lines.push(item);
  }
  return lines;
}
