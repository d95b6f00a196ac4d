import { eachParameter, isFirstDeclaration, nameText, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Maximum_Parameters",
  category: "practice",
  description: "Flags the first declaration of a subprogram with more than N parameters.",
  reason: "A long list is easily given in the wrong order.",
  parameters: { N: { type: "integer", default: 6, description: "The most parameters allowed." } },
  example: {
    arguments: "2",
    bad: `procedure Draw (X1, Y1, X2, Y2 : Integer) is null;  -- flagged`,
    good: `procedure Draw (From, To : Point) is null;`,
  },
  visits: SUBPROGRAMS,
  check(node, file, { N }) {
    const count = eachParameter(node.specification.parameters).length;
    if (count > N && isFirstDeclaration(file, node))
      file.report(placeOf(node), `${nameText(file, node)} has ${count} parameters, over the limit of ${N}`);
  },
});
