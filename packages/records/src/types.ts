// The records that tools exchange. schema.json is generated from this file (`npm run schema`), comments included.

/**
 * A path with `/`: relative to the working folder when below it, else absolute.
 * @minLength 1
 */
export type FilePath = string;

/**
 * A line or column, from 1. A column counts characters, and a tab as one.
 * @asType integer
 * @minimum 1
 */
export type Ordinal = number;

/** A position in a file. */
export interface Place {
  file: FilePath;
  line: Ordinal;
  column: Ordinal;
}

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

/** The measures of a unit, of a file or of the whole input. A unit's place is that of its first token. */
export interface MetricRecord extends Partial<Place> {
  type: "metric";
  scope: "file" | "unit" | "total";
  endLine?: Ordinal;
  name?: string;
  qualifiedName?: string;
  kind?: string;
  /**
   * How many measured units enclose it.
   * @asType integer
   * @minimum 0
   */
  depth?: number;
  /** Whether a syntax error or a missing file touches these figures. */
  incomplete?: boolean;
  /** What a file's units depend on, so that coupling can be computed when shards are merged. */
  dependencies?: readonly object[];
  /** Numbers under gnatmetric's XML names. */
  metrics: Record<string, number>;
}

/** A stretch of a file. It ends just before `endLine` and `endColumn`. */
export interface Span extends Place {
  endLine: Ordinal;
  endColumn: Ordinal;
}

/** A token or a comment. */
export interface TokenRecord extends Span {
  type: "token";
  kind: string;
  /** As it is spelled in the source. */
  text: string;
}

/** A node of a syntax tree. */
export interface NodeRecord extends Span {
  type: "node";
  kind: string;
  /** Its number in the file, parents before children. A filter does not change it. */
  id: Ordinal;
  /** The `id` of the node that holds it. */
  parent?: Ordinal;
  /** The field of its parent that holds it. */
  field?: string;
  /** The name that it declares, if it declares one. */
  name?: string;
  /** The source text of a node without children. */
  text?: string;
  /** The fields that are not nodes, such as an operator or a parameter's mode. */
  properties?: Record<string, string | number | boolean>;
}

/** A declared name. */
export interface EntityRecord extends Place {
  type: "entity";
  name: string;
  qualifiedName: string;
  kind: string;
  /** The heading of a subprogram, an entry or an instance, or an object with its subtype. */
  signature?: string;
  /** The qualified name of the type that it derives from. */
  parentType?: string;
  /** Those of the interfaces after it. */
  interfaces?: readonly string[];
  /** The qualified name of the subprogram that it overrides. */
  overrides?: string;
  /** Its symbol in object files. */
  linkName?: string;
  /** In a hierarchy, the steps from the type asked about: below zero for an ancestor. */
  depth?: number;
}

/** A use of a name. */
export interface RefRecord extends Place {
  type: "ref";
  name: string;
  kind: "read" | "write" | "call" | "dispatch" | "with" | "body" | "completion" | "end";
  /** The enclosing entity. */
  within?: string;
  /** That of the entity. */
  qualifiedName?: string;
  /** The entity's first declaration. Absent for package Standard and for what is unresolved. */
  decl?: Place;
  unresolved?: boolean;
  /** In a call graph, the subprogram that the call names, where `decl` is another that it may run. */
  through?: string;
  /** In a call graph, the steps from the subprogram asked about. */
  depth?: Ordinal;
}

export type Severity = "error" | "warning" | "style" | "info";

/** Another place that explains a message. */
export interface RelatedPlace extends Partial<Place> {
  text: string;
}

/** A replacement in the file of a message. Line ends are LF in both texts, whatever the file has. */
export interface FixEdit {
  line: Ordinal;
  column: Ordinal;
  /** The text that starts at this place. Where it does not, the file has changed and the fix is not applied. */
  oldText: string;
  newText: string;
  /** The text just before and just after `oldText`. It is checked likewise, and stays as it is. */
  before?: string;
  after?: string;
}

/** Edits that remove the cause of a message. They are applied all or not at all. */
export interface Fix {
  description?: string;
  edits: readonly FixEdit[];
}

export type ReviewStatus = "pending" | "not-a-bug" | "intentional" | "false-positive" | "bug";

/** A person's verdict on a message. */
export interface Review {
  status: ReviewStatus;
  reviewer?: string;
  comment?: string;
  /** When it was given, in ISO 8601. */
  date?: string;
}

/** Why a message is not to be shown, and where a comment or pragma says so. */
export interface Suppression extends Partial<Place> {
  reason?: string;
}

/** An error, a finding or a note. One that concerns no file in particular has no place. */
export interface MessageRecord extends Partial<Place> {
  type: "message";
  tool: string;
  id: string;
  severity: Severity;
  text: string;
  category?: string;
  rank?: "high" | "medium" | "low";
  /** Numbers in the Common Weakness Enumeration. */
  cwe?: number | readonly number[];
  related?: readonly RelatedPlace[];
  fix?: Fix;
  /** How it compares with a baseline. */
  history?: "added" | "unchanged" | "removed";
  review?: Review;
  suppression?: Suppression;
  /** An identity that stays when lines move or the file is reformatted. */
  fingerprint?: string;
  /** The full name of the program unit that holds it. */
  within?: string;
  /** The path of the Simulink block that its code was generated from. */
  block?: string;
}

/** What the analysis of a subprogram has found that it reads, writes, needs and ensures. Conditions are in Ada. */
export interface AnnotationRecord extends Place {
  type: "annotation";
  name: string;
  inputs: readonly string[];
  outputs: readonly string[];
  pre: readonly string[];
  post: readonly string[];
  /** The calls whose bodies were not followed. */
  presumptions: readonly string[];
}

/** How much of a file the analysis has proved. */
export interface AnalysisRecord {
  type: "analysis";
  file: FilePath;
  checks: Tally;
  proved: Tally;
  /** The bodies that were not analyzed. */
  cutShort: Tally;
  /** The names and constructs whose checks are not counted. */
  unmodelled: Tally;
}

/**
 * @asType integer
 * @minimum 0
 */
type Tally = number;

/** How many messages share the values in `by`. */
export interface CountRecord {
  type: "count";
  by: Record<string, string | null>;
  /**
   * @asType integer
   * @minimum 0
   */
  count: number;
}

/** What a tool did, or would do, to a file. */
export interface ChangeRecord {
  type: "change";
  file: FilePath;
  action: "created" | "updated" | "unchanged" | "would-change" | "deleted" | "would-delete";
  diff?: string;
  /** The input that it was made from, where that is another file. */
  from?: FilePath;
}

/** One of the settings that apply to a file. */
export interface SettingRecord {
  type: "setting";
  file: FilePath;
  /** As the command line spells it, without the dashes. */
  name: string;
  /** Null where it is not set. */
  value: string | number | boolean | null;
  origin: "default" | "editorconfig" | "project" | "option";
  /** What the setting is called in its origin. */
  spelling?: string;
  /** Where a file sets it. */
  setAt?: Place;
}

/** A kind of message that a tool can give. */
export interface CatalogRecord {
  type: "catalog";
  tool: string;
  id: string;
  severity: Severity;
  category: string;
  /** What causes it. */
  text: string;
  /** What to do about it. */
  remedy?: string;
  /** Numbers in the Common Weakness Enumeration. */
  cwe?: readonly number[];
  /** The tool's own number for the severity, such as MATLAB's 0 to 7. */
  level?: number;
}

/** A step of a build. */
export interface ProgressRecord {
  type: "progress";
  phase: "setup" | "compile" | "bind" | "archive" | "link" | "done";
  /** What the step works on, as the builder names it. */
  name?: string;
  /** How many sources are compiled or up to date. It comes with `total`, which grows as the builder finds more. */
  done?: number;
  total?: number;
  /** In the phase `done`, whether the build succeeded. */
  success?: boolean;
}

/** A program that has been built, or was up to date. */
export interface ExecutableRecord extends SourceContext {
  type: "executable";
  file: FilePath;
  /** The source of its main subprogram. */
  main?: FilePath;
  project?: string;
  /** The build mode, where it is not the default. */
  mode?: string;
}

/** A line that a running program printed, without its line end. */
export interface OutputRecord {
  type: "output";
  text: string;
  /** The executable. */
  file?: FilePath;
  /** The line goes on in the next record of this program and stream. */
  partial?: boolean;
  /** Absent for a console or standard output. */
  stream?: "stderr";
}

/** How a program ended. */
export interface ExitRecord {
  type: "exit";
  /** @asType integer */
  status: number;
  /** `error` is not the program's doing: it could not be run, or not to its end. */
  reason: "exit" | "exception" | "trap" | "timeout" | "error";
  /** The executable. */
  file?: FilePath;
  board?: string;
  /** What happened, where there is more to say than the status. */
  text?: string;
  /** How many steps were completed. */
  steps?: number;
}

/** The value of a program's variable. */
export type Signal = number | string | boolean | readonly Signal[] | { readonly [component: string]: Signal };

/** One call of a subprogram on the target. */
export interface StepRecord {
  type: "step";
  /** The executable. */
  file: FilePath;
  step: Ordinal;
  /** What the variables held once they had been written. */
  inputs: Record<string, Signal>;
  /** The watched variables after the call. */
  values: Record<string, Signal>;
  expected?: Record<string, Signal>;
  /** Whether every expected value was met. Absent where none was given. */
  matches?: boolean;
}

/** The memory that a part of an executable takes. */
export interface SizeRecord {
  type: "size";
  /** The executable. */
  file: FilePath;
  scope: "section" | "symbol" | "region" | "total";
  name: string;
  bytes: number;
  /** In hexadecimal, with `0x`. */
  address?: string;
  /** The length of a region. */
  capacity?: number;
  /** The section of a symbol. */
  section?: string;
  /** The bytes that it may take. */
  budget?: number;
}

/** A board that programs can be run on. */
export interface BoardRecord {
  type: "board";
  name: string;
  description: string;
  emulator: string | null;
  architectures: readonly string[];
  /** The board's names in those of run-time libraries. */
  runtimes: readonly string[];
}

/** The result of one test. Its place is that of the test, where the driver tells it. */
export interface TestRecord extends Partial<Place> {
  type: "test";
  name: string;
  /** `failed` is an assertion, and `error` an exception or the death of the driver. */
  status: "passed" | "failed" | "error" | "timeout";
  seconds: number;
  /** The executable that ran it. */
  driver: FilePath;
  /** The declaration of the subprogram under test. */
  subject?: Place;
  /** Why it did not pass. */
  text?: string;
  /** The first assertion that failed. */
  failedAt?: Place;
  /** The end of what it printed, if it did not pass. */
  output?: string;
}

/**
 * One line of an adapipe stream. Readers ignore the fields and types that they do not know.
 * @discriminator type
 */
export type AnyRecord =
  | ProjectRecord
  | ExternalRecord
  | SourceRecord
  | UnitRecord
  | DependencyRecord
  | ObjectRecord
  | MetricRecord
  | TokenRecord
  | NodeRecord
  | EntityRecord
  | RefRecord
  | MessageRecord
  | AnnotationRecord
  | AnalysisRecord
  | CountRecord
  | ChangeRecord
  | TestRecord
  | SettingRecord
  | CatalogRecord
  | ProgressRecord
  | ExecutableRecord
  | StepRecord
  | SizeRecord
  | BoardRecord
  | OutputRecord
  | ExitRecord;

/** A record as it was read. Its type may be unknown here, and only its `type` has been checked. */
export interface RawRecord {
  readonly type: string;
  readonly [field: string]: unknown;
}
