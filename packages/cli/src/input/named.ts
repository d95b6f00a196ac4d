// Input that is named: files, folders, globs and projects.
import { basename, join, resolve } from "node:path";
import { adaFilesBelow, isAdaFileName, type ProjectTree, type SourceScope } from "@adapipe/project";
import { tryStat } from "@adapipe/project/files";
import { recordPath, type SourceContext } from "@adapipe/records";
import type { SharedOptions } from "../arguments/options.ts";
import { projectMessage, shellMessages, startOf } from "../messages.ts";
import { type Candidate, says } from "./candidate.ts";
import { mistypedExternals } from "./externals.ts";
import { type Projects, sourceRecord } from "./projects.ts";

const PROJECT_FILE = /\.gpr$/i;

export class NamedInput {
  private readonly options: SharedOptions;
  private readonly projects: Projects;
  /** The project given with -P, which is the context of whatever else is named. */
  private readonly tree: ProjectTree | undefined;
  private readonly context: SourceContext;
  private readonly takesProjectFiles: boolean;
  private readonly scope: SourceScope;

  constructor(options: SharedOptions, projects: Projects, tree: ProjectTree | undefined, takesProjectFiles = false) {
    this.takesProjectFiles = takesProjectFiles;
    this.options = options;
    this.scope = options.wholeTree || options.main.length > 0 ? "tree" : "root";
    this.projects = projects;
    this.tree = tree;
    this.context = projects.context(tree);
  }

  /** Whether a name alone marks a file as input. */
  isInputName(name: string): boolean {
    return isAdaFileName(name) || (this.takesProjectFiles && PROJECT_FILE.test(name));
  }

  async *operand(name: string): AsyncGenerator<Candidate> {
    const stats = tryStat(name);
    if (stats?.isDirectory()) yield* this.folder(name);
    else if (!stats && /[*?[{]/.test(name)) yield* await this.glob(name);
    else if (PROJECT_FILE.test(name) && !this.takesProjectFiles) yield* this.project(this.projects.load(name));
    else yield* (stats ? [name] : this.lookUp(name)).flatMap((file) => this.file(file));
  }

  /** One candidate for each unit that the project says the file holds. */
  file(name: string): Candidate[] {
    const { tree, context } = this;
    const known = tree?.sourcesOfFile(resolve(name)).filter(({ language }) => language === "ada") ?? [];
    if (known.length > 0)
      return known.map((source) => ({ kind: "source", record: sourceRecord(source, context), tree }));
    return [{ kind: "source", record: { type: "source", file: recordPath(name), language: "ada", ...context }, tree }];
  }

  folder(name: string): Candidate[] {
    const files = adaFilesBelow(resolve(name));
    if (files.length > 0) return files.flatMap((file) => this.file(file));
    return [says(shellMessages.create("no-sources", `no Ada sources below the folder ${name}`))];
  }

  *project(tree: ProjectTree): Generator<Candidate> {
    const { sources, diagnostics } = tree.sources(this.scope);
    const problems = [...tree.diagnostics, ...diagnostics].map(projectMessage);
    yield* problems.map(says);
    yield* mistypedExternals(tree, this.projects.loadOptions.externals).map(says);
    if (tree.root && !sources.some(({ language }) => language === "ada")) {
      const isAdvised = problems.some(({ id }) => id === "sources-left-out");
      const hint =
        this.scope === "root" && tree.projects.length > 1 && !isAdvised ? "; -U takes those that it imports" : "";
      const text = `project ${tree.root.name} has no Ada sources${hint}`;
      if (!problems.some((said) => said.text === text))
        yield says(shellMessages.create("no-sources", text, startOf(recordPath(tree.root.file))));
    }
    const context = this.projects.context(tree);
    for (const source of sources) yield { kind: "source", record: sourceRecord(source, context), tree };
  }

  /** GNAT's tools take a bare file name, and find it in the project or on the search path. An aggregate may have several. */
  private lookUp(name: string): string[] {
    if (name !== basename(name)) return [name];
    const inProject = (this.tree?.members() ?? []).flatMap(
      (member) => member.sources("all").sources.find(({ file }) => basename(file) === name)?.file ?? [],
    );
    if (inProject.length > 0) return [...new Set(inProject)];
    return [this.options.searchPath.map((dir) => join(dir, name)).find(tryStat) ?? name];
  }

  private async glob(name: string): Promise<Candidate[]> {
    const { default: fastGlob } = await import("fast-glob");
    const pattern = process.platform === "win32" ? name.replaceAll("\\", "/") : name;
    // A link to a folder may lead in a circle. Without following links, one to a file only shows as "not a folder".
    const found = fastGlob.sync(pattern, { followSymbolicLinks: false, onlyFiles: false, suppressErrors: true });
    // "src/*" means the Ada files there, while "src/*.a" says what they are called.
    const files = found.filter((file) => (!pattern.endsWith("*") || this.isInputName(file)) && tryStat(file)?.isFile());
    if (files.length > 0) return files.sort().flatMap((file) => this.file(file));
    const inProject = await this.matchInProject(pattern);
    if (inProject.length > 0) return inProject.flatMap((file) => this.file(file));
    return [says(shellMessages.create("no-match", `no Ada source matches ${name}`))];
  }

  private async matchInProject(pattern: string): Promise<string[]> {
    if (!this.tree || pattern.includes("/")) return [];
    const isMatch = (await import("picomatch")).default(pattern);
    const { sources } = this.tree.sources(this.scope);
    return sources
      .filter(({ file, language }) => language === "ada" && isMatch(basename(file)))
      .map(({ file }) => file);
  }
}
