import type { Node, NodeOf, OperatorName } from "@adapipe/syntax";
import { isKind, lineOf, repetitions, unwrapped } from "../../helpers/nodes.ts";
import { LOGICAL, operandsOf } from "../../helpers/operations.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Same_Logic",
  category: "practice",
  severity: "warning",
  description: "Flags an operand that occurs again in a chain of `and`, `or`, `xor`, `and then` or `or else`.",
  reason: "The second adds nothing, so another operand was probably meant.",
  example: {
    bad: `Ready := Count > 0 and Limit > 0 and Count > 0;  -- flagged`,
    good: `Ready := Count > 0 and Limit > 0 and Level > 0.0;`,
  },
  visits: ["binary_operation"],
  check(node, file) {
    const symbol = node.steps[0]?.symbol;
    const parent = file.parent(node);
    if (!symbol || !LOGICAL.includes(symbol)) return;
    if (parent?.kind === "parenthesized_expression" && chainAround(file, parent)?.steps[0]?.symbol === symbol) return;
    for (const [operand, copy] of repetitions(file, flattened(node, symbol)))
      file.report(operand, `this operand of "${symbol}" is repeated at line ${lineOf(file, copy)}`);
  },
});

function chainAround(file: CheckedFile, operand: Node): NodeOf<"binary_operation"> | undefined {
  const parent = file.parent(operand);
  if (isKind(parent, ["operation_step", "parenthesized_expression"])) return chainAround(file, parent);
  return parent?.kind === "binary_operation" ? parent : undefined;
}

function flattened(operand: Node, symbol: OperatorName): Node[] {
  const inner = unwrapped(operand);
  return inner.kind === "binary_operation" && inner.steps[0]?.symbol === symbol
    ? operandsOf(inner).flatMap((one) => flattened(one, symbol))
    : [inner];
}
