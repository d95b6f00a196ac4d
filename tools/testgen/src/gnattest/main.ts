import { runOlderTool } from "@adapipe/cli";
import { command } from "./command.ts";
import { SWITCHES } from "./switches.ts";

runOlderTool({
  command,
  projectPackage: "gnattest",
  projectAttribute: "gnattest_switches",
  switches: SWITCHES,
  runsWithoutInput: true,
});
