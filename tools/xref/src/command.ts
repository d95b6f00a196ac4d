import { defineCommand } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { run } from "./run.ts";

export const command = defineCommand({
  name: "ada-xref",
  version: manifest.version,
  summary: "Show where Ada names are declared and used. It needs no compiler and no build.",
  options: OPTIONS,
  formats: ["tags", "dot"],
  messages,
  examples: [
    ["ada-xref -P app.gpr --find Motor.Speed", "Show a variable and every use of it"],
    ["ada-xref -P app.gpr --find Speed | jq 'select(.kind == \"write\")'", "Find where it is changed"],
    ["ada-xref -P app.gpr --at src/main.adb:12:7", "Go to a declaration"],
    ["ada-xref -P app.gpr --callers Motor.Stop --depth 3", "Show who calls it, and who calls them"],
    ["ada-xref -P app.gpr --hierarchy --format dot | dot -Tsvg > types.svg", "Draw the derived types"],
    ["ada-xref -P app.gpr -U --unused", "List what nothing uses"],
    ["ada-xref -P app.gpr --link-name motor__set__2", "Tell which overload a symbol is"],
    ["ada-xref -P app.gpr --format tags > tags", "Write a tags file for vi"],
  ],
  run,
});
