import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Abstract_Type_Declarations",
  category: "features",
  description: "Flags each type declaration that says `abstract`, formal ones too. Interfaces are not flagged.",
  reason: "An abstract type exists for dispatching calls, which some standards rule out.",
  example: {
    bad: `type Device is abstract tagged null record;  -- flagged`,
    good: `type Device is tagged null record;`,
  },
  visits: ["record_type_definition", "derived_type_definition", "private_type_definition"],
  check(node, file) {
    if (node.abstract) file.report(node, "abstract type");
  },
});
