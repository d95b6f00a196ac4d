import { nameText, placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Multiple_Entries_In_Protected_Definitions",
  category: "tasking",
  description: "Flags each entry of a protected unit after its first, in the private part too. A family is one entry.",
  reason: "With one entry there is one queue, whose timing can be analyzed. The Ravenscar profile allows no more.",
  example: {
    bad: `
      package Example is
         protected Gate is
            entry Enter;
            entry Leave;  -- flagged
         end Gate;
      end Example;`,
    good: `
      package Example is
         protected Gate is
            entry Enter;
            procedure Leave;
         end Gate;
      end Example;`,
  },
  visits: ["protected_type_declaration", "single_protected_declaration"],
  check(node, file) {
    const entries = [...node.visibleDeclarations, ...(node.privateDeclarations ?? [])].filter(
      ({ kind }) => kind === "entry_declaration",
    );
    for (const entry of entries.slice(1))
      file.report(placeOf(entry), `${nameText(file, node)} has more than one entry`);
  },
});
