import { isDeclaredObject, isVolatile, originalOf } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Address_Attribute_For_Non_Volatile_Objects",
  category: "practice",
  description: "Flags 'Address of a variable that is neither volatile nor atomic.",
  reason: "The compiler may keep the variable in a register while something else uses its address.",
  example: {
    bad: `
      with System;
      Reading : Integer;
      Place   : System.Address := Reading'Address;  -- flagged`,
    good: `
      with System;
      Reading : Integer with Volatile;
      Place   : System.Address := Reading'Address;`,
  },
  visits: ["attribute_reference"],
  check(node, file) {
    const parent = file.parent(node);
    if (
      node.designator.key !== "address" ||
      (parent?.kind === "attribute_definition_clause" && parent.attribute === node)
    )
      return;
    const object = originalOf(file, node.prefix);
    if (isDeclaredObject(object) && object.kind === "variable" && !isVolatile(object))
      file.report(node, `the address of ${object.name}, which is not volatile`);
  },
});
