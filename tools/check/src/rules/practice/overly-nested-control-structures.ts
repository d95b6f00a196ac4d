import type { Node } from "@adapipe/syntax";
import { BODIES } from "../../helpers/declarations.ts";
import { ancestors, isKind } from "../../helpers/nodes.ts";
import { SELECTS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

const CONTROLS = ["if_statement", "case_statement", "loop_statement", ...SELECTS] as const;

export default defineRule({
  name: "Overly_Nested_Control_Structures",
  category: "practice",
  description: "Flags an if, case, loop or select statement that is inside more than N of those.",
  reason: "The reader must keep every enclosing condition in mind.",
  parameters: {
    N: { type: "integer", default: 3, description: "The most control structures allowed around one." },
    Loops_Only: { type: "boolean", description: "Count only loops." },
  },
  example: {
    arguments: "1",
    bad: `
      while not Done loop
         if Ready then
            if Count > 0 then  -- flagged
               Start;
            end if;
         end if;
      end loop;`,
    good: `
      while not Done loop
         if Ready and then Count > 0 then
            Start;
         end if;
      end loop;`,
  },
  visits: CONTROLS,
  check(node, file, { N, Loops_Only }) {
    const counts = (one: Node): boolean => (Loops_Only ? one.kind === "loop_statement" : isKind(one, CONTROLS));
    if (!counts(node)) return;
    const around = ancestors(file, node);
    const depth = around
      .slice(
        0,
        around.findIndex((outer) => isKind(outer, BODIES)),
      )
      .filter(counts).length;
    if (depth > N) file.report(node, `this statement is nested ${depth} deep, over the limit of ${N}`);
  },
});
