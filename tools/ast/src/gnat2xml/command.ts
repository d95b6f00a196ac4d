import { basename, join } from "node:path";
import { type Context, defineCommand, defineJob, type Input, printable, UsageError } from "@adapipe/cli";
import { analyzeInput, gatherInputs, type ProgramSetting, reportGaps } from "@adapipe/cli/semantics";
import { recordPath } from "@adapipe/records";
import manifest from "../../package.json" with { type: "json" };
import { unitElements } from "../asis/convert.ts";
import { generatedClauses } from "../asis/generated.ts";
import { documentLines } from "../asis/writer.ts";
import { Names } from "../resolved/names.ts";
import { layoutsFor } from "./layouts.ts";
import { catalog } from "./messages.ts";

/** A document may be longer than a string can be. */
const PIECE_LENGTH = 1 << 20;

interface Settings {
  readonly setting: ProgramSetting;
  readonly compact: boolean;
  readonly repClauses: boolean;
}

const convertJob = defineJob("convert", (input, { setting, compact, repClauses }: Settings) => {
  const { program, model, messages } = analyzeInput(input, setting);
  if (!model) return { documents: [], messages, obstacles: [] };
  const names = new Names(program, model);
  const { layouts, obstacles = [] } = repClauses ? layoutsFor(input, setting, model) : {};
  const units = unitElements(names, layouts && ((node) => generatedClauses(names, layouts, node)));
  const documents = units.map((unit) => bytesOf(documentLines(unit, model.tree, compact)));
  return { documents, messages, obstacles: [...obstacles] };
});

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
    repClauses: { type: "flag", describe: "Add clauses that show each type's layout" },
    verbose: { type: "flag", describe: "Name each output" },
  },
  messages: catalog,
  examples: [
    ["adapipe gnat2xml motor.ads", "Print one source as XML"],
    ["adapipe gnat2xml -P app.gpr --output-dir=xml", "Write xml/NAME.xml for each source of a project"],
  ],

  async run(context) {
    const { options, output } = context;
    const { outputDir, compact, repClauses, verbose } = options;
    const { inputs, setting } = await gatherInputs(context);
    if (outputDir !== undefined) checkNames(inputs);
    const reasons = new Set<string>();
    const results = context.map(convertJob, { setting, compact, repClauses }, inputs);
    for await (const [input, { documents, messages, obstacles }] of results) {
      for (const obstacle of obstacles) reasons.add(obstacle);
      for (const message of messages) output.emit(message);
      for (const [index, document] of documents.entries()) {
        const name =
          outputDir === undefined
            ? print(context, input, document)
            : save(context, join(outputDir, outputName(input, index)), document);
        if (verbose) output.note(printable(name));
      }
    }
    for (const reason of [...reasons].sort()) output.emit(catalog.create("layout-unknown", reason));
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
