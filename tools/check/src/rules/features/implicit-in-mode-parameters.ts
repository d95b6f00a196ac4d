import { isAnonymousAccess, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Implicit_IN_Mode_Parameters",
  category: "features",
  description: "Flags a parameter with no mode. Access parameters are not flagged.",
  reason: "A mode that is written was thought about.",
  fix: "Adds `in`.",
  example: {
    bad: `procedure Beep (Times : Positive) is null;  -- flagged`,
    good: `procedure Beep (Times : in Positive) is null;`,
  },
  visits: ["parameter_specification"],
  check(node, file) {
    if (node.mode || isAnonymousAccess(node.subtype)) return;
    file.report(node, `the mode of ${nameText(file, node)} is implicit`, {
      fix: [file.insertBefore(node.subtype.first, "in ")],
    });
  },
});
