import { assumesPipe, givenInput } from "./input.ts";
import { defineWorkflow, EFFORT } from "./workflow.ts";

const READ_ONLY = ["check", "diff"];
const PP = [...READ_ONLY, "changed", "lines", "width", "indent", "isolated"];

export const fmt = defineWorkflow({
  name: "fmt",
  options: {},
  borrows: { "ada-pp": PP },
  describes: { diff: "Show what would change, and change nothing" },
  examples: [
    ["adapipe fmt -P app.gpr", "Format a project's sources"],
    ["adapipe fmt --changed", "Format only the lines that you have changed"],
    ["adapipe fmt src --diff", "See what would change"],
  ],
  steps(given) {
    const mode = given.words(...READ_ONLY).length > 0 ? [] : ["--write"];
    const words = [...givenInput(given), ...mode, ...given.words(...PP, ...EFFORT, "format")];
    const asksGit = given.words("changed").length > 0;
    return [{ stages: [{ program: "ada-pp", words }], assumesPipe: assumesPipe(given) && !asksGit }];
  },
});
