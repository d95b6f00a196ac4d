import { UsageError } from "@adapipe/cli";
import { assumesPipe, projectInput } from "./input.ts";
import { defineWorkflow, EFFORT } from "./workflow.ts";

export const find = defineWorkflow({
  name: "find",
  operands: "NAME | FILE:LINE:COLUMN [FILE | FOLDER | GLOB]...",
  options: {},
  borrows: { "ada-xref": ["regex"] },
  examples: [
    ["adapipe find Motor.Speed", "Show a declaration and every use of it, in the folder's project"],
    ["adapipe find 'Get_*' -P app.gpr -U", "Search a whole tree by a pattern"],
    ["adapipe find src/main.adb:12:7 -P app.gpr", "Show every use of the name at a place"],
  ],
  steps(given) {
    const [wanted, ...operands] = given.operands;
    if (wanted === undefined) throw new UsageError("give a name, or a place as FILE:LINE:COLUMN");
    if (/\.\w+:\d+$/.test(wanted)) throw new UsageError(`a place needs its column too, as in ${wanted}:7`);
    const query = /:\d+:\d+$/.test(wanted) ? ["--at", wanted, "--references"] : ["--find", wanted];
    const words = [...projectInput({ ...given, operands }), ...query, ...given.words("regex", ...EFFORT, "format")];
    return [{ stages: [{ program: "ada-xref", words }], assumesPipe: assumesPipe({ ...given, operands }) }];
  },
});
