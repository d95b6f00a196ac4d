// Type definitions, subtype indications, constraints and ranges.
import { shapeOf } from "@adapipe/semantics";
import type { AccessDefinition, Node, NodeOf, SubtypeIndication } from "@adapipe/syntax";
import { type Converter, type Element, element, type Part } from "./element.ts";
import { definingName, isRange, isRangeAttribute } from "./names.ts";

const FORMAL_SCALARS = {
  discrete: "discrete_type",
  signed_integer: "signed_integer_type",
  modular: "modular_type",
  floating_point: "floating_point",
  ordinary_fixed: "ordinary_fixed_point",
  decimal_fixed: "decimal_fixed_point",
};

export function definition(c: Converter, node: Node): Element | undefined {
  switch (node.kind) {
    case "subtype_indication":
      return element(node.kind, node, node.notNull, c.of(node.subtypeMark), constraintOf(c, node));
    case "range_constraint":
      return range(c, node.range);
    case "range":
      return discreteRange(c, node);
    case "digits_constraint":
    case "floating_point_definition":
      return element(node.kind, node, c.of(node.digits), c.of(node.range));
    case "delta_constraint":
      return element(node.kind, node, c.of(node.delta), c.of(node.range));
    case "enumeration_type_definition": {
      const literals = node.literals.map((name) =>
        element("enumeration_literal_specification", name, [definingName(c, name, "enumeration_literal")]),
      );
      return element(node.kind, node, literals);
    }
    case "signed_integer_type_definition":
      return element(node.kind, node, c.of(node.range));
    case "modular_type_definition":
      return element(node.kind, node, c.of(node.modulus));
    case "fixed_point_definition":
      return node.digits
        ? element("decimal_fixed_point_definition", node, c.of(node.delta), c.of(node.digits), c.of(node.range))
        : element("ordinary_fixed_point_definition", node, c.of(node.delta), c.of(node.range));
    case "record_type_definition":
      return node.tagged
        ? element("tagged_record_type_definition", node, node.abstract, node.limited, c.of(node.record))
        : element(node.kind, node, node.limited, c.of(node.record));
    case "record_definition":
      return node.components.length === 0
        ? element("null_record_definition", node)
        : element(node.kind, node, c.all(node.components));
    case "variant_part":
      return element(node.kind, node, c.of(node.discriminant), c.all([...node.pragmas, ...node.variants]));
    case "variant":
      return element(node.kind, node, choices(c, node.choices), c.all(node.components));
    case "null_component":
    case "others_choice":
    case "unknown_discriminant_part":
      return element(node.kind, node);
    case "known_discriminant_part":
      return element(node.kind, node, c.all(node.discriminants));
    case "formal_scalar_definition":
      return element(`formal_${FORMAL_SCALARS[node.category]}_definition`, node);
    case "aspect":
      return element("aspect_specification", node, c.of(node.mark), c.of(node.definition));
    case "access_to_object_definition":
    case "access_to_subprogram_definition":
      return access(c, node, "anonymous_");
    case "array_type_definition":
      return typeDefinition(c, node, "");
    default:
      return undefined;
  }
}

/** What follows the `is` of a type or a formal type. */
export function typeDefinition(c: Converter, node: Node, prefix: "" | "formal_"): Element {
  switch (node.kind) {
    case "access_to_object_definition":
    case "access_to_subprogram_definition":
      return access(c, node, prefix);
    case "array_type_definition":
      return array(c, node, prefix);
    case "private_type_definition":
      return element(`${prefix}${node.tagged ? "tagged_" : ""}${node.kind}`, node, node.abstract, node.limited);
    case "interface_type_definition":
      return element(`${prefix}${node.modifier ?? "ordinary"}_interface`, node, c.all(node.interfaces));
    case "derived_type_definition":
      return derived(c, node, prefix !== "");
    default:
      return c.of(node);
  }
}

function derived(c: Converter, node: NodeOf<"derived_type_definition">, isFormal: boolean): Element {
  const { abstract, limited, synchronized, parent, extension, withPrivate } = node;
  const interfaces = c.all(node.interfaces);
  if (isFormal)
    return element(
      "formal_derived_type_definition",
      node,
      abstract,
      limited,
      synchronized,
      markOf(c, parent),
      interfaces,
      withPrivate,
    );
  if (withPrivate)
    return element("private_extension_definition", node, abstract, limited, synchronized, c.of(parent), interfaces);
  if (!extension) return element(node.kind, node, abstract, limited, c.of(parent));
  return element(
    "derived_record_extension_definition",
    node,
    abstract,
    limited,
    c.of(parent),
    interfaces,
    c.of(extension),
  );
}

function array(c: Converter, node: NodeOf<"array_type_definition">, prefix: string): Element {
  const marks = node.indexes.flatMap((index) => {
    const isOpen =
      index.kind === "subtype_indication" &&
      index.constraint?.kind === "range_constraint" &&
      index.constraint.range.kind === "box";
    return isOpen ? index.subtypeMark : [];
  });
  const component = componentDefinition(c, node.aliased, node.component);
  return marks.length === node.indexes.length
    ? element(`${prefix}unconstrained_array_definition`, node, c.all(marks), component)
    : element(
        `${prefix}constrained_array_definition`,
        node,
        node.indexes.map((index) => subtypeDefinition(c, index)),
        component,
      );
}

export function componentDefinition(c: Converter, aliased: boolean, subtype: Node): Element {
  return element(
    "component_definition",
    { first: subtype.first - Number(aliased), last: subtype.last },
    aliased,
    c.of(subtype),
  );
}

function access(c: Converter, node: AccessDefinition, prefix: string): Element {
  if (node.kind === "access_to_subprogram_definition") {
    const kind = `${prefix}access_to_${node.protected ? "protected_" : ""}${node.result ? "function" : "procedure"}`;
    return element(
      kind,
      node,
      node.notNull,
      c.all(node.parameters),
      ...(node.result ? subtypeParts(c, node.result) : []),
    );
  }
  const isAnonymous = prefix === "anonymous_";
  const pool = node.modifier === undefined && !isAnonymous ? "pool_specific_" : "";
  const kind = `${prefix}${pool}access_to_${node.modifier === "constant" ? "constant" : "variable"}`;
  return element(kind, node, node.notNull, isAnonymous ? markOf(c, node.designated) : c.of(node.designated));
}

/** The null exclusion and the subtype of a parameter, a result or the like, where the language has a bare mark. */
export function subtypeParts(c: Converter, subtype: Node | undefined): Part[] {
  return subtype?.kind === "subtype_indication" ? [subtype.notNull, markOf(c, subtype)] : [false, c.of(subtype)];
}

function markOf(c: Converter, indication: SubtypeIndication): Element {
  return c.of(indication.constraint ? indication : indication.subtypeMark);
}

function constraintOf(c: Converter, { subtypeMark, constraint }: SubtypeIndication): Element | undefined {
  if (constraint?.kind !== "composite_constraint") return c.of(constraint);
  const { associations } = constraint;
  const type = c.names.model.typeOf(subtypeMark);
  const isIndex = ({ value, choices }: NodeOf<"association">): boolean =>
    choices.length === 0 &&
    (denotesRange(c, value) || (type !== undefined && shapeOf(type, undefined).category === "array"));
  if (associations.every(isIndex))
    return element(
      "index_constraint",
      constraint,
      associations.map(({ value }) => discreteRange(c, value)),
    );
  const discriminants = associations.map((one) =>
    element("discriminant_association", one, c.all(one.choices), c.of(one.value)),
  );
  return element("discriminant_constraint", constraint, discriminants);
}

/** As a constraint. */
export function range(c: Converter, node: Node): Element {
  if (node.kind === "range") return element("simple_expression_range", node, c.of(node.low), c.of(node.high));
  return element("range_attribute_reference", node, c.of(node));
}

export function discreteRange(c: Converter, node: Node): Element {
  if (node.kind === "range" || isRangeAttribute(node)) {
    const constraint = range(c, node);
    return { ...constraint, kind: `discrete_${constraint.kind}` };
  }
  const parts = node.kind === "subtype_indication" ? [c.of(node.subtypeMark), constraintOf(c, node)] : [c.of(node)];
  return element("discrete_subtype_indication", node, ...parts);
}

export function subtypeDefinition(c: Converter, node: Node): Element {
  const discrete = discreteRange(c, node);
  return { ...discrete, kind: `${discrete.kind}_as_subtype_definition` };
}

export function choices(c: Converter, nodes: readonly Node[]): Element[] {
  return nodes.map((node) => (denotesRange(c, node) ? discreteRange(c, node) : c.of(node)));
}

function denotesRange(c: Converter, node: Node): boolean {
  const kind = c.names.denotation(node)?.kind;
  return isRange(node) || kind === "type" || kind === "subtype";
}
