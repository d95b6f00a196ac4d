// Projects, their sources, and how units depend on each other.
import type { FilePath, Ordinal, Place } from "./places.ts";

/** The project language has strings and lists of strings. */
export type ProjectValue = string | readonly string[];

/** Attributes by lower-case name. An indexed attribute maps each index to its value. */
export type ProjectAttributes = Record<string, ProjectValue | Record<string, ProjectValue>>;

/** One evaluated project file. */
export interface ProjectRecord {
  type: "project";
  name: string;
  file: FilePath;
  qualifier: "standard" | "abstract" | "library" | "aggregate" | "aggregate library" | "configuration";
  /** Whether this is the project that was asked for. */
  root: boolean;
  /** The names of the projects that it imports. */
  imports: readonly string[];
  extends: string | null;
  extendsAll?: boolean;
  /** The names of the projects that it aggregates. */
  aggregates?: readonly string[];
  externallyBuilt: boolean;
  languages: readonly string[];
  sourceDirs: readonly FilePath[];
  objectDir: FilePath | null;
  execDir: FilePath | null;
  mains: readonly string[];
  target: string | null;
  runtime: string | null;
  /** The externals that it reads, and for the root those of the whole tree. One without a value is null. */
  externals: Record<string, string | null>;
  /** A variable of a package is under `Package.Name`. */
  variables: Record<string, ProjectValue>;
  attributes: ProjectAttributes;
  /** The attributes of each package, by its lower-case name. */
  packages: Record<string, ProjectAttributes>;
}

/** A scenario variable that some project reads, at the place where it is first read. */
export interface ExternalRecord extends Place {
  type: "external";
  name: string;
  value: string | null;
  /** Where the value came from. */
  origin: string;
  default?: string;
  /** The values that its type allows. */
  values?: readonly string[];
}

/** What it takes to load again the project tree that a source belongs to. */
export interface SourceContext {
  /** The root project's file. */
  rootProject?: FilePath;
  /** The externals that are not at their default. */
  scenario?: Readonly<Record<string, string>>;
  /** Folders searched for imported projects (`-aP`). */
  projectPath?: readonly FilePath[];
  /** Folders searched for units outside the project (`-I`). */
  searchPath?: readonly FilePath[];
  target?: string;
  runtime?: string;
  /** Compiler switches given on the command line, which apply after the project's own. */
  switches?: readonly string[];
}

/** A source file, or one unit of a file that holds several. */
export interface SourceRecord extends SourceContext {
  type: "source";
  file: FilePath;
  /** In lower case. */
  language: string;
  /** In lower case. Absent for other languages, and for a file that was only named. */
  unit?: string;
  /** Absent for a file that was only named. */
  kind?: "spec" | "body" | "separate";
  /** Which unit of its file this is, where the file holds several. */
  index?: Ordinal;
  /** The name of the project that declares it. */
  project?: string;
  projectFile?: FilePath;
}

/** A compilation unit. Its place is that of its name. */
export interface UnitRecord extends Place {
  type: "unit";
  /** The full name, as declared. */
  name: string;
  /** The full name in lower case, as other records give it. */
  unit: string;
  kind: "spec" | "body" | "separate";
  project?: string;
  /** Whether it belongs to the run-time library. */
  predefined?: boolean;
}

/** An edge of the unit graph. Its place is where `from` names `to`, or else that of the name of `from`. */
export interface DependencyRecord extends Place {
  type: "dependency";
  /** In lower case. */
  from: string;
  fromKind: "spec" | "body" | "separate";
  /** In lower case. */
  to: string;
  /** Absent, like `toFile`, where the unit was not read. */
  toKind?: "spec" | "body" | "separate";
  toFile?: FilePath;
  /** A with clause, or what `to` is to `from`. */
  kind: "with" | "parent" | "spec" | "body" | "subunit";
  limited?: boolean;
  private?: boolean;
  elaborate?: "elaborate" | "elaborate_all";
  /** Whether `to` belongs to the run-time library. */
  predefined?: boolean;
  /** Whether `to` was not found. */
  missing?: boolean;
}

/** How a source compares with the one that was compiled, in gnatls's words. */
export type SourceStatus = "OK" | "MOK" | "DIF" | "???" | "HID";

/** A compiled unit. `file` and `status` are those of its body, or of its spec where it has none. */
export interface ObjectRecord {
  type: "object";
  object: FilePath;
  ali: FilePath;
  /** In lower case. */
  unit: string;
  /** A bare name where the file is not found. */
  file: FilePath;
  status: SourceStatus;
  /** The sources that went into it and are not OK. */
  changed: readonly { file: FilePath; status: SourceStatus }[];
  /** Whether the object is there, and all its sources are OK or MOK. */
  upToDate: boolean;
  project?: string;
}
