import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Ada05_Formal_Packages",
  category: "practice",
  description: "Flags a formal package with a box for some of its parameters.",
  reason: "Ada 95 has only `(<>)` for all of them.",
  example: {
    bad: `
      with Ada.Direct_IO;
      generic
         with package Files is new Ada.Direct_IO (Element_Type => <>);  -- flagged
      package Example is end Example;`,
    good: `
      with Ada.Direct_IO;
      generic
         with package Files is new Ada.Direct_IO (<>);
      package Example is end Example;`,
  },
  visits: ["formal_package_declaration"],
  check(node, file) {
    if (
      node.actuals.some(({ value, choices }) => value.kind === "box" && (choices.length > 0 || node.actuals.length > 1))
    )
      file.report(node.name, "this formal package is not Ada 95");
  },
});
