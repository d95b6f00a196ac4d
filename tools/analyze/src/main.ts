import { runCommand } from "@adapipe/cli";
import { command } from "./command.ts";

runCommand(command);
