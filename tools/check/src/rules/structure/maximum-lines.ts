import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Maximum_Lines",
  category: "structure",
  description: "Flags a file with more than N lines, at its last line.",
  reason: "A long file mostly holds more than one subject.",
  parameters: { N: { type: "integer", default: 10000, description: "The most lines allowed." } },
  example: {
    arguments: "3",
    bad: `
      package Example is
         Low  : constant := 1;
         High : constant := 9;
      end Example;  -- flagged`,
    good: `
      package Example is
      end Example;`,
  },
  visits: ["compilation"],
  check(_, file, { N }) {
    const { source } = file.tree;
    const count = source.lineCount;
    if (count > N)
      file.report({ offset: source.lineStart(count) }, `this file has ${count} lines, over the limit of ${N}`);
  },
});
