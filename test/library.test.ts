// The built libraries, used from a folder that has nothing of this checkout but what the package ships.
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, MANIFEST, ROOT, run } from "./helpers/index.ts";

const examples = [...readFileSync(join(ROOT, "docs/library.md"), "utf8").matchAll(/^```ts\n([^]*?)^```/gm)].map(
  ([, code]) => code,
);

function consumer(files) {
  const cwd = folder({
    "package.json": '{ "type": "module" }',
    "app.gpr": "project App is\nend App;\n",
    "main.adb": "procedure Main is\nbegin\n   null;\nend Main;\n",
    ...files,
  });
  for (const part of ["package.json", "dist/library", "dist/types", "dist/schema.json"]) {
    cpSync(join(ROOT, part), join(cwd, "node_modules/adapipe", part), { recursive: true });
  }
  return cwd;
}

test.each(examples.map((code, index) => [index + 1, code]))(
  "example %i of the manual prints what it says",
  (_, code) => {
    const stdout = code.match(/(?<=^\/\/ ).*\n/gm).join("");
    expect(run("./example.js", [], { cwd: consumer({ "example.js": code }) })).toMatchObject({
      status: 0,
      stdout,
      stderr: "",
    });
  },
);

test("the examples, and every declaration that the package exports, pass a strict compiler", () => {
  const libraries = Object.keys(MANIFEST.exports).filter((name) => !name.endsWith(".json"));
  const files = {
    ...Object.fromEntries(examples.map((code, index) => [`example${index}.ts`, code])),
    "all.ts": libraries.map((name, index) => `export * as library${index} from "adapipe${name.slice(1)}";\n`).join(""),
    "wrong.ts": 'import { parse } from "adapipe/syntax";\n// @ts-expect-error: text is no Source\nparse("text");\n',
  };
  const cwd = consumer(files);
  mkdirSync(join(cwd, "node_modules/@types"));
  symlinkSync(join(ROOT, "node_modules/@types/node"), join(cwd, "node_modules/@types/node"));
  const options = "--noEmit --strict --skipDefaultLibCheck --module nodenext --target es2023 --lib es2023 --types node";
  const result = run(join(ROOT, "node_modules/typescript/bin/tsc"), [...options.split(" "), ...Object.keys(files)], {
    cwd,
  });
  expect(result).toMatchObject({ status: 0, stdout: "" });
});

test("the package ships the schema, and writes records through its bundled stream library", () => {
  const code = `import { createRequire } from "node:module";
    import { writeRecords } from "adapipe/records";
    await writeRecords([{ type: "output", text: createRequire(import.meta.url)("adapipe/schema.json").title }], process.stdout);`;
  expect(run("./a.js", [], { cwd: consumer({ "a.js": code }) }).records).toEqual([
    { type: "output", text: "adapipe record" },
  ]);
});
