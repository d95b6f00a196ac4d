import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, run } from "./helpers/index.ts";

const FILES = {
  "src/main.adb": `procedure Main is
begin
   goto A;
   pragma Annotate (GNATcheck, Exempt_On, "No_Goto", "reviewed");
   <<A>> goto B;
   pragma Annotate (GNATcheck, Exempt_Off, "No_Goto");
   <<B>> begin null; end;
end Main;
`,
  "lib/part.adb": "procedure Part is\nbegin\n   goto A;\n   <<A>> null;\nend Part;\n",
  "lib/lib.gpr": "project Lib is end Lib;",
  "standard.rules": "+R:No_Goto:GOTO_Statements\n",
  "app.gpr": `with "lib/lib.gpr";
project App is
   for Source_Dirs use ("src");
   for Object_Dir use "obj";
   package Check is
      for Default_Switches ("Ada") use ("--show-rule", "-rules", "-from=standard.rules");
   end Check;
end App;`,
};

function gnatcheck(line, more = {}) {
  const cwd = folder({ ...FILES, ...more });
  const { status, stdout, stderr } = run("adapipe", ["gnatcheck", ...line.split(" ")], { cwd });
  return {
    status,
    stdout,
    stderr,
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    has: (name) => existsSync(join(cwd, name)),
  };
}

test("takes the project's rules and its whole tree, and writes the report to the object folder", () => {
  const { status, stdout, stderr, read } = gnatcheck("-Papp.gpr");
  expect(stderr.trim().split("\n").sort()).toEqual([
    "main.adb:3:04: goto statement [No_Goto|GOTO_Statements]",
    "part.adb:3:04: goto statement [No_Goto|GOTO_Statements]",
  ]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(read("obj/gnatcheck.out")).toMatch(
    /Exempted Coding Standard Violations\n\nmain.adb:5:10: .*\n {3}\(reviewed\)/,
  );
});

test("rule options keep their order, after -cargs too", () => {
  const { stderr } = gnatcheck("-P app.gpr --no-subprojects -cargs -gnat95 -rules +RBlocks +RSlices -RGOTO_Statements");
  expect(stderr.match(/^main.*/gm)).toEqual(["main.adb:7:10: block statement [Blocks]"]);
});

test("-q, -s, -o and --include-file shape the report", () => {
  const { stderr, read } = gnatcheck("-q -s -o my.out --include-file=note.txt lib/part.adb -r goto_statements", {
    "note.txt": "Signed\n",
  });
  expect(stderr).toBe("");
  expect(read("my.out")).toBe("part.adb:3:04: goto statement\nSigned\n");
});

test("-m limits what is printed, --ignore what is checked, and --brief the status", () => {
  expect(gnatcheck("-P app.gpr -m1").stderr).toMatch(/^[^\n]+\ngnatcheck: 1 more/);
  const { status, stderr, read } = gnatcheck("-P app.gpr --brief -log --ignore=skip.txt", {
    "skip.txt": "-- old\nmain.adb",
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: read("obj/gnatcheck.log") });
  expect(stderr).toMatch(/^part.adb:[^\n]+\n$/);
});

test.each([
  ["src/main.adb -rules -from=absent.rules", 4, "cannot read the rule file"],
  ["src/main.adb -rules +RGoto_Statement", 5, "did you mean GOTO_Statements?"],
  ["src/main.adb -rules +RRestrictions:No_Allocators", 5, "not supported"],
  ["src/main.adb --rule-file=rules.lkql", 6, "LKQL"],
  ["src/main.adb", 2, "no rule to check"],
  ["-rules +RBlocks", 2, "no input"],
  ["src/main.adb -xml +RBlocks", 2, "-xml is not supported"],
  ["src/main.adb -o lib/part.adb +RBlocks", 2, "cannot go to the source"],
])("%s gives status %i", (line, expected, words) => {
  const { status, stderr, has } = gnatcheck(line);
  expect(stderr).toContain(words);
  expect([status, has("gnatcheck.out")]).toEqual([expected, false]);
});

test("-h lists the rules", () => {
  expect(gnatcheck("-h")).toMatchObject({ status: 0, stdout: expect.stringContaining("Same_Operands") });
});
