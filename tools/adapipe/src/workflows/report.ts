import type { Stage } from "@adapipe/cli";
import { ANALYZE, CHECK, linters } from "./findings.ts";
import { assumesPipe, projectInput } from "./input.ts";
import { defineWorkflow, EFFORT } from "./workflow.ts";

const HTML = ["outputDir", "title"];

export const report = defineWorkflow({
  name: "report",
  options: {},
  borrows: { "ada-html": HTML, "ada-check": CHECK, "ada-analyze": ANALYZE },
  examples: [
    ["adapipe report -P app.gpr", "Write html/index.html"],
    ["adapipe report -P app.gpr -U -o public", "Take the imported projects too, and choose the folder"],
  ],
  steps(given) {
    const { operands, words } = given;
    const passing = (program: string, ...first: readonly string[]): Stage => {
      return { program, words: [...first, ...words(...EFFORT), "--pass"] };
    };
    // Only ada-gpr-parse describes projects.
    const input = projectInput(given);
    const isProject = input.includes("-P") && operands.length === 0 && !assumesPipe(given);
    const start = isProject
      ? [{ program: "ada-gpr-parse", words: input }, passing("ada-metric")]
      : [passing("ada-metric", ...input)];
    // ada-xref is last, so that its many records cross one pipe only.
    const facts = [...start, passing("ada-deps"), ...linters(given, []), passing("ada-xref")];
    const html = { program: "ada-html", words: words(...HTML, ...EFFORT, "format") };
    return [{ stages: [...facts, html], assumesPipe: assumesPipe(given) }];
  },
});
