import { fstatSync } from "node:fs";
import { type Context, defineCommand, printable, UsageError } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { messages } from "./messages.ts";
import { SiteRun } from "./run.ts";
import { counted } from "./shared/words.ts";
import { USUAL_HABITS } from "./site/site.ts";

export const command = defineCommand({
  name: "ada-html",
  version: manifest.version,
  summary: "Write a site to browse Ada sources in, with their cross-references, metrics and messages.",
  options: {
    outputDir: { type: "string", short: "-o", value: "DIR", default: "html", describe: "Write the site here" },
    title: { type: "string", value: "TEXT", describe: "The name on its pages. The default is the project's" },
    resolve: { type: "flag", describe: "Link the names without records from ada-xref" },
  },
  messages,
  examples: [
    ["ada-html -P app.gpr --resolve", "Write a project's linked sources, with html/index.html as the front page"],
    ["ada-metric -P app.gpr --pass | ada-xref --pass | ada-html -o report", "With metrics"],
    ["ada-check -P app.gpr --pass | ada-html -o report --resolve", "With messages in the margin"],
    ["ada-build -P app.gpr | ada-html app.gpr -", "A project's sources, and the compiler's messages from the pipe"],
  ],

  async run(context) {
    const { options, output } = context;
    if (options.outputDir === "" || options.outputDir === "-") throw new UsageError("--output-dir needs a folder");
    if (leavesPipeUnread(context)) {
      output.note("the input is named, so the pipe is not read; to take both, write: ada-html app.gpr -");
    }
    const run = new SiteRun(context, options.outputDir, USUAL_HABITS);
    const inputs = await run.gather();
    if (inputs.length === 0 && run.hasSite)
      return output.emit(
        messages.create("site-kept", `the input has no source, so the site in ${options.outputDir} stays as it was`),
      );
    if (options.resolve) await run.resolve(inputs, true);
    const change = await run.write(inputs, options.title);

    if (output.format !== "text") return output.emit(change);
    const found = run.messageCount > 0 ? ` for the site and its ${counted(run.messageCount, "message")}` : "";
    if (!options.quiet) output.write(`Open ${output.style.bold(printable(change.file))}${found}\n`);
  },
});

/** The site would look as if the tools before this one had found nothing. */
function leavesPipeUnread({ operands, options }: Context): boolean {
  if (operands.includes("-") || (operands.length === 0 && options.project === undefined)) return false;
  return fstatSync(0).isFIFO();
}
