import { ADDRESS_ITEMS, addressSpecification } from "../../helpers/addresses.ts";
import { isDeclaredObject } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Not_Imported_Overlays",
  category: "practice",
  description: "Flags an object at the address of another, unless it is imported.",
  reason: "Its default initialization may overwrite the other.",
  example: {
    bad: `View : Integer with Address => Count'Address;  -- flagged`,
    good: `View : Integer with Import, Address => Count'Address;`,
  },
  visits: ADDRESS_ITEMS,
  check(node, file) {
    const { object, overlaid } = addressSpecification(file, node) ?? {};
    if (object && isDeclaredObject(overlaid) && !object.aspect("import"))
      file.report(node, `${object.name} overlays ${overlaid.name} and is not imported`);
  },
});
