import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Deep_Library_Hierarchy",
  category: "structure",
  description: "Flags a library package or package instantiation with more than N ancestors.",
  reason: "Long names are hard to read, and the unit depends on every ancestor.",
  parameters: { N: { type: "integer", default: 3, description: "The most ancestors allowed." } },
  example: {
    arguments: "1",
    bad: `
      package Example is end Example;
      package Example.Motors is end Example.Motors;
      package Example.Motors.Brakes is end Example.Motors.Brakes;  -- flagged`,
    good: `
      package Example is end Example;
      package Example.Brakes is end Example.Brakes;`,
  },
  visits: ["package_declaration", "generic_instantiation"],
  check(node, file, { N }) {
    const count = (node.name.last - node.name.first) / 2;
    if (count > N && (node.kind === "package_declaration" || node.keyword === "package")) {
      file.report(node.name, `${nameText(file, node)} has ${count} ancestors, over the limit of ${N}`);
    }
  },
});
