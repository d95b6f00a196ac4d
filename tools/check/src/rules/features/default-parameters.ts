import { eachParameter, nameText } from "../../helpers/declarations.ts";
import { spanOf } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Default_Parameters",
  category: "features",
  description: "Flags a list of parameters in which more than N have defaults.",
  reason: "A call then leaves out values that matter.",
  parameters: { N: { type: "integer", default: 0, description: "The most parameters with a default allowed." } },
  example: {
    bad: `procedure Beep (Times : Positive := 1) is null;  -- flagged`,
    good: `procedure Beep (Times : Positive) is null;`,
  },
  visits: ["subprogram_specification", "entry_declaration"],
  check(node, file, { N }) {
    const count = eachParameter(node.parameters).filter(({ defaultExpression }) => defaultExpression).length;
    if (count > N)
      file.report(
        spanOf(node.parameters).first - 1,
        `${nameText(file, node)} has ${count === 1 ? "a parameter" : `${count} parameters`} with a default`,
      );
  },
});
