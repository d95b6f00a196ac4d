export { Analyzer, type BuiltElsewhere } from "./analyzer.ts";
export { type Annotation, annotationOf } from "./findings/annotations.ts";
export type { Finding, LogicKind, Note, Rank } from "./findings/finding.ts";
export { type Level, LEVELS } from "./levels.ts";
export type { Report } from "./report.ts";
export * from "./races/index.ts";
