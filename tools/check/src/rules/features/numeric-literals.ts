import type { Node } from "@adapipe/syntax";
import { ancestors, isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

const NAMING = [
  "number_declaration",
  "aspect",
  "attribute_definition_clause",
  "enumeration_representation_clause",
  "record_representation_clause",
  "at_clause",
] as const;

export default defineRule({
  name: "Numeric_Literals",
  category: "features",
  description:
    "Flags a numeric literal outside constants, named numbers, aspects and representation clauses. An integer " +
    "up to N, an exponent and the dimension of an array attribute are not flagged.",
  reason: "A constant says what the number means, and is changed in one place.",
  parameters: {
    N: { type: "integer", default: 1, description: "The greatest integer allowed." },
    All: { type: "boolean", description: "Flag integers of every size." },
    Statements_Only: { type: "boolean", description: "Flag only literals in statements." },
  },
  example: {
    bad: `Seconds : Integer := Count * 3_600;  -- flagged`,
    good: `
      Hour    : constant := 3_600;
      Seconds : Integer := Count * Hour;`,
  },
  visits: ["numeric_literal"],
  check(node, file, { N, All, Statements_Only }) {
    const text = file.tree.text(node);
    const isWhole = !text.includes(".");
    if (isWhole && !All && (/^\d+$/.test(text) ? Number(text) : (file.semantics.staticValue(node) ?? Infinity)) <= N)
      return;
    const around = ancestors(file, node);
    const [parent, holder] = around;
    if (isWhole && parent?.kind === "operation_step" && parent.symbol === "**") return;
    const attribute =
      holder?.kind === "application" && holder.prefix.kind === "attribute_reference"
        ? holder.prefix.designator.key
        : "";
    if (parent?.kind === "association" && ["first", "last", "length", "range"].includes(attribute)) return;
    const isNaming = (outer: Node): boolean =>
      isKind(outer, NAMING) ||
      (outer.kind === "object_declaration" && outer.constant && node.first > outer.subtype.last);
    const nearest = around.find((outer) => /_statement$|_declaration$|_body$|_instantiation$/.test(outer.kind));
    if (around.some(isNaming) || (Statements_Only && !nearest?.kind.endsWith("_statement"))) return;
    file.report(node, `the literal ${text} has no name`);
  },
});
