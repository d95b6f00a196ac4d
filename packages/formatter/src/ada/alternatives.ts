// Whatever is a list of `when … =>`: case statements, variant parts, exception handlers and select statements.
import type {
  CaseStatement,
  CaseStatementAlternative,
  Choice,
  HandledSequenceOfStatements,
  Node,
  NodeKind,
  SelectAlternative,
  SelectStatement,
  VariantPart,
} from "@adapipe/syntax";
import { block, broken, type Doc, hang, line, type Span, span, table } from "../doc/doc.ts";
import { spanOf, withPrevious } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { choiceList } from "./expressions.ts";
import { conditionHeader, header } from "./headers.ts";
import { lines, sequence } from "./sequences.ts";
import { part } from "./statements.ts";

const ONE_LINERS = new Set<NodeKind | undefined>([
  "simple_return_statement",
  "assignment_statement",
  "procedure_call_statement",
  "null_statement",
  "exit_statement",
  "raise_statement",
]);

export function caseConstruct(p: Printer, node: CaseStatement | VariantPart): Doc {
  const selector = node.kind === "case_statement" ? node.selector : node.discriminant;
  const alternatives =
    node.kind === "case_statement"
      ? caseAlternatives(p, node.alternatives)
      : node.variants.map((variant) => when(p, variant, variant.components));
  const body = block(span(selector.last + 2, node.last - 3), [lines(p, node.pragmas), alternatives]);
  return [conditionHeader(p, selector, "auto"), body, line(node.last - 2)];
}

/** Alternatives that each have one short statement read as a table, one a line. */
function caseAlternatives(p: Printer, alternatives: readonly CaseStatementAlternative[]): Doc {
  const spread = (): Doc => alternatives.map((alternative) => when(p, alternative, alternative.statements));
  const isShort = (alternative: CaseStatementAlternative): boolean =>
    alternative.statements.length === 1 && ONE_LINERS.has(alternative.statements[0]?.kind) && p.fits(0, alternative);
  if (alternatives.length < 2 || p.options.keepLineBreaks || !alternatives.every(isShort)) return spread();
  return broken(withPrevious(spanOf(alternatives)), ({ indent }) => {
    const rows = alternatives.map(({ first, last, choices }) => ({ first, last, stops: [spanOf(choices).last + 1] }));
    const arrow = rows.reduce((most, { first, stops }) => Math.max(most, p.width(span(first, stops[0] ?? first))), 0);
    const fits = ({ statements, last }: CaseStatementAlternative): boolean =>
      p.fits(indent + arrow + 1, spanOf(statements), p.atoms.reserved[last + 1]);
    return alternatives.every(fits)
      ? [p.aligns ? table(rows) : undefined, rows.map(({ first }) => line(first))]
      : spread();
  });
}

function when(
  p: Printer,
  { first, choices }: Span & { readonly choices: readonly Choice[] },
  items: readonly Node[],
): Doc {
  const all = spanOf(choices);
  const lay = (): Doc => hang(span(first, all.last), choiceList(p, choices, false));
  const head = header(span(first, all.last + 1), choices.length > 1 ? "auto" : "attached", lay);
  return [line(first), head, sequence(p, items, all.last + 2)];
}

export function handlerPart(p: Printer, { statements, pragmas, handlers }: HandledSequenceOfStatements): Doc {
  if (handlers.length === 0) return undefined;
  const word = spanOf(statements).last + 1;
  const docs = handlers.map((handler) => when(p, handler, handler.statements));
  return [line(word), block(span(word + 1, spanOf(handlers).last), [lines(p, pragmas), docs])];
}

export function select(p: Printer, { alternatives, elseStatements, abortablePart, last }: SelectStatement): Doc {
  const docs = alternatives.map((alternative, index) => [
    index > 0 ? line(alternative.first - 1) : undefined,
    selectAlternative(p, alternative),
  ]);
  return [docs, part(p, elseStatements), part(p, abortablePart, 2), line(last - 2)];
}

function selectAlternative(p: Printer, node: SelectAlternative): Doc {
  const { pragmas, guard, statements } = node;
  const guarded = guard && [
    line(guard.first - 1),
    conditionHeader(p, guard, "auto"),
    sequence(p, statements, guard.last + 2),
  ];
  return block(node, [lines(p, pragmas), guarded ?? lines(p, statements)]);
}
