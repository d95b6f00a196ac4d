// RM 4.5.7 to 4.5.9 and 5.5: if, case, quantified and declare expressions, and iterators.
import type {
  CaseExpression,
  CaseExpressionAlternative,
  DeclareExpression,
  IfExpression,
  IfExpressionBranch,
  IteratedAssociation,
  Iterator,
  Node,
  ProceduralIterator,
  QuantifiedExpression,
} from "@adapipe/syntax";
import { align, block, broken, type Doc, group, hang, line, span, wrap } from "../doc/doc.ts";
import { after, list, spanOf, tables, withPrevious } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { valueAfter } from "./associations.ts";
import { choiceList } from "./expressions.ts";
import { print } from "./print.ts";
import { sequence } from "./sequences.ts";

export function ifExpression(p: Printer, node: IfExpression): Doc {
  const { branches, elseExpression } = node;
  // With one condition, `then` and `else` read best one above the other.
  const groupOf = branches.length === 1 && elseExpression ? broken : group;
  const docs = branches.map((branch, index) => [
    index > 0 ? line(branch.first) : undefined,
    groupOf(branch, ({ column, tail }) => ifBranch(p, branch, column, tail)),
  ]);
  const otherwise = elseExpression && [
    line(elseExpression.first - 1),
    hang(withPrevious(elseExpression), valueAfter(p, elseExpression)),
  ];
  return align(node, [docs, otherwise]);
}

function ifBranch(p: Printer, branch: IfExpressionBranch, column: number, tail: number): Doc {
  const { first, condition, expression } = branch;
  const then = withPrevious(expression);
  if (!p.fits(column, then, tail) && p.fits(column, span(first, then.first)))
    return hang(branch, valueAfter(p, expression));
  return [
    hang(span(first, condition.last), print(p, condition)),
    line(then.first),
    hang(then, valueAfter(p, expression)),
  ];
}

export function caseExpression(p: Printer, node: CaseExpression): Doc {
  const { first, selector, alternatives } = node;
  const rows = alternatives.map(({ first, last, expression }) => ({
    first,
    last,
    stops: [expression.first - 1],
    firstLineEnd: last,
  }));
  const docs = alternatives.map((alternative) => [line(alternative.first), caseAlternative(p, alternative)]);
  return align(node, [
    hang(span(first, selector.last), print(p, selector)),
    block(spanOf(alternatives), [tables(p, rows), docs]),
  ]);
}

function caseAlternative(p: Printer, node: CaseExpressionAlternative): Doc {
  return hang(node, [choiceList(p, node.choices, true), valueAfter(p, node.expression)]);
}

export function iteration(p: Printer, node: QuantifiedExpression | IteratedAssociation): Doc {
  const value = node.kind === "quantified_expression" ? node.predicate : node.value;
  const key = node.kind === "iterated_association" ? node.keyExpression : undefined;
  const keyDoc = key && wrap(withPrevious(key), print(p, key));
  return hang(node, [print(p, node.iterator), keyDoc, line(value.first), print(p, value)]);
}

export function declareExpression(p: Printer, node: DeclareExpression): Doc {
  const { first, declarations, expression } = node;
  const result = block(expression, [line(expression.first), align(expression, print(p, expression))]);
  return align(node, [sequence(p, declarations, first + 1), line(expression.first - 1), result]);
}

export function iterator(p: Printer, node: Iterator | ProceduralIterator): Doc {
  const filter = node.filter && wrap(withPrevious(node.filter), print(p, node.filter));
  if (node.kind === "procedural_iterator") {
    return [list<Node>(p, node.parameters, (parameter) => print(p, parameter)), valueAfter(p, node.call), filter];
  }
  const choices = node.kind === "iterator_specification" ? [node.iterable] : node.choices;
  return [print(p, node.subtype), after(p, spanOf(choices), choiceList(p, choices, true)), filter];
}
