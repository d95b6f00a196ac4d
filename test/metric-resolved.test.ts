import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, run } from "./helpers/index.ts";

const LIMITS = `package Limits is
   Size : constant := 8;
   type Color is (Red, Green);
   type Table is array (1 .. Size) of Integer;
   Variable : Integer := 3;
   Error : exception;
   Alias : exception renames Error;
   generic package G is Error : exception; Same : exception renames Error; end G;
end Limits;`;

const main = (statements) => `with Limits; use Limits;
procedure Main (S : String) is
   T : Table;
   Own : exception;
   package A is new G;
   package B is new G;
begin
   ${statements}
end Main;`;

function metricsOf(statements, ...args) {
  const cwd = folder({ "limits.ads": LIMITS, "main.adb": main(statements) });
  return run("ada-metric", ["main.adb", ...args], { cwd }).records.find(({ name }) => name === "Main").metrics;
}

describe("--no-static-loop", () => {
  test("leaves out the loops over static ranges, and no others", () => {
    const loops = (...schemes) => schemes.map((scheme) => `${scheme} loop null; end loop;`).join("\n");
    const statics = loops(
      "for I in 1 .. Size * 2",
      "for C in reverse Color",
      "for I in T'Range",
      "for I in Natural range 0 .. 1",
    );
    const others = loops(
      "for I in 1 .. Variable",
      "for I in S'Range",
      "for E of T",
      "for C in Color when Variable > 0",
      "while True",
    );
    expect(metricsOf(statics).cyclomatic_complexity).toBe(5);
    expect(metricsOf(statics, "--no-static-loop")).toMatchObject({ cyclomatic_complexity: 1, max_loop_nesting: 1 });
    expect(metricsOf(others, "--no-static-loop").cyclomatic_complexity).toBe(6);
  });

  test("counts a loop whose range is unknown, and says why", () => {
    const cwd = folder({ "main.adb": main("for C in Color loop null; end loop;") });
    const result = run("ada-metric", ["main.adb", "--no-static-loop"], { cwd });
    expect(result.of("metric").at(-1).metrics.max_complexity).toBe(2);
    expect(result.of("message").map(({ id }) => id)).toEqual(["missing-unit"]);
  });

  test("is a switch of gnatmetric", () => {
    const cwd = folder({ "limits.ads": LIMITS, "main.adb": main("for C in Color loop null; end loop;") });
    expect(run("adapipe", ["gnatmetric", "--no-static-loop", "main.adb"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "main.adb.metrix"), "utf8")).toMatch(/cyclomatic complexity +: 1\n/);
  });
});

describe("--resolve", () => {
  test.each([
    ["A.Error", "B.Error", 0, 1],
    ["A.Same", "A.Error", 1, 0],
    ["Alias", "Limits.Error", 1, 0],
    ["Numeric_Error", "Constraint_Error", 1, 0],
    ["Own", "Error", 1, 1],
  ])("raise %s, with a handler for %s", (raised, handled, byName, resolved) => {
    const statements = `raise ${raised}; exception when ${handled} => null;`;
    expect(metricsOf(statements).extra_exit_points).toBe(byName);
    expect(metricsOf(statements, "--resolve").extra_exit_points).toBe(resolved);
  });

  test("an instance is a class where its generic is nested and not in the input", () => {
    const cwd = folder({
      "lib.ads": "package Lib is generic package G is type T is tagged null record; end G; end Lib;",
      "inst.ads": "with Lib; package Inst is new Lib.G;",
      "user.ads": "with Inst; package User is type T is tagged null record; end User;",
    });
    const fanOut = (...args) =>
      run("ada-metric", ["inst.ads", "user.ads", "--coupling", ...args], { cwd }).records.findLast(
        ({ name }) => name === "User",
      ).metrics["tagged_fan-out_coupling"];
    expect([fanOut(), fanOut("--resolve")]).toEqual([0, 1]);
  });
});

test("a named argument does not mention the parameter that it is spelled like", () => {
  const cwd = folder({ "p.ads": "package P is procedure Q (X : out Integer) with Post => F (X => 1); end P;" });
  expect(run("ada-metric", ["p.ads"], { cwd }).records.at(-1).metrics).toMatchObject({ post: 1, contract_complete: 0 });
});
