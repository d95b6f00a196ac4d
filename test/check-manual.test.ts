// The rule reference is made from the rules, and the examples of the page on writing rules are run.
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { manualPages } from "../tools/check/src/reference/manual.ts";
import { RULES } from "../tools/check/src/rules/index.ts";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const PAGES = join(ROOT, "docs/check-rules");

test("the rule reference is current", async () => {
  const pages = manualPages(RULES);
  for (const [name, text] of pages) {
    const filepath = join(PAGES, name);
    await expect(await format(text, { ...(await resolveConfig(filepath)), filepath })).toMatchFileSnapshot(filepath);
  }
  expect(readdirSync(PAGES).filter((name) => !pages.has(name))).toEqual([]);
});

const page = readFileSync(join(ROOT, "docs/check-rule-api.md"), "utf8");
const [house, unused, library] = Array.from(page.matchAll(/```(?:js|ts)\n(.*?)```/gs), ([, code]) => code);
const MAIN = `with Ada.Text_IO;
procedure Main is
   Lost, Found : exception;
begin
   loop
      Ada.Text_IO.Put_Line ("x");
      raise Found;
   end loop;
end Main;
`;

test("the modules of the page on writing rules find what they say", (context) => {
  need(context, "gnat");
  const cwd = folder({ "house.mjs": house, "unused.mjs": unused, "main.adb": MAIN });
  const found = run("ada-check", ["--load", "house.mjs", "--load", "unused.mjs", "main.adb"], { cwd }).of("message");
  expect(found.map(({ line, id }) => `${line} ${id}`)).toEqual(["6 No_Put_Line", "3 Unused_Exceptions"]);
});

test("its TypeScript passes a strict compiler against the shipped types, and runs", () => {
  const cwd = folder({ "example.mts": library, "main.adb": MAIN, "node_modules/.keep": "" });
  symlinkSync(ROOT, join(cwd, "node_modules/adapipe"));
  const tsc = `"${ROOT}/node_modules/.bin/tsc" --strict --module nodenext --target es2023 --skipLibCheck --types node --typeRoots "${ROOT}/node_modules/@types"`;
  expect(shell(`${tsc} example.mts && node example.mjs`, { cwd }).stdout).toBe("5 Long_Loops\n");
});
