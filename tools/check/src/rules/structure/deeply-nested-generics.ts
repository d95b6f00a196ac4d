import { ancestors } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Deeply_Nested_Generics",
  category: "structure",
  description: "Flags a generic unit that is inside more than N generic declarations.",
  reason: "It takes an instantiation at each level to use it.",
  parameters: { N: { type: "integer", default: 1, description: "The most generic declarations allowed around one." } },
  example: {
    arguments: "0",
    bad: `
      generic
      package Example is
         generic  -- flagged
         procedure Visit;
      end Example;`,
    good: `
      generic
      package Example is
         procedure Visit (Action : access procedure);
      end Example;`,
  },
  visits: ["generic_declaration"],
  check(node, file, { N }) {
    const depth = ancestors(file, node).filter(({ kind }) => kind === "generic_declaration").length;
    if (depth > N) file.report(node, `this generic unit is nested ${depth} deep, over the limit of ${N}`);
  },
});
