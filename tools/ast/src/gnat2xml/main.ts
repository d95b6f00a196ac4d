import { runOlderTool } from "@adapipe/cli";
import { command } from "./command.ts";

runOlderTool({
  command,
  projectPackage: "gnat2xml",
  switches: [
    {
      spellings: "-m --output-dir",
      value: "DIR",
      means: "--output-dir",
      describe: "Write DIR/NAME.xml for each source, and print nothing",
    },
    {
      spellings: "--compact",
      means: "--compact",
      describe: "For debugging: short slocs and the source in comments. It fits no schema",
    },
    { spellings: "-v --verbose", means: "--verbose", describe: "Name each output on standard error" },
    { spellings: "--incremental", ignored: "every source is converted, and an unchanged output is not touched" },
    { spellings: "-t", ignored: "there are no tree files" },
    {
      spellings: "--rep-clauses",
      means: "--rep-clauses",
      describe: "After each type, add clauses that show the layout that GNAT chooses, where that is certain",
    },
  ],
});
