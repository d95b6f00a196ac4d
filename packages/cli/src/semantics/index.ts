// Semantics for jobs. It has an entry of its own so that tools that resolve no names do not load it.
export { reportGaps } from "./gaps.ts";
export {
  type AnalyzedInput,
  analyzeInput,
  programFor,
  type ProgramInput,
  programInput,
  usingProgram,
} from "./programs.ts";
export { gatherInputs, inputOf, type ProgramSetting, programSetting, projectTreeOf } from "./setting.ts";
export { targetFor } from "./target.ts";
export { tunedForResolving } from "./tuning.ts";
