import { readdirSync } from "node:fs";
import { join } from "node:path";
import { lex, Source, Token, walk } from "@adapipe/syntax";
import fc from "fast-check";
import { expect, it } from "vitest";
import { grammarFixtures } from "../../syntax/fixtures/index.ts";
import { overriddenBy, parentTypes, qualifiedName, typeName } from "../src/index.ts";
import { analyze } from "./programs.ts";

/** Asks every question there is, and gives the number of references. */
function exhaust(text) {
  const { tree, model } = analyze(text);
  walk(tree.root, (node) => {
    const type = model.typeOf(node);
    void [type && typeName(type), model.staticValue(node), model.staticBounds(node)];
  });
  for (const entity of [...model.entities, ...model.references.flatMap(({ entity }) => entity ?? [])]) {
    void [qualifiedName(entity), parentTypes(entity), overriddenBy(entity)];
  }
  return model.references.length;
}

it.each([
  "package P is type A is new A; type B is new C; type C is new B; X : A := X + 1; Y : Integer := B'Size + C'Last; end;",
  "package P is type A; type B is new A with null record; type A is new B with null record; X : A := (F => X.F); procedure Q (Z : A := Q.Z); end;",
  "package P is type A is access A; type R is array (R) of R; X : A; Y : R := X.all.all (1) & Y (Y); end;",
  "with B; package A renames B; with A; package B renames A; with A; use A; package C is X : A.T := Y; end;",
  "with B; package A is N : constant := B.N; subtype S is B.S; end; with A; package B is N : constant := A.N; subtype S is A.S; M : constant := S'Size; end;",
  "generic package G is package I is new G; X : Integer := I.I.I.X; end; with G; package P is new G;",
  "with P; package P is new P (P); with Q; generic package Q renames Q; with Q; package R is new Q; package R.S is X : R.T; end;",
  "separate (A) procedure A is begin A; end; package body A.A is procedure A is separate; end; package A.A.A is X : A.A; end;",
  "package P is type T (D : access T) is null record with Implicit_Dereference => D; X : T; Y : Integer := X.D.D.Z (1); end;",
])("ends on a cycle (%#)", (text) => {
  expect(exhaust(text)).toBeGreaterThan(0);
});

it("takes 100,000 operands, components and branches", () => {
  const body = (statement) =>
    `procedure P is type V is array (Positive range <>) of Integer; S : String (1 .. 2); X : V (1 .. 2); I : Integer; begin ${statement} end;`;
  const count = (statement) => analyze(body(statement)).model.references.length;
  const base = count("null;");
  expect(count(`S := "a"${" & S".repeat(100_000)};`) - base).toBe(100_001);
  expect(count(`X := (1${", I".repeat(100_000)});`) - base).toBe(100_001);
  expect(count(`if I = 0 then null; ${"elsif I = 1 then null; ".repeat(100_000)}end if;`) - base).toBe(100_001);
});

it("ends on ill-typed and half-written code", () => {
  const own = readdirSync(join(import.meta.dirname, "../fixtures")).map((name) =>
    Source.read(join(import.meta.dirname, "../fixtures", name)),
  );
  const samples = [...own, ...grammarFixtures.map(({ source }) => source)].map((source) => {
    const { tokens } = lex(source);
    const words = Array.from({ length: tokens.count }, (_, index) => tokens.text(index));
    return { words, names: words.flatMap((_, index) => (tokens.kind(index) === Token.Identifier ? index : [])) };
  });
  // Putting one name for another keeps the syntax and breaks the meaning; cutting tokens out breaks both.
  const swaps = fc.array(fc.tuple(fc.nat(999), fc.nat(999)), { maxLength: 60, size: "max" });
  const cuts = fc.array(fc.tuple(fc.nat(9999), fc.nat(6)), { maxLength: 2 });
  const property = fc.property(fc.nat(samples.length - 1), swaps, cuts, (sample, swaps, cuts) => {
    const { words, names } = samples[sample];
    const mutated = [...words];
    for (const [to, from] of swaps) mutated[names[to % names.length]] = words[names[from % names.length]];
    for (const [at, count] of cuts) mutated.splice(at % mutated.length, count);
    expect(exhaust(mutated.join(" "))).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 5), numRuns: Number(process.env.RUNS ?? 400) });
});
