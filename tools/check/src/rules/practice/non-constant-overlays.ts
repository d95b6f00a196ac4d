import { ADDRESS_ITEMS, addressSpecification } from "../../helpers/addresses.ts";
import { isWritten } from "../../helpers/declarations.ts";
import { isVolatile } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Non_Constant_Overlays",
  category: "practice",
  description:
    "Flags an object at the address of a variable, unless it is a volatile variable and the other is volatile " +
    "or a parameter.",
  reason: "The compiler assumes that a write to one does not change the other.",
  example: {
    bad: `View : Integer with Import, Address => Count'Address;  -- flagged`,
    good: `
      Raw  : Integer with Volatile;
      View : Integer with Import, Volatile, Address => Raw'Address;`,
  },
  visits: ADDRESS_ITEMS,
  check(node, file) {
    const { object, overlaid } = addressSpecification(file, node) ?? {};
    const isParameter = overlaid?.declaration.kind === "parameter_specification" && isWritten(overlaid.declaration);
    if (!object || !overlaid || (overlaid.kind !== "variable" && !isParameter)) return;
    if (object.kind === "constant" || !isVolatile(object) || (!isParameter && !isVolatile(overlaid)))
      file.report(node, `${object.name} overlays the variable ${overlaid.name} unsafely`);
  },
});
