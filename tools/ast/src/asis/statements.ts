import type { HandledSequenceOfStatements, Node, NodeOf, SelectStatement, SequenceItem } from "@adapipe/syntax";
import { choices } from "./definitions.ts";
import { type Converter, type Element, element, extension, type Part, type Span, withMore } from "./element.ts";
import { associations, bareName, isPrefixed } from "./names.ts";

/** An element's kind, and its parts after the labels. */
type Reading = readonly [kind: string, ...parts: Part[]];

export function statement(c: Converter, node: Node, labels: readonly NodeOf<"label">[]): Element | undefined {
  const reading = simple(c, node) ?? compound(c, node);
  if (!reading) return statementPart(c, node);
  const [kind, ...parts] = reading;
  const span = { first: labels[0]?.first ?? node.first, last: node.last };
  const base = element(
    kind,
    span,
    labels.map(({ name }) => c.of(name)),
    ...parts,
  );
  if (node.kind === "loop_statement") return withMore(base, "parallel", node.parallel ? [c.of(node.parallel)] : []);
  const condition = "condition" in node && node.kind !== "exit_statement" ? node.condition : undefined;
  return withMore(base, "condition", condition ? [c.of(condition)] : []);
}

/** Labels belong to the statement after them. Where there is none, a null statement is implied. */
function sequence(c: Converter, items: readonly SequenceItem[] | undefined): Element[] {
  const elements: Element[] = [];
  let labels: NodeOf<"label">[] = [];
  const flush = (): void => {
    const [first, last] = [labels[0], labels.at(-1)];
    if (first && last)
      elements.push(
        element(
          "null_statement",
          { first: first.first, last: last.last },
          labels.map(({ name }) => c.of(name)),
        ),
      );
  };
  for (const item of items ?? []) {
    if (item.kind === "label") {
      labels.push(item);
      continue;
    }
    const labelled = statement(c, item, labels);
    if (!labelled) flush();
    elements.push(labelled ?? c.of(item));
    labels = [];
  }
  flush();
  return elements;
}

/** The statements, and the handlers. */
export function handledParts(c: Converter, node: HandledSequenceOfStatements | undefined): [Element[], Element[]] {
  if (!node) return [[], []];
  const { statements, pragmas, handlers, finalStatements } = node;
  const final = finalStatements
    ? [extension("finally", pathSpan(finalStatements, node), sequence(c, finalStatements))]
    : [];
  return [sequence(c, statements), [...c.all([...pragmas, ...handlers]), ...final]];
}

function statementPart(c: Converter, node: Node): Element | undefined {
  switch (node.kind) {
    case "exception_handler": {
      const name = node.choiceParameter;
      const parameter = name && element("choice_parameter_specification", name, [c.of(name)]);
      return element(node.kind, node, parameter, c.all(node.choices), sequence(c, node.statements));
    }
    case "case_statement_alternative":
      return element("case_path", node, choices(c, node.choices), sequence(c, node.statements));
    case "handled_sequence_of_statements":
      return extension(node.kind, node, handledParts(c, node).flat());
    default:
      return undefined;
  }
}

function simple(c: Converter, node: Node): Reading | undefined {
  switch (node.kind) {
    case "null_statement":
      return [node.kind];
    case "terminate_alternative":
      return ["terminate_alternative_statement"];
    case "assignment_statement":
      return [node.kind, c.of(node.variable), c.of(node.expression)];
    case "procedure_call_statement":
      return call(c, node.call);
    case "code_statement":
    case "delay_until_statement":
    case "delay_relative_statement":
      return [node.kind, c.of(node.expression)];
    case "exit_statement":
      return [node.kind, c.of(node.loopName), c.of(node.condition)];
    case "goto_statement":
      return [node.kind, c.of(node.label)];
    case "simple_return_statement":
      return ["return_statement", c.of(node.expression)];
    case "raise_statement":
      return [node.kind, c.of(node.exception), c.of(node.message)];
    case "requeue_statement":
      return [node.withAbort ? "requeue_statement_with_abort" : node.kind, c.of(node.entry)];
    case "abort_statement":
      return [node.kind, c.all(node.tasks)];
    default:
      return undefined;
  }
}

function call(c: Converter, node: Node): Reading {
  // The index of an entry family is part of the called name.
  const applied = node.kind === "application" && !isFamilyMember(c, node) ? node : undefined;
  const name = applied?.prefix ?? node;
  const parameters = associations(c, "parameter_association", applied?.arguments ?? []);
  if (name.kind === "application" && isFamilyMember(c, name)) {
    const member = element(
      "indexed_component",
      name,
      bareName(c, name.prefix),
      c.all(name.arguments.map(({ value }) => value)),
    );
    return ["entry_call_statement", member, parameters];
  }
  if (c.names.denotation(name)?.kind === "entry") return ["entry_call_statement", bareName(c, name), parameters];
  return ["procedure_call_statement", bareName(c, name), parameters, isPrefixed(c, name)];
}

function isFamilyMember(c: Converter, { prefix }: NodeOf<"application">): boolean {
  const declaration = c.names.denotation(prefix)?.declaration;
  return declaration?.kind === "entry_declaration" && declaration.family !== undefined;
}

function compound(c: Converter, node: Node): Reading | undefined {
  switch (node.kind) {
    case "if_statement": {
      const paths = node.branches.map((branch, index) =>
        element(index === 0 ? "if_path" : "elsif_path", branch, c.of(branch.condition), sequence(c, branch.statements)),
      );
      return [node.kind, [...paths, ...lastPath(c, "else_path", node.elseStatements, node)]];
    }
    case "case_statement":
      return [node.kind, c.of(node.selector), c.all([...node.pragmas, ...node.alternatives])];
    case "loop_statement": {
      const { scheme } = node;
      const [name, statements] = [c.of(node.name), sequence(c, node.statements)];
      if (scheme?.kind === "while_scheme") return ["while_loop_statement", name, c.of(scheme.condition), statements];
      return scheme ? ["for_loop_statement", name, c.of(scheme), statements] : [node.kind, name, statements];
    }
    case "block_statement":
      return [node.kind, c.of(node.name), c.all(node.declarations), ...handledParts(c, node.handledStatements)];
    case "extended_return_statement":
      return [node.kind, c.of(node.object), ...handledParts(c, node.handledStatements)];
    case "accept_statement":
      return [
        node.kind,
        bareName(c, node.entry),
        c.of(node.index),
        c.all(node.parameters),
        ...handledParts(c, node.handledStatements),
      ];
    case "selective_accept":
    case "timed_entry_call":
    case "conditional_entry_call":
    case "asynchronous_select":
      return [`${node.kind}_statement`, selectPaths(c, node)];
    default:
      return undefined;
  }
}

function selectPaths(c: Converter, node: SelectStatement): Element[] {
  const paths = node.alternatives.flatMap((alternative, index) => [
    ...c.all(alternative.pragmas),
    element(
      index === 0 ? "select_path" : "or_path",
      alternative,
      c.of(alternative.guard),
      sequence(c, alternative.statements),
    ),
  ]);
  return [
    ...paths,
    ...lastPath(c, "else_path", node.elseStatements, node),
    ...lastPath(c, "then_abort_path", node.abortablePart, node),
  ];
}

function lastPath(c: Converter, kind: string, items: readonly SequenceItem[] | undefined, around: Span): Element[] {
  return items ? [element(kind, pathSpan(items, around, kind === "then_abort_path" ? 2 : 1), sequence(c, items))] : [];
}

/** Statements, with the reserved words that bring them in. */
function pathSpan(items: readonly SequenceItem[], around: Span, words = 1): Span {
  const [first, last] = [items[0], items.at(-1)];
  return first && last ? { first: first.first - words, last: last.last } : around;
}
