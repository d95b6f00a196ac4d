// The program behind the subcommands that are no tool. The umbrella gives the subcommand's name as the first word.
import { runCommand } from "@adapipe/cli";
import { ownCommand } from "./commands.ts";

const command = ownCommand(process.argv[2] ?? "");
if (!command) throw new Error("this program is run through adapipe");
runCommand({ ...command, rewrite: (words) => words.slice(1) });
