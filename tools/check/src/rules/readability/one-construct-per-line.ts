import { NODE_KINDS } from "@adapipe/syntax";
import { STATEMENTS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

const CONSTRUCTS = NODE_KINDS.filter((kind) =>
  /_declaration$|_body$|_stub$|_instantiation$|^(?!with_|mod_).*_clause$/.test(kind),
);

export default defineRule({
  name: "One_Construct_Per_Line",
  category: "readability",
  description: "Flags a statement, declaration or representation clause that shares its first line with other code.",
  reason: "Debuggers, coverage tools and diffs all work by lines.",
  example: {
    bad: `Start; Stop;  -- flagged 2 times`,
    good: `
      Start;
      Stop;`,
  },
  visits: [...STATEMENTS, ...CONSTRUCTS],
  check(node, file) {
    const { tokens } = file.tree;
    const line = tokens.line(node.first);
    const isPreceded = node.first > 0 && tokens.line(node.first - 1) === line;
    const isFollowed = node.last + 2 < tokens.count && tokens.line(node.last + 1) === line;
    if (!isPreceded && !isFollowed) return;
    const parent = file.parent(node);
    // These are parts of a larger construct, or follow its `private` or `use` by custom.
    const isPart =
      (parent?.kind === "generic_declaration" && parent.unit === node) ||
      (parent?.kind === "extended_return_statement" && parent.object === node);
    if (!isPart && parent?.kind !== "compilation_unit" && parent?.kind !== "subunit")
      file.report(node, "more than one construct on this line");
  },
});
