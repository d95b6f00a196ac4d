// `gnat2xml --rep-clauses`: the XML, what is left out, and the layouts as judged by GNAT.
import { describe, expect, test } from "vitest";
import { tryTypes } from "../tools/ast/test/trial.ts";
import { folder, need, run, shell } from "./helpers/index.ts";

const X86 = "--target=x86_64-linux-gnu";

/** What is generated for p.ads: each clause as its names and numbers. */
function generated(files, ...args) {
  const all = ["gnat2xml", "--rep-clauses", "--compact", "p.ads", ...(args.length > 0 ? args : [X86])];
  const { stdout, stderr } = run("adapipe", all, { cwd: folder(files) });
  const clauses = Array.from(stdout.matchAll(/text="--gen\+"(.*?)text="--gen-"/gs))
    .flatMap(([, text]) => text.split(/<(?:attribute_definition|record_representation)_clause/).slice(1))
    .map((text) => Array.from(text.matchAll(/(?:ref_name|lit_val)="([^"]*)"/g), ([, word]) => word).join(" "));
  return { clauses, stderr };
}

const inPackage = (text, context = "") => ({ "p.ads": `${context} package P is ${text} end P;` });
const PAIR = "type R is record A : Boolean; B : Long_Long_Integer; end record;";

test("the clauses follow their type between two comments, and fit the schema", (context) => {
  need(context, "xmllint");
  const cwd = folder(inPackage(`${PAIR} type E is null record; type H is record N : E; end record;`));
  const items = "//visible_part_declarative_items_ql/*";
  const expected = {
    [`${items}[2]/@text`]: "--gen+",
    [`name(${items}[3]/representation_clause_name_q/*)`]: "size_attribute",
    [`${items}[3]//prefix_q/identifier/@ref`]: "ada://ordinary_type/P-1:10/R-1:20",
    [`${items}[3]/sloc/@endline`]: "0",
    [`${items}[4]//component_clause[2]//identifier/@ref = //defining_identifier[@def_name="B"]/@def`]: "true",
    [`${items}[5]/@text`]: "--gen-",
    [`name(${items}[6])`]: "ordinary_type_declaration",
    "count(//upper_bound_q//unary_minus_operator)": "1",
    "count(//extension)": "0",
  };
  const line = `adapipe gnat2xsd > s.xsd && adapipe gnat2xml --rep-clauses ${X86} p.ads > p.xml &&
    xmllint --noout --schema s.xsd p.xml && xmllint --xpath "$QUERY" p.xml`;
  const { stdout, status } = shell(line, { cwd, env: { QUERY: `concat(${Object.keys(expected).join(',"|",')})` } });
  expect(status).toBe(0);
  expect(stdout.trim().split("|")).toEqual(Object.values(expected));
  expect(run("adapipe", ["gnat2xml", "p.ads"], { cwd }).stdout).not.toContain("<comment");
});

test("scalars, arrays, packed records, variants and extensions get their clauses", () => {
  const text = `type Small is range 0 .. 5;
    type Row is array (Positive range <>) of Small with Pack;
    type Flags is record On : Boolean; Code : Character; Level : Small; end record with Pack;
    type Shape (Round : Boolean) is record
      case Round is when True => Radius : Float; when False => Side : Small; end case;
    end record;
    type Root is tagged record Id : Integer; end record;
    type Leaf is new Root with record Cells : Row (1 .. 5); end record;`;
  expect(generated(inPackage(text))).toEqual({
    clauses: [
      "Small Size 3",
      "Row Component_Size 3",
      "Flags Size 12",
      "Flags On 1 0 0 Code 0 0 7 Level 1 1 3",
      "Shape Round 0 0 7 Radius 4 0 31 Side 4 0 7",
      "Root Size 128",
      "Root Id 8 0 31",
      "Leaf Size 192",
      "Leaf Cells 16 0 15",
    ],
    stderr: "",
  });
});

test("private types and instances are seen through, and a generic unit's own types get nothing", () => {
  const files = {
    ...inPackage(
      "package I is new Q.G (Q.Hidden, 3); type D is new Q.Hidden; type R is record X : I.Row; end record;",
      "with Q;",
    ),
    "q.ads": `package Q is type Hidden is private;
      generic type T is private; N : Positive; package G is type Row is array (1 .. N) of T; end G;
      private type Hidden is record X : Integer; end record; end Q;`,
  };
  expect(generated(files).clauses).toEqual(["D Size 32", "R Size 96", "R X 0 0 95"]);
  const generic = "generic package G is type T is mod 4; end G; type U is mod 4;";
  expect(generated(inPackage(generic)).clauses).toEqual(["U Size 2"]);
});

describe("the target", () => {
  const places = (files, ...args) =>
    generated({ ...inPackage("type R is record A : Boolean; B : access Integer; end record;"), ...files }, ...args)
      .clauses[1];

  test("decides the places", () => {
    expect(places({}, "--target=leon3-elf")).toBe("R A 0 0 7 B 4 0 31");
    expect(places({}, "--target=riscv64-elf")).toBe("R A 0 0 7 B 8 0 63");
  });

  test("may be described by a file", () => {
    const atp = "Strict_Alignment 1\nDouble_Float_Alignment 0\nDouble_Scalar_Alignment 0\n";
    expect(places({ "t.atp": atp }, "--target=powerpc-elf", "-cargs", "-gnateT=t.atp")).toBe("R A 0 0 7 B 4 0 31");
  });

  test("gives a warning and no clauses if it is not modelled", () => {
    const { clauses, stderr } = generated(inPackage(PAIR), "--target=avr");
    expect(clauses).toEqual([]);
    expect(stderr).toContain("the layouts of the target avr are not modelled");
  });
});

describe("no clause is given", () => {
  test("for what is unknown, dynamic or not modelled", () => {
    const text = `N : Integer := 3;
      type Lost is record X : Missing.T; end record;
      type Far is access Missing.T;
      type Text (Length : Natural) is record S : String (1 .. Length); end record;
      type Dynamic is record S : String (1 .. N); end record;
      type Loop_1 is record X : Loop_1; end record;
      type Swapped is record X : Integer; end record with Bit_Order => System.High_Order_First;
      type Novel is mod 4 with Some_Later_Aspect;
      protected type Lock is end Lock;
      type Guarded is record L : Lock; end record;
      type Wide is mod 4 with Value_Size => 7;
      type Too_Late is new Wide; for Wide'Alignment use 2;
      type Known is mod 4;`;
    expect(generated(inPackage(text, "with Missing, System;")).clauses).toEqual(["Wide Size 7", "Known Size 2"]);
  });

  test("where a private view or a derivation loses an item", () => {
    const text = `package H is type T is private; private type T is mod 4 with Atomic; end H;
      type Packed is record A : Boolean; B : H.T; end record with Pack;
      type Color is (Red, Green) with Convention => C;
      type Shade is new Color;
      type Shades is array (1 .. 2) of Shade;`;
    expect(generated(inPackage(text)).clauses).toEqual(["Color Size 1"]);
  });

  test("in a file with syntax errors, which may hide a clause", () => {
    expect(generated(inPackage("type T is mod 4; fr T'Size use 8;")).clauses).toEqual([]);
  });

  test.for([
    ["pragma Optimize_Alignment in gnat.adc", { "gnat.adc": "pragma Optimize_Alignment (Space);" }, []],
    ["pragma No_Component_Reordering in c.adc", { "c.adc": "pragma No_Component_Reordering;" }, ["-gnatec=c.adc"]],
    ["pragma Component_Alignment in p.ads", inPackage(`pragma Component_Alignment (Storage_Unit); ${PAIR}`), []],
    ["the switch -fpack-struct", {}, ["-fpack-struct"]],
  ])("under %s, with a warning", ([cause, files, switches]) => {
    const { clauses, stderr } = generated({ ...inPackage(PAIR), ...files }, X86, "-cargs", ...switches);
    expect(clauses).toEqual([]);
    expect(stderr).toContain(`the types that depend on ${cause}`);
  });
});

// LAYOUT_SEEDS=20 tries that many sets of types for each target.
const SEEDS = Number(process.env.LAYOUT_SEEDS ?? 1);

test.for(["x86_64-linux-gnu", "arm-linux-gnueabi"])(
  "random types are laid out as GNAT does for %s",
  { timeout: 60_000 * SEEDS },
  (target, context) => {
    const compiler = [`${target}-gcc-12`];
    need(context, `${target}-gnat-12`, ...compiler);
    for (let seed = 1; seed <= SEEDS; seed++) {
      const outcomes = tryTypes({ compiler, target, seed: seed * 10, counts: [60, 200, 200], cwd: folder() });
      const wrong = outcomes.filter(({ differences }) => differences.length > 0);
      expect(wrong.map(({ text, differences }) => `${text} ${differences.join("; ")}`)).toEqual([]);
      expect(outcomes.length).toBeGreaterThan(250);
      expect(outcomes.filter(({ layout }) => layout?.size !== undefined).length).toBeGreaterThan(outcomes.length * 0.6);
    }
  },
);
