import type { Node } from "@adapipe/syntax";
import { mayVary } from "../../helpers/entities.ts";
import { isKind, repetitions } from "../../helpers/nodes.ts";
import { operandsOf, operationOf } from "../../helpers/operations.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Suspicious_Equalities",
  category: "practice",
  severity: "warning",
  description: "Flags `X = A and X = B`, and `X /= A or X /= B`, where A and B are literals.",
  reason: "The first is never true and the second always is. The other operator was meant.",
  example: {
    bad: `Ready := State /= Idle or State /= Fault;  -- flagged`,
    good: `Ready := State /= Idle and State /= Fault;`,
  },
  visits: ["binary_operation"],
  check(node, file) {
    const logic = node.steps[0]?.symbol ?? "";
    const symbol = logic.startsWith("and") ? "=" : logic.startsWith("or") ? "/=" : undefined;
    if (!symbol) return;
    const tests = operandsOf(node).flatMap((operand) => operationOf(operand, [symbol]) ?? []);
    const subjects =
      tests.length < 2
        ? []
        : tests.flatMap(({ left, right }) => (isLiteral(file, right) ? left : isLiteral(file, left) ? right : []));
    const [subject] = repetitions(file, subjects).find(([one]) => !mayVary(file, one)) ?? [];
    if (subject)
      file.report(
        node,
        `${file.tree.nameText(subject)} is compared with two values, so this is ${symbol === "=" ? "never" : "always"} true`,
      );
  },
});

function isLiteral(file: CheckedFile, node: Node): boolean {
  return (
    isKind(node, ["numeric_literal", "character_literal", "string_literal"]) ||
    file.semantics.denotation(node)?.kind === "literal"
  );
}
