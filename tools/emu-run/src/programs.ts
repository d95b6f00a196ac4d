// Which executables to work on, and what is known of each.
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { CannotRun, type Context, excluder, startOf, UsageError } from "@adapipe/cli";
import { executablesOf, loadProjectTree, type ProjectTree } from "@adapipe/project";
import { type MessageRecord, type RawRecord, readRecords, recordPath } from "@adapipe/records";
import type { Board } from "./boards/board.ts";
import { chooseBoard, type Hints } from "./boards/choose.ts";
import { Elf } from "./elf/elf.ts";
import { messages } from "./messages.ts";
import type { Emit, Program } from "./run/settings.ts";

export interface Named extends Hints {
  readonly file: string;
  readonly tree: () => ProjectTree | undefined;
}

/** Those of the command line or of the project, or undefined where they come on standard input. */
export async function namedPrograms(context: Context): Promise<Named[] | undefined> {
  const { operands, options } = context;
  const tree = context.project();
  if (operands.length === 0 && !tree) {
    if (context.isInteractive) throw new UsageError("name an executable, or a project with -P");
    return undefined;
  }
  const own = tree ? executablesOf(tree).map(({ file }) => file) : [];
  if (operands.length === 0 && own.length === 0) throw new CannotRun("the project has no Main; name an executable");
  const inProject = (name: string): string =>
    existsSync(name) ? name : (own.find((file) => basename(file) === name) ?? name);
  const isExcluded = await excluder(options.exclude);
  const files = (operands.length > 0 ? operands.map(inProject) : own).map((file) => recordPath(file));
  return files
    .filter((file) => !isExcluded(file))
    .map((file) => ({ file, tree: () => tree, ...hintsOf(context, tree, {}) }));
}

/** `executable` records, or names. */
export async function* pipedPrograms(context: Context): AsyncGenerator<Named> {
  const { options, output } = context;
  const isExcluded = await excluder(options.exclude);
  let [isBuilt, hasProgram] = [false, false];
  for await (const item of readRecords(process.stdin)) {
    const record: RawRecord | undefined =
      item.kind === "record" ? item.record : item.kind === "text" ? { type: "executable", file: item.text } : undefined;
    if (item.kind === "record" && (options.pass || item.record.type === "message"))
      output.emit(item.record as unknown as MessageRecord);
    isBuilt ||= record?.type === "progress" && record.success === true;
    if (record && record.type !== "executable") continue;
    hasProgram = true;
    if (typeof record?.file !== "string" || record.file === "") {
      const text = "reason" in item ? item.reason : 'the executable record has no usable "file"';
      output.emit({
        type: "message",
        id: "bad-record",
        severity: "error",
        category: "input",
        text,
        file: "<stdin>",
        line: item.line,
        column: 1,
      });
    } else if (!isExcluded(recordPath(record.file))) {
      const tree = treeOf(context, record);
      yield { file: recordPath(record.file), tree: () => tree, ...hintsOf(context, tree, record) };
    }
  }
  if (isBuilt && !hasProgram)
    output.emit(messages.create("no-program", "the build has made no program: name a main, or give the project one"));
}

function text(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function treeOf({ loadOptions }: Context, { rootProject, scenario, projectPath }: RawRecord): ProjectTree | undefined {
  if (typeof rootProject !== "string") return undefined;
  const externals = Object.entries(scenario ?? {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string",
  );
  return loadProjectTree(rootProject, {
    ...loadOptions,
    externals: { ...Object.fromEntries(externals), ...loadOptions.externals },
    projectPath: [...(loadOptions.projectPath ?? []), ...[projectPath].flat().flatMap((folder) => text(folder) ?? [])],
  });
}

function hintsOf({ options }: Context, tree: ProjectTree | undefined, record: Partial<RawRecord>): Hints {
  return {
    board: text(record.board) ?? text(tree?.root?.attribute("emulator", "board")),
    target: options.target ?? text(record.target) ?? tree?.target,
    runtime: options.runtime ?? text(record.runtime) ?? tree?.runtime,
  };
}

/** Reads the file and chooses its board. `board` is the command line's. */
export function openProgram(named: Named, boards: readonly Board[], board: string | undefined, emit: Emit): Program {
  const { file, tree } = named;
  const path = resolve(file);
  const elf = Elf.read(path);
  const choice = chooseBoard(boards, elf, { ...named, board: board ?? named.board });
  if (choice.unknownRuntime !== undefined) {
    const words = `no board is known for ${choice.unknownRuntime}, so ${choice.board.name} is taken`;
    emit(messages.create("unknown-runtime", words, startOf(file)));
  }
  const locate = (name: string): string | undefined => {
    const source = tree()
      ?.sources("all")
      .sources.find((candidate) => basename(candidate.file) === name);
    return source && recordPath(source.file);
  };
  return { file, path, elf, board: choice.board, locate };
}
