import { ADDRESS_ITEMS, addressSpecification } from "../../helpers/addresses.ts";
import { isWritten } from "../../helpers/declarations.ts";
import { isVolatile } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Constant_Overlays",
  category: "practice",
  description:
    "Flags an object at the address of a constant or an `in` parameter, unless it is constant too and neither " +
    "is volatile.",
  reason: "The compiler assumes that the constant never changes.",
  example: {
    bad: `
      Top  : constant Integer := Sample;
      View : Integer with Import, Address => Top'Address;  -- flagged`,
    good: `
      Top  : constant Integer := Sample;
      View : constant Integer with Import, Address => Top'Address;`,
  },
  visits: ADDRESS_ITEMS,
  check(node, file) {
    const { object, overlaid } = addressSpecification(file, node) ?? {};
    const isConstant =
      overlaid?.kind === "constant" ||
      (overlaid?.declaration.kind === "parameter_specification" && !isWritten(overlaid.declaration));
    if (!object || !isConstant) return;
    if (object.kind !== "constant" || isVolatile(object) || isVolatile(overlaid))
      file.report(node, `${object.name} overlays the constant ${overlaid.name}`);
  },
});
