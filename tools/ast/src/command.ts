import { defineCommand, UsageError } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { printFile, printResolvedFile } from "./jobs.ts";
import { chosenKinds, listKinds } from "./kinds.ts";
import { XML_END, XML_START } from "./xml.ts";

export const command = defineCommand({
  name: "ada-ast",
  version: manifest.version,
  summary: "Print the syntax tree or the tokens of Ada sources.",
  options: {
    kind: { type: "list", commas: true, value: "KIND", describe: "Print only these kinds; * stands for any letters" },
    text: { type: "flag", describe: "Give every node its source text, not only the leaves" },
    resolve: { type: "flag", describe: "Add what names declare (def) and denote (ref), and the types of expressions" },
    tokens: { type: "flag", describe: "Print tokens instead of nodes" },
    comments: { type: "flag", describe: "Print tokens, with the comments and gnatprep lines between them" },
    listKinds: { type: "flag", describe: "List the kinds of node, or with --tokens of token" },
  },
  formats: ["xml"],
  examples: [
    ["ada-ast motor.adb", "Show a file's tree"],
    ["ada-ast -P app.gpr --kind goto_statement,abort_statement", "Find every goto and abort in a project"],
    ["ada-ast src --kind subprogram_body | jq -r .name", "Name the subprograms that have a body"],
    ["ada-ast src --tokens --kind comment | jq -r .text", "Extract the comments"],
    ["ada-ast -P app.gpr --resolve --kind identifier | jq -r .properties.ref", "List what the names denote"],
    ["ada-ast motor.ads --format xml > motor.xml", "Write the tree as XML"],
  ],

  async run(context) {
    const { options, output } = context;
    const tokens = options.tokens || options.comments;
    if (options.listKinds) return output.write(`${listKinds(tokens).join("\n")}\n`);
    if (tokens && options.resolve) throw new UsageError("--resolve is for nodes, not for tokens");
    const kinds = chosenKinds(options.kind, tokens, options.comments);
    const isFiltered = options.kind.length > 0;
    // A project that cannot be read ends the run, and must not leave half a document behind.
    context.project();
    if (output.format === "xml") output.write(XML_START);
    const { format, hasColour } = output;
    const settings = { tokens, kinds, isFiltered, text: options.text, format, hasColour };
    if (options.resolve) {
      const { gatherInputs, reportGaps } = await import("@adapipe/cli/semantics");
      const { inputs, setting } = await gatherInputs(context);
      await context.print(printResolvedFile, { ...settings, setting }, inputs);
      reportGaps(output, inputs);
    } else await context.print(printFile, settings);
    if (output.format === "xml") output.write(XML_END);
  },
});
