import type { Node } from "@adapipe/syntax";
import { descendants, simpleKey } from "../../helpers/nodes.ts";
import { soleStatement } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";
import type { Type } from "../../semantics/model.ts";

export default defineRule({
  name: "Use_Array_Slices",
  category: "practice",
  description:
    "Flags a for loop that only copies the components of one array to another of its type, or sets them to a " +
    "static value.",
  reason: "One assignment says the same, and is faster.",
  example: {
    bad: `
      for Index in Input'Range loop  -- flagged
         Saved (Index) := Input (Index);
      end loop;`,
    good: `Saved := Input;`,
  },
  visits: ["loop_statement"],
  check(node, file) {
    const [{ scheme }, statement] = [node, soleStatement(node.statements)];
    if (scheme?.kind !== "loop_parameter_specification" || scheme.filter || statement?.kind !== "assignment_statement")
      return;
    const arrayOf = (name: Node): Type | undefined => {
      if (
        name.kind !== "application" ||
        name.arguments.length !== 1 ||
        simpleKey(name.arguments[0]?.value) !== scheme.name.key
      )
        return undefined;
      const isFixed = descendants([name.prefix], ["identifier"]).every(({ key }) => key !== scheme.name.key);
      return isFixed && file.semantics.formOf(name) === "index" ? file.semantics.typeOf(name.prefix) : undefined;
    };
    const target = arrayOf(statement.variable);
    if (target && (arrayOf(statement.expression) === target || file.semantics.isStatic(statement.expression)))
      file.report(node, "this loop could be one assignment");
  },
});
