import { Token } from "@adapipe/syntax";
import { BODIES, CONCURRENT_DECLARATIONS, nameText, placeOf } from "../../helpers/declarations.ts";
import { lineCount } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "No_Closing_Names",
  category: "practice",
  description: "Flags a program unit of more than N lines that does not repeat its name after `end`.",
  reason: "The name shows what ends, and lets the compiler find a missing `end`.",
  parameters: { N: { type: "integer", default: 0, description: "The most lines of a unit that needs no name." } },
  fix: "Adds the name.",
  example: {
    bad: `
      procedure Restart is  -- flagged
      begin
         Start;
      end;`,
    good: `
      procedure Restart is
      begin
         Start;
      end Restart;`,
  },
  visits: [...BODIES, ...CONCURRENT_DECLARATIONS, "package_declaration", "protected_body"],
  check(node, file, { N }) {
    if (node.endName || file.tree.tokens.kind(node.last - 1) !== Token.End || lineCount(file, node) <= N) return;
    const { first, last } = placeOf(node);
    const name = Array.from({ length: last - first + 1 }, (_, at) => file.tree.tokens.text(first + at)).join("");
    file.report(placeOf(node), `${nameText(file, node)} is not named after its "end"`, {
      fix: [file.insertAfter(node.last - 1, ` ${name}`)],
    });
  },
});
