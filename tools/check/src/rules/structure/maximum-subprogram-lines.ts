import { nameText } from "../../helpers/declarations.ts";
import { lineCount } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Maximum_Subprogram_Lines",
  category: "structure",
  description:
    "Flags the statements of a subprogram body if they take more than N lines, with handlers, comments and " +
    "blank lines.",
  reason: "What does not fit on a page is hard to review.",
  parameters: { N: { type: "integer", default: 100, description: "The most lines allowed." } },
  example: {
    arguments: "2",
    bad: `
      procedure Example is
      begin
         delay 1.0;  -- flagged
         delay 2.0;
         delay 3.0;
      end Example;`,
    good: `
      procedure Example is
      begin
         delay 6.0;
      end Example;`,
  },
  visits: ["subprogram_body"],
  check(node, file, { N }) {
    const statements = node.handledStatements;
    const count = statements ? lineCount(file, statements) : 0;
    if (statements && count > N)
      file.report(statements, `the statements of ${nameText(file, node)} take ${count} lines, over the limit of ${N}`);
  },
});
