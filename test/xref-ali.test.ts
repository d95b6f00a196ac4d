// `--from ali` fills its gaps from the sources, so it cannot judge the resolver. The tests of packages/semantics do that.
import { cpSync, existsSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const at = ({ file, line, column }) => `${file}:${line}:${column}`;
const xref = (cwd, from, ...args) => run("ada-xref", [".", "--from", from, ...args], { cwd });

function compile(context, cwd, mains = "main") {
  need(context, "gnatmake");
  expect(shell(`gnatmake -q -c -gnatc -gnatws -gnatX ${mains}`, { cwd })).toMatchObject({ status: 0, stderr: "" });
  return cwd;
}

function copyOf(fixture) {
  const cwd = folder();
  cpSync(join(ROOT, "tools/xref/fixtures", fixture), cwd, { recursive: true });
  return cwd;
}

/** With another time stamp, since an equal one would settle that nothing has changed. */
function edit(cwd, name, change) {
  const file = join(cwd, name);
  writeFileSync(file, change(readFileSync(file, "utf8")));
  utimesSync(file, 1e9, 1e9);
}

function expectSameRecords(cwd, ...args) {
  const { stdout } = xref(cwd, "source", ...args);
  expect(stdout).toContain('"type":"ref"');
  expect(xref(cwd, "ali", ...args).stdout.split("\n")).toEqual(stdout.split("\n"));
}

it.for(["shop", "letters"])("gives the records and the calls that the sources of %s give", (fixture, context) => {
  const cwd = compile(context, copyOf(fixture));
  expectSameRecords(cwd);
  expectSameRecords(cwd, "--callees");
});

it.for([
  ["ada2022", "modern"],
  ["ada83", "old"],
  ["generics", "use_stacks"],
  ["tasking", "plant"],
])("gives the records that the sources of %s.ada give", ([fixture, main], context) => {
  need(context, "gnatchop");
  const cwd = folder({ "all.ada": readFileSync(join(ROOT, `packages/semantics/fixtures/${fixture}.ada`)) });
  expect(shell("gnatchop -q -gnat2022 all.ada && rm all.ada", { cwd }).status).toBe(0);
  expectSameRecords(compile(context, cwd, main));
});

it("gives the records that the sources of an installed library give", (context) => {
  const project = "/usr/share/gpr/aunit.gpr";
  if (!existsSync(project)) context.skip("needs AUnit, which is not installed");
  const [source, ali] = ["source", "ali"].map((from) => run("ada-xref", ["-P", project, "--from", from]).stdout);
  expect(source.split("\n").length).toBeGreaterThan(1000);
  expect(ali.split("\n")).toEqual(source.split("\n"));
});

it("has the compiler's answer where a unit is missing", (context) => {
  const cwd = folder({
    "gone.ads": `package Gone is
      type T is range 0 .. 9;
      function "=" (L, R : T) return Boolean is (True);
      procedure Fill (X : out Integer) is null;
      generic with function Test (L, R : Boolean) return Integer; package G is end;
    end;`,
    "here.ads": 'package Here is function "+" (L, R : Boolean) return Integer is (0); end;',
    "main.adb": `with Gone, Here; use Gone; procedure Main is
      type Pair is record A : Integer; end record; P : Pair; X : T := 1;
      package I is new G (Here."+");
      Part : Integer renames P.A; Count : Integer;
    begin
      if X /= X then Fill (Part); Fill (Count); end if;
    end;`,
  });
  rmSync(join(compile(context, cwd), "gone.ads"));
  const refs = xref(cwd, "ali").of("ref");
  expect(refs.filter(({ unresolved }) => unresolved)).toEqual([]);
  expect(refs.map(({ kind, name, decl }) => `${kind} ${name} ${decl?.file}:${decl?.line}`)).toEqual(
    expect.arrayContaining([
      'read "+" here.ads:1',
      "write P main.adb:2",
      "read /= gone.ads:3",
      "call Fill gone.ads:4",
      "write Count main.adb:4",
    ]),
  );
});

it("has the compiler's answer where the sources would give another", (context) => {
  const cwd = folder({
    "p.ads": "package P is X : Integer; end;",
    "main.adb": "with P; procedure Main is begin P.X := 1; end;",
  });
  const ali = join(compile(context, cwd), "main.ali");
  writeFileSync(ali, readFileSync(ali, "utf8").replace("1m35", "1s35"));
  expect(xref(cwd, "ali", "--find", "X").of("ref")).toMatchObject([{ kind: "call" }]);
});

it("warns of a source whose names have moved, but not of one that was touched", (context) => {
  const cwd = compile(context, copyOf("shop"));
  edit(cwd, "shapes.adb", (text) => text);
  expect(xref(cwd, "ali").of("message")).toEqual([]);
  edit(cwd, "shapes.adb", (text) => `--  New\n${text}`);
  expect(xref(cwd, "ali").of("message")).toMatchObject([{ id: "stale-ali", file: "shapes.ali" }]);
});

it("adds nothing from a source that has changed, nor any reference into it", (context) => {
  const cwd = folder({
    "p.ads": "package P is\n   type R is record A : Integer; end record;\nend P;\n",
    "q.ads": "with P; package Q is\n   X : P.R;\n   Y : P.R := (X with delta A => Integer'Last);\nend Q;\n",
  });
  const places = () => xref(cwd, "ali").records.flatMap((one) => (one.name ? `${one.name} ${at(one)}` : []));
  compile(context, cwd, "q");
  const before = places();
  edit(cwd, "p.ads", (text) => text.replace("end P", "New_One : Float; end P"));
  const after = places();
  expect(after.filter((place) => !before.includes(place))).toEqual([]);
  expect(before.filter((place) => !after.includes(place))).toEqual(["Integer p.ads:2:25", "A q.ads:3:29"]);
});

it("looks in --object-dir", (context) => {
  const cwd = compile(
    context,
    folder({ "main.adb": "procedure Main is begin null; end;", "obj/x": "" }),
    "-D obj main",
  );
  expect(xref(cwd, "ali", "-aO", "obj").records).toMatchObject([{ name: "Main" }]);
});

it("reports .ali files that are missing or damaged, which --from source never opens", () => {
  const cwd = folder({ "p.ads": "package P is\nend P;\n", "q.ads": "package Q is\nend Q;\n", "q.ali": "rubbish\n" });
  expect(xref(cwd, "ali").records.map(({ id }) => id)).toEqual(["no-ali", "bad-ali"]);
  expect(xref(cwd, "source").status).toBe(0);
});
