import { resolve } from "node:path";
import { type Context, defineCommand, type OptionValues, runOlderTool, UsageError } from "@adapipe/cli";
import { programSetting, reportGaps } from "@adapipe/cli/semantics";
import type { Place } from "@adapipe/records";
import manifest from "../../package.json" with { type: "json" };
import { indexAll } from "../collect.ts";
import { messages } from "../messages.ts";
import type { Declaration } from "../model.ts";
import { Entries, parentOf } from "../older/entries.ts";
import { SearchPath } from "../older/sources.ts";
import { SHARED_OPTIONS, switchesWith } from "../older/switches.ts";
import { reach } from "../queries/joined.ts";
import { entryText, widthFor } from "./layout.ts";
import { parseSearch } from "./search.ts";

const options = {
  ...SHARED_OPTIONS,
  regex: { type: "flag", describe: "Take the pattern as a regular expression, not a glob" },
  references: { type: "flag", describe: "Give every reference, not only declarations and bodies" },
  sourceLines: { type: "flag", describe: "Give the source line of each place" },
  ancestors: { type: "flag", describe: "Give all the ancestors of a type" },
} as const;

async function run(context: Context<OptionValues<typeof options>>): Promise<void> {
  const { options, output } = context;
  const [word, ...restrictions] = [...options.main, ...context.operands];
  if (word === undefined) throw new UsageError("give a pattern, or a source and a line");
  const search = parseSearch(word, options.regex);
  const path = new SearchPath(context, options.all);
  const sources = search.source === undefined ? [] : path.named(search.source);
  const named = [...sources, ...restrictions.flatMap((name) => path.named(name))];
  const inputs = path.inputsOf(restrictions.length > 0 ? path.withOtherParts(named) : [...path.files, ...sources]);
  const names = search.name === undefined ? undefined : [search.name];
  const index = await indexAll(context, inputs, { setting: programSetting(context, inputs), names });
  const entries = new Entries(index, options);

  const declared = new Set(index.declared.map(({ key }) => key));
  const isThere = (place: Place): boolean =>
    sources.includes(resolve(place.file)) &&
    (search.line ?? place.line) === place.line &&
    (search.column === undefined || search.column === entries.place(place).column);
  const found = index.entities().filter((entity) => {
    if (!search.matches(entity.name)) return false;
    const uses = index.usesOf(entity);
    return sources.length > 0 ? isThere(entity) || uses.some(isThere) : declared.has(entity.key) || uses.length > 0;
  });
  const above = (entity: Declaration): Declaration[] =>
    [parentOf(entity) ?? []].flat().map((one) => index.canonical(one));
  const listed = entries.of(
    Array.from(reach(found, above, options.ancestors ? Infinity : 0).values(), ({ entity }) => entity),
  );

  const places = listed.flatMap(({ declaration, bodies, writes, reads, mentions }) => [
    declaration,
    ...bodies,
    ...writes,
    ...reads,
    ...mentions,
  ]);
  const width = widthFor(sources.length > 0 ? sources : [...restrictions, ...places.map(({ file }) => file)]);
  const layout = { ...options, derived: options.derived || options.ancestors, width };
  for (const entry of listed) output.write(entryText(entry, entries, layout));
  if (listed.length === 0) output.emit(messages.create("nothing-found", `nothing matches ${word}`));
  reportGaps(output, inputs);
}

const command = defineCommand({
  name: "gnatfind",
  version: manifest.version,
  summary: "Find the declarations, bodies and references of entities, as gnatfind did.",
  operands: "PATTERN[:SOURCE[:LINE[:COLUMN]]] [SOURCE]...",
  options,
  messages,
  examples: [
    ["adapipe gnatfind -rs speed", "Show every use of Speed, with its source line"],
    ["adapipe gnatfind main.adb:12:7", "Find the declaration of the name at a place"],
    ["adapipe gnatfind -r 'get_*' motor.adb", "Search in one unit"],
  ],
  run,
});

const switches = switchesWith({
  e: ["--regex", options.regex.describe],
  r: ["--references", options.references.describe],
  s: ["--source-lines", options.sourceLines.describe],
  t: ["--ancestors", options.ancestors.describe],
});
runOlderTool({ command, projectPackage: "finder", switches });
