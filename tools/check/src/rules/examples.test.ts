// Every rule's examples: what is marked is flagged, nothing else is, the fix makes the good of the bad, and GNAT agrees.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, need } from "../../../../test/helpers/index.ts";
import { invocation } from "../reference/describe.ts";
import { SURROUNDINGS, wholeExample } from "../reference/examples.ts";
import { RULES } from "./index.ts";
import { checkText, fixText } from "./testing.ts";

describe.each(RULES)("$name", (rule) => {
  const { bad, good, files } = rule.example;
  const needsRuntime = /\bwith (?:Ada|System)\b/.test(bad + good);
  const options = () => ({ folders: files ? [folder(files)] : [] });

  test.for([
    ["flags the marked lines of its bad example", bad, true],
    ["passes its good example", good, false],
  ])("%s", ([, example, isBad], context) => {
    if (needsRuntime) need(context, "gnat");
    const { text, flagged, ownLines } = wholeExample(example);
    const lines = checkText(text, invocation(rule), options()).map(({ line }) => line);
    expect(lines.filter((line) => line >= ownLines[0] && line <= ownLines[1])).toEqual(flagged);
    expect(flagged.length > 0).toBe(isBad);
  });

  if (rule.fix) {
    test("makes its good example of its bad one", (context) => {
      if (needsRuntime) need(context, "gnat");
      const words = (text) => text.replace(/\s+/g, " ");
      expect(words(fixText(wholeExample(bad).text, invocation(rule)))).toBe(words(wholeExample(good).text));
    });
  }
});

test("each file is one rule, named after it, with a reason", () => {
  const categories = readdirSync(import.meta.dirname, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const files = categories.flatMap(({ name }) =>
    readdirSync(join(import.meta.dirname, name)).map((file) => `${name}/${file}`),
  );
  const expected = RULES.map(({ category, name }) => `${category}/${name.toLowerCase().replaceAll("_", "-")}.ts`);
  expect(files.sort()).toEqual(expected.sort());
  expect(RULES.filter(({ reason }) => !reason)).toEqual([]);
});

test("GNAT compiles every example", { timeout: 240_000 }, (context) => {
  need(context, "gnatchop", "gcc");
  const wholes = RULES.flatMap(({ name, example }) =>
    ["bad", "good"].map((key) => ({ name: `${name}_${key}`, ...wholeExample(example[key]) })),
  );
  const renamed = ({ name, text }) => text.replace(/\bExample\b/g, `X_${name}`);
  // The parts of procedures go into one unit, so that the compiler is started once for them all.
  const parts = wholes.filter(({ isPart }) => isPart).map(renamed);
  const clauses = new Set(parts.flatMap((text) => text.match(/^.*(?=procedure X_)/s)[0].match(/with [\w.]+;/g)));
  const inside = (_, context, head) => head + " " + context.match(/use [\w.]+;/g).join("");
  const bodies = parts.map((text) => text.replace(/^(.*)(procedure X_\w+ is)/s, inside));
  const units = [SURROUNDINGS, ...clauses, "procedure Parts is", ...bodies, "begin null; end Parts;"];
  const cwd = folder({ "all.ada": [...units, ...wholes.filter(({ isPart }) => !isPart).map(renamed)].join("\n") });
  const chopped = spawnSync("gnatchop", ["-q", "-gnat2022", "all.ada"], { cwd, encoding: "utf8" });
  expect(chopped.status, chopped.stdout + chopped.stderr).toBe(0);
  const names = readdirSync(cwd);
  const bodyOf = (name) => name.replace(/s$/, "b");
  const specs = names.filter((name) => name.endsWith(".ads") && !names.includes(bodyOf(name)));
  const withs = specs.map((name) => `with ${name.slice(0, -4).replaceAll("-", ".")};\n`).join("");
  const client = join(folder({ "specs.ads": `${withs}package Specs is end Specs;\n` }), "specs.ads");
  const sources = [client, ...names.filter((name) => name.endsWith(".adb"))];
  const { stderr, status } = spawnSync("gcc", ["-c", "-gnatc", "-gnatws", "-gnatW8", "-gnat2022", "-I.", ...sources], {
    cwd,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
});
