// What the name at one place denotes. Only the declaration or statement around it is resolved.
import { basename, resolve } from "node:path";
import { type Context, defineJob, type Input, UsageError } from "@adapipe/cli";
import { inputOf, programInput, type ProgramSetting } from "@adapipe/cli/semantics";
import type { Message, Place } from "@adapipe/records";
import type { Program } from "@adapipe/semantics";
import type { SyntaxTree } from "@adapipe/syntax";
import { existsSync } from "node:fs";
import { lineText } from "../columns.ts";
import type { FileIndex } from "../model.ts";
import { fullIndex } from "../source/file-index.ts";

export interface Spot {
  readonly file: string;
  readonly line: number;
  /** Without one, every name on the line is meant. */
  readonly column: number | undefined;
}

export function parseSpot(text: string): Spot {
  const [, file, line, column] = /^(.+?):([1-9]\d*)(?::([1-9]\d*))?:?$/s.exec(text) ?? [];
  if (file === undefined) throw new UsageError(`--at takes FILE:LINE:COLUMN, with numbers from 1, not "${text}"`);
  return { file, line: Number(line), column: column === undefined ? undefined : Number(column) };
}

/** A bare file name may be that of any input, or of any source of the project. */
export function inputAt(context: Context, { file }: Spot, inputs: readonly Input[]): Input {
  const isBare = file === basename(file) && !existsSync(file);
  // The project may know the file by a symbolic link, and its uses lead to that spelling.
  const known = isBare ? file : (context.project()?.sourcesOfFile(file)[0]?.file ?? file);
  const fits = (path: string): boolean => (isBare ? basename(path) === file : path === resolve(known));
  const given = inputs.find(({ path }) => fits(path));
  if (given) return given;
  const sources = isBare ? context.project()?.sources("all").sources : undefined;
  return inputOf(context, sources?.find((source) => fits(source.file))?.file ?? known, inputs[0]?.record);
}

/** Keeps what stands at a spot. A column may be anywhere in the name. */
export function narrowTo({ line, column }: Spot, { declarations, uses }: FileIndex): FileIndex {
  const isThere = (item: Place & { readonly name: string }): boolean =>
    item.line === line &&
    (column === undefined || (item.column <= column && column < item.column + [...item.name].length));
  return { declarations: declarations.filter(isThere), uses: uses.filter(isThere) };
}

export const atJob = defineJob(
  "at",
  (
    input,
    { setting, spot }: { setting: ProgramSetting; spot: Spot },
  ): { index?: FileIndex; messages: readonly Message[] } => {
    const { program, tree, messages } = programInput(input, setting);
    if (!tree) return { messages };
    const token = spot.column === undefined ? undefined : tokenAt(tree, spot.line, spot.column);
    return program.readingSparingly(tree, () => ({ index: indexAt(program, tree, spot, token), messages }));
  },
);

function indexAt(program: Program, tree: SyntaxTree, spot: Spot, token: number | undefined): FileIndex {
  const model = program.analyze(tree, token);
  const isMeant = (other: number): boolean =>
    token === undefined ? tree.tokens.line(other) === spot.line : other === token;
  const entities = model.entities.filter(({ name }) => isMeant(name.last));
  const references = model.references.filter((reference) => isMeant(reference.token));
  return fullIndex({ tree, entities, references }, program);
}

/** -1 where there is none. */
function tokenAt({ source, tokens }: SyntaxTree, line: number, column: number): number {
  const characters = [...lineText(source, line)];
  const offset = source.lineStart(line) + characters.slice(0, column - 1).join("").length;
  const token = tokens.firstFrom(offset + 1) - 1;
  return column <= characters.length && offset < tokens.end(token) ? token : -1;
}
