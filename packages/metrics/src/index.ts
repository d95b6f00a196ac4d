export { complexityOf } from "./complexity.ts";
export { measure, type MeasureOptions } from "./measure.ts";
export { structureOf, type UnitStructure } from "./structure.ts";
export { identify, isExecutableBody, simpleKey } from "./units.ts";
export { pick, type Values } from "./values.ts";
export { isTagged, visibleDeclarations } from "./visible.ts";
