import { calleesIn } from "../../helpers/calls.ts";
import { isLocalObject } from "../../helpers/declarations.ts";
import { isDeclaredObject, isInteger } from "../../helpers/entities.ts";
import { contains, descendants, isSameText } from "../../helpers/nodes.ts";
import { predefinedOperation, RELATIONS } from "../../helpers/operations.ts";
import { loopsLeft } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_For_Loops",
  category: "practice",
  description:
    "Flags a while loop that compares a local integer variable and ends by adding or subtracting 1, if the " +
    "variable is written nowhere else and not used afterwards.",
  reason: "A for loop cannot forget the step, or run past the end.",
  parameters: {
    No_Exit: { type: "boolean", description: "Flag only loops that no exit statement leaves." },
    No_Function: { type: "boolean", description: "Flag only loops whose bound calls no function." },
  },
  example: {
    bad: `
      Index : Integer := 1;
      begin
         while Index <= Limit loop  -- flagged
            Start;
            Index := Index + 1;
         end loop;`,
    good: `
      for Index in 1 .. Limit loop
         Start;
      end loop;`,
  },
  visits: ["loop_statement"],
  check(node, file, { No_Exit, No_Function }) {
    const last = node.statements.at(-1);
    if (node.scheme?.kind !== "while_scheme" || last?.kind !== "assignment_statement") return;
    const [test, step] = [
      predefinedOperation(file, node.scheme.condition, RELATIONS),
      predefinedOperation(file, last.expression, ["+", "-"]),
    ];
    if (
      !test ||
      !step ||
      file.tree.text(step.right) !== "1" ||
      !isSameText(file, test.left, last.variable) ||
      !isSameText(file, step.left, last.variable)
    )
      return;
    const counter = file.semantics.denotation(last.variable);
    if (!isDeclaredObject(counter) || counter.tree !== file.tree || !isInteger(counter.type) || !isLocalObject(counter))
      return;
    if (
      file.semantics
        .referencesTo(counter)
        .some((use) => use.node.first > node.last || (use.kind === "write" && !contains(last, use.node)))
    )
      return;
    if (
      No_Exit &&
      descendants(node.statements, ["exit_statement"]).some((exit) => loopsLeft(file, exit).includes(node))
    )
      return;
    if (!No_Function || calleesIn(file, test.right).every(({ name }) => name.startsWith('"')))
      file.report(node, "this while loop could be a for loop");
  },
});
