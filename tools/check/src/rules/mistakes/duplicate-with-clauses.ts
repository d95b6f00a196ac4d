import { textKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Duplicate_With_Clauses",
  category: "mistakes",
  severity: "warning",
  description: "Flags a unit that one context clause names twice in the same kind of with clause.",
  reason: "One of the two is left over from an edit, or was meant to name another unit.",
  fix: "Removes the later clause, if it names nothing else.",
  example: {
    bad: `
      with Ada.Calendar;
      with Ada.Calendar;  -- flagged
      Start;`,
    good: `
      with Ada.Calendar;
      Start;`,
  },
  visits: ["compilation_unit"],
  check(node, file) {
    const seen = new Set<string>();
    for (const clause of node.context) {
      if (clause.kind !== "with_clause") continue;
      for (const name of clause.names) {
        const key = `${clause.limited} ${clause.private} ${textKey(file, name)}`;
        const fix = clause.names.length === 1 ? [file.remove(clause)] : undefined;
        if (seen.has(key)) file.report(name, `${file.tree.nameText(name)} is already named in a with clause`, { fix });
        seen.add(key);
      }
    }
  },
});
