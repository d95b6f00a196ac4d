import {
  type BodyFields,
  type ConcurrentDeclaration,
  type Iterator,
  type Node,
  type NodeOf,
  type SubprogramSpecification,
  Token,
} from "@adapipe/syntax";
import { declarationKind, numberKind, objectKind, syntacticKind } from "../resolved/declaration-kinds.ts";
import { componentDefinition, subtypeDefinition, subtypeParts, typeDefinition } from "./definitions.ts";
import { type Converter, type Element, element, type Part, withMore } from "./element.ts";
import { associations, bareName } from "./names.ts";
import { handledParts } from "./statements.ts";

export function declaration(c: Converter, node: Node): Element | undefined {
  switch (node.kind) {
    case "object_declaration":
      return element(
        objectKind(node, c.tree.tokens),
        node,
        c.all(node.names),
        node.aliased,
        c.of(node.subtype),
        c.of(node.expression),
        c.all(node.aspects),
      );
    case "number_declaration": {
      const kind = numberKind(node, c.tree.tokens, node.names[0] && c.names.model.declaredBy(node.names[0]));
      return withMore(element(kind, node, c.all(node.names), c.of(node.expression)), "aspect", c.all(node.aspects));
    }
    case "parameter_specification":
    case "formal_object_declaration": {
      const aliased = node.kind === "parameter_specification" ? [node.aliased] : [];
      const parts = [
        c.all(node.names),
        ...aliased,
        ...subtypeParts(c, node.subtype),
        c.of(node.defaultExpression),
        c.all(node.aspects),
      ];
      return { ...element(node.kind, node, ...parts), attributes: { mode: node.mode ?? "in" } };
    }
    case "loop_parameter_specification":
    case "iterator_specification":
      return withMore(iterator(c, node), "filter", node.filter ? [c.of(node.filter)] : []);
    case "entry_index_specification":
      return withMore(
        element(node.kind, node, [c.of(node.name)], subtypeDefinition(c, node.family)),
        "aspect",
        c.all(node.aspects),
      );
    case "generic_declaration":
      return generic(c, node);
    default: {
      const parts = typeParts(c, node) ?? subprogramParts(c, node) ?? unitParts(c, node) ?? objectParts(c, node);
      const more = node.kind === "formal_type_declaration" && node.defaultSubtype ? [c.of(node.defaultSubtype)] : [];
      return parts && withMore(element(syntacticKind(node), node, ...parts), "default_subtype", more);
    }
  }
}

function typeParts(c: Converter, node: Node): Part[] | undefined {
  switch (node.kind) {
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
      return [
        [c.of(node.name)],
        c.of(node.discriminantPart),
        typeDefinition(c, node.definition, ""),
        c.all(node.aspects),
      ];
    case "formal_type_declaration": {
      const view = node.definition ? typeDefinition(c, node.definition, "formal_") : node.tagged;
      return [[c.of(node.name)], c.of(node.discriminantPart), view, c.all(node.aspects)];
    }
    case "incomplete_type_declaration":
      return [[c.of(node.name)], c.of(node.discriminantPart), c.all(node.aspects)];
    case "subtype_declaration":
      return [[c.of(node.name)], c.of(node.subtype), c.all(node.aspects)];
    case "task_type_declaration":
    case "protected_type_declaration":
      return [
        [c.of(node.name)],
        c.of(node.discriminantPart),
        c.all(node.aspects),
        c.all(node.interfaces),
        concurrentDefinition(c, node),
      ];
    case "single_task_declaration":
    case "single_protected_declaration":
      return [[c.of(node.name)], c.all(node.aspects), c.all(node.interfaces), concurrentDefinition(c, node)];
    default:
      return undefined;
  }
}

/** A task without `is` has none. */
function concurrentDefinition(c: Converter, node: ConcurrentDeclaration): Element | undefined {
  const { visibleDeclarations: visible, privateDeclarations: hidden, endName } = node;
  const end = endName ? endName.first - 1 : node.last - 1;
  if (c.tree.tokens.kind(end) !== Token.End && visible.length === 0 && !hidden) return undefined;
  const span = { first: visible[0]?.first ?? (hidden ? (hidden[0]?.first ?? end) - 1 : end), last: node.last - 1 };
  return element(
    node.kind.includes("task") ? "task_definition" : "protected_definition",
    span,
    c.all(visible),
    c.all(hidden),
  );
}

function objectParts(c: Converter, node: Node): Part[] | undefined {
  switch (node.kind) {
    case "component_declaration":
      return [
        c.all(node.names),
        node.aliased,
        componentDefinition(c, node.aliased, node.subtype),
        c.of(node.defaultExpression),
        c.all(node.aspects),
      ];
    case "discriminant_specification":
      return [c.all(node.names), ...subtypeParts(c, node.subtype), c.of(node.defaultExpression), c.all(node.aspects)];
    case "exception_declaration":
      return [c.all(node.names), c.all(node.aspects)];
    case "object_renaming_declaration":
      return [[c.of(node.name)], ...subtypeParts(c, node.subtype), c.of(node.renamed), c.all(node.aspects)];
    case "exception_renaming_declaration":
    case "package_renaming_declaration":
    case "generic_renaming_declaration":
      return [[c.of(node.name)], c.of(node.renamed), c.all(node.aspects)];
    default:
      return undefined;
  }
}

function overriding({ overriding: indicator }: Pick<SubprogramSpecification, "overriding">): Part[] {
  return [indicator === "overriding", indicator === "not overriding"];
}

function profile(c: Converter, { name, parameters, isFunction, result }: SubprogramSpecification): Part[] {
  return [[c.of(name)], c.all(parameters), ...(isFunction ? subtypeParts(c, result) : [])];
}

function body(c: Converter, { declarations, handledStatements }: BodyFields): Part[] {
  return [c.all(declarations), ...handledParts(c, handledStatements)];
}

function subprogramParts(c: Converter, node: Node): Part[] | undefined {
  if (!("specification" in node)) return undefined;
  const aspects = c.all(node.aspects);
  if (node.kind === "formal_subprogram_declaration") {
    return [
      ...profile(c, node.specification),
      node.subprogramDefault && bareName(c, node.subprogramDefault),
      node.abstract,
      aspects,
    ];
  }
  const head = [...overriding(node.specification), ...profile(c, node.specification)];
  switch (node.kind) {
    case "subprogram_declaration":
    case "abstract_subprogram_declaration":
      return [...head, node.kind === "abstract_subprogram_declaration", aspects];
    case "subprogram_body":
      return [...head, aspects, ...body(c, node)];
    case "subprogram_renaming_declaration":
      return [...head, bareName(c, node.renamed), aspects];
    case "subprogram_body_stub":
      return [...head, aspects];
    // The parser lets a procedure have an expression and a function be null, with an error.
    case "expression_function_declaration":
      return node.specification.isFunction ? [...head, c.of(node.expression), aspects] : undefined;
    case "null_procedure_declaration":
      return node.specification.isFunction ? undefined : [...head, aspects];
  }
}

function unitParts(c: Converter, node: Node): Part[] | undefined {
  switch (node.kind) {
    case "package_declaration":
      return [[c.of(node.name)], c.all(node.aspects), c.all(node.visibleDeclarations), c.all(node.privateDeclarations)];
    case "package_body":
    case "task_body":
      return [[c.of(node.name)], c.all(node.aspects), ...body(c, node)];
    case "protected_body":
      return [[c.of(node.name)], c.all(node.aspects), c.all(node.declarations)];
    case "package_body_stub":
    case "task_body_stub":
    case "protected_body_stub":
      return [[c.of(node.name)], c.all(node.aspects)];
    case "entry_declaration":
      return [
        ...overriding(node),
        [c.of(node.name)],
        node.family && subtypeDefinition(c, node.family),
        c.all(node.parameters),
        c.all(node.aspects),
      ];
    case "entry_body":
      return [
        [c.of(node.name)],
        c.of(node.index),
        c.all(node.parameters),
        c.all(node.aspects),
        c.of(node.barrier),
        ...body(c, node),
      ];
    case "generic_instantiation":
    case "formal_package_declaration": {
      const head = node.kind === "generic_instantiation" && node.keyword !== "package" ? overriding(node) : [];
      const actuals = syntacticKind(node).endsWith("with_box")
        ? []
        : [associations(c, "generic_association", node.actuals)];
      return [...head, [c.of(node.name)], bareName(c, node.generic), ...actuals, c.all(node.aspects)];
    }
    default:
      return undefined;
  }
}

function generic(c: Converter, node: NodeOf<"generic_declaration">): Element | undefined {
  const { unit } = node;
  const isSubprogram = unit.kind === "subprogram_declaration";
  if (!isSubprogram && unit.kind !== "package_declaration") return undefined;
  const parts = isSubprogram ? [...profile(c, unit.specification), c.all(unit.aspects)] : (unitParts(c, unit) ?? []);
  return element(`generic_${syntacticKind(unit)}`, node, c.all(node.formals), ...parts);
}

function iterator(c: Converter, node: Iterator): Element {
  const name = [c.of(node.name)];
  if (node.kind === "iterator_specification") {
    return element(syntacticKind(node), node, name, c.of(node.subtype), node.reverse, c.of(node.iterable));
  }
  const entity = c.names.model.declaredBy(node.name);
  const kind = entity ? declarationKind(node, entity) : node.kind;
  const [domain, ...more] = node.choices;
  const base =
    kind === node.kind && !node.subtype
      ? element(kind, node, name, node.reverse, domain && subtypeDefinition(c, domain))
      : element("generalized_iterator_specification", node, name, c.of(node.subtype), node.reverse, c.of(domain));
  return withMore(base, "choices", c.all(more));
}
