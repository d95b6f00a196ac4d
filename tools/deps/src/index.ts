export { closureOf, type Dependency, Library, type LibraryOptions, type Problem, type Unit } from "@adapipe/units";
export { affectedUnits } from "./graph/affected.ts";
export { chainBetween, type Cycle, cyclesAmong } from "./graph/chains.ts";
export { elaborationCircularities, type Step } from "./graph/elaboration.ts";
export { dependencyRecord, unitRecord } from "./records.ts";
export { makeRule, type Rule, type RuleOptions } from "./views/make.ts";
