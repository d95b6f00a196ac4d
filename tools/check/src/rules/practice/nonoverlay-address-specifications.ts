import { ADDRESS_ITEMS, addressSpecification } from "../../helpers/addresses.ts";
import { isDeclaredObject } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Nonoverlay_Address_Specifications",
  category: "practice",
  description: "Flags an object's address specification unless the address is that of a whole object or parameter.",
  reason: "Any other address cannot be checked against what lies there.",
  example: {
    bad: `Across : Integer with Import, Address => Origin.X'Address;  -- flagged`,
    good: `View : Point with Import, Address => Origin'Address;`,
  },
  visits: ADDRESS_ITEMS,
  check(node, file) {
    const { object, overlaid, isKnown } = addressSpecification(file, node) ?? {};
    const isWhole = overlaid?.kind === "parameter" || isDeclaredObject(overlaid);
    if (object && isKnown && !isWhole) file.report(node, `the address of ${object.name} is not that of another object`);
  },
});
