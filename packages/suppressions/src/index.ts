export { maySuppress, suppressionsOf } from "./find.ts";
export { covers, type SourceSuppression, type Subject } from "./suppression.ts";
