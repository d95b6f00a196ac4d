import { defineCommand } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { allMessages } from "./messages.ts";
import { run } from "./modes.ts";
import { OPTIONS } from "./options.ts";

export const command = defineCommand({
  name: "ada-pp",
  version: manifest.version,
  summary: "Format Ada sources and project files. Without --write or --output-dir, no file is changed.",
  options: OPTIONS,
  takesProjectFiles: true,
  messages: allMessages,
  examples: [
    ["ada-pp motor.adb --diff", "See what would change"],
    ["ada-pp -P app.gpr --write", "Format a project's sources"],
    ["git diff --name-only main | ada-pp --check", "Check the files of a branch"],
    ["ada-pp --changed --write", "Format only the lines that you have changed"],
    ["ada-pp --stdin src/motor.adb", "Format an editor's text"],
    ["ada-pp src --diff --format text > format.patch", "Save the changes as a patch"],
    ["ada-pp src/motor.adb --show-settings", "Find out why a file is formatted as it is"],
  ],
  run,
});
