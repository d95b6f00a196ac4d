export type * from "./form/control.ts";
export * from "./form/data.ts";
export { type FloatFormat, isNative, largestOrdinal, numberOfOrdinal, ordinalOfNumber } from "./form/floats.ts";
export { imageOf } from "./form/images.ts";
export { positionOf, textAt } from "./form/sites.ts";
export { complement, normalSpans, sortAt } from "./form/terms.ts";
export { forEachPlace, handlerOf, successorsOf } from "./form/walk.ts";
export { FlowLibrary, inInstance } from "./library.ts";
export { isPredefined, itemSpecifies } from "./subtypes/aspects.ts";
