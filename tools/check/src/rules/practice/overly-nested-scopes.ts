import { BODIES, CONCURRENT_DECLARATIONS, placeOf } from "../../helpers/declarations.ts";
import { ancestors, isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

const SCOPES = [
  ...BODIES,
  ...CONCURRENT_DECLARATIONS,
  "package_declaration",
  "subprogram_declaration",
  "protected_body",
  "block_statement",
] as const;

export default defineRule({
  name: "Overly_Nested_Scopes",
  category: "practice",
  description:
    "Flags a package, subprogram, task, protected unit, entry body or block that is inside more than N of those.",
  reason: "Each level adds names that may be used or hidden.",
  parameters: { N: { type: "integer", default: 4, description: "The most scopes allowed around one." } },
  example: {
    arguments: "1",
    bad: `
      package Example is
         package Motors is
            procedure Halt;  -- flagged
         end Motors;
      end Example;`,
    good: `
      package Example is
         procedure Halt_Motors;
      end Example;`,
  },
  visits: SCOPES,
  check(node, file, { N }) {
    const depth = ancestors(file, node).filter((outer) => isKind(outer, SCOPES)).length;
    if (depth > N) file.report(placeOf(node), `this scope is nested ${depth} deep, over the limit of ${N}`);
  },
});
