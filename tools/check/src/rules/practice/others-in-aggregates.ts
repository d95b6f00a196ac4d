import type { Node } from "@adapipe/syntax";
import { isSubtype } from "../../helpers/entities.ts";
import { hasOthers, isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "OTHERS_In_Aggregates",
  category: "practice",
  description:
    "Flags `others` in an extension aggregate, and in any other aggregate unless it stands for all components " +
    "or all but one.",
  reason: "A component that is added later gets that value unnoticed.",
  example: {
    bad: `Input := (1 => 5, 2 => 7, others => 0);  -- flagged`,
    good: `Input := (1 => 5, 2 => 7, 3 .. 8 => 0);`,
  },
  visits: ["aggregate", "extension_aggregate"],
  check(node, file) {
    const [first] = node.associations;
    const last = node.associations.at(-1);
    if (last?.kind !== "association" || !hasOthers(last)) return;
    const [choice, ...more] = first?.kind === "association" ? first.choices : [];
    const isMany = (one: Node): boolean =>
      isKind(one, ["range", "subtype_indication"]) ||
      (one.kind === "attribute_reference" && one.designator.key === "range") ||
      isSubtype(file.semantics.denotation(one));
    const namesMany =
      node.associations.length > 2 ||
      more.length > 0 ||
      first?.kind !== "association" ||
      (first !== last && choice !== undefined && isMany(choice));
    if (node.kind === "extension_aggregate" || namesMany) file.report(last, '"others" in an aggregate');
  },
});
