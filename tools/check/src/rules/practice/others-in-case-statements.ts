import type { Node } from "@adapipe/syntax";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "OTHERS_In_CASE_Statements",
  category: "practice",
  description: "Flags `others` in a case statement.",
  reason: "Without it, the compiler tells of each value that is added later.",
  parameters: {
    N: {
      type: "integer",
      default: 0,
      description: "Flag it only where it is known to stand for fewer values than this. With 0, always.",
    },
  },
  example: {
    bad: `
      case State is
         when Idle => Start;
         when others => Stop;  -- flagged
      end case;`,
    good: `
      case State is
         when Idle => Start;
         when Heating | Cooling | Fault => Stop;
      end case;`,
  },
  visits: ["case_statement"],
  check(node, file, { N }) {
    const choices = node.alternatives.flatMap((alternative) => alternative.choices);
    const others = choices.at(-1);
    if (
      others?.kind !== "others_choice" ||
      (N > 0 && (valuesLeft(file, node.selector, choices.slice(0, -1)) ?? N) >= N)
    )
      return;
    file.report(others, '"others" in a case statement');
  },
});

function valuesLeft(file: CheckedFile, selector: Node, choices: readonly Node[]): bigint | undefined {
  const all = file.semantics.denotation(selector)?.bounds ?? file.semantics.typeOf(selector)?.entity?.bounds;
  let left = all && all.high - all.low + 1n;
  for (const choice of choices) {
    const bounds =
      file.semantics.staticValue(choice) === undefined ? file.semantics.staticBounds(choice) : { low: 0n, high: 0n };
    if (left === undefined || !bounds) return undefined;
    if (bounds.high >= bounds.low) left -= bounds.high - bounds.low + 1n;
  }
  return left;
}
