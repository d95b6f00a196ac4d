import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unconditional_Exits",
  category: "features",
  description: "Flags an exit statement without `when`.",
  reason: "`exit when` shows the condition and the way out together.",
  example: {
    bad: `
      loop
         if Ready then
            exit;  -- flagged
         end if;
      end loop;`,
    good: `
      loop
         exit when Ready;
      end loop;`,
  },
  visits: ["exit_statement"],
  check(node, file) {
    if (!node.condition) file.report(node, "unconditional exit");
  },
});
