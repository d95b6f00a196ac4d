// Tells the formatter how the names of a file are declared.
import type { Input } from "@adapipe/cli";
import { analyzeInput, programFor, type ProgramSetting } from "@adapipe/cli/semantics";
import type { FormatRequest, NameDeclaration } from "@adapipe/formatter";
import { type Entity, type FileModel, firstDeclaration, nameOf, type Program } from "@adapipe/semantics";
import { foldName, optionsFromSwitches, parse, type Source, type SyntaxTree, unitsOf } from "@adapipe/syntax";
import { formatInput, type Outcome, type Task } from "./task.ts";

export interface Resolving {
  /** By path. They travel together, since a thread keeps its programs only for as long as `setting` is one object. */
  readonly tasks: ReadonlyMap<string, Task>;
  readonly setting: ProgramSetting;
}

const PREDEFINED_ROOTS = new Set([
  ...["ada", "interfaces", "system", "gnat", "calendar", "direct_io", "io_exceptions", "machine_code"],
  ...["sequential_io", "text_io", "unchecked_conversion", "unchecked_deallocation"],
]);

const rootKeys = new WeakMap<SyntaxTree, string>();

export function formatResolved(input: Input, { tasks, setting }: Resolving): Outcome {
  const task = tasks.get(input.path);
  if (!task) throw new Error(`${input.file} has no task`);
  return formatInput(input, task, task.resolves ? (source) => declarations(input, source, task, setting) : undefined);
}

/** The formatter reads every gnatprep branch and the program only those that are taken, so tokens meet by offset. */
function declarations(
  input: Input,
  source: Source,
  task: Task,
  setting: ProgramSetting,
): FormatRequest["declarationAt"] {
  const program = programFor(input, setting);
  let model: FileModel | undefined;
  return (offset) => {
    model ??= analyze(input, source, task, setting);
    const { tokens } = model.tree;
    const token = tokens.firstFrom(offset);
    if (tokens.start(token) !== offset) return undefined;
    const entity = model.declaredBy({ last: token }) ?? model.referenceAt(token)?.entity;
    return entity?.key === tokens.key(token) ? describe(firstDeclaration(entity), program) : undefined;
  };
}

/** The text at hand may be an editor's, or newer than the one that the program has read. */
function analyze(input: Input, source: Source, { content }: Task, setting: ProgramSetting): FileModel {
  const model = content ? undefined : analyzeInput(input, setting).model;
  if (model?.tree.source.text === source.text) return model;
  const { options } = optionsFromSwitches(input.path, input.switches, input.preprocessorFolders);
  const tree = parse(source, options);
  tree.throwIfStackExhausted();
  return programFor(input, setting).analyze(tree);
}

function describe(entity: Entity, program: Program): NameDeclaration {
  const { kind } = entity;
  return {
    spelling: nameOf(entity),
    kind: kind === "type" || kind === "literal" || kind === "number" ? kind : kind === "subtype" ? "type" : "name",
    isPredefined: program.isBuiltIn(entity) || PREDEFINED_ROOTS.has(rootUnitKey(entity)),
  };
}

/** This goes by the file, since what an instance declares is written in its generic unit. */
function rootUnitKey({ tree }: Entity): string {
  let root = rootKeys.get(tree);
  if (root === undefined) rootKeys.set(tree, (root = foldName(unitsOf(tree)[0]?.name.split(".")[0] ?? "")));
  return root;
}
