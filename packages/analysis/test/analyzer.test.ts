import { positionOf } from "@adapipe/flow";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { annotationOf, LEVELS } from "../src/index.ts";
import { found, open, reports } from "./programs.ts";

const STACKS = `package Stacks is procedure Push (Item : Integer); function Mean (Sum : Integer) return Integer; end;
package body Stacks is
   Items : array (1 .. 10) of Integer; Top : Integer range 0 .. 10 := 0;
   procedure Push (Item : Integer) is begin Top := Top + 1; Items (Top) := Item; end;
   function Share (Sum, Count : Integer) return Integer is (Sum / Count);
   function Mean (Sum : Integer) return Integer is (Share (Sum, Top));
   function Reset return Integer is begin Top := 0; return Mean (5); end;
end;`;

describe("calls", () => {
  test("an inferred precondition is reported at the call, with the way down to the check", () => {
    const [finding] = reports(STACKS).flatMap(({ findings }) => findings.filter(({ kind }) => kind === "precondition"));
    expect(finding.text).toBe("precondition (divide by zero) fails: requires Top >= 1, but Top is 0");
    expect([finding, ...finding.related].map(({ site }) => positionOf(site).line)).toEqual([7, 6, 5]);
    expect(finding.related.map(({ text }) => text)).toEqual([
      "through this call of Stacks.Share",
      "divide by zero: requires Count /= 0",
    ]);
  });

  test("level 0 does not follow them", () => {
    expect(found(STACKS, false, LEVELS[0])).toEqual([]);
  });

  test("a cycle of them gives the same results from wherever it is entered", () => {
    const text = `procedure Main is
      function Odd (N : Natural) return Natural;
      function Even (N : Natural) return Natural is (if N = 0 then 1 else 10 / Odd (N - 1));
      function Odd (N : Natural) return Natural is (if N = 0 then 0 else 10 / Even (N - 1));
      X : Natural := 1 / Odd (0);
    begin null; end;`;
    const inOrder = (order) => {
      const { procedures, analyzer } = open(text);
      for (const index of order) analyzer.report(procedures[index]);
      return procedures.map((one) => analyzer.report(one).findings.map(({ rank, text }) => `${rank} ${text}`));
    };
    expect(inOrder([1])).toEqual(inOrder([2]));
    expect(inOrder([0])).toEqual(inOrder([2]));
    expect(inOrder([0])[0].join()).toContain("high divide by zero fails");
  });
});

test("annotations give inputs, outputs and both halves of a contract", () => {
  const push = reports(STACKS).find(({ procedure }) => procedure.name === "Stacks.Push");
  expect(annotationOf(push)).toEqual({
    inputs: ["Top", "Item"],
    outputs: ["Top", "Items"],
    pre: ["Top <= 9"],
    post: ["Top = Top'Old + 1"],
    presumptions: [],
  });
});

describe("what is proved", () => {
  test.each([
    [
      "a loop over a part of an array",
      "for I in S'First .. S'Last loop if I < S'Last then S (I) := S (I + 1); end if; end loop;",
    ],
    [
      "a second counter",
      "if S'Length > 0 then K := S'First; for I in S'Range loop if S (I) = ' ' and I > K then S (K) := S (I); K := K + 1; end if; end loop; end if;",
    ],
    ["a while loop", "K := S'First; while K < S'Last and then S (K) /= ' ' loop K := K + 1; end loop;"],
    ["a loop of gotos", "K := 0; <<Again>> if K < 9 then K := K + 1; goto Again; end if; pragma Assert (K = 9);"],
    ["a remainder", "if S'Length > 0 then K := 77 mod S'Length; S (S'First + K) := ' '; end if;"],
    ["an absolute value", "K := Character'Pos (C) - 48; if abs K > 2 then K := 100 / K; end if;"],
  ])("%s", (_, statements) => {
    const [{ checks, proved, findings }] = reports(
      `procedure P (S : in out String; C : Character) is K : Integer; begin ${statements} end;`,
      LEVELS[4],
    );
    expect(findings.filter(({ kind }) => kind !== "unused-assignment").map(({ text }) => text)).toEqual([]);
    expect([checks > 0, proved]).toEqual([true, checks]);
  });
});

test("a body that uses up its steps proves nothing", () => {
  const [report] = reports(
    "procedure P (X : in out Natural) is begin for I in 1 .. 50 loop X := X / 2; end loop; end;",
    { steps: 20 },
  );
  expect(report).toMatchObject({ summary: undefined, proved: 0 });
  expect(report.findings).toHaveLength(report.checks);
});

test("what is missing or not modelled is named, and may do anything", () => {
  const [{ procedure, findings }] = reports(`with Gone; procedure P is X : Integer := 0; begin
    Gone.Set (X); X := 1 / X; pragma Loop_Variant (Increases => X); end;`);
  expect(procedure.gaps.map((site) => site.tree.text(site))).toEqual([
    "Gone.Set (X)",
    "pragma Loop_Variant (Increases => X);",
  ]);
  expect(findings.map(({ rank }) => rank)).not.toContain("high");
  expect(findings.map(({ kind }) => kind)).toContain("divide-by-zero");
});

test("half-written and ill-typed code is analyzed to an end", () => {
  const words = `${STACKS} generic type T is range <>; N : T; package G is type A is array (T range <>) of T;
    type R (D : T := 1) is record case D is when 1 => X : A (1 .. D); when others => null; end case; end record;
    subtype S is T with Predicate => S mod 2 = 0; function F (V : R) return S with Pre => V.D = 1, Post => F'Result > N; end;
    package body G is type Ptr is access R; function F (V : R) return S is P : Ptr := new R'(V); Y : A renames P.X; begin
    for E of Y loop exit when E in S; goto L; end loop; <<L>> return (if Y'Length > 0 then Y (Y'First) else raise Program_Error);
    exception when others => return F ((D => 1, X => (others => N))); end; end;`.split(/\s+|(?=[();,.])|(?<=[(.])/);
  const place = fc.nat(words.length - 1);
  const property = fc.property(fc.array(fc.tuple(place, fc.option(place)), { minLength: 1, maxLength: 4 }), (edits) => {
    const changed = [...words];
    for (const [at, from] of edits) changed[at] = from === null ? "" : words[from];
    const { procedures, analyzer } = open(changed.join(" ").replaceAll(". .", ".."));
    for (const procedure of procedures) expect(analyzer.report(procedure).summary).toBeDefined();
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.ANALYZE_MUTANTS ?? 80) });
});
