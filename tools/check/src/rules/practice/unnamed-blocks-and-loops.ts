import { BODIES } from "../../helpers/declarations.ts";
import { descendants } from "../../helpers/nodes.ts";
import { loopsAround } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unnamed_Blocks_And_Loops",
  category: "practice",
  description: "Flags a block without a name, and a loop without one that is inside another loop or has one inside it.",
  reason: "A name shows which `end` belongs to what.",
  example: {
    bad: `
      for Row in Input'Range loop  -- flagged
         while not Ready loop  -- flagged
            Start;
         end loop;
      end loop;`,
    good: `
      Rows : for Row in Input'Range loop
         Poll : while not Ready loop
            Start;
         end loop Poll;
      end loop Rows;`,
  },
  visits: ["block_statement", "loop_statement"],
  check(node, file) {
    if (node.name) return;
    if (node.kind === "block_statement") file.report(node, "this block has no name");
    else if (loopsAround(file, node).length > 0 || descendants(node.statements, ["loop_statement"], BODIES).length > 0)
      file.report(node, "this loop is one of a nest, and has no name");
  },
});
