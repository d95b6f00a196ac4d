export { editsBetween } from "./edits.ts";
export { type DiffForm, diffOf, type Version } from "./forms.ts";
