// The columns that neighbouring declarations and statements share.
import { type Node, Token } from "@adapipe/syntax";
import { type Doc, type Row, span, table } from "../doc/doc.ts";
import type { Printer } from "../printer.ts";
import { needsBlank, sharesLine } from "./sequences.ts";

/** Only rows of one family line up. */
type Family = ":" | ":=" | "at" | "with";

interface Run {
  readonly family: Family;
  readonly rows: Row[];
}

/** Assignments are not lined up where that would part a short name from its `:=` by more than this. */
const WIDEST_ASSIGNMENT_GAP = 12;

/** A blank line, or an item of another family, starts a new table. */
export function neighbourTables(p: Printer, items: readonly Node[]): Doc {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const [index, item] of items.entries()) {
    const before = items[index - 1];
    if (sharesLine(p, before, item)) continue;
    const row = p.options.keepLineBreaks && !p.mustStartLine(item.first) ? undefined : rowOf(p, item, items[index + 1]);
    const family = familyOf(item);
    if (!row || family !== run?.family || p.followsBlank(item.first) || needsBlank(p, before, item)) run = undefined;
    if (row && !run) runs.push((run = { family, rows: [] }));
    if (row) run?.rows.push(row);
  }
  return runs.map(({ family, rows }) => (family === ":=" && isRagged(p, rows) ? undefined : table(rows)));
}

function isRagged(p: Printer, rows: readonly Row[]): boolean {
  const widths = rows.map(({ first, stops }) => p.width(span(first, stops[0] ?? first))).sort((a, b) => a - b);
  return !((widths.at(-1) ?? 0) - (widths[0] ?? 0) <= WIDEST_ASSIGNMENT_GAP);
}

function familyOf({ kind }: Node): Family {
  if (kind === "assignment_statement") return ":=";
  if (kind === "component_clause") return "at";
  return kind === "with_clause" ? "with" : ":";
}

function rowOf(p: Printer, node: Node, next: Node | undefined): Row | undefined {
  const { first, last } = node;
  switch (node.kind) {
    case "assignment_statement":
      return { first, last, stops: [node.variable.last + 1], firstLineEnd: last };
    case "component_clause":
      return { first, last, stops: [node.localName.last + 1, node.bits.first], firstLineEnd: last };
    case "with_clause":
      if (!next || !sharesLine(p, node, next)) return { first, last, stops: [] };
      return { first, last: next.last, stops: [next.first], firstLineEnd: next.last };
    default:
      return colonRow(p, node);
  }
}

/** The row of whatever reads `Name : Subtype := Value`. Its stops are the colon, the subtype and the `:=`. */
export function colonRow(p: Printer, node: Node): Row | undefined {
  const { first, last } = node;
  switch (node.kind) {
    case "object_renaming_declaration":
    case "exception_renaming_declaration":
      return p.is(first + 1, Token.Colon)
        ? { first, last, stops: [first + 1], firstLineEnd: node.renamed.first - 1 }
        : undefined;
    case "exception_declaration":
      return { first, last, stops: [p.find(Token.Colon, first)], firstLineEnd: last };
    case "number_declaration": {
      const assign = node.expression.first - 1;
      return { first, last, stops: [assign - 2, undefined, assign], firstLineEnd: assign };
    }
    case "object_declaration":
    case "component_declaration":
    case "formal_object_declaration":
    case "parameter_specification":
    case "discriminant_specification": {
      const value = node.kind === "object_declaration" ? node.expression : node.defaultExpression;
      const assign = value && value.first - 1;
      const subtype = p.options.alignModes && "mode" in node ? node.subtype.first : undefined;
      return {
        first,
        last,
        stops: [p.find(Token.Colon, first), subtype, assign],
        firstLineEnd: assign ?? node.subtype.last + 1,
      };
    }
    default:
      return undefined;
  }
}
