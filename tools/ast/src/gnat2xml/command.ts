import { basename, join } from "node:path";
import { type Context, defineCommand, defineJob, type Input, printable, UsageError } from "@adapipe/cli";
import { analyzeInput, gatherInputs, type ProgramSetting, reportGaps } from "@adapipe/cli/semantics";
import { recordPath } from "@adapipe/records";
import manifest from "../../package.json" with { type: "json" };
import { unitElements } from "../asis/convert.ts";
import { documentLines } from "../asis/writer.ts";
import { Names } from "../resolved/names.ts";

/** A document may be longer than a string can be. */
const PIECE_LENGTH = 1 << 20;

const convertJob = defineJob(
  "convert",
  (input, { setting, compact }: { setting: ProgramSetting; compact: boolean }) => {
    const { program, model, messages } = analyzeInput(input, setting);
    const documents = model
      ? unitElements(new Names(program, model)).map((unit) => bytesOf(documentLines(unit, model.tree, compact)))
      : [];
    return { documents, messages };
  },
);

/** Nobody types these options: main.ts translates gnat2xml's switches into them. */
export const command = defineCommand({
  name: "gnat2xml",
  version: manifest.version,
  summary:
    "Convert Ada sources to XML in gnat2xml's format, with their names resolved. adapipe gnat2xsd prints the schema.",
  operands: "[FILE]... [-cargs SWITCH...]",
  options: {
    outputDir: { type: "string", value: "DIR", describe: "Write a file for each source here" },
    compact: { type: "flag", describe: "Write the form for debugging" },
    verbose: { type: "flag", describe: "Name each output" },
  },
  examples: [
    ["adapipe gnat2xml motor.ads", "Print one source as XML"],
    ["adapipe gnat2xml -P app.gpr --output-dir=xml", "Write xml/NAME.xml for each source of a project"],
  ],

  async run(context) {
    const { options, output } = context;
    const { outputDir, compact, verbose } = options;
    const { inputs, setting } = await gatherInputs(context);
    if (outputDir !== undefined) checkNames(inputs);
    for await (const [input, { documents, messages }] of context.map(convertJob, { setting, compact }, inputs)) {
      for (const message of messages) output.emit(message);
      for (const [index, document] of documents.entries()) {
        const name =
          outputDir === undefined
            ? print(context, input, document)
            : save(context, join(outputDir, outputName(input, index)), document);
        if (verbose) output.note(printable(name));
      }
    }
    reportGaps(output, inputs);
  },
});

function print({ output }: Context, { file }: Input, document: Uint8Array): string {
  output.write(document);
  return file;
}

function save(context: Context, path: string, document: Uint8Array): string {
  context.writeFile(path, document, { overwrite: true });
  return recordPath(path);
}

/** A document has one root, so each further unit of a file gets a file of its own. */
function outputName({ path }: Input, index: number): string {
  return `${basename(path)}${index === 0 ? "" : `.${index + 1}`}.xml`;
}

function checkNames(inputs: readonly Input[]): void {
  const owners = new Map<string, string>();
  for (const input of inputs) {
    const name = outputName(input, 0);
    const other = owners.get(name);
    if (other !== undefined) throw new UsageError(`${other} and ${input.file} would both be written to ${name}`);
    owners.set(name, input.file);
  }
}

function bytesOf(lines: Iterable<string>): Uint8Array {
  const pieces: Buffer[] = [];
  let piece = "";
  for (const line of lines) {
    piece += line;
    if (piece.length < PIECE_LENGTH) continue;
    pieces.push(Buffer.from(piece));
    piece = "";
  }
  return Buffer.concat([...pieces, Buffer.from(piece)]);
}
