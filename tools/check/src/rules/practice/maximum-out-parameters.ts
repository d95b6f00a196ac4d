import {
  eachParameter,
  isFirstDeclaration,
  isWritten,
  nameText,
  placeOf,
  SUBPROGRAMS,
} from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Maximum_OUT_Parameters",
  category: "practice",
  description: "Flags the first declaration of a subprogram with more than N parameters of mode `out` or `in out`.",
  reason: "A subprogram with many results does many things.",
  parameters: { N: { type: "integer", default: 3, description: "The most such parameters allowed." } },
  example: {
    arguments: "1",
    bad: `procedure Locate (X, Y : out Integer) is null;  -- flagged`,
    good: `procedure Locate (Place : out Point) is null;`,
  },
  visits: SUBPROGRAMS,
  check(node, file, { N }) {
    const count = eachParameter(node.specification.parameters).filter(isWritten).length;
    if (count > N && isFirstDeclaration(file, node))
      file.report(
        placeOf(node),
        `${nameText(file, node)} has ${count} out or in out parameters, over the limit of ${N}`,
      );
  },
});
