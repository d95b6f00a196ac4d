export { maySuppress, suppressionsOf } from "./find.ts";
export { type Skip, skipsOf } from "./skips.ts";
export { covers, type SourceSuppression, type Subject } from "./suppression.ts";
