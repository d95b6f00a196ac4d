import { shapeOf } from "@adapipe/semantics";
import type { Association, IteratedAssociation, Node, NodeOf } from "@adapipe/syntax";
import { choices, range } from "./definitions.ts";
import { type Converter, type Element, element, type Span } from "./element.ts";
import { application, attribute, definingName, isRangeAttribute, typed, usage, valueName } from "./names.ts";

export function expression(c: Converter, node: Node): Element | undefined {
  switch (node.kind) {
    case "identifier":
    case "operator_symbol":
    case "character_literal":
    case "selected_component":
      return valueName(c, node);
    case "defining_name":
      return definingName(c, node);
    case "numeric_literal":
    case "string_literal":
      return literal(c, node);
    case "null_literal":
    case "target_name":
      return typed(c, node.kind, node);
    case "box":
      return element("box_expression", node);
    case "explicit_dereference":
      return typed(c, node.kind, node, c.of(node.prefix));
    case "attribute_reference":
      return attribute(c, node);
    case "application":
      return application(c, node);
    case "qualified_expression": {
      const { operand } = node;
      const inner = operand.kind === "parenthesized_expression" ? operand.expression : operand;
      return typed(c, node.kind, node, c.of(node.subtypeMark), c.of(inner));
    }
    case "aggregate":
      return aggregate(c, node);
    case "extension_aggregate":
      return typed(c, node.kind, node, c.of(node.ancestor), components(c, node.associations, false));
    case "delta_aggregate":
      return typed(c, node.kind, node, c.of(node.base), components(c, node.associations, isArray(c, node)));
    case "binary_operation":
      return operations(c, node);
    case "unary_operation":
      return typed(c, "function_call", node, usage(c, node, 1), [operand(c.of(node.operand))]);
    case "membership_test": {
      const tests = node.choices.map((one) =>
        one.kind === "range" || isRangeAttribute(one) ? range(c, one) : c.of(one),
      );
      return typed(c, node.negated ? "not_in_membership_test" : "in_membership_test", node, c.of(node.tested), tests);
    }
    case "parenthesized_expression":
      return typed(c, node.kind, node, c.of(node.expression));
    case "if_expression":
      return typed(c, node.kind, node, ifPaths(c, node));
    case "case_expression":
      return typed(c, node.kind, node, c.of(node.selector), c.all(node.alternatives));
    case "case_expression_alternative":
      return element("case_expression_path", node, choices(c, node.choices), c.of(node.expression));
    case "quantified_expression":
      return typed(c, `for_${node.quantifier}_quantified_expression`, node, c.of(node.iterator), c.of(node.predicate));
    case "declare_expression":
      return typed(c, node.kind, node, c.all(node.declarations), c.of(node.expression));
    case "raise_expression":
      return typed(c, node.kind, node, c.of(node.exception), c.of(node.message));
    case "allocator": {
      const kind = node.subject.kind === "qualified_expression" ? node.subject.kind : "subtype";
      return typed(c, `allocation_from_${kind}`, node, c.of(node.subpool), c.of(node.subject));
    }
    default:
      return undefined;
  }
}

function literal(c: Converter, node: Node): Element {
  const text = c.tree.tokens.text(node.first);
  const kind = node.kind === "string_literal" ? node.kind : text.includes(".") ? "real_literal" : "integer_literal";
  return { ...element(kind, node), attributes: { lit_val: text, type: c.names.type(node) } };
}

function operand(value: Element): Element {
  return element("parameter_association", value.span, undefined, value);
}

/** To ASIS, each operator is a call whose first parameter is all that stands before it. */
function operations(c: Converter, node: NodeOf<"binary_operation">): Element {
  return node.steps.reduce((left, step): Element => {
    const span: Span = { first: node.first, last: step.last };
    const right = c.of(step.right);
    const operation = step.symbol.includes(" ")
      ? element(`${step.symbol.replace(" ", "_")}_short_circuit`, span, left, right)
      : element("function_call", span, usage(c, step, 2), [operand(left), operand(right)]);
    return { ...operation, attributes: { type: c.names.type(step.last === node.last ? node : step) } };
  }, c.of(node.left));
}

function ifPaths(c: Converter, { branches, elseExpression: last }: NodeOf<"if_expression">): Element[] {
  const paths = branches.map((branch, index) =>
    element(
      index === 0 ? "if_expression_path" : "elsif_expression_path",
      branch,
      c.of(branch.condition),
      c.of(branch.expression),
    ),
  );
  return last
    ? [...paths, element("else_expression_path", { first: last.first - 1, last: last.last }, c.of(last))]
    : paths;
}

function aggregate(c: Converter, node: NodeOf<"aggregate">): Element {
  if (!isArray(c, node)) return typed(c, "record_aggregate", node, components(c, node.associations, false));
  const [first] = node.associations;
  const isNamed = first && (first.kind === "iterated_association" || first.choices.length > 0);
  return typed(c, `${isNamed ? "named" : "positional"}_array_aggregate`, node, components(c, node.associations, true));
}

/** Where the type is not known, it is an array if no record could be written so. */
function isArray(c: Converter, node: NodeOf<"aggregate" | "delta_aggregate">): boolean {
  const type = c.names.model.typeOf(node);
  const category = type && shapeOf(type, undefined).category;
  if (node.brackets || category === "array") return true;
  const isForArray = (one: Association | IteratedAssociation): boolean =>
    one.kind === "iterated_association" ||
    one.choices.some(({ kind }) => kind !== "identifier" && kind !== "others_choice");
  return category !== "record" && node.associations.some(isForArray);
}

function components(c: Converter, nodes: readonly (Association | IteratedAssociation)[], ofArray: boolean): Element[] {
  return nodes.map((node) => {
    if (node.kind === "association") {
      return element(
        `${ofArray ? "array" : "record"}_component_association`,
        node,
        choices(c, node.choices),
        c.of(node.value),
      );
    }
    return node.parallel
      ? c.of(node)
      : element(node.kind, node, c.of(node.iterator), c.of(node.keyExpression), c.of(node.value));
  });
}
