/** The public model of a loaded project tree. Every path in it is absolute. */
import type { ProjectDiagnostic } from "./diagnostics.ts";

/** Where something stands in a file. Lines and columns start at 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export type Environment = Readonly<Record<string, string | undefined>>;

export interface LoadOptions {
  /** `-X name=value`. These win over the environment. */
  readonly externals?: Readonly<Record<string, string>> | undefined;
  /** `-aP`: folders searched for imports before all others. */
  readonly projectPath?: readonly string[] | undefined;
  /** `--target`. It wins over the root project's Target. */
  readonly target?: string | undefined;
  /** `--RTS`. It wins over the root project's Runtime ("Ada"). */
  readonly runtime?: string | undefined;
  /** The value of the external GPR_TOOL where nothing else sets it. The default is "gprbuild". */
  readonly tool?: string | undefined;
  /** The default is the process's environment. */
  readonly env?: Environment | undefined;
  /** What relative paths in the options are relative to. The default is the working folder. */
  readonly cwd?: string | undefined;
}

export type Qualifier = "standard" | "abstract" | "library" | "aggregate" | "aggregate library" | "configuration";

/** The project language has strings and lists of strings, and nothing else. */
export type Value = string | readonly string[];

export interface Attribute {
  /** In lower case, like package names. */
  readonly name: string;
  /** In lower case where the attribute's index ignores case. `others` is `OTHERS`, which no string index can be. */
  readonly index: string | undefined;
  /** The N of an index such as `("all.ada" at N)`. */
  readonly position: number | undefined;
  readonly value: Value;
  readonly place: Place;
}

/** The index of `for Switches (others)`. */
export const OTHERS = "\0others";

/** An external that some project reads. */
export interface External {
  readonly name: string;
  /** Undefined where it has neither a value nor a default. */
  readonly value: string | undefined;
  readonly origin: "option" | "aggregate" | "environment" | "alire" | "tool" | "default" | "none";
  readonly default: string | undefined;
  /** The values that its type allows, where it sets a typed variable. */
  readonly values: readonly string[] | undefined;
  /** Where it is first read. */
  readonly place: Place;
}

export interface Project {
  /** As its declaration spells it. */
  readonly name: string;
  readonly file: string;
  readonly directory: string;
  readonly qualifier: Qualifier;
  /** The projects that it names in `with` and `limited with` clauses, less those not found. */
  readonly imports: readonly Project[];
  readonly extends: Project | undefined;
  readonly extendsAll: boolean;
  /** The projects of an aggregate project's Project_Files. */
  readonly aggregates: readonly Project[];
  readonly externallyBuilt: boolean;
  /** In lower case. */
  readonly languages: readonly string[];
  /** Undefined in a project that builds nothing. */
  readonly objectDir: string | undefined;
  readonly execDir: string | undefined;
  /** The externals that this project file reads. */
  readonly externals: readonly External[];
  /** The names of its packages, in lower case, those that it inherits included. */
  readonly packages: readonly string[];

  /** The declared, inherited or default value. `pkg` is "" for the project itself. Case counts as in gprbuild. */
  attribute(pkg: string, name: string, index?: string): Value | undefined;
  /** Every attribute that is declared or inherited in a package, or with "" in the project itself. */
  attributes(pkg: string): readonly Attribute[];
  /** The variables of a package, or with "" of the project itself, under their declared spelling. */
  variables(pkg: string): ReadonlyMap<string, Value>;
  /** The existing folders that Source_Dirs stands for. The first call reads the file system. */
  sourceDirs(): readonly string[];
}

export type SourceKind = "spec" | "body" | "separate";

export interface SourceFile {
  readonly file: string;
  /** In lower case: "ada", "c", "c++". */
  readonly language: string;
  /** In lower case; Ada only. A file that holds several units is listed once for each. */
  readonly unit: string | undefined;
  /** A header of another language is a "spec". Asking for it may read the start of the file. */
  readonly kind: SourceKind;
  /** Which unit of its file this is, from 1, where the file holds several (`at N`). */
  readonly index: number | undefined;
  /** The project that declares it. Undefined for files found without one. */
  readonly project: Project | undefined;
}

export interface SourceList {
  readonly sources: readonly SourceFile[];
  /** What went wrong in finding them, such as a missing folder or one unit in two projects. */
  readonly diagnostics: readonly ProjectDiagnostic[];
}

export interface ProjectTree {
  /** Undefined where the file cannot be read; `diagnostics` says why. */
  readonly root: Project | undefined;
  /** The root, then every project that it imports, extends or aggregates. */
  readonly projects: readonly Project[];
  /** What went wrong in reading and evaluating the project files. No source folder is listed for these. */
  readonly diagnostics: readonly ProjectDiagnostic[];
  /** Every external that the tree reads, each once. */
  readonly externals: readonly External[];
  /** From the options or the root project; undefined for a native build with the default run-time. */
  readonly target: string | undefined;
  readonly runtime: string | undefined;

  /**
   * - "root": those in the root project's own folders, or for an aggregate in those of the aggregated projects.
   * - "tree" (`-U`): also those of extended and imported projects, less the replaced ones. Externally built projects
   *   are left out, unless the tree has no sources but theirs.
   * - "all": also those of externally built projects.
   */
  sources(scope: SourceScope): SourceList;
  /** The sources of the whole tree that are this file: several for a file of several units, none for a stranger. */
  sourcesOfFile(file: string): readonly SourceFile[];
  /**
   * The trees in which a unit's name means one file. Those are the aggregated projects' where they have different files
   * for a unit, and otherwise this tree alone.
   */
  members(): readonly ProjectTree[];
  /** The first of `members` that has this source, with a preference for one that owns it. For a stranger, this tree. */
  memberOf(file: string): ProjectTree;
  /** The project whose build compiles a source: the root, or the first of an aggregate's that has or imports it. */
  rootOf(file: string): Project | undefined;
  /** The source folders of the run-time library of its target, if that is installed. */
  runtimeSourceDirs(): readonly string[];
}

export type SourceScope = "root" | "tree" | "all";

/** Finds the file of an Ada unit by its name, in any letter case. A "body" may be a subunit. */
export interface UnitFinder {
  find(unit: string, part: "spec" | "body"): SourceFile | undefined;
}
