import { isSubtype } from "../../helpers/entities.ts";
import { isKind, withoutArguments } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Enumeration_Ranges_In_CASE_Statements",
  category: "practice",
  description: "Flags a range or a subtype as a choice in a case statement over an enumeration type.",
  reason: "A literal that is added later falls into the range without a word from the compiler.",
  example: {
    bad: `
      case State is
         when Idle .. Cooling => Start;  -- flagged
         when Fault => Stop;
      end case;`,
    good: `
      case State is
         when Idle | Heating | Cooling => Start;
         when Fault => Stop;
      end case;`,
  },
  visits: ["case_statement"],
  check(node, file) {
    if (file.semantics.typeOf(node.selector)?.category !== "enumeration") return;
    for (const choice of node.alternatives.flatMap(({ choices }) => choices)) {
      const name = withoutArguments(choice);
      const isRange =
        isKind(choice, ["range", "subtype_indication"]) ||
        (name.kind === "attribute_reference" && name.designator.key === "range");
      if (isRange || isSubtype(file.semantics.denotation(choice)))
        file.report(choice, "range of enumeration values as a choice");
    }
  },
});
