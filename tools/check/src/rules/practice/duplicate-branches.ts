import type { Node, NodeOf } from "@adapipe/syntax";
import { descendants, isSameText, lineOf, repetitions, spanOf } from "../../helpers/nodes.ts";
import { branchesOf, STATEMENTS } from "../../helpers/statements.ts";
import { type CheckedFile, defineRule, type Span } from "../../rule.ts";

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
  description: "Flags a branch of an if or case statement that a later branch repeats, if it exceeds either size.",
  reason:
    "A branch that was copied and not changed is a mistake. If both are right, one will be changed without the " +
    "other.",
  parameters: {
    Min_Stmt: { type: "integer", default: 4, description: "Flag branches with more than this many statements." },
    Min_Size: {
      type: "integer",
      default: 14,
      description: "Flag branches with more than this many names and literals.",
    },
    Likely_Mistakes: {
      type: "boolean",
      description:
        "Not in GNATcheck. Flag instead a choice that makes no difference, whatever its size and in expressions too: a last " +
        "branch that is the same as the `else`, or a case whose alternatives are all the same.",
    },
  },
  example: {
    arguments: "Min_Stmt=1",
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
    if (!file.isWhole || (!Likely_Mistakes && node.kind.endsWith("expression"))) return;
    const all = alternativesOf(node).map((parts) => ({ ...spanOf(parts), parts }));
    const isLarge = (parts: readonly Node[]): boolean =>
      descendants(parts, STATEMENTS).length > Min_Stmt || descendants(parts, ATOMS).length > Min_Size;
    for (const [branch, copy] of repetitions(file, Likely_Mistakes ? pointless(file, node, all) : all)) {
      const isFlagged = Likely_Mistakes
        ? branch.parts.some(({ kind }) => kind !== "null_statement")
        : isLarge(branch.parts);
      if (isFlagged) file.report(branch, `this branch is the same as the one at line ${lineOf(file, copy)}`);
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

/** The two branches that would be the same if a choice made no difference. */
function pointless<Branch extends Span>(file: CheckedFile, node: Node, all: readonly Branch[]): readonly Branch[] {
  if (node.kind === "if_statement") return node.elseStatements ? all.slice(-2) : [];
  if (node.kind === "if_expression") return node.elseExpression ? all.slice(-2) : [];
  return all.every((branch) => isSameText(file, branch, all[0] ?? branch)) ? all.slice(0, 2) : [];
}
