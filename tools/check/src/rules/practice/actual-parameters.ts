import type { Node } from "@adapipe/syntax";
import { isNamed } from "../../helpers/entities.ts";
import { unwrapped } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Actual_Parameters",
  category: "practice",
  description:
    "Flags a call that gives a certain object, or the result of a certain function, for a certain parameter. " +
    "Parentheses, conversions and qualifications are looked through, and renamings are not.",
  reason: "Some values are known to be wrong for some operations.",
  parameters: {
    Forbidden: {
      type: "list",
      pattern: /^[^:]+:[^:]+:[^:]+$/,
      description: "Items subprogram:formal:actual, with full names for the first and the last.",
    },
  },
  needsParameters: true,
  example: {
    arguments: "Surroundings.Swap:Right:Surroundings.Limit",
    bad: `Swap (Count, Limit);  -- flagged`,
    good: `Swap (Count, Origin.X);`,
  },
  visits: ["application"],
  check(node, file, { Forbidden }) {
    const call = file.semantics.callOf(node);
    for (const [subprogram = "", name = "", actual = ""] of call ? Forbidden.map((item) => item.split(":")) : []) {
      const given = isNamed(call?.callee, [subprogram])
        ? call?.actuals.find(({ formal }) => formal.name.toLowerCase() === name.toLowerCase())
        : undefined;
      if (given && isNamed(sourceOf(file, given.association.value), [actual]))
        file.report(node, `${actual} must not be given for ${name}`);
    }
  },
});

function sourceOf(file: CheckedFile, value: Node): Entity | undefined {
  const node = unwrapped(value);
  if (node.kind === "qualified_expression") return sourceOf(file, node.operand);
  if (node.kind !== "application") return file.semantics.denotation(node);
  const operand = node.arguments[0]?.value;
  return file.semantics.formOf(node) === "conversion"
    ? operand && sourceOf(file, operand)
    : file.semantics.callOf(node)?.callee;
}
