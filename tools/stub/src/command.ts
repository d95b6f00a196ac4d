import { defineCommand } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { allMessages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { run } from "./run.ts";

export const command = defineCommand({
  name: "ada-stub",
  version: manifest.version,
  summary: "Write bodies for specs, or add to a body what it lacks. Without --force, nothing is ever replaced.",
  options: OPTIONS,
  messages: allMessages,
  examples: [
    ["ada-stub motor.ads", "Write motor.adb"],
    ["ada-stub -P app.gpr --update", "Add the missing bodies throughout a project"],
    ["ada-stub motor.ads --diff", "See what --update would add"],
    ["ada-stub motor.adb --subunits", "Write a subunit for each body stub"],
    ["ada-stub -P hal.gpr --output-dir fake --no-exception", "Make bodies that do nothing, to link against"],
  ],
  run: (context) => run(context),
});
