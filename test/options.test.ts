// Options are frozen once released, so a clash between two commands has to be caught before.
import { beforeAll, expect, test } from "vitest";
import { MANIFEST, run } from "./helpers/index.ts";

const TOOLS = Object.keys(MANIFEST.bin).flatMap((name) => /^ada-(.*)/.exec(name)?.[1] ?? []);
const WORKFLOWS = ["fmt", "lint", "ci", "report", "run", "test", "find"];

/** The commands in which a name has another meaning than elsewhere. */
const OWN_MEANINGS = {
  "--check": ["build"],
  "--fail-on": ["emu-run", "run"],
  "--status": ["deps"],
  "--watch": ["build"],
};

let options: { command: string; short?: string; long: string; value?: string }[];

beforeAll(() => {
  options = [...TOOLS, ...WORKFLOWS].flatMap((command) => {
    const help = run("adapipe", ["help", command]).stdout;
    const entries = help.matchAll(/^ {2}(?:(-\S+), )?(--\S+)(?: (\S+))?/gm);
    return Array.from(entries, ([, short, long, value]) => ({
      command,
      short,
      long: long.replace("[no-]", ""),
      value,
    }));
  });
});

/** The values of one field that go with more than one value of another. */
function clashes(entries, key, other) {
  const seen = new Map();
  for (const entry of entries) seen.set(entry[key], new Set(seen.get(entry[key])).add(entry[other]));
  return [...seen].filter(([name, values]) => name !== undefined && values.size > 1);
}

test("a short option stands for one long one, in every command that has that", () => {
  expect(options).toContainEqual({ command: "pp", short: "-o", long: "--output-dir", value: "DIR" });
  expect(clashes(options, "short", "long")).toEqual([]);
  expect(clashes(options, "long", "short")).toEqual([]);
});

test("a long option takes the same kind of value in every command", () => {
  const usual = options.filter(({ long, command }) => !OWN_MEANINGS[long]?.includes(command));
  expect(clashes(usual, "long", "value")).toEqual([]);
});

test("every command has the general options", () => {
  for (const long of ["--project", "--external", "--format", "--jobs", "--quiet", "--help", "--version"]) {
    const commands = options.filter((option) => option.long === long).map(({ command }) => command);
    expect(commands, long).toEqual([...TOOLS, ...WORKFLOWS]);
  }
});
