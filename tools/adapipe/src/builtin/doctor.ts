import { defineCommand, printable, type Style, UsageError } from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { HELPERS } from "../tools.ts";
import { type Part, PARTS } from "./parts.ts";
import { NOT_FOR_TEXT } from "./plain.ts";

const ANSWER_MS = 10_000;
const NAME_WIDTH = Math.max(...PARTS.map(({ name }) => name.length));

type State = "found" | "missing" | "broken";

export const doctor = defineCommand({
  name: "adapipe doctor",
  version: manifest.version,
  summary: `${HELPERS.doctor.summary}.`,
  operands: "",
  options: {},
  without: NOT_FOR_TEXT,
  examples: [["adapipe doctor", "See what this machine has"]],

  async run({ operands, output }) {
    if (operands.length > 0) throw new UsageError("it takes no input");
    const { style } = output;
    const examined = await Promise.all(PARTS.map(async (part) => ({ part, ...(await examine(part)) })));
    output.write(row("found", "Node.js", `${process.versions.node}  ${process.execPath}`, style));
    for (const { part, state, text } of examined) output.write(row(state, part.name, text, style));
    const lacking = new Set(examined.flatMap(({ part, state }) => (state === "found" ? [] : part.debianPackage)));
    if (lacking.size === 0) return output.write("\nNothing is missing.\n");
    output.write("\nAll else works with Node.js alone. On Debian or Ubuntu, this adds the rest:\n");
    output.write(`  apt-get install ${[...lacking].join(" ")}\n`);
  },
});

async function examine({ find, hasVersion, adds }: Part): Promise<{ state: State; text: string }> {
  const path = find();
  if (path === undefined) return { state: "missing", text: `would add ${adds}` };
  if (!hasVersion) return { state: "found", text: path };
  const { execa } = await import("execa");
  const settings = { stdin: "ignore", timeout: ANSWER_MS, reject: false } as const;
  const { stdout, failed } = await execa(path, ["--version"], settings);
  if (failed) return { state: "broken", text: `${path} --version fails; it would add ${adds}` };
  const version = /\b\d+(?:\.\d+)+|\b\d{8}\b/.exec(stdout.split("\n")[0] ?? "")?.[0];
  return { state: "found", text: version === undefined ? path : `${version}  ${path}` };
}

function row(state: State, name: string, text: string, style: Style): string {
  const paint = { found: style.green, missing: style.yellow, broken: style.red }[state];
  return `${paint(state.padEnd(7))}  ${name.padEnd(NAME_WIDTH)}  ${printable(text)}\n`;
}
