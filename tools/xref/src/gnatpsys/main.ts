import { programFor, programSetting } from "@adapipe/cli/semantics";
import { systemText } from "@adapipe/semantics";
import { runPrinter } from "../older/predefined.ts";
import { withValues } from "./values.ts";

// A run-time library has a System of its own, with its priorities. Without one, the program has the built-in package.
runPrinter("gnatpsys", "System", (target, context, input) => {
  const program = programFor(input, programSetting(context));
  const system = program.unit("system");
  return (system && withValues(system, program)) ?? systemText(target);
});
