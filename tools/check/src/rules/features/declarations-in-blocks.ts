import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Declarations_In_Blocks",
  category: "features",
  description: "Flags a block that declares anything. Pragmas and use clauses do not count.",
  reason: "With all declarations at the top of a body, its use of the stack is plain to see.",
  example: {
    bad: `
      declare  -- flagged
         Old : constant Integer := Count;
      begin
         Limit := Old;
      end;`,
    good: `Limit := Count;`,
  },
  visits: ["block_statement"],
  check(node, file) {
    if (node.declarations?.some((item) => !isKind(item, ["pragma", "use_package_clause", "use_type_clause"]))) {
      file.report(node.name ? node.name.last + 2 : node, "block with declarations");
    }
  },
});
