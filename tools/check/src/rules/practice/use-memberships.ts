import type { Node, OperatorName } from "@adapipe/syntax";
import { isObject } from "../../helpers/entities.ts";
import { isSameText, unwrapped } from "../../helpers/nodes.ts";
import { isOutermost, operandsOf, operationOf, predefinedOperation } from "../../helpers/operations.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_Memberships",
  category: "practice",
  description:
    "Flags a whole expression that joins with `or` only equalities, range tests and membership tests of one " +
    "variable.",
  reason: "A membership test names the variable once.",
  parameters: { Short_Circuit: { type: "boolean", description: "Also take in `or else` and `and then`." } },
  example: {
    bad: `Ready := State = Idle or State = Fault;  -- flagged`,
    good: `Ready := State in Idle | Fault;`,
  },
  visits: ["binary_operation"],
  check(node, file, { Short_Circuit }) {
    const [or, and]: [OperatorName[], OperatorName[]] = Short_Circuit
      ? [
          ["or", "or else"],
          ["and", "and then"],
        ]
      : [["or"], ["and"]];
    if (!node.steps.every(({ symbol }) => or.includes(symbol)) || !isOutermost(file, node)) return;
    const [first, ...others] = operandsOf(node).map((operand) => subjectOf(file, unwrapped(operand), and));
    if (
      !first ||
      !others.every((other) => other && isSameText(file, first, other)) ||
      !isObject(file.semantics.denotation(first))
    )
      return;
    file.report(node, `this could be a membership test of ${file.tree.nameText(first)}`);
  },
});

function subjectOf(file: CheckedFile, test: Node, and: readonly OperatorName[]): Node | undefined {
  if (test.kind === "membership_test") return test.negated ? undefined : test.tested;
  const both = operationOf(test, and);
  if (!both) return predefinedOperation(file, test, ["="])?.left;
  const [low, high] = [predefinedOperation(file, both.left, [">="]), predefinedOperation(file, both.right, ["<="])];
  return low && high && isSameText(file, low.left, high.left) ? low.left : undefined;
}
