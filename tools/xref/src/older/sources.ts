// These tools take bare file names and patterns of them, and look along a search path or in a project.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { CannotRun, type Context, type Input, projectMessage, UnitReader } from "@adapipe/cli";
import { inputOf } from "@adapipe/cli/semantics";
import { installation, isAdaFileName, loadProjectTree, projectsIn, type ProjectTree } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { closureOf, type Unit } from "@adapipe/units";
import { listFolder } from "../ali/locate.ts";
import { compile, globSource } from "../queries/pattern.ts";
import { sourcesOfAli } from "./compiled.ts";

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
    // As for the compiler, the first file of a name hides the others. But each project of an aggregate has its own.
    const own = new Set(inTree.map(({ file }) => file));
    const names = new Set(inTree.map(({ file }) => basename(file)));
    this.files = [...own, ...inFolders.filter((path) => !names.has(basename(path)) && names.add(basename(path)))];
  }

  /** The files that a path, a name or a pattern stands for. If there is none, the run ends. */
  named(word: string): string[] {
    if (word.endsWith(".ali")) return this.#compiledInto(word) ?? cannotFind(word);
    return withName(word, this.files) ?? (existsSync(word) ? [resolve(word)] : cannotFind(`the source ${word}`));
  }

  /** A name that no .ali file has stands for the sources that would be compiled into one. */
  #compiledInto(word: string): string[] | undefined {
    const folder = dirname(word);
    const inFolder = (): string[] => listFolder(folder).map((name) => join(folder, name));
    const aliFiles = existsSync(word) ? [word] : withName(basename(word), inFolder());
    if (!aliFiles) return withName(word.replace(/ali$/, "ad[sb]"), this.files);
    return aliFiles.flatMap((file) => sourcesOfAli(file, this.files, this.#tree, this.context.output));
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
      { ...this.context.options, predefined: this.takesAll, perMember: true },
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

/** Undefined where the glob matches no file's name. */
function withName(glob: string, files: readonly string[]): string[] | undefined {
  const pattern = new RegExp(compile(`^${globSource(glob)}$`, glob).source);
  const found = files.filter((file) => pattern.test(basename(file)));
  return found.length > 0 ? found : undefined;
}

function cannotFind(what: string): never {
  throw new CannotRun(`cannot find ${what}`);
}

function soleProject({ loadOptions }: Context): ProjectTree | undefined {
  const [file, ...others] = projectsIn(process.cwd());
  const tree = file === undefined || others.length > 0 ? undefined : loadProjectTree(file, loadOptions);
  return tree?.root && tree;
}
