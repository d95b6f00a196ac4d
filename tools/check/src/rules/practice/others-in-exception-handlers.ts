import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "OTHERS_In_Exception_Handlers",
  category: "practice",
  description: "Flags a handler for others.",
  reason: "It also takes the exceptions that nobody has thought about.",
  example: {
    bad: `
      begin
         Start;
      exception
         when others => Stop;  -- flagged`,
    good: `
      begin
         Start;
      exception
         when Constraint_Error => Stop;`,
  },
  visits: ["exception_handler"],
  check(node, file) {
    for (const choice of node.choices) if (choice.kind === "others_choice") file.report(choice, "handler for others");
  },
});
