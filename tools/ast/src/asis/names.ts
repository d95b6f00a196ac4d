// Defining occurrences, usage occurrences, and the names that are built on them.
import { nameOf, profileOf } from "@adapipe/semantics";
import type { Association, DefiningName, Node, NodeOf } from "@adapipe/syntax";
import { discreteRange } from "./definitions.ts";
import { type Converter, type Element, element, type Span, tokenSpan } from "./element.ts";
import { BOUND_ATTRIBUTES, operatorKind, PLAIN_ATTRIBUTES } from "./vocabulary.ts";

const ATTRIBUTES = new Set([...BOUND_ATTRIBUTES, ...PLAIN_ATTRIBUTES]);

export function typed(c: Converter, kind: string, node: Node, ...parts: Element["parts"]): Element {
  return { kind, span: node, parts, attributes: { type: c.names.type(node) } };
}

export function definingName(c: Converter, name: DefiningName, plainKind = "identifier"): Element {
  const entity = c.names.model.declaredBy(name);
  const isUnary = name.key.startsWith('"') && entity !== undefined && profileOf(entity).parameters.length === 1;
  const operator = name.key.startsWith('"') ? operatorKind(name.key, isUnary) : undefined;
  const kind = operator ?? (name.key.startsWith("'") ? "character_literal" : plainKind);
  const span = name.parent ? tokenSpan(name.last) : name;
  const attributes = { def_name: textOf(c, span), def: c.names.def(name), type: c.names.type(name) };
  const simple = { ...element(`defining_${kind}`, span), attributes };
  if (!name.parent) return simple;
  const whole = element("defining_expanded_name", name, c.of(name.parent), simple);
  return { ...whole, attributes: { ...attributes, def_name: c.tree.nameText(name) } };
}

/** A direct name, or the operator that an operation starts with. `operands` tells a unary + or - from a binary one. */
export function usage(c: Converter, node: Node, operands?: number, type?: string): Element {
  const isOperation = node.kind === "operation_step" || node.kind === "unary_operation";
  const span = isOperation ? tokenSpan(node.first) : node;
  const entity = c.names.denotation(node);
  const text = isOperation ? `"${node.symbol}"` : textOf(c, span);
  const isUnary = (): boolean => (operands ?? (entity && profileOf(entity).parameters.length)) === 1;
  const plain =
    node.kind === "character_literal" ? node.kind : entity?.kind === "literal" ? "enumeration_literal" : "identifier";
  const kind = (text.startsWith('"') ? operatorKind(text, isUnary()) : undefined) ?? plain;
  const attributes = { ref_name: entity ? nameOf(entity) : text, ref: c.names.ref(node), type };
  return { ...element(kind, span), attributes };
}

function textOf(c: Converter, span: Span): string {
  return c.tree.nameText({ kind: "name", first: span.first, last: span.last });
}

/** A name as a value. A function that is named without arguments is called all the same. */
export function valueName(c: Converter, node: Node): Element {
  if (!c.names.isCall(node)) return bareName(c, node, c.names.type(node));
  return typed(c, "function_call", node, bareName(c, node), [], true, isPrefixed(c, node));
}

/** A name that is not itself a call, such as that of what is being called. */
export function bareName(c: Converter, node: Node, type?: string, operands?: number): Element {
  switch (node.kind) {
    case "selected_component":
      return {
        ...element(node.kind, node, c.of(node.prefix), bareName(c, node.selector, type, operands)),
        attributes: { type },
      };
    case "identifier":
    case "operator_symbol":
    case "character_literal":
      return usage(c, node, operands, type);
    default:
      return c.of(node);
  }
}

/** Whether a subprogram is named as `Object.Operation`. */
export function isPrefixed(c: Converter, name: Node): boolean {
  if (name.kind !== "selected_component") return false;
  const owner = c.names.denotation(name)?.scope.part.owner;
  const isOfProtected = owner?.declaration.kind.includes("protected") ?? false;
  return c.names.type(name.prefix) !== undefined && !isOfProtected;
}

export function attribute(c: Converter, node: NodeOf<"attribute_reference">, whole?: NodeOf<"application">): Element {
  const { key } = node.designator;
  const kind = `${ATTRIBUTES.has(key) ? key : "implementation_defined"}_attribute`;
  const dimensions = whole ? [c.all(whole.arguments.map(({ value }) => value))] : [];
  return typed(c, kind, whole ?? node, c.of(node.prefix), bareName(c, node.designator), ...dimensions);
}

/** What cannot be resolved is taken for a call, unless it has a range for an argument. */
export function application(c: Converter, node: NodeOf<"application">): Element {
  const { prefix, arguments: given } = node;
  const only = given.length === 1 ? given[0]?.value : undefined;
  const isPositional = given.every(({ choices }) => choices.length === 0);
  const reading = isPositional ? (c.names.reading(node) ?? (only && isRange(only) ? "slice" : "call")) : "call";
  if (reading === "attribute" && prefix.kind === "attribute_reference") return attribute(c, prefix, node);
  if (reading === "slice" && only) return typed(c, "slice", node, c.of(prefix), discreteRange(c, only));
  if (reading === "conversion" && only) return typed(c, "type_conversion", node, c.of(prefix), c.of(only));
  if (reading === "index")
    return typed(c, "indexed_component", node, c.of(prefix), c.all(given.map(({ value }) => value)));
  const parameters = associations(c, "parameter_association", given);
  return typed(
    c,
    "function_call",
    node,
    bareName(c, prefix, undefined, given.length),
    parameters,
    true,
    isPrefixed(c, prefix),
  );
}

/** Whether a node is a range by its syntax alone. */
export function isRange(node: Node): boolean {
  return node.kind === "range" || node.kind === "subtype_indication" || isRangeAttribute(node);
}

export function isRangeAttribute(node: Node): boolean {
  const reference = node.kind === "application" ? node.prefix : node;
  return reference.kind === "attribute_reference" && reference.designator.key === "range";
}

/** Those with one formal at most. */
export function associations(c: Converter, kind: string, nodes: readonly Association[]): Element[] {
  return nodes.map((node) =>
    node.choices.length > 1 ? c.of(node) : element(kind, node, c.of(node.choices[0]), actual(c, node.value)),
  );
}

/** As a generic actual, "<" is an operator. */
function actual(c: Converter, value: Node): Element {
  return value.kind === "string_literal" && c.names.model.referenceAt(value.last) ? usage(c, value) : c.of(value);
}
