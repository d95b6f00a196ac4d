export { bodyText, type BodyStyle, localHeader, subprogramHeading } from "./bodies.ts";
export { type Change, deliver, type Delivery } from "./changes.ts";
export {
  awaitingBodies,
  declaredIn,
  hasAspect,
  isNoReturn,
  membersOf,
  ownParts,
  unitEntity,
  withedUnits,
} from "./declarations.ts";
export { defaultStem, fileNameFor } from "./file-names.ts";
export {
  applyEdits,
  branchesAround,
  contextInsertions,
  type Edit,
  indentationAt,
  insertionAfter,
  insertionBefore,
} from "./edits.ts";
export { layOut, layOutFragment, styleLike } from "./layout.ts";
export { expandedPath, freshName, Site, spelled, tokenText, Unit } from "./site.ts";
export { type Parts, stubParts } from "./statements.ts";
export { isLimited, lineageOf, traitsOf } from "./traits.ts";
export { languageOf, type Language } from "./version.ts";
