import type { LoadOptions, Project, ProjectTree, SourceFile, SourceList, UnitFinder } from "./model.ts";

export { PROJECT_CATALOG, type ProjectDiagnostic, type ProjectDiagnosticId } from "./diagnostics.ts";
export { isAdaFileName } from "./file-names.ts";
export * from "./model.ts";

// Signatures only, until the modules behind them land.

/** Loads a project (".gpr" may be left out) and all that it needs. Bad content gives diagnostics, never an exception. */
export declare function loadProjectTree(file: string, options?: LoadOptions): ProjectTree;
/** The project of a folder: that of its alire.toml, or its only .gpr file. */
export declare function defaultProject(folder: string): string | undefined;
/** The Ada files below a folder, by name alone, sorted. Hidden folders and Alire's caches are left out. */
export declare function adaFilesBelow(folder: string): string[];
/** The Ada units below a folder that has no project, found by reading the files, whatever their names. */
export declare function discoverSources(folder: string): SourceList;
/** The Ada units that a file holds, found by reading it. */
export declare function unitsOfFile(file: string): SourceList;
/** A tool package's switches for a file: Switches (file, pattern, language, others), then Default_Switches. */
export declare function toolSwitches(
  project: Project,
  pkg: string,
  file?: string,
  language?: string,
): readonly string[];
/** Every compiler switch that applies to a source. The file of `-gnatep` is made absolute. */
export declare function compilerSwitches(tree: ProjectTree, source: SourceFile): readonly string[];
/** Looks in the tree's sources, then in the search folders (`-I`), then in the run-time library. */
export declare function unitFinder(tree: ProjectTree | undefined, searchDirs?: readonly string[]): UnitFinder;
