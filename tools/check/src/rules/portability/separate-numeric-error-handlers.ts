import { simpleKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Separate_Numeric_Error_Handlers",
  category: "portability",
  description: "Flags a handler for only one of Constraint_Error and Numeric_Error.",
  reason: "Ada 83 compilers may raise either for the same fault.",
  example: {
    bad: `
      begin
         Start;
      exception
         when Constraint_Error => Stop;  -- flagged`,
    good: `
      begin
         Start;
      exception
         when Constraint_Error | Numeric_Error => Stop;`,
  },
  visits: ["exception_handler"],
  check(node, file) {
    const names = ["Constraint_Error", "Numeric_Error"];
    const missing = names.filter(
      (name) =>
        !node.choices.some(
          (choice) => simpleKey(choice) === name.toLowerCase() && file.semantics.denotation(choice)?.isStandard,
        ),
    );
    if (missing.length === 1) file.report(node, `this handler leaves out ${missing[0]}`);
  },
});
