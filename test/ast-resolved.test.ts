import { expect, test } from "vitest";
import { SHAPES } from "./fixtures/shapes.ts";
import { folder, run } from "./helpers/index.ts";

const ast = (args, files: Record<string, string> = SHAPES) =>
  run("ada-ast", ["--resolve", ...args], { cwd: folder(files) });
const INTEGER = "ada://ordinary_type/Standard/Integer";

test("each def is unique, and each ref into the program is one of them", () => {
  const all = ast(["."]).records.map(({ properties }) => properties ?? {});
  const defs = all.flatMap(({ def }) => def ?? []);
  const refs = all.flatMap(({ ref }) => ref ?? []).filter((ref) => !ref.includes("/Standard/"));
  expect(new Set(defs).size).toBe(defs.length);
  expect(refs.length).toBeGreaterThan(20);
  expect(refs.filter((ref) => !defs.includes(ref))).toEqual([]);
});

test("overloaded names, operators, types and applications are told apart", () => {
  const nodes = ast(["main.adb", "--text"]).records;
  const of = (text) => nodes.filter((node) => node.text === text).map(({ properties }) => properties);
  const [withShape, alone] = ["6:13", "7:13"].map((place) => `ada://function/Shapes-1:9/Area-${place}`);
  expect(of("Area").map(({ ref }) => ref)).toEqual([withShape, alone, withShape]);
  expect(of("-S").at(-1)).toMatchObject({ ref: "ada://function/Shapes-1:9/%22-%22-8:13" });
  expect(of("Result")).toEqual([
    { def: "ada://parameter/Main+2:11/Result+2:17", type: INTEGER },
    { ref: "ada://parameter/Main+2:11/Result+2:17", type: INTEGER },
  ]);
  expect(of("Integer").at(-1)).toEqual({ ref: INTEGER });
  expect(of("T").at(-2)).toMatchObject({
    def: "ada://task_body_stub/Main+2:11/T+8:14",
    ref: "ada://single_task/Main+2:11/T+5:9",
  });
  const forms = nodes
    .filter(({ kind, line }) => kind === "application" && line < 12)
    .map(({ properties }) => properties.form);
  expect(forms).toEqual(["call", "index", "conversion", "slice"]);
});

test("XML has them as attributes, and text after the source", () => {
  expect(ast(["shapes.ads", "--format=xml"]).stdout).toContain(
    'def="ada://real_number/Shapes-1:9/Half-9:4" type="universal real"',
  );
  expect(ast(["shapes.ads", "--format=text", "--kind=identifier"]).stdout).toContain(
    `identifier Integer ref=${INTEGER}\n`,
  );
});

test("what is not resolved has no ref, and one message says why", () => {
  const result = ast(["main.adb"], { "main.adb": SHAPES["main.adb"] });
  expect(result.of("node").filter(({ text, properties }) => text === "Area" && properties)).toEqual([]);
  expect([result.status, result.of("message").map(({ id }) => id)]).toEqual([0, ["missing-unit"]]);
  expect(ast([".", "--tokens"]).status).toBe(2);
});
