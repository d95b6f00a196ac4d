export { editsBetween } from "./edits.ts";
export { type DiffForm, diffFormOf, diffOf, type Version, versionOf } from "./forms.ts";
