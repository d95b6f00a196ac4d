import { originalOf } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Raising_Predefined_Exceptions",
  category: "features",
  description: "Flags a raise statement for an exception of package Standard, or a renaming of one.",
  reason: "A handler cannot tell it from a failed check.",
  example: {
    bad: `raise Constraint_Error;  -- flagged`,
    good: `
      Overheated : exception;
      begin
         raise Overheated;`,
  },
  visits: ["raise_statement"],
  check(node, file) {
    const exception = originalOf(file, node.exception);
    if (exception?.isStandard) file.report(node, `the predefined exception ${exception.name} is raised`);
  },
});
