import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { need } from "../../../test/helpers/index.ts";
import { empty, load } from "../test/scratch.ts";
import { compilerSwitches, toolSwitches } from "./switches.ts";

test("a tool's switches: file or pattern, language, others, default", () => {
  const declarations = [
    'for Switches ("m?.ad[bs]") use ("early"); for Switches ("ma.adb") use ("file");',
    'for Switches ("m*") use ("pattern");',
    'for Switches ("Ada") use ("language");',
    'for Switches (others) use ("others");',
    'for Default_Switches ("ada") use ("default");',
  ];
  const chosen = declarations.map((_, dropped) => {
    const body = declarations.slice(dropped).reverse().join(" ");
    const { tree } = load({ "p.gpr": `project P is package Metrics is ${body} end Metrics; end P;` });
    return toolSwitches(tree.root, "metrics", "/src/ma.adb");
  });
  expect(chosen.flat()).toEqual(["file", "pattern", "language", "others", "default"]);
});

test("an empty list for a file is its switches, and no gap to fill", () => {
  const body = 'for Switches ("a.adb") use (); for Switches ("Ada") use ("-g");';
  const { tree } = load({ "p.gpr": `project P is package Compiler is ${body} end Compiler; end P;` });
  expect([toolSwitches(tree.root, "compiler", "a.adb"), toolSwitches(tree.root, "check")]).toEqual([[], []]);
});

test("compiler switches come from the root's packages and from the source's own project", () => {
  const { tree, cwd } = load({
    "p.gpr": `with "q/q"; project P extends "b/b" is
       package CodePeer is for Switches use ("-level", "2", "-gnateDC=1"); end CodePeer;
       package Builder is
          for Switches ("Ada") use ("-j2", "-gnat95");
          for Global_Compilation_Switches ("Ada") use ("-O1");
       end Builder;
       package Compiler is for Switches ("Ada") use ("-gnateDP"); end Compiler;
    end P;`,
    "b/b.gpr": 'project B is package Compiler is for Switches ("Ada") use ("-gnateDB"); end Compiler; end B;',
    "q/q.gpr": `project Q is
       for Source_Dirs use ("src");
       package Compiler is
          for Default_Switches ("Ada") use ("-gnatep=prep.txt");
          for Local_Configuration_Pragmas use "q.adc";
       end Compiler;
    end Q;`,
    ...empty("b/b.ads q/src/q.ads q/src/prep.txt"),
  });
  const switchesOf = (file) => compilerSwitches(tree, tree.sourcesOfFile(file)[0]);
  const global = ["-gnateDC=1", "-gnat95", "-O1"];
  expect(switchesOf("b/b.ads")).toEqual([...global, "-gnateDP"]);
  expect(switchesOf("q/src/q.ads")).toEqual([...global, `-gnatep=${cwd}/q/src/prep.txt`, `-gnatec=${cwd}/q/q.adc`]);
});

test("of the names and patterns that fit a file, gprbuild takes the same one", (context) => {
  need(context, "gprbuild");
  const indexes = ["a.ads", "*.ads", "[a-c]*", "b*"];
  for (const order of [indexes, indexes.toReversed()]) {
    const body = order.map((index) => `for Switches ("${index}") use ("-gnateDN=${indexes.indexOf(index)}");`);
    const text = `project P is package Compiler is ${body.join(" ")} end Compiler; end P;`;
    const { tree, cwd } = load({ "p.gpr": text, "a.ads": "package A is end A;" });
    const { stdout } = spawnSync("gprbuild", ["-v", "-c", "-Pp"], { cwd, encoding: "utf8" });
    expect(toolSwitches(tree.root, "compiler", "a.ads")).toEqual(stdout.match(/-gnateDN=\d/g));
  }
});
