// These tools take bare file names and patterns of them, and look along a search path or in a project.
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { CannotRun, type Context, type Input, projectMessage, UnitReader } from "@adapipe/cli";
import { inputOf } from "@adapipe/cli/semantics";
import { installation, isAdaFileName, loadProjectTree, projectsIn, type ProjectTree } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { closureOf, type Unit } from "@adapipe/units";
import { listFolder } from "../ali/locate.ts";
import { compile, globSource } from "../queries/pattern.ts";

export class SearchPath {
  /** All the sources that are the user's, and with -a the others too. */
  readonly files: readonly string[];
  readonly #tree: ProjectTree | undefined;
  #reader: UnitReader | undefined;

  constructor(
    private readonly context: Context,
    private readonly takesAll: boolean,
  ) {
    const tree = (this.#tree = context.options.project === undefined ? soleProject(context) : context.project());
    for (const diagnostic of tree?.diagnostics ?? []) context.output.emit(projectMessage(diagnostic));
    const inTree = (tree?.sources(takesAll ? "all" : "tree").sources ?? []).filter(
      ({ language }) => language === "ada",
    );
    const runtime = takesAll ? (tree?.runtimeSourceDirs() ?? installation(context.loadOptions).sourceDirs) : [];
    const folders = [...(tree ? [] : ["."]), ...context.options.searchPath, ...runtime];
    const inFolders = folders.flatMap((folder) =>
      listFolder(folder).flatMap((name) => (isAdaFileName(name) ? resolve(folder, name) : [])),
    );
    // As for the compiler, the first file of a name hides the others.
    const paths = [...inTree.map(({ file }) => file), ...inFolders];
    this.files = [...new Map(paths.toReversed().map((path) => [basename(path), path])).values()].reverse();
  }

  /** The files that a path, a name or a pattern stands for. If there is none, the run ends. */
  named(word: string): string[] {
    const pattern = new RegExp(compile(`^${globSource(word)}$`, word).source);
    const found = this.files.filter((file) => pattern.test(basename(file)));
    if (found.length === 0 && !existsSync(word)) throw new CannotRun(`cannot find the source ${word}`);
    return found.length > 0 ? found : [resolve(word)];
  }

  /** With the files that are compiled together with them: their specs, bodies and subunits. */
  withOtherParts(files: readonly string[]): string[] {
    return this.#closure(files, ({ kind, from }) => kind !== "with" && (kind !== "parent" || from.kind === "separate"));
  }

  /** With all the units that they need. */
  withNeeded(files: readonly string[]): string[] {
    return this.#closure(files, () => true);
  }

  inputsOf(files: Iterable<string>): Input[] {
    return Array.from(new Set(files), (file) => inputOf(this.context, file, this.context.sourceContext(this.#tree)));
  }

  #closure(files: readonly string[], follows: Parameters<typeof closureOf>[1]): string[] {
    const given = this.inputsOf([...this.files, ...files]).map(({ record }) => ({ record, tree: this.#tree }));
    const reader = (this.#reader ??= new UnitReader(
      { ...this.context.options, predefined: this.takesAll },
      given,
      this.#tree,
    ));
    const units: Unit[] = [
      ...closureOf(
        files.flatMap((file) => reader.find(recordPath(file))),
        follows,
      ),
    ];
    return [...new Set([...files, ...(this.takesAll ? units : reader.own(units)).map(({ file }) => file)])];
  }
}

function soleProject({ loadOptions }: Context): ProjectTree | undefined {
  const [file, ...others] = projectsIn(process.cwd());
  const tree = file === undefined || others.length > 0 ? undefined : loadProjectTree(file, loadOptions);
  return tree?.root && tree;
}
