// Without a query: every entity and reference of each input, in source order.
import { type Context, defineJob, type Input, type Printed, styleOf } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting, tunedForResolving } from "@adapipe/cli/semantics";
import { indexEach, type Request } from "./collect.ts";
import { lineText } from "./columns.ts";
import type { Described, Named, Use } from "./model.ts";
import { FileRecords, PIECE_LENGTH } from "./output/file-records.ts";
import { Printer } from "./output/printer.ts";
import { TextWriter } from "./output/text.ts";
import { inSourceOrder } from "./records.ts";
import { plainIndex } from "./source/file-index.ts";

interface Settings {
  readonly setting: ProgramSetting;
  readonly isText: boolean;
  readonly hasColour: boolean;
}

const listJob = defineJob("list", function* (input, { setting, isText, hasColour }: Settings): Generator<Printed> {
  const { program, model, messages } = analyzeInput(input, setting);
  yield* messages;
  if (!model) return;
  program.release(model.tree);
  if (!isText) return yield* new FileRecords(model, program).pieces();
  const text = new TextWriter(styleOf(hasColour), (_, line) => lineText(model.tree.source, line));
  yield* asText(inSourceOrder(plainIndex(model, program)), text);
});

function* asText(items: Iterable<Described | Use<Named>>, text: TextWriter): Generator<string> {
  let piece = "";
  for (const item of items) {
    piece += "target" in item ? text.use(item) : text.entity(item);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

export async function listAll(context: Context, inputs: readonly Input[], request: Request): Promise<void> {
  const { format, hasColour } = context.output;
  if (!request.objectDirs && format !== "tags") {
    return context.print(
      await tunedForResolving({ ...listJob, sparesCore: true }, inputs),
      { setting: request.setting, isText: format === "text", hasColour },
      inputs,
    );
  }
  const printer = new Printer(context.output);
  for await (const index of indexEach(context, inputs, request)) {
    for (const item of inSourceOrder(index)) {
      if ("target" in item) printer.use(item);
      else printer.entity(item);
    }
  }
  printer.finish();
}
