// What ASIS calls each kind of declaration. Element names and the kinds in URIs both come from here.
import { type Entity, shapeOf, typeOf } from "@adapipe/semantics";
import { type Node, type NodeOf, Token, type Tokens, walk } from "@adapipe/syntax";

/** `entity` is one that the declaration declares. */
export function declarationKind(node: Node, entity: Entity): string {
  if (entity.generic && !entity.instantiation) return `${entity.kind}_declaration`;
  switch (node.kind) {
    case "object_declaration":
      return objectKind(node, entity.tree.tokens);
    case "number_declaration":
      return numberKind(node, entity.tree.tokens, entity);
    case "loop_parameter_specification":
      return loopParameterKind(node, entity);
    default:
      return syntacticKind(node);
  }
}

export function objectKind({ first, constant, expression }: NodeOf<"object_declaration">, tokens: Tokens): string {
  if (tokens.kind(first - 1) === Token.Return) return `return_${constant ? "constant" : "variable"}_specification`;
  return `${!constant ? "variable" : expression ? "constant" : "deferred_constant"}_declaration`;
}

/** Where the value's type is not known, a real literal in it is the best sign. */
export function numberKind({ expression }: NodeOf<"number_declaration">, tokens: Tokens, entity?: Entity): string {
  const category = entity ? shapeOf(typeOf(entity), undefined).category : "unknown";
  let isReal = category === "universal_real";
  if (category === "unknown") {
    walk(
      expression,
      ({ kind, first }) => void (isReal ||= kind === "numeric_literal" && tokens.text(first).includes(".")),
    );
  }
  return `${isReal ? "real" : "integer"}_number_declaration`;
}

function loopParameterKind({ choices: [domain] }: NodeOf<"loop_parameter_specification">, entity: Entity): string {
  const attribute = domain?.kind === "application" ? domain.prefix : domain;
  const isRange =
    domain?.kind === "range" ||
    domain?.kind === "subtype_indication" ||
    (attribute?.kind === "attribute_reference" && attribute.designator.key === "range");
  // An iterator's cursor is seldom discrete, and the parameter of a loop over a subtype always is.
  const { category } = shapeOf(typeOf(entity), undefined);
  const isCursor = !isRange && ["record", "private", "access", "array"].includes(category);
  return isCursor ? "generalized_iterator_specification" : "loop_parameter_specification";
}

const RENAMED: Partial<Record<Node["kind"], string>> = {
  full_type_declaration: "ordinary_type_declaration",
  iterator_specification: "element_iterator_specification",
  exception_handler: "choice_parameter_specification",
  parallel_specification: "loop_parameter_specification",
  defining_name: "parameter_specification",
  pattern_binding: "constant_declaration",
};

export function syntacticKind(node: Node): string {
  switch (node.kind) {
    case "incomplete_type_declaration":
      return node.tagged ? "tagged_incomplete_type_declaration" : node.kind;
    case "formal_type_declaration":
      return node.definition ? node.kind : "formal_incomplete_type_declaration";
    case "formal_package_declaration":
      return hasOnlyBox(node) ? "formal_package_declaration_with_box" : node.kind;
    case "generic_instantiation":
      return `${node.keyword}_instantiation`;
    case "generic_renaming_declaration":
      return `generic_${node.keyword}_renaming_declaration`;
    default: {
      const keyword = "specification" in node && node.specification.isFunction ? "function" : "procedure";
      const kind = node.kind.replace(/^abstract_/, "").replace("subprogram", keyword);
      return RENAMED[node.kind] ?? kind.replace(/_body$/, "_body_declaration");
    }
  }
}

function hasOnlyBox({ actuals: [first, second] }: NodeOf<"formal_package_declaration">): boolean {
  return !second && first?.choices.length === 0 && first.value.kind === "box";
}
