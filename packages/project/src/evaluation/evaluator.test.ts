import { describe, expect, test } from "vitest";
import { empty, load } from "../../test/scratch.ts";

describe("after an error, what is certain is kept and nothing is guessed", () => {
  test("a missing import gives one message, at its name", () => {
    const { tree, sources, problems } = load({
      "p.gpr": `with "q",\n  "gone";
        project P is
           M : Gone.T := Gone.Mode;
           for Source_Dirs use ("src", "src/" & Gone.Os) & Gone.Dirs;
           for Source_Files use ("a.ads", "os.ads");
           for Object_Dir use "obj/" & M;
           package Compiler extends Gone.Compiler is
              for Switches ("Ada") use Compiler'Switches ("Ada") & "-g";
           end Compiler;
        end P;`,
      "q.gpr": "abstract project Q is end Q;",
      ...empty("stray.ads src/a.ads"),
    });
    expect(problems()).toEqual(["p.gpr:2:3 project-not-found"]);
    expect(sources()).toEqual(["src/a.ads"]);
    expect(tree.root.imports.map(({ name }) => name)).toEqual(["Q"]);
    expect(tree.root.objectDir).toBeUndefined();
  });

  test("a bad scenario value keeps what every alternative agrees on", () => {
    const { tree, sources, problems } = load(
      {
        "p.gpr": `project P is
           type T is ("a", "b");
           M : T := external ("M");
           Same := "";
           Differs := "";
           case M is
              when "a" => for Source_Dirs use ("common", "a"); Same := "s"; Differs := "1";
              when "b" => for Source_Dirs use ("b", "common"); Same := "s"; Differs := "2";
           end case;
        end P;`,
        ...empty("stray.ads common/c.ads a/a.ads b/b.ads"),
      },
      { externals: { M: "c" } },
    );
    expect(problems()).toEqual(["p.gpr:3:12 scenario-value"]);
    expect(tree.diagnostics[0].text).toBe('"c" is not a value of M, which can be "a" or "b"');
    expect(sources()).toEqual(["common/c.ads"]);
    expect(Object.fromEntries(tree.root.variables(""))).toEqual({ Same: "s" });
  });

  test("folders that are not known do not fall back on the project's own", () => {
    const { sources } = load({ "p.gpr": 'project P is for Source_Dirs use (external ("D")); end P;', "stray.ads": "" });
    expect(sources()).toEqual([]);
  });

  test("a missing base hides no name as unknown", () => {
    const { problems, sources } = load({
      "p.gpr": 'project P extends "b" is X := Inherited & B.V; end P;',
      "a.ads": "",
    });
    expect(problems()).toEqual(["p.gpr:1:19 project-not-found"]);
    expect(sources()).toEqual(["a.ads"]);
  });
});

test("externals tell their value, its origin and their choices", () => {
  const text = `abstract project P is
     type T is ("x", "y");
     A := external ("A", "d"); B := external ("B"); C := external ("C", "d"); Tool := external ("GPR_TOOL");
     Typed : T := external ("A", "y");
  end P;`;
  const { tree } = load({ "p.gpr": text }, { externals: { A: "x" }, env: { B: "e" }, tool: "gnatprove" });
  expect(tree.externals).toMatchObject([
    { name: "A", value: "x", origin: "option", default: "d", values: ["x", "y"], place: { line: 3, column: 11 } },
    { name: "B", value: "e", origin: "environment", default: undefined },
    { name: "C", value: "d", origin: "default" },
    { name: "GPR_TOOL", value: "gnatprove", origin: "tool" },
  ]);
});

test("other tools' packages are kept as data, and can be shared", () => {
  const { tree } = load({
    "p.gpr": `with "q"; abstract project P is
       package Prove is for Proof_Switches use Q.Prove'Proof_Switches; for Proof_Dir use "proof"; end Prove;
    end P;`,
    "q.gpr": 'abstract project Q is package Prove is for Proof_Switches ("Ada") use ("-j0"); end Prove; end Q;',
  });
  expect(tree.diagnostics).toEqual([]);
  expect(tree.root.attribute("PROVE", "Proof_Switches", "ADA")).toEqual(["-j0"]);
  expect(tree.root.attribute("prove", "proof_dir")).toBe("proof");
});

test("a long chain of & is ordinary input", () => {
  const chain = (operand) => Array(100_000).fill(operand).join(" & ");
  const { tree } = load({ "p.gpr": `abstract project P is S := ${chain('"a"')}; L := ${chain('("a")')}; end P;` });
  expect([...tree.root.variables("").values()].map(({ length }) => length)).toEqual([100_000, 100_000]);
});

test.for(['"a"', '("a")'])("a value that keeps doubling from %s is refused", (start) => {
  const { tree } = load({ "p.gpr": `abstract project P is X := ${start}; ${"X := X & X; ".repeat(60)}end P;` });
  expect(tree.diagnostics).toMatchObject([{ id: "project-limit" }]);
});
