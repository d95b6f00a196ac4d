// What a message says and how it ranks, where the fixtures' one marked line cannot tell.
import { describe, expect, test } from "vitest";
import { folder, run } from "../helpers/index.ts";

function said(files, ...args) {
  const messages = run("ada-analyze", [".", ...args], { cwd: folder(files) }).of("message");
  return messages.filter(({ id }) => id !== "subp-always-fails").map(({ rank, id, text }) => `${rank ?? id}: ${text}`);
}

const inBody = (heading, code, ...args) => said({ "p.adb": `${heading} is ${code} end;` }, ...args);

describe("a main program", () => {
  const CLOCK = {
    "clock.ads": "package Clock is procedure Start; function Period return Natural; end Clock;",
    "clock.adb": `package body Clock is Hertz : Natural := 0;
      procedure Start is begin Hertz := 50; end; function Period return Natural is (1000 / Hertz); end Clock;`,
  };
  const main = (context, code) => ({ "main.adb": `with ${context}; procedure Main is begin ${code} end;` });
  const USE = "if Clock.Period > 9 then Clock.Start; end if;";

  test("starts with the values that elaboration has left", () => {
    expect(said({ ...CLOCK, ...main("Clock", USE) })).toEqual([
      "medium: precondition (divide by zero) might fail: requires Hertz >= 1; it fails where Hertz is 0",
    ]);
    expect(said({ ...CLOCK, ...main("Clock", `Clock.Start; ${USE}`) })).toEqual([]);
  });

  test("sees what another package's elaboration has done to them", () => {
    const boot = {
      "boot.ads": "package Boot is pragma Elaborate_Body; end Boot;",
      "boot.adb": "with Clock; package body Boot is begin Clock.Start; end Boot;",
    };
    expect(said({ ...CLOCK, ...boot, ...main("Clock, Boot", USE) })).toEqual([]);
  });

  test("reads a variable that nothing has set", () => {
    const files = { "store.ads": "package Store is Count : Natural; end Store;" };
    expect(said({ ...files, ...main("Store", "Store.Count := Store.Count / 2;") })).toEqual([
      "medium: validity check might fail: requires Store.Count to be initialized",
    ]);
  });

  test("keeps the findings in code that its start cannot reach", () => {
    const files = { "store.ads": "package Store is Count : Natural := 0; end Store;" };
    expect(
      said({ ...files, ...main("Store", "if Store.Count >= 1 then Store.Count := Store.Count - 2; end if;") }),
    ).toEqual([expect.stringMatching(/^medium: range check might fail: .* is -1$/)]);
  });

  test("is not a procedure that is declared for others to call", () => {
    expect(said({ ...CLOCK, ...main("Clock", USE), "main.ads": "procedure Main;" })).toEqual([]);
  });
});

describe("a raise statement", () => {
  const calling = (code) =>
    inBody(
      "procedure P (N : Integer)",
      `procedure Set (Level : Integer; Fatal : Boolean := False) is begin
        if Level > 10 then raise Program_Error; elsif Fatal then raise Storage_Error; end if; end;
      begin ${code}`,
    );

  test("makes a call fail that is sure to reach it", () => {
    expect(calling("Set (11);")).toEqual(["high: precondition (raise) fails: requires Level <= 10, but Level is 11"]);
  });

  test.for(["Set (N);", "Set (0, Fatal => True);", "Set (11); exception when Program_Error => null;"])(
    "is no finding in %s",
    (code) => expect(calling(code)).toEqual([]),
  );
});

describe("the overflow mode", () => {
  const MEAN = "function P return Integer is A : Integer := Integer'Last; begin return (A + A) / 2; end;";
  const ids = (files, ...args) => said(files, ...args).map((text) => /^\w+: \w+/.exec(text)[0]);
  const pragma = (modes) => `pragma Overflow_Mode (${modes});`;

  test("is strict unless it is set", () => {
    expect(ids({ "p.adb": MEAN })).toEqual(["high: overflow"]);
    expect(ids({ "p.adb": pragma("General => Strict, Assertions => Eliminated") + MEAN })).toEqual(["high: overflow"]);
  });

  test("is set by a pragma, in the source or in gnat.adc, and by a switch", () => {
    expect(ids({ "p.adb": pragma("Eliminated") + MEAN })).toEqual([]);
    expect(ids({ "p.adb": MEAN, "gnat.adc": pragma("General => Minimized") })).toEqual([]);
    const project = 'project App is package Compiler is for Switches ("Ada") use ("-gnato23"); end Compiler; end App;';
    expect(ids({ "p.adb": MEAN, "app.gpr": project }, "-Papp")).toEqual([]);
  });

  test("leaves the check of the result", () => {
    expect(ids({ "p.adb": pragma("Eliminated") + MEAN.replace("/ 2", "rem 2 ** 30 + A") })).toEqual(["high: range"]);
  });
});

test.for([
  [
    "a guard that divides the limit",
    "procedure P (V : in out Natural; D : Natural)",
    "begin if D <= 9 and then V <= (Natural'Last - D) / 10 then V := V * 10 + D; end if;",
  ],
  [
    "the bounds of an array that is not null",
    "function P (S : String) return Natural",
    "begin return (if S'Last >= S'First then S'Last - S'First else 0);",
  ],
  [
    "a product that is not zero",
    "function P (W, H : Short_Integer) return Integer",
    "begin return (if Integer (W) * Integer (H) > 0 then 100 / Integer (H) else 0);",
  ],
  [
    "a remainder that is worked out by hand",
    "function P (A : Natural; B : Positive; S : String) return Character with Pre => S'First = 1 and S'Last >= B",
    "begin return S (A - A / B * B + 1);",
  ],
])("%s proves its checks", ([, heading, code]) => expect(inBody(heading, code, "--level=4")).toEqual([]));

test.for([
  [
    "a test after 'Valid",
    "function P (V : Natural) return Boolean",
    "begin if not V'Valid then if V < 0 then return True; end if; end if; return False;",
  ],
  [
    "a test before a call that does not return",
    "procedure P (V : Positive)",
    "procedure Fail with No_Return, Import; begin if V = 0 then Fail; end if;",
  ],
  [
    "a step between two rows of a table",
    "function P (X : Integer) return Integer",
    `Xs : constant array (0 .. 3) of Integer := (0, 10, 25, 40); I : Natural := 0;
    begin if X not in 1 .. 39 then return 0; end if; while X > Xs (I + 1) loop I := I + 1; end loop; return X / (Xs (I + 1) - Xs (I));`,
  ],
  [
    "what is asserted of a search",
    "procedure P (S : String) with Pre => S'Length > 0",
    "Found : Boolean := False; begin for I in 1 .. 999 loop Found := Found or S (S'First) = Character'Val (I mod 256); end loop; pragma Assert (Found);",
  ],
])("%s is no finding", ([, heading, code]) => expect(inBody(heading, code)).toEqual([]));

test.for([
  [
    "procedure P (K : Integer; S : in out String)",
    "A : String (1 .. 3); begin if K > 3 then A (K) := ' '; end if;",
    "high: array index check fails: requires K in A'Range, but K is at least 4",
  ],
  [
    "procedure P (S : in out String) with Pre => S'First = 1 and S'Last in 3 .. 9",
    "begin S (2 .. S'Last) := S;",
    "high: length check fails: requires the length of S to be that of its target, but the difference is 1",
  ],
  [
    "function P (B : Boolean) return Boolean",
    "begin return (if B then Boolean'Succ (B) else B);",
    "high: range check fails: requires B /= True, but B is True",
  ],
  [
    "function P (N : Integer) return Natural",
    "begin return (case N is when 0 .. 9 => N, when -9 .. -1 => N + 8, when others => 0);",
    "medium: range check might fail: requires N + 8 in 0 .. 2**31 - 1; it fails where N + 8 is -1",
  ],
])("the text for %s names the value that matters", ([heading, code, text]) => {
  expect(inBody(heading, code)).toEqual([text]);
});

test("ghost code ranks low unless it is sure to fail", () => {
  const lemma = (aspect, call) =>
    inBody(
      "procedure P (N : Integer)",
      `procedure Lemma (K : Integer) with ${aspect}Pre => K > 0; procedure Lemma (K : Integer) is null; begin ${call}`,
    ).map((text) => text.split(":")[0]);
  expect(lemma("", "if N >= 0 then Lemma (N); end if;")).toEqual(["medium"]);
  expect(lemma("Ghost, ", "if N >= 0 then Lemma (N); end if;")).toEqual([]);
  expect(lemma("Ghost, ", "Lemma (0);")).toEqual(["high"]);
});

test("a record that holds itself many times is checked once", () => {
  const code =
    "type R (D : Positive) is record A, B, C, E, F, G, H, I : R (D); end record; X : constant R (0) := Y; begin null;";
  expect(inBody("procedure P", code)).toEqual([expect.stringMatching(/^high: range check fails/)]);
});

test("a target that is not known gets a warning", () => {
  const files = { "p.adb": "procedure P is begin null; end;" };
  expect(said(files, "--target=amr-eabi")).toEqual([expect.stringMatching(/^unknown-target: .*amr-eabi.*32-bit/)]);
  expect(said(files, "--target=arm-eabi")).toEqual([]);
});
