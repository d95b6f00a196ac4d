import { CONCURRENT_DECLARATIONS, entityOf, nameText, placeOf } from "../../helpers/declarations.ts";
import { isInlined } from "../../helpers/entities.ts";
import { descendants, simpleKey } from "../../helpers/nodes.ts";
import { STATEMENTS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

const COMPLEX = [
  "subprogram_body",
  "package_declaration",
  ...CONCURRENT_DECLARATIONS,
  "loop_statement",
  "case_statement",
  "if_statement",
] as const;

export default defineRule({
  name: "Complex_Inlined_Subprograms",
  category: "features",
  description:
    "Flags the body of an inlined subprogram that has more than N statements, a loop, an if or case statement, " +
    "or a nested body, package, task, protected unit or instantiation other than of Unchecked_Conversion.",
  reason: "Each call gets a copy, which must be covered and traced by itself.",
  parameters: { N: { type: "integer", default: 5, description: "The most statements allowed." } },
  example: {
    bad: `
      procedure Await with Inline is  -- flagged
      begin
         while not Ready loop
            Start;
         end loop;
      end Await;`,
    good: `
      procedure Restart with Inline is
      begin
         Stop;
         Start;
      end Restart;`,
  },
  visits: ["subprogram_body"],
  check(node, file, { N }) {
    if (!isInlined(entityOf(file, node))) return;
    const parts = [...node.declarations, ...(node.handledStatements ? [node.handledStatements] : [])];
    const instantiates = descendants(parts, ["generic_instantiation"]).some(
      (one) => simpleKey(one.generic) !== "unchecked_conversion",
    );
    if (instantiates || descendants(parts, COMPLEX).length > 0 || descendants(parts, STATEMENTS).length > N) {
      file.report(placeOf(node), `${nameText(file, node)} is too complex to be inlined`);
    }
  },
});
