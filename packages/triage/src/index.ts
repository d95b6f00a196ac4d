export { choose, compileCriteria, type Criteria, isSameId, pathTest, type Test } from "./criteria.ts";
export { readRules } from "./rules-file.ts";
export { applyRules, ignoreRule, rerankRule, type Rule } from "./rules.ts";
export { allLines, openInput, parseStored, type Stored, storedText } from "./stored.ts";
