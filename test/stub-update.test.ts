import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const stub = (cwd, ...args) => run("ada-stub", args, { cwd });
const read = (cwd, name) => readFileSync(join(cwd, name), "latin1");
const texts = (result) => result.of("message").map(({ text }) => text);
const body = (heading, name = /\w+ (\w+)/.exec(heading)?.[1]) =>
  `   ${heading} is\n   begin\n      null;\n   end ${name};\n`;

const SPEC = `package P is
   subtype Int is Integer;
   procedure First;
   procedure Put (X : Integer);
   procedure Put (X : Float);
   procedure Last;
end P;
`;
const BODY = `package body P is

   --  About Put.
   procedure Put (X : in P.Int)   is begin null; end;  --  odd layout

   procedure Last is null;
end P;
`;

test("adds what is missing in the spec's order, matches by profile, and changes no other byte", () => {
  const cwd = folder({ "p.ads": SPEC, "p.adb": BODY });
  expect(stub(cwd, "--update", "--no-exception", "p.ads").records).toEqual([
    { type: "change", file: "p.adb", action: "updated" },
  ]);
  const expected = BODY.replace("   --  About", `${body("procedure First")}\n$&`).replace(
    "layout\n",
    `$&\n${body("procedure Put (X : Float)")}`,
  );
  expect(read(cwd, "p.adb")).toBe(expected);
  expect(stub(cwd, "--update", "p.adb", "p.ads").records).toMatchObject([{ action: "unchanged" }]);
});

test("keeps the body's encoding and line ends", () => {
  const before = `--  caf\xe9\n${BODY}`.replaceAll("\n", "\r\n");
  const cwd = folder({ "p.ads": SPEC, "p.adb": Buffer.from(`${before}\x1a`, "latin1") });
  stub(cwd, "--update", "p.adb");
  const after = read(cwd, "p.adb");
  expect([after.slice(0, 10), after.at(-1), /[^\r]\n/.test(after)]).toEqual(["--  caf\xe9\r\n", "\x1a", false]);
  expect(after).toContain("procedure First");
});

test("--check and --diff write nothing, and the diff applies", (context) => {
  need(context, "git");
  const cwd = folder({ "p.ads": SPEC, "p.adb": BODY, "q.ads": "procedure Q;\n" });
  const checked = stub(cwd, "--check", ".");
  expect(checked.status).toBe(1);
  expect(texts(checked)).toEqual(["P.First has no body", "P.Put has no body", "Q has no body"]);
  expect(stub(cwd, "--diff", "p.ads").records[0].diff).toContain("+   procedure First is");
  expect(read(cwd, "p.adb")).toBe(BODY);
  expect(shell("ada-stub --diff --format text . > all.patch && git apply all.patch", { cwd }).status).toBe(0);
  expect(stub(cwd, "--check", ".").status).toBe(0);
});

test.for([
  ["(X : in out Integer)", "in the mode of X", false],
  ["(X : Natural)", "in the subtype of X", false],
  ["(X : Integer := 1)", "in the default of X", false],
  ["(Y : Integer)", "in the name of Y, so none was added", false],
  ["(X, Y : Integer)", "has no declaration with its profile", true],
])("reports a declaration that has become %s", ([profile, words, isAdded]) => {
  const before = `package body P is\n${body("procedure Put (X : Integer)")}end P;\n`;
  const cwd = folder({ "p.ads": `package P is procedure Put ${profile}; end P;`, "p.adb": before });
  const result = stub(cwd, "--update", "p.ads");
  expect(result.of("message")).toMatchObject([{ id: "spec-changed", line: 2, text: expect.stringContaining(words) }]);
  expect([result.status, read(cwd, "p.adb") !== before]).toEqual([1, isAdded]);
});

test("reaches into nested units and the body's own declarations, and avoids gnatprep branches", (context) => {
  need(context, "gcc", "gnatmake");
  const cwd = folder({
    "q.ads": "package Q is type T is null record; end Q;",
    "p.ads": `limited with Q;
package P is
   procedure Old;
   procedure Meet (X : Q.T);
   package Inner is procedure A; end Inner;
   protected G is procedure Set; entry Wait; end G;
private
   type Later; type Ref is access Later;
end P;`,
    "p.adb": `package body P is
   Program_Error : Integer;
   function Helper return Integer;
#if Fast then
   procedure Old is begin null; end;
#else
   procedure Old is begin delay 1.0; end;
#end if;
   package body Inner is begin null; end Inner;
   protected body G is procedure Set is begin null; end; end G;
begin
   Program_Error := Helper;
end P;`,
  });
  expect(stub(cwd, "--update", "-gnateDFast=True", "p.ads").status).toBe(0);
  for (const value of ["True", "False"]) {
    expect(shell(`gcc -c -gnatws -gnateDFast=${value} p.adb 2>&1`, { cwd }).stdout).toBe("");
  }
});

test("leaves a body with a syntax error alone", () => {
  const broken = BODY.replace("null; end;", "null end;");
  const cwd = folder({ "p.ads": SPEC, "p.adb": broken });
  expect([stub(cwd, "--update", "p.ads").status, read(cwd, "p.adb")]).toEqual([1, broken]);
});

test("adds nothing to the example, and restores what is deleted from it", (context) => {
  need(context, "gprbuild");
  const cwd = folder();
  cpSync(join(ROOT, "examples/controller"), cwd, { recursive: true, filter: (path) => !path.endsWith("/obj") });
  const update = () =>
    stub(cwd, "-P", "controller.gpr", "-U", "--update").records.filter((one) => one.action !== "unchanged");
  expect(update()).toEqual([]);
  const files = ["src/oven-control-pid.adb", "src/oven-queues.adb"];
  for (const file of files) {
    writeFileSync(
      join(cwd, file),
      read(cwd, file).replace(/^ {3}(?:overriding )?procedure (\w+)[^]*?end \1;\n\n/m, ""),
    );
  }
  expect(update().map(({ file }) => file)).toEqual(files);
  expect(update()).toEqual([]);
  expect(shell("gprbuild -q -c -j2 -P controller.gpr", { cwd }).status).toBe(0);
});
