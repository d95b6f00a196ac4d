// The deeper questions of a reader that follows what code does, and not only what its names denote.
export { aspectScope } from "../analysis/aspect-scopes.ts";
export { discriminantScope, recordOf } from "../declarations/scopes.ts";
export { typeDenotedBy } from "../declarations/typing.ts";
export { pragmasAfterUnit } from "../library/units.ts";
export { UNKNOWN } from "../model/type.ts";
export type { Meaning } from "../resolution/meaning.ts";
export { smallOf } from "../static/fixed.ts";
export { isBoolean, isInStandard } from "../types/classes.ts";
export { discriminantsOf, lineageOf } from "../types/components.ts";
export { definitionOf } from "../types/views.ts";
export { readChoice, readCondition, readExpression, readSubprogramName } from "./fragments.ts";
