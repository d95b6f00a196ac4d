import { descendants } from "../../helpers/nodes.ts";
import { COMPOUND_EXPRESSIONS, isOutermost } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

const TERMS = [
  "identifier",
  "numeric_literal",
  "string_literal",
  "character_literal",
  "target_name",
  "if_expression",
  "case_expression",
  "quantified_expression",
  "aggregate",
  "extension_aggregate",
  "delta_aggregate",
] as const;

export default defineRule({
  name: "Maximum_Expression_Complexity",
  category: "structure",
  description:
    "Flags an expression with more than N identifiers, literals, aggregates, and conditional or quantified " +
    "expressions in it. An argument or a component of an aggregate is also judged by itself.",
  reason: "Named parts are easier to check than one long formula.",
  parameters: { N: { type: "integer", default: 10, description: "The most terms allowed." } },
  example: {
    arguments: "3",
    bad: `Count := Count * 2 + Limit * 3;  -- flagged`,
    good: `Count := Count * 2;`,
  },
  visits: COMPOUND_EXPRESSIONS,
  check(node, file, { N }) {
    if (node.last - node.first < N || !isOutermost(file, node)) return;
    const count = descendants([node], TERMS).length;
    if (count > N) file.report(node, `this expression has ${count} terms, over the limit of ${N}`);
  },
});
