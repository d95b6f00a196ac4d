export { closureOf, missingFrom } from "./closure.ts";
export { Library, type LibraryOptions } from "./library.ts";
export type { Dependency, Expansions, Problem, Unit } from "./model.ts";
