// RM 4.3 and 6.4: calls, aggregates, and the `Choice => Value` pairs in them.
import type {
  Aggregate,
  Application,
  Association,
  DeltaAggregate,
  ExtensionAggregate,
  IteratedAssociation,
  Node,
} from "@adapipe/syntax";
import { align, type Doc, group, hang, line, type Row, type Span, span, wrap } from "../doc/doc.ts";
import { after, enclosing, filledIfShort, inside, onePerLine, spanOf, tables } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { isDependencyPlus } from "../spacing.ts";
import { choiceList } from "./expressions.ts";
import { print } from "./print.ts";

type Component = Association | IteratedAssociation;

/** A call with this many named arguments gives each a line once it leaves the line of its name. */
const MANY_NAMED = 3;

export function isNamed(item: Component): boolean {
  return item.kind !== "association" || item.choices.length > 0;
}

export function application(p: Printer, node: Application): Doc {
  return hang(node, [print(p, node.prefix), actualPart(p, node.arguments)]);
}

/** The arguments after a name: behind it if they all fit there, else from the next line on. */
export function actualPart(p: Printer, items: readonly Association[]): Doc {
  return items.length === 0 ? undefined : after(p, enclosing(items), argumentList(p, items));
}

export function argumentList(p: Printer, items: readonly Association[]): Doc {
  const whole = enclosing(items);
  const lay = (): Doc => inside(p, whole, components(p, items));
  return items.filter(isNamed).length >= MANY_NAMED ? lay() : group(whole, lay);
}

export function aggregate(p: Printer, node: Aggregate): Doc {
  return node.associations.length === 0 ? undefined : inside(p, node, components(p, node.associations));
}

export function extensionAggregate(p: Printer, node: ExtensionAggregate | DeltaAggregate): Doc {
  const base = node.kind === "delta_aggregate" ? node.base : node.ancestor;
  const all = spanOf(node.associations);
  const rest =
    node.associations.length === 0
      ? wrap(span(base.last + 1, node.last))
      : [line(all.first), group(all, () => components(p, node.associations))];
  return inside(p, node, [print(p, base), rest]);
}

/** Named items take a line each, with their arrows lined up. */
function components(p: Printer, items: readonly Component[]): Doc {
  const printOne = (item: Component): Doc => print(p, item);
  if (!items.some(isNamed)) return filledIfShort(p, items, printOne);
  return align(spanOf(items), [tables(p, items.flatMap(arrowRow)), onePerLine(items, printOne)]);
}

function arrowRow(item: Component): Row[] {
  const { first, last, value } = item;
  return item.kind === "association" && isNamed(item) ? [{ first, last, stops: [value.first - 1] }] : [];
}

export function association(p: Printer, node: Association): Doc {
  const { choices, value } = node;
  if (choices.length === 0) return print(p, value);
  const isDependency = value.kind === "unary_operation" && isDependencyPlus(p.tokens, value.first);
  return hang(node, [choiceList(p, choices, true), callAfter(p, isDependency ? value.operand : value)]);
}

/** What follows `:=`, `then` and their like. If it does not fit, it starts on the next line. */
export function valueAfter(p: Printer, value: Node): Doc {
  return after(p, value, print(p, value));
}

/** Like `valueAfter`, but a call that needs several lines wherever it goes keeps its name on this one. */
export function callAfter(p: Printer, value: Node): Doc {
  const head = headOf(value);
  return after(
    p,
    value,
    print(p, value),
    (start, indent, tail) => head !== undefined && p.fits(start, head) && !p.fits(indent, value, tail),
  );
}

/** The part of a call or an allocator before its parenthesis. */
function headOf(node: Node): Span | undefined {
  if (node.kind === "application") return node.prefix;
  if (node.kind === "qualified_expression") return span(node.first, node.operand.first - 1);
  const head = node.kind === "allocator" ? headOf(node.subject) : undefined;
  return head && span(node.first, head.last);
}
