import { defineCommand, runOlderTool, UsageError } from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { schemaText } from "../asis/schema.ts";

const command = defineCommand({
  name: "gnat2xsd",
  version: manifest.version,
  summary: "Print the XML Schema of what adapipe gnat2xml writes.",
  operands: "",
  options: {},
  examples: [["adapipe gnat2xsd > ada-schema.xsd", "Save the schema"]],
  run({ operands, output }) {
    if (operands.length > 0) throw new UsageError("it takes no input; adapipe gnat2xml converts sources");
    output.write(schemaText());
  },
});

runOlderTool({ command, projectPackage: "gnat2xsd", switches: [], runsWithoutInput: true });
