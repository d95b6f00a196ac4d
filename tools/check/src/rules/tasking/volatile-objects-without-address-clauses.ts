import { isVolatile } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Volatile_Objects_Without_Address_Clauses",
  category: "tasking",
  description: "Flags a variable that is volatile or atomic, itself or by its type, and has no address specification.",
  reason: "A volatile variable mostly stands for a device register, which has a fixed address.",
  example: {
    bad: `Status : Integer with Volatile;  -- flagged`,
    good: `Status : Integer with Volatile, Import, Address => Count'Address;`,
  },
  visits: ["object_declaration"],
  check(node, file) {
    for (const name of node.constant ? [] : node.names) {
      const entity = file.semantics.declaredBy(name);
      if (isVolatile(entity) && !entity?.aspect("address"))
        file.report(name, `the volatile variable ${file.tree.text(name)} has no address`);
    }
  },
});
