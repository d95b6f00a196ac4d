import { checkBegin } from "../../helpers/begins.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Uncommented_BEGIN_In_Package_Bodies",
  category: "readability",
  description:
    "Flags the `begin` of a package body that has declarations, unless a comment with just the package's name " +
    "follows it.",
  reason: "It is far from the package's heading, and looks like that of the last subprogram.",
  fix: "Adds the comment, if nothing else is on the rest of the line.",
  example: {
    bad: `
      package Counter is end Counter;
      package body Counter is
         Total : Integer;
      begin  -- flagged
         Total := 0;
      end Counter;`,
    good: `
      package Counter is end Counter;
      package body Counter is
         Total : Integer;
      begin  --  Counter
         Total := 0;
      end Counter;`,
  },
  visits: ["package_body"],
  check(node, file) {
    checkBegin(node, file);
  },
});
