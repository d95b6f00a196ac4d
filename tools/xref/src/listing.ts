// Without a query: every entity and reference of each input, in source order.
import { BUFFER_BYTES, type Context, defineJob, type Input, type Printed, styleOf, takeBuffer } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting, tunedForResolving } from "@adapipe/cli/semantics";
import { indexEach, type Request } from "./collect.ts";
import { lineText } from "./columns.ts";
import type { Described, Named, Use } from "./model.ts";
import { Printer } from "./output/printer.ts";
import { RecordBytes } from "./output/record-bytes.ts";
import { TextWriter } from "./output/text.ts";
import { inSourceOrder } from "./records.ts";
import { plainIndex } from "./source/file-index.ts";

interface Settings {
  readonly setting: ProgramSetting;
  readonly isText: boolean;
  readonly hasColour: boolean;
}

/** The record that passes this most likely still fits in the buffer. */
const PIECE_LENGTH = BUFFER_BYTES - 4096;

const listJob = defineJob("list", function* (input, { setting, isText, hasColour }: Settings): Generator<Printed> {
  const { program, model, messages } = analyzeInput(input, setting);
  yield* messages;
  if (!model) return;
  const items = inSourceOrder(plainIndex(model, program));
  if (!isText) yield* asRecords(items);
  else yield* asText(items, new TextWriter(styleOf(hasColour), (_, line) => lineText(model.tree.source, line)));
});

function* asRecords(items: Iterable<Described | Use<Named>>): Generator<Uint8Array> {
  const records = new RecordBytes(takeBuffer);
  for (const item of items) {
    if ("key" in item) records.entity(item);
    else records.use(item);
    if (records.length >= PIECE_LENGTH) yield records.take();
  }
  yield records.take();
}

function* asText(items: Iterable<Described | Use<Named>>, text: TextWriter): Generator<string> {
  let piece = "";
  for (const item of items) {
    piece += "key" in item ? text.entity(item) : text.use(item);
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
      if ("key" in item) printer.entity(item);
      else printer.use(item);
    }
  }
  printer.finish();
}
