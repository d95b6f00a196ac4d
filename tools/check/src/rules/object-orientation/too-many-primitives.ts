import {
  declaredType,
  isInVisiblePart,
  isTaggedDeclaration,
  nameText,
  TYPE_DECLARATIONS,
} from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Too_Many_Primitives",
  category: "object-orientation",
  description:
    "Flags a tagged type in the visible part of a package that has more than N primitive operations, declared " +
    "or inherited. Predefined operators do not count.",
  reason: "Each extension and each test suite must take them all into account.",
  parameters: { N: { type: "integer", default: 20, description: "The most operations allowed." } },
  example: {
    arguments: "1",
    bad: `
      package Example is
         type Valve is tagged null record;  -- flagged
         procedure Open (This : Valve);
         procedure Close (This : Valve);
      end Example;`,
    good: `
      package Example is
         type Valve is tagged null record;
         procedure Set (This : Valve; Is_Open : Boolean);
      end Example;`,
  },
  visits: TYPE_DECLARATIONS,
  check(node, file, { N }) {
    if (!isTaggedDeclaration(node) || !isInVisiblePart(file.parent(node), node)) return;
    const count = declaredType(file, node)?.primitives.length ?? 0;
    if (count > N)
      file.report(node.name, `${nameText(file, node)} has ${count} primitive operations, over the limit of ${N}`);
  },
});
