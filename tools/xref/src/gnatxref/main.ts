import { defineCommand, runOlderTool, UsageError } from "@adapipe/cli";
import { programSetting, reportGaps } from "@adapipe/cli/semantics";
import manifest from "../../package.json" with { type: "json" };
import { indexAll } from "../collect.ts";
import { Entries, parentOf } from "../older/entries.ts";
import { SearchPath } from "../older/sources.ts";
import { SHARED_OPTIONS, switchesWith } from "../older/switches.ts";
import { fullEntry, tagsEntry, unusedEntry } from "./layout.ts";

const options = {
  ...SHARED_OPTIONS,
  unused: { type: "flag", describe: "List only the unused entities" },
  tags: { type: "flag", describe: "Print a tags file for vi" },
} as const;

const command = defineCommand({
  name: "gnatxref",
  version: manifest.version,
  summary: "List the entities of some sources and of the units that they need, with their references, as gnatxref did.",
  operands: "SOURCE...",
  options,
  examples: [
    ["adapipe gnatxref main.adb", "List every entity of a program"],
    ["adapipe gnatxref -u -P app.gpr main.adb", "List the unused ones"],
    ["adapipe gnatxref -v main.adb > tags", "Write a tags file"],
  ],

  async run(context) {
    const { options, operands, output } = context;
    const words = [...options.main, ...operands];
    if (words.length === 0 && options.project === undefined) throw new UsageError("name at least one source");
    const path = new SearchPath(context, options.all);
    const inputs = path.inputsOf(
      words.length > 0 ? path.withNeeded(words.flatMap((word) => path.named(word))) : path.files,
    );
    const index = await indexAll(context, inputs, { setting: programSetting(context, inputs) });
    const entries = new Entries(index, options);
    const declared = new Set(index.declared.map(({ key }) => key));
    const listed = index.entities().filter((entity) => declared.has(entity.key) || index.usesOf(entity).length > 0);
    for (const entry of entries.of(listed)) {
      const parent = options.derived ? parentOf(entry.entity) : undefined;
      if (options.unused) output.write(unusedEntry(entry));
      else if (options.tags) output.write(tagsEntry(entry));
      else output.write(fullEntry(entry, parent && { place: entries.place(parent), name: parent.name }));
    }
    reportGaps(output, inputs);
  },
});

const switches = switchesWith({ u: ["--unused", options.unused.describe], v: ["--tags", options.tags.describe] });
runOlderTool({ command, projectPackage: "cross_reference", switches });
