// What gnatpsta and gnatpsys share: they read no source, and print a package for the target.
import { type Context, defineCommand, type Input, runOlderTool, UsageError } from "@adapipe/cli";
import { inputOf, targetFor } from "@adapipe/cli/semantics";
import type { Target } from "@adapipe/semantics";
import manifest from "../../package.json" with { type: "json" };

export function runPrinter(
  name: string,
  unit: string,
  textOf: (target: Target, context: Context, input: Input) => string,
): void {
  const command = defineCommand({
    name,
    version: manifest.version,
    summary: `Print package ${unit} for the target.`,
    operands: "",
    options: {},
    examples: [
      [`adapipe ${name}`, "For this machine"],
      [`adapipe ${name} --target=arm-eabi`, "For another"],
      [`adapipe ${name} -gnateT=target.atp`, "With the sizes that a compiler has written down"],
    ],
    run(context) {
      const { options, operands, output } = context;
      if (operands.length > 0) throw new UsageError(`${name} takes no file`);
      const tree = context.project();
      // Any source of the project has the switches that name its target file.
      const source = tree?.sources("tree").sources.find(({ language }) => language === "ada");
      const input = inputOf(context, source?.file ?? "system.ads");
      const { target, messages } = targetFor(tree?.target ?? options.target, input.switches, tree);
      for (const message of messages) output.emit(message);
      if (messages.length === 0) output.write(textOf(target, context, input));
    },
  });
  runOlderTool({ command, projectPackage: name, switches: [], runsWithoutInput: true });
}
