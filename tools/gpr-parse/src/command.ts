import { defineCommand } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { run } from "./run.ts";

export const command = defineCommand({
  name: "ada-gpr-parse",
  version: manifest.version,
  summary: "Evaluate GNAT project files and list their sources.",
  operands: "[PROJECT | FOLDER | FILE]...",
  options: OPTIONS,
  formats: ["files"],
  messages,
  examples: [
    ["ada-gpr-parse app.gpr | ada-metric", "Measure a project's sources"],
    ["ada-gpr-parse app.gpr -U -XBOARD=real --format files", "Name the files of a whole tree, in one scenario"],
    ["ada-gpr-parse app.gpr --get 'Compiler.Switches(Ada)'", "Print a project's switches, for a Makefile"],
    ["ada-gpr-parse app.gpr --scenarios", "List the externals and their values"],
    ["ada-gpr-parse legacy/ | jq -r .unit", "Find the units of a folder that has no project"],
  ],
  run,
});
