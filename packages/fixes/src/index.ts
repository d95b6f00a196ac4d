export { applyFixes, type FixOutcome, type FixResult } from "./apply.ts";
export { editOf, isFix, offsetOf } from "./edits.ts";
