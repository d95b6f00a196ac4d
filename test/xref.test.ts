import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const TEXT_IO = "package Ada.Text_IO is\n   procedure Put_Line (Item : String);\nend Ada.Text_IO;\n";

function copyOf(fixture) {
  const cwd = folder();
  cpSync(join(ROOT, "tools/xref/fixtures", fixture), cwd, { recursive: true });
  return cwd;
}

/** With a run-time library of its own, so that no GNAT is needed. */
function shop(...args) {
  const rts = folder({ "adainclude/ada.ads": "package Ada is\nend Ada;\n", "adainclude/a-textio.ads": TEXT_IO });
  return run("ada-xref", ["--RTS", rts, ...args], { cwd: join(ROOT, "tools/xref/fixtures/shop") });
}

const inFiles = (files, ...args) => run("ada-xref", args, { cwd: folder(files) });
const at = ({ file, line, column }) => `${file}:${line}:${column}`;
const names = (result) => result.of("entity").map(({ qualifiedName }) => qualifiedName);

describe("records", () => {
  it("describes entities and references", () => {
    const { records, status } = shop(".");
    expect(status).toBe(0);
    expect(records.filter((record) => record.unresolved || record.type === "message")).toEqual([]);
    expect(records).toContainEqual({
      ...{ type: "entity", file: "shapes-round.ads", line: 5, column: 24, name: "Area", kind: "function" },
      qualifiedName: "Shapes.Round.Area",
      signature: "function Area (Item : Circle) return Float",
      overrides: "Shapes.Area",
      linkName: "shapes__round__area",
    });
    expect(records.find(({ name }) => name === "Ring").qualifiedName).toBe("Shapes.Round.Ring");
    expect(records).toContainEqual({
      ...{ type: "ref", file: "main.adb", line: 13, column: 2, name: "Total", kind: "write", within: "Main" },
      qualifiedName: "Shapes.Total",
      decl: { file: "shapes.ads", line: 19, column: 4 },
    });
    expect(records.find(({ name }) => name === "Boolean")).not.toHaveProperty("decl");
  });

  it("puts a heading on one line, without its comments", () => {
    const text = "package P is\n procedure Q\n  (A : Integer; -- first\n   B : Float\n  );\nend P;\n";
    expect(inFiles({ "p.ads": text }, "p.ads", "--find", "Q").records[0].signature).toBe(
      "procedure Q (A : Integer; B : Float)",
    );
  });

  it("writes sorted tags, with bodies after declarations", () => {
    const lines = shop(".", "--format", "tags").stdout.trimEnd().split("\n").slice(2);
    const tags = lines.map((line) => line.split("\t")[0].toUpperCase());
    expect(tags).toEqual(tags.toSorted());
    expect(lines.filter((line) => line.startsWith("Handle"))).toEqual([
      'Handle\tshapes.ads\t16;"\tkind:type',
      'Handle\tshapes.ads\t24;"\tkind:type',
    ]);
  });
});

describe("units", () => {
  const user = (unit) => `with ${unit};\nprocedure Main is\nbegin\n   ${unit}.X := 1;\nend Main;\n`;
  const target = (result) => result.of("ref").find(({ name }) => name === "X").decl?.file;
  const LIB = "package Lib is\n   X : Integer;\nend Lib;\n";

  it.each([
    ["another input, whatever its name", { "b/ODD.TXT": LIB }, ["b/ODD.TXT"]],
    ["another input in another folder", { "b/lib.ads": LIB }, ["b/lib.ads"]],
    ["a file beside it", { "a/other.ads": LIB }, []],
    ["a folder of -I", { "b/lib.ads": LIB }, ["-Ib"]],
  ])("finds a unit in %s", (_, files, args) => {
    expect(target(inFiles({ "a/main.adb": user("Lib"), ...files }, "a/main.adb", ...args))).toBe(Object.keys(files)[0]);
  });

  it("lets each of two programs have its own unit of a name", () => {
    const files = { "a/main.adb": user("Lib"), "a/lib.ads": LIB, "b/main.adb": user("Lib"), "b/lib.ads": LIB };
    const writes = inFiles(files, ".")
      .of("ref")
      .filter(({ kind }) => kind === "write");
    expect(writes.map(({ decl }) => decl.file)).toEqual(["a/lib.ads", "b/lib.ads"]);
  });

  it("says once what is missing and what is broken, and resolves the rest", () => {
    const files = {
      "one.adb": user("Gone"),
      "two.adb": user("Lost"),
      "main.adb": user("Lib"),
      "lib.ads": LIB.replace("end", "Y : ;\nend"),
    };
    const result = inFiles(files, "one.adb", "two.adb", "main.adb");
    expect(result.of("message").map(({ text }) => text)).toEqual([
      "cannot find the units Gone, Lost, so what is declared there is unknown",
      "syntax errors in the needed file lib.ads may hide declarations",
    ]);
    expect(
      result
        .of("ref")
        .filter(({ name }) => name === "X")
        .map(({ unresolved }) => unresolved),
    ).toEqual([true, true, undefined]);
  });

  it("names a missing unit once, as it is written", () => {
    const files = {
      "one.adb": "with GtkAda.Text_IO, zebra;\nprocedure One is begin GtkAda.Text_IO.Put; end;",
      "two.adb": "with gtkada;\nprocedure Two is begin null; end;",
      "hal_io.adb": "package body HAL_IO is end;",
      "sub.adb": "separate (USB) procedure Sub is begin null; end;",
    };
    expect(inFiles(files, ".").of("message")).toMatchObject([
      { text: expect.stringContaining("the units GtkAda, GtkAda.Text_IO, HAL_IO, USB, zebra, so") },
    ]);
  });

  it("says once what all threads have missed", () => {
    // A worker starts only where much time and text are left. Each file misses a unit of its own, and one that all miss.
    const [work, bulk] = ["X := X + 1;\n".repeat(15_000), `--${"x".repeat(998)}\n`.repeat(1500)];
    const units = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `gone${number}`);
    const source = (unit, index) =>
      `with Lost, ${unit};\nprocedure P_${unit} is X : Integer; begin\n${work} Lost.P; ${unit}.P; end;\n${index > 1 ? bulk : ""}`;
    const cwd = folder({
      ...Object.fromEntries(units.map((unit, index) => [`p_${unit}.adb`, source(unit, index)])),
      "spy.cjs": 'process.on("worker", () => console.error("a worker"));',
    });
    const result = run("ada-xref", [".", "-j2", "--unused"], { cwd, env: { NODE_OPTIONS: "--require ./spy.cjs" } });
    expect(result.stderr).toBe("a worker\n");
    expect(result.records.filter(({ id }) => id === "missing-unit").map(({ text }) => text)).toEqual([
      `cannot find the units ${units.join(", ")}, Lost, so what is declared there is unknown`,
    ]);
  });

  it("reads a needed file under its project's switches, also from records", () => {
    const cwd = folder({
      "app.gpr":
        'project App is\n package Compiler is\n for Switches ("lib.ads") use ("-gnateDNew_Style=True");\n end Compiler;\nend App;\n',
      "lib.ads": "package Lib is\n#if New_Style then\n X : Integer;\n#else\n X : Float;\n#end if;\nend Lib;\n",
      "main.adb": user("Lib"),
    });
    const refs = shell("ada-gpr-parse app.gpr | grep main.adb | ada-xref", { cwd }).of("ref");
    expect(refs.find(({ name }) => name === "X").decl.line).toBe(3);
  });

  it("reports a target file that is wrong", () => {
    const result = inFiles({ "lib.ads": LIB, "t.atp": "Int_Size 0\n" }, "lib.ads", "-gnateT=t.atp");
    expect([result.status, result.of("message")[0].id]).toEqual([1, "bad-target-file"]);
  });

  it.each([["--unused"], ["--callers", "--depth=0"], ["--hierarchy", "A", "--format=text"], ["--link-name=*"]])(
    "ends on cyclic code with %s",
    (...args) => {
      const text =
        "package P is\n type A is new B;\n type B is new A;\n procedure F renames G;\n procedure G renames F;\n package I is new I;\n X : A := X (\n";
      const { status, stdout } = inFiles({ "p.ads": text }, "p.ads", ...args);
      expect(status).toBe(1);
      expect(stdout).not.toContain("internal-error");
    },
  );
});

describe("--find and --at", () => {
  it.each([
    [["total"], ["Shapes.Total"]],
    [["Round.Ar?a"], ["Shapes.Round.Area", "Shapes.Round.Area"]],
    [["ound.Area"], []],
    [["+"], ['Shapes."+"']],
    [['"*"'], []],
    [["/^T(i|oo)/"], ["Shapes.Tint", "Shapes.Too_Big"]],
    [
      ["^Main\\.[AB]$", "--regex"],
      ["Main.A", "Main.B"],
    ],
  ])("matches %j", (words, expected) => {
    expect(names(shop(".", "--find", ...words)).sort()).toEqual(expected);
  });

  it("shows source lines as text", () => {
    expect(shop(".", "--find", "Too_Big", "--format", "text").stdout).toBe(
      "shapes.ads:22:4: exception Shapes.Too_Big (link name shapes__too_big)\n    Too_Big : exception;\n" +
        "shapes.adb:10:16: read Shapes.Too_Big in Shapes.Draw\n    raise Too_Big;\n",
    );
  });

  it("tells the instances of a generic apart", () => {
    const text =
      "procedure M is\n generic package G is X : Integer; end G;\n package A is new G;\n package B is new G;\nbegin\n A.X := 1;\n B.X := 2;\nend M;\n";
    const lines = (pattern) =>
      inFiles({ "m.adb": text }, "m.adb", "--find", pattern)
        .of("ref")
        .map(({ line }) => line);
    expect([lines("G.X"), lines("B.X")]).toEqual([[6, 7], [7]]);
  });

  it("resolves the name at a place", () => {
    expect(shop("--at", "main.adb:15:46").records.map(at)).toEqual(["shapes-round.ads:5:24", "main.adb:15:44"]);
    expect(names(shop("--at", "main.adb:14"))).toEqual(["Main.A", 'Shapes."+"', "Main.B"]);
    expect(shop(".", "--at", "shapes.ads:19:4", "--references").of("ref")).toHaveLength(5);
  });

  it.each([
    ["--find", "Nope"],
    ["--at", "main.adb:3:1"],
    ["--at", "main.adb:99:9"],
    ["--callers", "Main"],
    ["--hierarchy", "Total"],
    ["--link-name", "nope__x"],
  ])("says that %s %s finds nothing", (...args) => {
    const { status, records } = shop(".", ...args);
    expect([status, records.map(({ id }) => id)]).toEqual([1, ["nothing-found"]]);
  });

  it.each([
    ["--at", "main.adb"],
    ["--find", "/(/"],
    ["--format", "dot"],
    ["--unused", "--callers"],
    ["--depth", "2"],
  ])("refuses %s %s", (...args) => {
    expect(shop(".", ...args).status).toBe(2);
  });
});

describe("--unused", () => {
  it("lists what is never named", () => {
    const result = shop(".", "--unused");
    expect(result.status).toBe(1);
    expect(names(result)).toEqual([
      "Main.Idle",
      ...["Green", "Blue", "Tint", "Few", "Draw", "Shape.Paint", "Spare"].map((name) => `Shapes.${name}`),
    ]);
  });

  it("does not count recursion, and spares what is used without a name", () => {
    const text = `procedure M is
      generic with procedure Hook is <>; procedure G;
      procedure G is begin Hook; end G;
      procedure Hook is null;
      procedure I is new G;
      procedure Again is begin Again; end Again;
      V : Integer with Export;
    begin I; end M;`;
    expect(names(inFiles({ "m.adb": text }, "m.adb", "--unused"))).toEqual(["M.Again"]);
  });
});

describe("graphs", () => {
  const calls = (result) =>
    result.of("ref").map((call) => `${call.depth} ${call.within} ${call.decl.line} ${call.through ?? ""}`.trim());

  it("follows callers to a depth, through dispatching calls", () => {
    expect(calls(shop(".", "--callers", "Square"))).toEqual(["1 Shapes.Round.Area 2"]);
    expect(calls(shop(".", "--at", "shapes-round.ads:8:24", "--callers", "--depth", "0"))).toEqual([
      "1 Shapes.Draw 8 Shapes.Area",
      "2 Main 14",
    ]);
  });

  it("keeps a dispatching call within its class, and follows renamings", () => {
    const text = `procedure M is
      package P is
         type Root is tagged null record; procedure Op (X : Root) is null;
         type Left is new Root with null record;
         type Leaf is new Left with null record; procedure Op (X : Leaf) is null;
         type Right is new Root with null record; procedure Op (X : Right) is null;
      end P;
      procedure Deep is null; procedure Real renames Deep;
      procedure Alias; procedure Alias renames Real;
      procedure Go (X : P.Left'Class) is begin X.Op; Alias; end Go;
    begin null; end M;`;
    expect(calls(inFiles({ "m.adb": text }, "m.adb", "--callees", "Go"))).toEqual([
      "1 M.Go 3",
      "1 M.Go 5 M.P.Op",
      "1 M.Go 9",
      "1 M.Go 8 M.Alias",
      "1 M.Go 8 M.Alias",
    ]);
  });

  const IMPLEMENTED = `procedure M is
      package P is
         type I is limited interface; procedure Op (X : in out I; N : Integer) is abstract;
         type Base is tagged limited null record; procedure Op (X : in out Base; N : Integer) is null;
         type Mixed is new Base and I with null record;
         type Apart is new Base with null record; procedure Op (X : in out Apart; N : Integer) is null;
         task type Worker is new I with entry Op (N : Integer); end Worker;
         protected Lock is new I with procedure Op (N : Integer);
            procedure Op (F : Float);
            procedure Tick with Interrupt_Handler; end Lock;
      end P;
      procedure Go (X : in out P.I'Class) is begin X.Op (1); end Go;
    begin null; end M;`;

  it("dispatches to what implements an interface without overriding", () => {
    const result = inFiles({ "m.adb": IMPLEMENTED }, "m.adb", "--callees", "Go");
    expect(calls(result)).toEqual(["1 M.Go 3", ...[4, 7, 8].map((line) => `1 M.Go ${line} M.P.Op`)]);
    const unused = inFiles({ "m.adb": IMPLEMENTED }, "m.adb", "--unused", "--find", "/^(Op|Tick)$/");
    expect(unused.of("entity").map(({ line }) => line)).toEqual([9]);
  });

  it("dispatches to the extension of a formal type", () => {
    const text = `procedure M is
      package P is
         type Root is tagged null record; procedure Op (X : Root) is null;
         type Left is new Root with null record;
      end P;
      generic type Base is new P.Root with private;
      package G is type T is new Base with null record; procedure Op (X : T) is null; end G;
      package I is new G (P.Left);
      procedure Go (X : P.Left'Class) is begin X.Op; end Go;
    begin null; end M;`;
    expect(calls(inFiles({ "m.adb": text }, "m.adb", "--callees", "Go"))).toEqual(["1 M.Go 3", "1 M.Go 7 M.P.Op"]);
  });

  it.each([
    ["--callers", "Stop", [4, 7, 8]],
    ["--callers", "Hook", [9]],
    ["--callers", "Shown", [10]],
    ["--callers", "Quiet", []],
    ["--callees", "G", [6]],
    ["--callees", "M", [14, 15, 16, 17]],
  ])("says where %s %s cannot follow a call", (query, name, lines) => {
    const text = `procedure M is
      procedure Stop is null; procedure Hook is null; procedure Halt renames Stop;
      type Action is access procedure; type Test is access function (N : Integer) return Boolean;
      A : Action := Stop'Access;
      generic with procedure Hook is <>; procedure G;
      procedure G is begin Hook; end G;
      Table : array (1 .. 1) of Action := (1 => Halt'Access);
      procedure I is new G (Stop);
      procedure J is new G;
      procedure Shown with Export;
      procedure Quiet; pragma Inline (Quiet); T : Test; B : Boolean;
    begin
      A := null;
      A.all;
      Table (1).all;
      B := T (1);
      Gone;
    end M;`;
    const line = { Hook: 2 }[name];
    const choice = line ? ["--at", `m.adb:${line}:41`, query] : [query, name];
    const warnings = inFiles({ "m.adb": text }, "m.adb", ...choice).records.filter(
      ({ id }) => id === "unfollowed-call",
    );
    expect(warnings.map(({ line }) => line)).toEqual(lines);
  });

  it("gives a hierarchy as records, a tree and DOT", () => {
    expect(shop(".", "--hierarchy", "Circle").records.map(({ name, depth }) => `${name} ${depth}`)).toEqual([
      "Drawable -2",
      "Shape -1",
      "Circle 0",
      "Ring 1",
    ]);
    expect(shop("--hierarchy", ".", "--format=text").stdout).toContain(
      "Shapes.Color  shapes.ads:2:9\n  Shapes.Tint  shapes.ads:3:9\n",
    );
    expect(shop(".", "--hierarchy", "--format=dot").stdout).toContain(
      '"shapes.ads:10:9" -> "shapes.ads:7:9" [style=dashed];',
    );
    expect(shop(".", "--callees", "Main", "--format=dot").stdout).toContain('[label="Shapes.\\"+\\""]');
  });
});

describe("link names", () => {
  const linked = (name) =>
    run("ada-xref", [".", "--link-name", name], { cwd: join(ROOT, "tools/xref/fixtures/links") }).of("entity");

  it.each([
    ["links__put__6", "procedure Put (X : E)"],
    ["links__put__6.isra.0", "procedure Put (X : E)"],
    ["Named_One", "procedure To_Named"],
    ["links__ints__keep__2", "procedure Keep"],
    ["links__lock__seizeP", "procedure Seize"],
    ["links__tool__step.0", "procedure Step"],
  ])("finds the entity of %s", (symbol, signature) => {
    expect(linked(symbol).map((entity) => entity.signature)).toEqual([signature]);
  });

  it("finds the symbols of a name", () => {
    expect(linked("Inner.Go").map(({ linkName }) => linkName)).toEqual(["links__inner__go", "links__inner__go__2"]);
  });

  it("gives only symbols that GNAT's objects have", (context) => {
    need(context, "gnatmake", "nm");
    const { stdout } = shell(
      "gnatmake -q -c -gnatW8 -gnatws links links-child.ads links-tool hello acted.ads && nm *.o",
      { cwd: copyOf("links") },
    );
    const symbols = new Set(stdout.split(/\s+/));
    const ours = linked("*").map(({ linkName }) => linkName);
    expect(ours).toHaveLength(51);
    expect(new Set(ours).size).toBe(ours.length);
    expect(ours.filter((name) => !symbols.has(name))).toEqual([]);
  });
});

describe("a renamed object", () => {
  const files = {
    "state.ads": "package State is\n   Speed, Limit : Integer;\nend;\n",
    "near.ads":
      "with State; package Near is\n   Pace : Integer renames State.Speed;\n   Most : Integer renames State.Limit;\nend;\n",
    "far.ads": "with Near; package Far is\n   Rate : Integer renames Near.Pace;\nend;\n",
    "main.adb": "with Far, Near; procedure Main is begin Far.Rate := Near.Most; end;\n",
  };
  const uses = (...args) =>
    inFiles(files, ".", ...args)
      .of("ref")
      .map((ref) => `${ref.kind} ${at(ref)}`);

  it("is written if a file that does not spell its name writes to a renaming of a renaming", () => {
    expect(uses("--find", "Speed")).toEqual(["write near.ads:2:33"]);
    expect(uses("--find", "Spee?")).toEqual(["write near.ads:2:33"]);
    expect(uses("--at", "state.ads:2:4", "--references")).toEqual(["write near.ads:2:33"]);
  });

  it("is read if the renaming is only read", () => {
    expect(uses("--find", "Limit")).toEqual(["read near.ads:3:33"]);
  });
});

describe("the units that --at reads", () => {
  const files = {
    "broken.ads": "package Broken is\n   type Other is;\nend;\n",
    "kinds.ads": "package Kinds is\n   type Count is range 0 .. 9;\nend;\n",
    "rival.ads": "package Rival is\n   type Count is range 0 .. 9;\nend;\n",
    "lib.ads":
      "with Broken, Kinds; use Kinds, Broken; package Lib is\n   procedure Put (X : Count);\n   procedure Put (X : Boolean);\nend;\n",
    "main.adb": "with Kinds, Lib; procedure Main is X : Kinds.Count; begin\n   Lib.Put (X);\nend;\n",
    "torn.ads": "with Kinds, Rival; use Kinds, Rival; package Torn is\n   X : Count;\nend;\n",
  };

  it("leave out a used package that another unit's subtype marks do not come from", () => {
    const result = inFiles(files, "main.adb", "--at", "main.adb:2:8");
    expect(result.of("entity").map(at)).toEqual(["lib.ads:2:14"]);
    expect(result.of("message")).toEqual([]);
  });

  it("take in all that the name itself may come from", () => {
    expect(inFiles(files, "torn.ads", "--at", "torn.ads:2:8").of("ref")).toMatchObject([{ unresolved: true }]);
  });
});
