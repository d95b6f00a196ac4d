import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { commandsPath, environment, folder, need, run, shell } from "./helpers/index.ts";

const FILES = { "app.gpr": "", "apple.adb": "", "lib/my lib.gpr": "", "lighter.adb": "" };

/** The first line of the answer, and then its words. */
function answer(line, cwd = folder(FILES)) {
  const words = line.split(" ").map((word) => `--word=${word}`);
  return run("adapipe", ["completion", ...words], { cwd }).stdout.match(/^[^\t\n]+/gm);
}

test.for([
  ["adapipe li", "words lint"],
  ["adapipe help gpr", "words gpr-parse"],
  ["adapipe completion ", "words bash zsh fish"],
  ["/bin/ada-pp --no-al", "words --no-align --no-align-modes"],
  ["adapipe metric --no-l", "words --no-local"],
  ["ada-pp --line-end c", "words crlf cr"],
  ["ada-metric --format=c", "words --format=csv"],
  ["adapipe lint --format sa", "words sarif"],
  ["adapipe lint --rule-", "words --rule-file"],
  ["adapipe gnatpp -rn", "words -rnb"],
  ["ada-build --excl", "words"],
  ["ada-pp --width ", "words"],
  ["ada-pp --output-dir ", "folders"],
  ["ada-pp --changed ", "files"],
  ["ada-pp -- --w", "files"],
  ["ada-xref -Pa", "words -Papp.gpr"],
  ["adapipe gnatpsta --hel", "words --help"],
  ["adapipe foreign --x", "files"],
])("%s is completed as: %s", ([line, expected]) => {
  expect(answer(line).join(" ")).toBe(expected);
});

test.for(["lint", "pp", "emu-run", "doctor"])("the options of %s are those of its help", (name) => {
  const help = run("adapipe", ["help", name]).stdout.split("\nExamples:")[0];
  const listed = help.match(/^ {2}-\S+(?: -\S+)?/gm).flatMap((entry) => entry.trim().split(", "));
  const spelled = listed.flatMap((word) => ["", "no-"].map((prefix) => word.replace("[no-]", prefix)));
  expect(new Set(answer(`adapipe ${name} -`).slice(1))).toEqual(new Set(spelled));
});

/** What is typed before the tab key, and the words that the line then has. */
const LINES = [
  ["adapipe lin", "adapipe|lint"],
  ["ada-pp --show-set", "ada-pp|--show-settings"],
  ["ada-metric --format=cs", "ada-metric|--format=csv"],
  ["adapipe ci -P a", "adapipe|ci|-P|app.gpr"],
  ["ada-check -P lib/m", "ada-check|-P|lib/my lib.gpr"],
  ["ada-pp appl", "ada-pp|apple.adb"],
  ["ada-stub --output-dir=li", "ada-stub|--output-dir=lib/"],
];

describe("the tab key", () => {
  test.for([
    ["bash", "bash --norc -i", 'eval "$(adapipe completion bash)"'],
    ["zsh", "zsh -f -i", 'bindkey -e; autoload compinit; compinit -u -D; eval "$(adapipe completion zsh)"'],
    [
      "zsh",
      "zsh -f -i",
      "bindkey -e; adapipe completion zsh > _adapipe; fpath+=($PWD); autoload compinit; compinit -u -D",
    ],
  ])("in %s (%#)", async ([name, start, setUp], context) => {
    need(context, name, "script");
    const cwd = folder(FILES);
    const env = environment({ PATH: commandsPath(), HOME: cwd, TERM: "xterm", SHELL: "/bin/sh" });
    const terminal = spawn("script", ["--quiet", "--command", start, "/dev/null"], { cwd, env });
    onTestFinished(() => void terminal.kill());
    let seen = "";
    terminal.stdout.on("data", (text) => (seen += text));
    const type = async (keys) => {
      seen = "";
      terminal.stdin.write(keys);
      return vi.waitFor(() => /<<(.*)>>/.exec(seen)[1], { timeout: 20_000 });
    };
    await type(`${setUp}; show() { local IFS='|'; echo '<'"<$*>"'>'; }; show\n`);
    // Ctrl-A goes to the start of the line.
    for (const [typed, expected] of LINES) {
      // zsh takes a folder's slash back when the cursor moves.
      expect(await type(`${typed}\t\x01show \n`)).toBe(name === "zsh" ? expected.replace(/\/$/, "") : expected);
    }
    terminal.stdin.end("exit\n");
    // The shell writes its history into the folder as it ends, and the folder is removed next.
    await once(terminal, "close");
  });

  test("in fish", (context) => {
    need(context, "fish");
    const cwd = folder(FILES);
    const questions = LINES.map(([typed]) => `complete -C "${typed}"`).join("; ");
    const { stdout } = shell(`fish --no-config -c 'adapipe completion fish | source; ${questions}'`, {
      cwd,
      env: { HOME: cwd },
    });
    expect(stdout.match(/^[^\t\n]+/gm)).toEqual(LINES.map(([, words]) => words.split("|").at(-1)));
    expect(stdout).toContain("--show-settings\tShow each file's settings");
  });
});
