import { checkBegin } from "../../helpers/begins.ts";
import { BODIES } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Uncommented_BEGIN",
  category: "readability",
  description:
    "Flags the `begin` of a body that has declarations, unless a comment with just the body's name follows it.",
  reason: "After nested bodies, it is hard to see whose statements begin.",
  fix: "Adds the comment, if nothing else is on the rest of the line.",
  example: {
    bad: `
      procedure Example is
         Total : Integer;
      begin  -- flagged
         Total := 0;
      end Example;`,
    good: `
      procedure Example is
         Total : Integer;
      begin  --  Example
         Total := 0;
      end Example;`,
  },
  visits: BODIES,
  check(node, file) {
    checkBegin(node, file);
  },
});
