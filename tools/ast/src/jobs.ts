import { defineJob, parseInput } from "@adapipe/cli";
import { pieces, type PrintSettings } from "./print.ts";

// Parsing comes before the first piece, while the shell can still move a deeply nested file to a larger stack.
export const printFile = defineJob("print", (input, settings: PrintSettings) => pieces(parseInput(input), settings));

/** The same with name resolution, whose code only the runs that need it load. */
export const printResolvedFile = defineJob("print-resolved", {
  load: async () => (await import("./resolved/print.ts")).printResolved,
});
