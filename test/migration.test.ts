// The table that takes older tools to ours, and the pages that it links to.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OLDER_TOOLS } from "../tools/adapipe/src/tools.ts";
import { folder, ROOT, run, shell } from "./helpers/index.ts";

const page = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
const table = page("migration.md");

test("every command line in the table is accepted", () => {
  const commands = Array.from(table.matchAll(/^\|.*\| `(.+)` +\| `(.+)` +\|$/gm), ([, before, now]) => {
    return before.split(" ")[0] in OLDER_TOOLS ? [`adapipe ${before}`, now] : [now];
  }).flat();
  expect(commands.length).toBeGreaterThan(60);
  // With --version a line is parsed and no more, so one run takes the words of all of a program's rows.
  const words = new Map();
  for (const [, program, rest] of commands.map((command) => /^((?:adapipe )?\S+)(.*)/.exec(command))) {
    words.set(program, (words.get(program) ?? "") + rest);
  }
  const lines = Array.from(words, ([program, all]) => `${program} --version${all} > /dev/null`);
  expect(shell(lines.join(" &&\n"), { cwd: folder() })).toMatchObject({ status: 0, stderr: "" });
});

test.for(Object.keys(OLDER_TOOLS))("%s has a row, which links to a page with each of its switches", (tool) => {
  const text = page(new RegExp(`^\\| \\[${tool}\\]\\((.+?)\\)`, "m").exec(table)[1]).replaceAll("[no-]", "");
  const own = /^Switches:\n([^]*?)\n\n/m.exec(run("adapipe", [tool, "--help"]).stdout)?.[1] ?? "";
  const switches = Array.from(own.matchAll(/^ {2}(-[^\s[]+(?:, -[^\s[]+)*)/gm), ([, all]) => all.split(", "));
  const isListed = (spelling) => text.includes(spelling.replace(/^--(?:no-)?|,$/g, ""));
  expect(switches.filter((spellings) => !spellings.some(isListed))).toEqual([]);
});
