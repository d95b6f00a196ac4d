// RM 5, 6.5 and 11: statements.
import type {
  AssignmentStatement,
  BlockStatement,
  ExtendedReturnStatement,
  HandledSequenceOfStatements,
  IfStatement,
  LoopStatement,
  Node,
  NodeOf,
  ParallelBlockStatement,
} from "@adapipe/syntax";
import { type Doc, group, hang, line, span } from "../doc/doc.ts";
import { spanOf } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { handlerPart } from "./alternatives.ts";
import { callAfter, valueAfter } from "./associations.ts";
import { object } from "./declarations.ts";
import { isLogical } from "./expressions.ts";
import { conditionHeader, header } from "./headers.ts";
import { print } from "./print.ts";
import { sequence } from "./sequences.ts";

export function assignment(p: Printer, node: AssignmentStatement): Doc {
  return group(node, () => hang(node, [print(p, node.variable), valueAfter(p, node.expression)]));
}

type Jump = NodeOf<
  "simple_return_statement" | "raise_statement" | "exit_statement" | "continue_statement" | "goto_statement"
>;

export function jump(p: Printer, node: Jump): Doc {
  return group(node, () => {
    const { condition } = node;
    const value = node.kind === "simple_return_statement" ? node.expression : undefined;
    const message = node.kind === "raise_statement" ? node.message : undefined;
    return hang(node, [
      value && (value.kind === "binary_operation" ? print(p, value) : callAfter(p, value)),
      message && valueAfter(p, message),
      condition && (isLogical(condition) ? print(p, condition) : valueAfter(p, condition)),
    ]);
  });
}

export function ifStatement(p: Printer, { branches, elseStatements, last }: IfStatement): Doc {
  const docs = branches.map(({ first, condition, statements }, index) => [
    index > 0 ? line(first) : undefined,
    conditionHeader(p, condition, p.options.thenPlacement),
    sequence(p, statements, condition.last + 2),
  ]);
  return [docs, part(p, elseStatements), line(last - 2)];
}

/** A word such as `else` on a line of its own, and the statements after it. */
export function part(p: Printer, statements: readonly Node[] | undefined, words = 1): Doc {
  if (!statements) return undefined;
  const { first } = spanOf(statements);
  return [line(first - words), sequence(p, statements, first)];
}

export function loop(p: Printer, node: LoopStatement): Doc {
  const { first, last, name, statements, endName } = node;
  const word = spanOf(statements).first - 1;
  const start = name ? name.last + 2 : first;
  const head = loopHeader(p, node, start, word);
  const named = p.options.nameOnOwnLine ? [line(start), head] : group(span(first, word), () => [line(start), head]);
  return [name ? named : head, sequence(p, statements, word + 1), line(last - (endName ? 3 : 2))];
}

function loopHeader(p: Printer, { scheme }: LoopStatement, start: number, word: number): Doc {
  const { loopPlacement } = p.options;
  if (scheme?.kind === "while_scheme") return conditionHeader(p, scheme.condition, loopPlacement);
  return scheme && header(span(start, word), loopPlacement, () => hang(span(start, scheme.last), print(p, scheme)));
}

export function blockStatement(p: Printer, { first, name, declarations, handledStatements }: BlockStatement): Doc {
  const start = name ? name.last + 2 : first;
  return [
    name && (p.options.nameOnOwnLine || p.mustStartLine(start)) ? line(start) : undefined,
    declarations && [sequence(p, declarations, start + 1), line(handledStatements.first - 1)],
    handled(p, handledStatements),
  ];
}

/** Up to and including the line of the word that follows it, which is `end` or a parallel block's `and`. */
export function handled(p: Printer, node: HandledSequenceOfStatements): Doc {
  return [
    sequence(p, node.statements, node.first),
    handlerPart(p, node),
    part(p, node.finalStatements),
    line(node.last + 1),
  ];
}

export function parallelBlock(p: Printer, { parallel, arms }: ParallelBlockStatement): Doc {
  return [hang(parallel, print(p, parallel)), arms.map((arm) => handled(p, arm))];
}

export function extendedReturn(p: Printer, node: ExtendedReturnStatement): Doc {
  const { first, handledStatements } = node;
  const lay = (): Doc => object(p, node.object);
  if (!handledStatements) return group(node, lay);
  return [header(span(first, handledStatements.first - 1), "auto", lay), handled(p, handledStatements)];
}
