import {
  CONCURRENT_DECLARATIONS,
  entityOf,
  isFirstDeclaration,
  isInRoutine,
  nameText,
  placeOf,
} from "../../helpers/declarations.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Nested_Subprograms",
  category: "practice",
  description:
    "Flags the first declaration of a subprogram inside a subprogram, a task or an entry. Protected subprograms " +
    "and null procedures are not flagged.",
  reason: "It can use its parent's variables unseen, and cannot be tested alone.",
  example: {
    bad: `function Twice return Integer is (2 * Count);  -- flagged`,
    good: `
      package Example is
         function Twice (N : Integer) return Integer is (2 * N);
      end Example;`,
  },
  visits: [
    "subprogram_declaration",
    "subprogram_body",
    "subprogram_body_stub",
    "expression_function_declaration",
    "generic_instantiation",
  ],
  check(node, file) {
    const parent = file.parent(node);
    if (
      (node.kind === "generic_instantiation" && node.keyword === "package") ||
      isKind(parent, [...CONCURRENT_DECLARATIONS, "protected_body"])
    )
      return;
    if (!isInRoutine(file, node) || !isFirstDeclaration(file, node)) return;
    const siblings =
      node.kind === "subprogram_declaration" && parent && "declarations" in parent ? (parent.declarations ?? []) : [];
    const isNull = siblings.some(
      (item) => item.kind === "null_procedure_declaration" && entityOf(file, item)?.first.declaration === node,
    );
    if (!isNull) file.report(placeOf(node), `${nameText(file, node)} is a nested subprogram`);
  },
});
