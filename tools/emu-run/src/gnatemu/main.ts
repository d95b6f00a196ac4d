import { runOlderTool } from "@adapipe/cli";
import { command } from "./command.ts";
import { SWITCHES } from "./switches.ts";

runOlderTool({ command, projectPackage: "emulator", switches: SWITCHES });
