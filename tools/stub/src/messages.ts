import { settingMessages } from "@adapipe/format-settings";
import { type Catalog, defineCatalog } from "@adapipe/records";
import { type Entity, placeOf } from "@adapipe/semantics";

export const messages = defineCatalog({
  "body-exists": {
    severity: "error",
    category: "output",
    text: "The unit has a body, or the file for it is taken. Nothing was written.",
    remedy: "Add what it lacks with --update, replace it with --force, or write elsewhere with --output-dir.",
  },
  "missing-body": {
    severity: "warning",
    category: "generation",
    text: "A declaration has no body.",
    remedy: "Run ada-stub --update.",
  },
  "spec-changed": {
    severity: "warning",
    category: "generation",
    text: "A body no longer agrees with its declaration. It was left as it is.",
    remedy: "Give the body the declaration's profile, and delete the new stub if one was added in its place.",
  },
  "no-body-needed": { severity: "info", category: "generation", text: "The unit needs no body, so none was written." },
  "wrong-unit": {
    severity: "error",
    category: "input",
    text: "A file is not the kind of unit that was asked for, or the unit that it belongs to cannot be read.",
    remedy: "Name a spec, or a body together with --subunits or --update.",
  },
  "output-clash": {
    severity: "error",
    category: "output",
    text: "Two units would go into one file. Only the first was written.",
  },
});

export const allMessages: Catalog = {
  ...messages,
  records: (tool) => [...messages.records(tool), ...settingMessages.records(tool)],
};

/** Where an entity's name stands. A tree's file is spelled as in records. */
export function at(entity: Entity): { file: string; line: number; column: number } {
  return { ...placeOf(entity) };
}
