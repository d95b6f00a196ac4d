// Builds the drivers with gprbuild.
import { existsSync } from "node:fs";
import { CannotRun, type Context, startOf } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import type { Generated } from "../generate.ts";
import { messages } from "../messages.ts";
import type { Values } from "../options.ts";

const LINES_SHOWN = 20;

/** False where it failed, which has been reported. */
export async function build(context: Context<Values>, { project, scenario }: Generated): Promise<boolean> {
  const { options, output } = context;
  const { execa } = await import("execa");
  const externals = Object.entries({ ...scenario.scenario, ...context.loadOptions.externals });
  const words = [
    ...["-P", project, "-p", "-q", "-F", `-j${options.jobs ?? 0}`],
    ...externals.map(([name, value]) => `-X${name}=${value}`),
    ...[...new Set([...(scenario.projectPath ?? []), ...options.projectPath])].map((folder) => `-aP${folder}`),
    ...["-cargs:Ada", "-gnatef"],
  ];
  if (output.format === "text") output.note("building the drivers");
  const result = await execa("gprbuild", words, { reject: false, all: true, stdin: "ignore" });
  if (result.code === "ENOENT") throw new CannotRun("--run needs gprbuild, which is not on the PATH");
  if (!result.failed) return true;
  const others: string[] = [];
  for (const text of result.all.split(/\r?\n/).filter((line) => line.trim() !== "")) {
    const [, file = "", line, column, rest = ""] = /^(.+?):(\d+):(\d+): (?:error: )?(.*)$/.exec(text) ?? [];
    if (!existsSync(file)) others.push(text.trim());
    else if (!/^(?:warning|info|\(style\))/.test(rest)) {
      output.emit(
        messages.create("build-failed", rest, { file: recordPath(file), line: Number(line), column: Number(column) }),
      );
    }
  }
  const hint = /"aunit(?:\.gpr)?"/.test(result.all) ? "; AUnit must be installed" : "";
  const text = `gprbuild failed${hint}: ${others.slice(-LINES_SHOWN).join("; ")}`;
  output.emit(messages.create("build-failed", text, startOf(recordPath(project))));
  return false;
}
