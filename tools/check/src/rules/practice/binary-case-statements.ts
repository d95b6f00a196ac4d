import { isInteger } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Binary_Case_Statements",
  category: "practice",
  description: "Flags a case statement with two alternatives of one choice each.",
  reason: "An if statement says the same more plainly.",
  parameters: { Except_Enums: { type: "boolean", description: "Allow it for enumeration types." } },
  example: {
    bad: `
      case Count is  -- flagged
         when 0 => Start;
         when others => Stop;
      end case;`,
    good: `
      if Count = 0 then
         Start;
      else
         Stop;
      end if;`,
  },
  visits: ["case_statement"],
  check(node, file, { Except_Enums }) {
    if (node.alternatives.length !== 2 || node.alternatives.some(({ choices }) => choices.length !== 1)) return;
    if (!Except_Enums || isInteger(file.semantics.typeOf(node.selector)))
      file.report(node, "this case statement could be an if statement");
  },
});
