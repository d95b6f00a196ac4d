import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Generic_IN_OUT_Objects",
  category: "features",
  description: "Flags a generic formal object of mode `in out`.",
  reason: "It is another name for a variable, which the instance changes unseen.",
  example: {
    bad: `
      generic
         Total : in out Integer;  -- flagged
      package Example is end Example;`,
    good: `
      generic
         Initial : Integer;
      package Example is end Example;`,
  },
  visits: ["formal_object_declaration"],
  check(node, file) {
    if (node.mode === "in out") file.report(node, `the formal object ${nameText(file, node)} has mode in out`);
  },
});
