// The records that tools exchange. schema.json is generated from these types (`npm run schema`), comments included.
import type {
  AnalysisRecord,
  AnnotationRecord,
  ChangeRecord,
  EntityRecord,
  MetricRecord,
  NodeRecord,
  RefRecord,
  SettingRecord,
  TokenRecord,
} from "./types/code.ts";
import type { CatalogRecord, CountRecord, MessageRecord } from "./types/messages.ts";
import type {
  DependencyRecord,
  ExternalRecord,
  ObjectRecord,
  ProjectRecord,
  SourceRecord,
  UnitRecord,
} from "./types/projects.ts";
import type {
  BoardRecord,
  ExecutableRecord,
  ExitRecord,
  OutputRecord,
  ProgressRecord,
  SizeRecord,
  StepRecord,
  TestRecord,
} from "./types/runs.ts";

export type * from "./types/code.ts";
export type * from "./types/messages.ts";
export type * from "./types/places.ts";
export type * from "./types/projects.ts";
export type * from "./types/runs.ts";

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
