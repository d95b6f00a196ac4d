import { ADDRESS_ITEMS, addressSpecification } from "../../helpers/addresses.ts";
import { isLibraryItem } from "../../helpers/declarations.ts";
import { enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Address_Specifications_For_Local_Objects",
  category: "practice",
  description: "Flags the address specification of an object in a subprogram that is not a library unit.",
  reason: "What stands at fixed addresses should be declared where it can be found.",
  example: {
    bad: `
      procedure Poll is
         Status : Integer with Import, Address => Count'Address;  -- flagged
      begin
         Limit := Status;
      end Poll;`,
    good: `Status : Integer with Import, Address => Count'Address;`,
  },
  visits: ADDRESS_ITEMS,
  check(node, file) {
    const object = addressSpecification(file, node)?.object;
    const body = object && enclosing(file, node, ["subprogram_body"]);
    if (object && body && !isLibraryItem(file, body))
      file.report(node, `the local object ${object.name} has an address`);
  },
});
