// Facts about the code in a source, and changes to it.
import type { FilePath, Ordinal, Place, Span } from "./places.ts";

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
