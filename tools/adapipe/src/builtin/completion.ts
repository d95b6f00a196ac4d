import { basename } from "node:path";
import {
  type Candidate,
  type Command,
  complete,
  type Completion,
  completionScript,
  completionText,
  defineCommand,
  definitionOf,
  didYouMean,
  foreignTools,
  SHELLS,
  UsageError,
} from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { GROUPS, HELPERS, TOOLS } from "../tools.ts";
import { NOT_FOR_TEXT } from "./plain.ts";

type OwnCommand = (name: string) => Command | undefined;

const SUBCOMMANDS = new Map(Object.values(GROUPS).flatMap((group) => Object.entries(group)));

export function completion(ownCommand: OwnCommand): Command {
  return defineCommand({
    name: "adapipe completion",
    version: manifest.version,
    summary: `${HELPERS.completion.summary}.`,
    operands: SHELLS.join(" | "),
    options: {
      word: { type: "list", value: "WORD", describe: "For those scripts: the next word of the line to complete" },
    },
    without: NOT_FOR_TEXT,
    examples: [
      ['eval "$(adapipe completion bash)"', "In ~/.bashrc"],
      ['eval "$(adapipe completion zsh)"', "In ~/.zshrc, after compinit"],
      ["adapipe completion fish > ~/.config/fish/conf.d/adapipe.fish", "Once, for fish"],
    ],
    run({ options, operands, output }) {
      if (options.word.length > 0) return output.write(completionText(completeLine(options.word, ownCommand)));
      const [name = ""] = operands;
      const shell = SHELLS.find((known) => known === name);
      if (!shell || operands.length > 1) {
        throw new UsageError(`name one of the shells ${SHELLS.join(", ")}${didYouMean(name, SHELLS)}`);
      }
      output.write(completionScript(shell, ["adapipe", ...Object.values(TOOLS).map(({ program }) => program)]));
    },
  });
}

/** The first word is `adapipe` or a tool, and the last is the one being typed. */
function completeLine([first = "", ...after]: readonly string[], ownCommand: OwnCommand): Completion {
  const command = basename(first);
  const [name = "", ...words] = command === "adapipe" ? after : [command.replace(/^ada-/, ""), ...after];
  const among = (candidates: readonly Candidate[]): Completion => {
    return { candidates: candidates.filter(({ word }) => word.startsWith(after.at(-1) ?? "")) };
  };
  if (words.length === 0) return among(name.startsWith("-") ? plain(["--help", "--version"]) : subcommands());
  if (name === "help") return among(words.length === 1 ? subcommands() : []);
  if (name === "completion") return among(words.length === 1 ? plain(SHELLS) : []);
  const own = ownCommand(name);
  const program = SUBCOMMANDS.get(name)?.program;
  if (program === undefined) return { candidates: [], paths: "files" };
  return complete(own ? { command: own } : definitionOf(program), words);
}

function subcommands(): Candidate[] {
  const ours = [...SUBCOMMANDS].map(([word, { summary }]) => ({ word, meaning: summary }));
  return [...ours, { word: "help", meaning: "Show a command's options" }, ...plain(foreignTools(GROUPS))];
}

function plain(words: readonly string[]): Candidate[] {
  return words.map((word) => ({ word }));
}
