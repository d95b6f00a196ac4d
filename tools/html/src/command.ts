import { join } from "node:path";
import { defineCommand } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import manifest from "../package.json" with { type: "json" };

export const command = defineCommand({
  name: "ada-html",
  version: manifest.version,
  summary: "Write a site to browse Ada sources in, with their cross-references, metrics and messages.",
  options: {
    outputDir: { type: "string", short: "-o", value: "DIR", default: "html", describe: "Write the site here" },
    title: { type: "string", value: "TEXT", describe: "The name on its pages. The default is the project's" },
  },
  examples: [["ada-xref -P app.gpr --pass | ada-metric --pass | ada-html -o report", "Links and metrics"]],

  async run(context) {
    let count = 0;
    for await (const input of context.inputs()) if (input.size >= 0) count++;
    const path = join(context.options.outputDir, "index.html");
    const action = context.writeFile(path, `<!doctype html><title>Sources</title>${count} sources\n`, {
      overwrite: false,
    });
    if (action) context.output.emit({ type: "change", file: recordPath(path), action });
  },
});
