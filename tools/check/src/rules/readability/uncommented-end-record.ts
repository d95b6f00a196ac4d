import { Token } from "@adapipe/syntax";
import { commentFix, trailingComment } from "../../helpers/comments.ts";
import { nameText, recordOf } from "../../helpers/declarations.ts";
import { lineCount, tokenBefore } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Uncommented_End_Record",
  category: "readability",
  description:
    "Flags the `end` of a record definition of more than N lines, unless a comment that starts with the type's " +
    "name follows on its line.",
  reason: "At the end of a long record, its name is out of sight.",
  parameters: { N: { type: "integer", default: 10, description: "The most lines of a record that needs no comment." } },
  fix: "Adds the comment, if nothing else is on the rest of the line.",
  example: {
    arguments: "2",
    bad: `
      type Tank is record
         Level : Natural;
      end record;  -- flagged`,
    good: `
      type Tank is record
         Level : Natural;
      end record;  --  Tank`,
  },
  visits: ["full_type_declaration"],
  check(node, file, { N }) {
    const record = recordOf(node);
    if (!record || record.components.length === 0 || lineCount(file, record) <= N) return;
    const [end, name] = [tokenBefore(file, record.last, Token.End), nameText(file, node)];
    let last = end;
    while (last < node.last && file.tree.tokens.line(last + 1) === file.tree.tokens.line(end)) last++;
    if (trailingComment(file, last)?.split(/[\s,]/)[0] === name) return;
    file.report(end, `"end record" lacks the comment "-- ${name}"`, { fix: commentFix(file, last, name) });
  },
});
