import { runOlderTool } from "@adapipe/cli";
import { command } from "./command.ts";
import { rewrite, SWITCHES } from "./switches.ts";

runOlderTool({ command, projectPackage: "check", switches: SWITCHES, rewrite, runsWithoutInput: true });
