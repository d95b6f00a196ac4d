// One file under two paths is one file.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, run } from "./helpers/index.ts";

/** The project is in real/app, where the tools run, and `link` leads there too. src/state.ads is a link to gen/. */
function linked(imports = "") {
  const top = folder({
    "real/app/app.gpr": `${imports} project App is for Source_Dirs use ("src"); end App;`,
    "real/app/src/main.adb": "with State; procedure Main is begin State.N := 1; end Main;\n",
    "real/app/gen/state.ads": "package State is N : Integer; end State;\n",
    "view/common.gpr": "abstract project Common is end Common;",
  });
  const [cwd, link] = [join(top, "real/app"), join(top, "view/app")];
  symlinkSync(cwd, link);
  symlinkSync("../gen/state.ads", join(cwd, "src/state.ads"));
  return (tool, line) =>
    run(
      tool,
      line.split(" ").map((word) => word.replace("$PWD", link)),
      { cwd },
    );
}

const files = (records) => records.map(({ file }) => file);

describe("a link to the working folder", () => {
  test.each(["-P $PWD/app.gpr --exclude ./src/main.adb", "$PWD//app.gpr --exclude $PWD/src/main.adb"])(
    "is not in the records of %s",
    (line) => expect(files(linked()("ada-gpr-parse", line).of("source"))).toEqual(["src/state.ads"]),
  );

  test("does not part a declaration from its uses", () => {
    const result = linked()("ada-xref", "src --at $PWD/src/state.ads:1:18 --references");
    expect(files(result.records)).toEqual(["src/state.ads", "src/main.adb"]);
  });

  test("stays for a project that finds an import beside it", () => {
    const result = linked('with "../common";')("ada-deps", "-P $PWD/app.gpr --affected src/main.adb");
    expect(result.records).toMatchObject([
      { type: "source", file: expect.stringMatching(/view\/app\/src\/main.adb$/) },
    ]);
  });
});

test("the target of a linked source stands for it", () => {
  const tool = linked();
  expect(files(tool("ada-deps", "-Papp --affected gen/state.ads").records)).toEqual(["src/main.adb", "src/state.ads"]);
  expect(tool("ada-deps", "-Papp --why gen/state.ads").status).toBe(0);
  expect(files(tool("ada-xref", "-Papp --at gen/state.ads:1:18 --references").of("ref"))).toEqual(["src/main.adb"]);
});
