export { codepeerKind } from "./catalog/analyzers.ts";
export { Catalog } from "./catalog/catalog.ts";
export { catalogRecord } from "./catalog/record.ts";
export { LOG_CATALOG } from "./messages.ts";
export { CODEPEER_COLUMNS } from "./read/csv-row.ts";
export { lineBatches, plainText } from "./read/lines.ts";
export { compilePattern, PATTERN_FIELDS } from "./read/pattern.ts";
export { type Listener, readLog, type ReadSettings } from "./read/read.ts";
export { messageOf } from "./read/records.ts";
export { FINGERPRINT_KEY } from "./read/sarif.ts";
export { type Fields, isObject, object, objects, parseJson, string } from "./shapes.ts";
export { RULERS, toRuler } from "./sources/columns.ts";
export { hasPlace } from "./sources/place.ts";
export { recent } from "./sources/recent.ts";
export { isAda, type Sources } from "./sources/sources.ts";
export { readMessages } from "./stream.ts";
export {
  among,
  cwesOf,
  HISTORIES,
  isDismissed,
  isOpen,
  type Rank,
  RANKS,
  SEVERITIES,
  slug,
  STATUSES,
  TOOL,
} from "./vocabulary.ts";
export { openWorkspace, type Workspace } from "./workspace.ts";
