import type { Node, NodeOf } from "@adapipe/syntax";
import { descendants, lineOf, repetitions, spanOf } from "../../helpers/nodes.ts";
import { branchesOf, STATEMENTS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

const ATOMS = [
  "identifier",
  "operator_symbol",
  "character_literal",
  "numeric_literal",
  "string_literal",
  "null_literal",
] as const;

export default defineRule({
  name: "Duplicate_Branches",
  category: "practice",
  severity: "warning",
  description:
    "Flags a branch of an if or case statement or expression that a later branch repeats, if it reaches either " +
    "size.",
  reason:
    "A branch that was copied and not changed is a mistake. If both are right, one will be changed without the " +
    "other.",
  parameters: {
    Min_Stmt: { type: "integer", default: 4, description: "Flag branches with at least this many statements." },
    Min_Size: {
      type: "integer",
      default: 14,
      description: "Flag branches with at least this many names and literals.",
    },
    Likely_Mistakes: {
      type: "boolean",
      description:
        "Ours. Flag instead, whatever its size, a last `if` or `elsif` branch that is the same as the `else`, which " +
        "makes its condition pointless.",
    },
  },
  example: {
    arguments: "Min_Stmt=2",
    bad: `
      if Ready then
         Stop;  -- flagged
         Start;
      else
         Stop;
         Start;
      end if;`,
    good: `
      Stop;
      Start;`,
  },
  visits: ["if_statement", "case_statement", "if_expression", "case_expression"],
  check(node, file, { Min_Stmt, Min_Size, Likely_Mistakes }) {
    if (!file.isWhole) return;
    const hasElse =
      (node.kind === "if_statement" && node.elseStatements) || (node.kind === "if_expression" && node.elseExpression);
    const all = alternativesOf(node).map((parts) => ({ ...spanOf(parts), parts }));
    for (const [branch, copy] of repetitions(file, Likely_Mistakes ? (hasElse ? all.slice(-2) : []) : all)) {
      const { parts } = branch;
      const isLarge = (): boolean =>
        descendants(parts, STATEMENTS).length >= Min_Stmt || descendants(parts, ATOMS).length >= Min_Size;
      if (Likely_Mistakes ? parts.every(({ kind }) => kind === "null_statement") : !isLarge()) continue;
      file.report(branch, `this branch is the same as the one at line ${lineOf(file, copy)}`);
    }
  },
});

function alternativesOf(
  node: NodeOf<"if_statement" | "case_statement" | "if_expression" | "case_expression">,
): (readonly Node[])[] {
  if (node.kind === "case_expression") return node.alternatives.map(({ expression }) => [expression]);
  if (node.kind !== "if_expression") return branchesOf(node);
  return [
    ...node.branches.map(({ expression }) => [expression]),
    ...(node.elseExpression ? [[node.elseExpression]] : []),
  ];
}
