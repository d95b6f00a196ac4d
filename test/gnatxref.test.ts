import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const FIXTURES = join(ROOT, "tools/xref/fixtures");
const shop = (...args) => run("adapipe", args, { cwd: join(FIXTURES, "shop") });
const lines = (...all) => `${all.join("\n")}\n`;

describe("gnatxref", () => {
  it("lists the entities of all that a main needs, with GNAT's columns", () => {
    const { stdout, status } = shop("gnatxref", "main.adb");
    expect(status).toBe(0);
    expect(stdout).toContain(
      lines(
        "Total                                            integer object",
        "  Decl:  shapes.ads            19:4",
        "  Modi:  main.adb    11:4      13:9",
        "         shapes.adb            12:16",
        "  Ref:   main.adb    13:18",
        "         shapes.adb             4:17",
      ),
    );
    expect(stdout).toMatch(/^"\+" +function\n {2}Decl: {2}shapes.ads +17:14\n/);
  });

  it("names kinds, and wraps long lists", () => {
    const { stdout } = run("adapipe", ["gnatxref", "kinds.adb"], { cwd: join(FIXTURES, "kinds") });
    const labels = Object.fromEntries(
      Array.from(stdout.matchAll(/^(\w+) +(.+)/gm), ([, name, label]) => [name, label]),
    );
    expect(labels).toMatchObject({
      ...{ Any: "class-wide type", Arg: "parameter integer object", Dec: "decimal type", From: "private variable" },
      ...{
        Root: "abstract type",
        V2: "boolean object",
        W2: "float object",
        W5: "task object",
        Get: "generic function",
      },
    });
    expect(stdout).toContain(
      "  Ref:   kinds.adb   97:16     97:21     97:26     97:31     97:36     97:41\n           97:46     97:51\n",
    );
  });

  it("takes -u, -v, and letters that run together", () => {
    expect(shop("gnatxref", "-u", "main.adb").stdout).toContain(
      "Area (function) shapes-round.ads:8:24 shapes-round.adb:9:24\n",
    );
    expect(shop("gnatxref", "-v", "sha*.ads").stdout).toContain("Limit\tshapes.ads\t21\nLimit\tshapes.adb\t9\n");
    const { stdout } = shop("gnatxref", "shapes.ads", "-dg");
    expect(stdout).toContain("  Ptype: shapes.ads   2:9      Color\n  Decl:  shapes.ads             3:9\n");
    expect(stdout).not.toContain("Bump");
  });

  it.each([[], ["nope.adb"], ["-gz", "main.adb"], ["--ext=gli", "main.adb"]].map((args) => [args]))(
    "refuses %j",
    (args) => {
      expect(shop("gnatxref", ...args)).toMatchObject({ status: 2, stdout: "" });
    },
  );
});

describe("gnatfind", () => {
  it.each([
    ["total", ["shapes.ads:19:4:    (spec) Total"]],
    ["-e r.d", ["shapes.ads:2:19:    (spec) Red"]],
    ["main.adb:13:9", ["shapes.ads:19:4:  (spec) Total"]],
    ["area:main.adb", ["shapes-round.ads:5:24: (spec) Area", "shapes-round.adb:4:24: (body) Area"]],
    [
      "-rs too_* shapes.adb",
      [
        "shapes.ads:22:4:    (spec) Too_Big",
        "   Too_Big : exception;",
        "shapes.adb:10:16:          Too_Big",
        "   raise Too_Big;",
      ],
    ],
    [
      "-t tint",
      [
        "shapes.ads:2:9:     (spec) Color",
        "shapes.ads:3:9:     (spec) Tint",
        "shapes.ads:3:9:        derived from Color (shapes.ads:2:9)",
      ],
    ],
  ])("answers %s", (words, expected) => {
    expect(shop("gnatfind", ...words.split(" ")).stdout).toBe(lines(...expected));
  });

  it("warns where nothing matches", () => {
    expect(shop("gnatfind", "bump", "main.adb")).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("nothing matches bump"),
    });
  });

  it.each([
    [{ "app.gpr": 'project App is\n for Source_Dirs use ("src");\nend App;\n' }, []],
    [{ "app.adp": "src_dir=src\nobj_dir=obj\n" }, ["-papp.adp"]],
    [{}, ["-aIsrc", "-aOobj"]],
  ])("finds sources with %j %j", (files, args) => {
    const cwd = folder({ ...files, "src/p.ads": "package P is\nend P;\n" });
    expect(run("adapipe", ["gnatfind", ...args, "p"], { cwd }).stdout).toBe("p.ads:1:9:     (spec) P\n");
  });
});

describe("gnatpsta and gnatpsys", () => {
  it("size Standard by the target or a target file", () => {
    expect(shop("gnatpsta", "--target=avr").stdout).toContain("for Integer'Size use 16;");
    const cwd = folder({ "t.atp": "Long_Size 48\n" });
    expect(run("adapipe", ["gnatpsta", "-gnateT=t.atp"], { cwd }).stdout).toContain("for Long_Integer'Size use 48;");
    expect(run("adapipe", ["gnatpsta", "-gnateT=none.atp"], { cwd })).toMatchObject({ status: 1, stdout: "" });
  });

  it("print the built-in System, or a run-time library's with its values", () => {
    expect(shop("gnatpsys", "--target=leon3-elf").stdout).toMatch(/Default_Bit_Order .*:= High_Order_First;/);
    const system =
      "package System is\n   Word_Size : constant := Standard'Word_Size; -- Bits\n   Max_Priority : constant Positive := 240;\nend System;\n";
    const { stdout } = shop("gnatpsys", "--target=arm-eabi", `--RTS=${folder({ "adainclude/system.ads": system })}`);
    expect(stdout).toContain("   Word_Size : constant := 32;\n   Max_Priority : constant Positive := 240;\n");
  });
});

describe("an .ali file on the command line", () => {
  it("stands for the sources that were compiled into it", (context) => {
    need(context, "gnatmake");
    const cwd = folder({
      "src/p.ads": "package P is X : Integer; end;",
      "src/main.adb": "with P; procedure Main is procedure Set is separate; begin Set; end;",
      "src/main-set.adb": "separate (Main) procedure Set is begin P.X := 1; end;",
      "src/other.adb": "with P; procedure Other is begin P.X := 2; end;",
      "obj/b__main.ali": "",
    });
    expect(shell("gnatmake -q -c -gnatc -D obj src/main.adb", { cwd }).status).toBe(0);
    const found = shell("adapipe gnatfind -Isrc -r X obj/*.ali", { cwd });
    expect(found).toMatchObject({ status: 0, stderr: "" });
    expect(found.stdout.match(/^[^:]+/gm)).toEqual(["p.ads", "main-set.adb"]);
    const lost = run("adapipe", ["gnatxref", "obj/p.ali"], { cwd });
    expect(lost).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot find its source p.ads") });
  });

  it("needs no build where it is a bare name", () => {
    expect(shop("gnatxref", "main.ali").stdout).toBe(shop("gnatxref", "main.adb").stdout);
    expect(shop("gnatxref", "none.ali")).toMatchObject({ status: 2, stderr: expect.stringContaining("none.ali") });
  });
});
