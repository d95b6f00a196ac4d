// Declarations and statements, one a line.
import type { Node, NodeKind } from "@adapipe/syntax";
import { block, type Doc, line, span } from "../doc/doc.ts";
import type { Printer } from "../printer.ts";
import { printItem } from "./print.ts";
import { neighbourTables } from "./rows.ts";
import { recordOf } from "./types.ts";

const LARGE = new Set<NodeKind>([
  "subprogram_body",
  "package_body",
  "task_body",
  "protected_body",
  "entry_body",
  "package_declaration",
  "generic_declaration",
  "task_type_declaration",
  "protected_type_declaration",
  "single_protected_declaration",
  "record_representation_clause",
]);

/** An indented list of items. `start` is where its first token is or would be. */
export function sequence(p: Printer, items: readonly Node[], start: number): Doc {
  return block(span(start, items.at(-1)?.last ?? start - 1), lines(p, items));
}

export function lines(p: Printer, items: readonly Node[]): Doc {
  const docs: Doc[] = [p.aligns && items.length > 1 ? neighbourTables(p, items) : undefined];
  let before: Node | undefined;
  for (const item of items) {
    if (!sharesLine(p, before, item)) docs.push(line(item.first, needsBlank(p, before, item)), printItem(p, item));
    before = item;
  }
  return docs;
}

export function needsBlank(p: Printer, before: Node | undefined, item: Node): boolean {
  return p.options.insertBlankLines && before !== undefined && (isLarge(before) || isLarge(item));
}

function isLarge(node: Node): boolean {
  return LARGE.has(node.kind) || (node.kind === "full_type_declaration" && recordOf(node.definition) !== undefined);
}

/** `with P; use P;` share a line. */
export function sharesLine(p: Printer, before: Node | undefined, item: Node | undefined): boolean {
  if (before?.kind !== "with_clause" || item?.kind !== "use_package_clause" || p.options.useOnNewLine) return false;
  const isSame = p.tokens.key(before.last - 1) === p.tokens.key(item.last - 1);
  const fits = p.fits(0, span(before.first, item.last), p.atoms.reserved[item.last + 1]);
  return isSame && before.names.length === item.names.length && fits;
}
