import type { Node } from "@adapipe/syntax";
import { isKind, unwrapped, withoutArguments } from "../../helpers/nodes.ts";
import { operandsOf } from "../../helpers/operations.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Universal_Ranges",
  category: "spark",
  description:
    "Flags a range in an index constraint, an array definition or a for loop if both bounds are of type " +
    "universal_integer.",
  reason: "Its type is then Integer, without a word about that.",
  example: {
    bad: `
      for Step in 1 .. 3 loop  -- flagged
         Start;
      end loop;`,
    good: `
      for Step in Positive range 1 .. 3 loop
         Start;
      end loop;`,
  },
  visits: ["range"],
  check(node, file) {
    const parent = file.parent(node);
    const holder = parent?.kind === "association" ? file.parent(parent) : parent;
    if (!isKind(holder, ["composite_constraint", "array_type_definition", "loop_parameter_specification"])) return;
    if (isUniversal(file, node.low) && isUniversal(file, node.high))
      file.report(node, "both bounds of this range are universal integers");
  },
});

function isUniversal(file: CheckedFile, bound: Node): boolean {
  const node = unwrapped(bound);
  if (node.kind === "unary_operation") return isUniversal(file, node.operand);
  if (node.kind === "binary_operation") return operandsOf(node).every((operand) => isUniversal(file, operand));
  const name = withoutArguments(node);
  if (name.kind === "attribute_reference")
    return /^(?:length|pos|size|count|width|digits|modulus|alignment|component_size)$/.test(name.designator.key);
  return node.kind === "numeric_literal" || file.semantics.denotation(node)?.kind === "number";
}
