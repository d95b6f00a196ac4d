import { entityOf } from "../../helpers/declarations.ts";
import { isObject, original, rootObject } from "../../helpers/entities.ts";
import { contains, descendants } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Outbound_Protected_Assignments",
  category: "practice",
  description: "Flags an assignment in a protected body to an object that is declared outside the protected unit.",
  reason: "The lock does not guard that object against other tasks.",
  example: {
    bad: `
      protected Counter is
         procedure Clear;
      end Counter;
      protected body Counter is
         procedure Clear is begin Count := 0; end Clear;  -- flagged
      end Counter;`,
    good: `
      protected Counter is
         procedure Clear;
      private
         Total : Integer;
      end Counter;
      protected body Counter is
         procedure Clear is begin Total := 0; end Clear;
      end Counter;`,
  },
  visits: ["protected_body"],
  check(node, file) {
    for (const assignment of descendants([node], ["assignment_statement"])) {
      const root = rootObject(file, assignment.variable);
      const object = root && "renamed" in root.declaration ? original(root) : root;
      if (
        !isObject(object) ||
        object.parent?.parent === entityOf(file, node)?.first ||
        (object.tree === file.tree && contains(node, object.declaration))
      )
        continue;
      file.report(assignment, `${object.name} is declared outside the protected unit`);
    }
  },
});
