import { runOlderTool } from "@adapipe/cli";
import { command } from "./command.ts";
import { rewrite, SWITCHES } from "./switches.ts";

runOlderTool({ command, projectPackage: "codepeer", switches: SWITCHES, rewrite });
