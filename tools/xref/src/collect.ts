// Gets the index of each input, from its source on any thread or from .ali files, and joins them for the queries.
import { type Context, defineJob, type Input, tuneEngine } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting, tunedForResolving } from "@adapipe/cli/semantics";
import type { Message } from "@adapipe/records";
import { foldName, Source } from "@adapipe/syntax";
import { AliIndexer } from "./ali/file-index.ts";
import { Index } from "./queries/joined.ts";
import { linkedMembers } from "./link/instances.ts";
import type { FileIndex } from "./model.ts";
import { fullIndex } from "./source/file-index.ts";
import { withIndirections } from "./source/indirect.ts";

export interface Request {
  readonly setting: ProgramSetting;
  /** Set to read .ali files, which are looked for in these folders first. */
  readonly objectDirs?: readonly string[] | undefined;
  /** Simple names. If only the entities that have them matter, a file that spells none is not parsed. */
  readonly names?: readonly string[] | undefined;
  /** Adds what the instances of packages declare, for the sake of their symbols. */
  readonly withInstances?: boolean;
}

const LARGE_INPUT_BYTES = 8 * 1024 * 1024;

const indexJob = defineJob(
  "index",
  (
    input,
    { setting, names, withInstances }: Request,
  ): { index?: FileIndex; messages: readonly Message[] } | undefined => {
    if (names && !maySpell(input, names)) return undefined;
    const { program, model, messages } = analyzeInput(input, setting);
    if (!model) return { messages };
    const { declarations, uses } = withIndirections(fullIndex(model, program), model);
    const members = withInstances ? model.entities.flatMap((entity) => linkedMembers(entity, program)) : [];
    return { index: { declarations, uses, members }, messages };
  },
);

function maySpell({ path, switches }: Input, names: readonly string[]): boolean {
  if (!names.every((name) => /^\w+$/.test(name)) || switches.some((word) => /^-gnate[Dp]/.test(word))) return true;
  try {
    return new RegExp(`\\b(?:${names.join("|")})\\b`, "i").test(Source.read(path).text);
  } catch {
    // The analysis says why it cannot be read.
    return true;
  }
}

export async function* indexEach(
  context: Context,
  inputs: readonly Input[],
  request: Request,
  onSkip?: (input: Input) => void,
): AsyncGenerator<FileIndex> {
  const { setting, objectDirs, withInstances } = request;
  if (objectDirs) {
    const indexer = new AliIndexer(context, inputs, setting, objectDirs);
    for (const input of inputs) {
      const index = indexer.index(input, withInstances);
      if (index) yield index;
    }
    return;
  }
  const job = await tunedForResolving({ ...indexJob, sparesCore: true }, inputs);
  for await (const [input, result] of context.map(job, request, inputs)) {
    if (!result) onSkip?.(input);
    for (const message of result?.messages ?? []) context.output.emit(message);
    if (result?.index) yield result.index;
  }
}

export async function indexAll(context: Context, inputs: readonly Input[], request: Request): Promise<Index> {
  const index = new Index();
  if (inputs.reduce((sum, { size }) => sum + size, 0) >= LARGE_INPUT_BYTES) await tuneEngine("keeping results");
  const sought = new Set(request.names?.map(foldName));
  // A file that spells none of the names may still write to one of them, through a renaming.
  for (let [left, names] = [inputs, request.names]; left.length > 0 && names?.length !== 0;) {
    const skipped: Input[] = [];
    for await (const file of indexEach(context, left, { ...request, names }, (input) => skipped.push(input)))
      index.add(file);
    left = skipped;
    names = [...new Set(index.aliasesOf(sought).map(({ name }) => foldName(name)))].filter((name) => !sought.has(name));
    for (const name of names) sought.add(name);
  }
  index.markWritesThroughAliases();
  return index;
}
