import { defineCommand } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { TOOL } from "@adapipe/logs";
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { FORMATS } from "./report/formats.ts";
import { run } from "./run.ts";

export const command = defineCommand({
  name: TOOL,
  version: manifest.version,
  summary: "Read the messages of compilers and analyzers from logs or a pipe, and filter, compare, report or fix them.",
  operands: "[LOG]...",
  options: OPTIONS,
  formats: Object.keys(FORMATS).filter((name) => name !== "ndjson" && name !== "text"),
  without: ["main"],
  messages,
  examples: [
    ["gprbuild -P app.gpr 2>&1 | ada-msg-fmt -P app.gpr", "Show a build's messages with their source"],
    ["ada-msg-fmt build.log --baseline ada.baseline --update-baseline", "Accept today's messages"],
    ["ada-msg-fmt build.log --baseline ada.baseline --history added", "Show, and fail on, only new ones"],
    ["ada-msg-fmt build.log codepeer.csv --format html > report.html", "Make one report of several tools"],
    ["ada-msg-fmt build.log --count-by id", "See which messages are commonest"],
    ["ada-msg-fmt build.log --diff", "See what can be repaired"],
    ["ada-msg-fmt --explain gnatwk", "Look a message up"],
  ],
  run,
});
