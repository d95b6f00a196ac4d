import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Separates",
  category: "features",
  description: "Flags each subunit.",
  reason: "It sees all of its parent's body, from another file.",
  example: {
    bad: `
      procedure Example is
         procedure Reset is separate;
      begin
         Reset;
      end Example;
      separate (Example)  -- flagged
      procedure Reset is
      begin
         null;
      end Reset;`,
    good: `
      procedure Example is
         procedure Reset is null;
      begin
         Reset;
      end Example;`,
  },
  visits: ["subunit"],
  check(node, file) {
    file.report(node, `${nameText(file, node.body)} is a subunit`);
  },
});
