import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkCombinations, defineCommand, errorText, printable, UsageError } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { build } from "./builder.ts";
import { clean } from "./clean.ts";
import { messages } from "./messages.ts";
import { OPTIONS, type Run } from "./options.ts";
import { buildCommands, checkCommands, type Plan } from "./plan.ts";
import { printer } from "./print.ts";
import { modesOf, planOf, type Request } from "./settle.ts";
import { markSwitches, Switches } from "./switches.ts";
import { watchAndBuild } from "./watch.ts";

export const command = defineCommand({
  name: "ada-build",
  version: manifest.version,
  summary: "Build with gprbuild, or with gnatmake where there is no project, and print the results as records.",
  operands: "[MAIN]... [-cargs SWITCH...] [-bargs SWITCH...] [-largs SWITCH...]",
  options: OPTIONS,
  without: ["wholeTree", "main", "searchPath", "compilerSwitch", "exclude", "pass"],
  rewrite: markSwitches,
  messages,
  examples: [
    ["ada-build -P app.gpr | ada-emu-run", "Build a project's programs, and run them"],
    ["ada-build -P app.gpr --mode debug -j0", "Build for a debugger, in a folder of its own"],
    ["ada-build main.adb -Isrc -cargs -gnatwa", "Build without a project"],
    ["ada-build --check semantics src/motor.adb", "Check one file"],
    ["ada-build --watch", "Build whenever a source changes"],
    ["ada-build --clean --dry-run -r", "List what a clean of the whole tree would delete"],
  ],

  async run(context) {
    const { options, operands, loadOptions, output } = context;
    const { project, mode, modes, jobs } = options;
    const request: Request = {
      project,
      mode,
      modes,
      jobs,
      mains: operands,
      switches: options.switch,
      load: loadOptions,
    };
    if (options.listModes) return listModes(context, request);
    checkCombinations(options, { needs: [["dryRun", "clean"]], excludes: [["clean", "watch", "check"]] });
    if (options.watch) {
      const report = (error: unknown): undefined =>
        void output.emit(messages.create("builder-failed", errorText(error)));
      return watchAndBuild(
        () => planOf(request),
        (plan, isForced) => watchedRound(context, plan, isForced),
        report,
      );
    }
    const plan = await planOf(request);
    await (options.clean ? clean(plan, options.dryRun || plan.switches.has("-n"), output) : round(context, plan));
  },
});

async function round({ options, output }: Run, plan: Plan): Promise<void> {
  // To gprbuild, -n means something else, and it would build.
  if (plan.tree && plan.switches.has("-n"))
    throw new UsageError("gnatmake's -n does not work on a project; ada-deps --status tells what is out of date");
  const print = printer(output, options.quiet);
  if (options.check === undefined) return void (await build(plan, buildCommands(plan), true, print));
  const scratch = mkdtempSync(join(tmpdir(), "ada-build-"));
  try {
    await build(plan, checkCommands(plan, options.check, scratch), false, (record) => {
      if (record.type !== "progress" || record.phase !== "setup") print(record);
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

async function watchedRound(context: Run, plan: Plan, isForced: boolean): Promise<void> {
  const { own, sections } = plan.switches;
  await round(context, isForced ? { ...plan, switches: new Switches(["-f", ...own, ...sections]) } : plan);
  if (context.output.format === "text") context.output.note("Waiting for a change.");
}

async function listModes({ output }: Run, request: Request): Promise<void> {
  const modes = await modesOf(request);
  const width = Math.max(...[...modes.keys()].map((name) => name.length));
  for (const [name, { description, compiler }] of modes) {
    output.write(
      `${printable(`${name.padEnd(width)}  ${[description, compiler.join(" ")].filter(Boolean).join(": ")}`)}\n`,
    );
  }
}
