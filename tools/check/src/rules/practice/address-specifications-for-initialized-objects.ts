import { ADDRESS_ITEMS, addressSpecification } from "../../helpers/addresses.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Address_Specifications_For_Initialized_Objects",
  category: "practice",
  description: "Flags the address specification of an object that has an initial value.",
  reason: "The initialization overwrites whatever is at that address.",
  example: {
    bad: `Status : Integer := 0 with Address => Count'Address;  -- flagged`,
    good: `Status : Integer with Import, Address => Count'Address;`,
  },
  visits: ADDRESS_ITEMS,
  check(node, file) {
    const object = addressSpecification(file, node)?.object;
    if (object?.declaration.kind === "object_declaration" && object.declaration.expression)
      file.report(node, `${object.name} has both an address and an initial value`);
  },
});
