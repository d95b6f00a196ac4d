// The representation clauses that `--rep-clauses` adds after a type, to show its layout.
import { type Entity, firstDeclaration, nameOf, shapeOf, typeOf } from "@adapipe/semantics";
import type { Layouts, Placement } from "@adapipe/semantics/layout";
import type { Node } from "@adapipe/syntax";
import type { Names } from "../resolved/names.ts";
import { uriOf } from "../resolved/uris.ts";
import { type Element, element, NOWHERE, type Part } from "./element.ts";

const STORAGE_UNIT = 8;
const INTEGER = "universal integer";

export function generatedClauses(names: Names, layouts: Layouts, declaration: Node): Element[] {
  const type = declaration.kind === "full_type_declaration" ? names.model.declaredBy(declaration.name) : undefined;
  const layout = type?.declaration === declaration ? layouts.of(type) : undefined;
  if (!type || !layout) return [];
  // A type that is derived from a private one has no components to name.
  const { size, componentSize, components } =
    shapeOf(typeOf(type), type.scope).category === "private"
      ? { ...layout, componentSize: undefined, components: undefined }
      : layout;
  const name = identifier(names, type);
  const places = components?.map((placement) => componentClause(names, placement)) ?? [];
  const clauses = [
    size !== undefined && attributeClause(name, "Size", size),
    componentSize !== undefined && attributeClause(name, "Component_Size", componentSize),
    places.length > 0 && made("record_representation_clause", {}, name, undefined, places),
  ].filter((clause) => clause !== false);
  return clauses.length === 0
    ? []
    : [made("comment", { text: "--gen+" }), ...clauses, made("comment", { text: "--gen-" })];
}

function made(kind: string, attributes: Record<string, string>, ...parts: Part[]): Element {
  return { ...element(kind, NOWHERE, ...parts), attributes };
}

function identifier({ program }: Names, entity: Entity): Element {
  const first = firstDeclaration(entity);
  return made("identifier", { ref_name: nameOf(first), ref: uriOf(first, program) });
}

/** Only the last bit of an empty component is negative. */
function number(value: number): Element {
  if (value >= 0) return made("integer_literal", { lit_val: String(value), type: INTEGER });
  const operand = made("parameter_association", {}, undefined, number(-value));
  return made("function_call", { type: INTEGER }, made("unary_minus_operator", { ref_name: '"-"' }), [operand]);
}

function attributeClause(type: Element, attribute: string, value: number): Element {
  const designator = made("identifier", { ref_name: attribute });
  const reference = made(`${attribute.toLowerCase()}_attribute`, {}, type, designator);
  return made("attribute_definition_clause", {}, reference, number(value));
}

function componentClause(names: Names, { component, offset, size }: Placement): Element {
  const first = offset % STORAGE_UNIT;
  const bits = made("discrete_simple_expression_range", {}, number(first), number(first + size - 1));
  return made("component_clause", {}, identifier(names, component), number((offset - first) / STORAGE_UNIT), bits);
}
