import { FORBIDDING, isForbidden } from "../../helpers/forbidding.ts";
import { aspectKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Forbidden_Aspects",
  category: "portability",
  description:
    "Flags the aspects that are named. Pre and Pre'Class are different names. An exemption may name single " +
    "aspects.",
  reason: "A standard may rule out aspects that some of its compilers lack, or whose effect is hard to verify.",
  parameters: FORBIDDING,
  needsParameters: true,
  example: {
    arguments: "Pack",
    bad: `type Flags is array (1 .. 8) of Boolean with Pack;  -- flagged`,
    good: `type Flags is array (1 .. 8) of Boolean with Component_Size => 1;`,
  },
  visits: ["aspect"],
  check(node, file, parameters) {
    const parameter = aspectKey(file, node);
    if (isForbidden(parameter, parameters))
      file.report(node, `use of the aspect ${file.tree.nameText(node.mark)}`, { parameter });
  },
});
