import { defineCommand } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { allMessages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { run } from "./run.ts";

export const command = defineCommand({
  name: "ada-testgen",
  version: manifest.version,
  summary: "Write AUnit test skeletons for a project's visible subprograms, and a harness that runs them.",
  options: OPTIONS,
  messages: allMessages,
  examples: [
    ["ada-testgen -P app.gpr --subdir tests", "Write or update the tests beside the sources"],
    ["ada-testgen -P app.gpr --run", "Also build and run them"],
    ["ada-testgen -P app.gpr --run | ada-msg-fmt --format junit", "Report the results to a CI server"],
    ["ada-testgen -P app.gpr -U --stub src/motor.ads", "Test one unit in isolation"],
  ],
  run: (context) => run(context, "ada-testgen"),
});
