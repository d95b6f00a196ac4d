import { defineCommand, UsageError } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { messages } from "./messages.ts";
import { OPTIONS, type Run } from "./options.ts";
import { printAnswer } from "./print.ts";
import { answer } from "./queries.ts";
import { printStatus } from "./status/run.ts";

export const command = defineCommand({
  name: "ada-deps",
  version: manifest.version,
  summary: "Show how Ada units depend on each other, from their context clauses, without a build.",
  options: OPTIONS,
  formats: ["files", "make", "dot", "svg"],
  messages,
  examples: [
    ["ada-deps -P app.gpr", "Show what each unit withs"],
    ["ada-deps -P app.gpr --closure main.adb --format files", "Name the sources of one program"],
    ["git diff --name-only | ada-deps -P app.gpr --affected | ada-metric", "Measure what a change can affect"],
    ["ada-deps -P app.gpr --why Ada.Text_IO --start Motor", "Find out what brings a unit in"],
    ["ada-deps -P app.gpr --cycles --elaboration", "Look for cycles and elaboration circularities"],
    ["ada-deps main.adb -I src --format make > deps.mk", "Write Make rules before any build"],
    ["ada-deps -P app.gpr -U --format svg --reduce > units.svg", "Draw the units"],
    ["ada-deps -P app.gpr --status", "See which objects are out of date"],
  ],

  async run(context) {
    checkOptions(context);
    if (context.options.status) await printStatus(context);
    else await printAnswer(context, await answer(context));
  },
});

function checkOptions({ options, output: { format }, operands, isInteractive }: Run): void {
  const { closure, affected, why, cycles, elaboration, status } = options;
  const asked = Object.entries({ closure, affected, why, cycles, elaboration, status }).filter(([, value]) => value);
  const [first, second] = asked.map(([name]) => `--${name}`);
  if (second !== undefined && !(cycles && elaboration && asked.length === 2)) {
    throw new UsageError(`${first} does not go with ${second}`);
  }
  const isPicture = format === "dot" || format === "svg";
  if ((format === "make" && first !== undefined && !closure && !affected) || (status && isPicture)) {
    throw new UsageError(`${first} does not go with --format ${format}`);
  }
  if (options.start.length > 0 && why === undefined) throw new UsageError("--start needs --why");
  if (options.reduce && !isPicture) throw new UsageError("--reduce needs --format dot or svg");
  if (options.pass && (closure || affected))
    throw new UsageError(`--pass would mix other sources with those of ${first}`);
  if (affected && isInteractive && operands.length === 0) {
    throw new UsageError("--affected needs the changed files, as arguments or from a pipe");
  }
}
