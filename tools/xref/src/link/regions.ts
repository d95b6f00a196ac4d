// The declarations of a package, implicit ones included, which the semantics package does not export.
export { tableOf } from "../../../../packages/semantics/src/declarations/declare.ts";
export { privateScope, specificationScope } from "../../../../packages/semantics/src/declarations/scopes.ts";
export { inheritedBy } from "../../../../packages/semantics/src/types/primitives.ts";
