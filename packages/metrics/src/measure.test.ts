import { optionsFromSwitches, parse, Source } from "@adapipe/syntax";
import { describe, expect, test } from "vitest";
import { measure } from "./measure.ts";

const measured = (text, options = {}) => measure(parse(new Source("test.ada", text)), options);

function units(text, options = {}) {
  expect(parse(new Source("test.ada", text)).diagnostics).toEqual([]);
  return measured(text, options).units;
}

const first = (text, options = {}) => units(text, options)[0].metrics;
const body = (statements, options = {}) => first(`procedure P is begin ${statements} end P;`, options);
const spec = (declarations) => first(`package P is ${declarations} end P;`);

describe("lines", () => {
  const text = `-- head\n\nprocedure P is -- why\n   -- inside\n \t\f\nbegin\n   Put ("-- no comment");\nend P; -- last\n-- tail`;

  test("of a file, and of a unit from its first line to its last", () => {
    const file = { all_lines: 9, code_lines: 4, comment_lines: 3, eol_comments: 2, blank_lines: 2 };
    expect(measured(text).metrics).toMatchObject({ ...file, comment_percentage: 71.43 });
    const unit = { all_lines: 6, code_lines: 4, comment_lines: 1, eol_comments: 2, blank_lines: 1 };
    expect(first(text)).toMatchObject({ ...unit, comment_percentage: 60 });
  });

  test("of an empty file", () => {
    expect(measured("").metrics).toMatchObject({ all_lines: 0, blank_lines: 0, comment_percentage: 0, units: 0 });
  });

  test("of directives and of branches not taken are blank", () => {
    const text = "procedure P is begin\n#if Fast then\nA; -- a\nA;\n#else\nB;\n#end if;\nend P;\n";
    const under = (value) =>
      measure(parse(new Source("", text), optionsFromSwitches("", [`-gnateDFast=${value}`], []).options));
    expect(under("True").units[0].metrics).toMatchObject({ code_lines: 4, blank_lines: 4, all_stmts: 2 });
    expect(under("False").units[0].metrics).toMatchObject({ code_lines: 3, eol_comments: 0, blank_lines: 5 });
  });

  test.each([
    ["package P is\nX : T;\nend P;", 0],
    ["package P with SPARK_Mode is\nX : T;\nend P;", 3],
    ["pragma SPARK_Mode (On);\npackage P is\nX : T;\nprivate\npragma SPARK_Mode (Off);\nY : T;\nend P;", 3],
    ["package body P is\nprocedure Q is\npragma SPARK_Mode;\nbegin null; end;\nend P;", 3],
    ["package body P with SPARK_Mode is\nprocedure Q with SPARK_Mode => Off is\nbegin null; end;\nend P;", 2],
  ])("in SPARK: %j", (text, count) => expect(measured(text).metrics.spark_lines).toBe(count));
});

describe("units", () => {
  test("are named and nested as declared, in files of several too", () => {
    const text = `
      package body A.B is
         task type T; task U; protected type V is entry E; end; protected W is end;
         generic package G is end;
         procedure Declared; procedure Stub is separate; package I is new G; procedure Nothing is null;
         function "+" (X : T) return T is (X);
         protected body V is entry E when True is begin null; end; end;
         task body T is begin declare function F return T is begin return X; end; begin null; end; end;
      end;
      separate (A.B) procedure Stub is begin null; end;
      generic procedure C;
      function D is new E;`;
    expect(
      units(text).map(({ depth, kind, name, qualifiedName }) => `${depth} ${kind} ${name} ${qualifiedName}`),
    ).toEqual([
      "0 package body A.B A.B",
      "1 task type T A.B.T",
      "1 task object U A.B.U",
      "1 protected type V A.B.V",
      "1 protected object W A.B.W",
      "1 generic package G A.B.G",
      '1 expression function "+" A.B."+"',
      "1 protected body V A.B.V",
      "2 entry body E A.B.V.E",
      "1 task body T A.B.T",
      "2 function body F A.B.T.F",
      "0 procedure body Stub A.B.Stub",
      "0 generic procedure C C",
      "0 function instantiation D D",
    ]);
  });

  test("include declarations on request, with their parameters", () => {
    const text =
      "package P is procedure Q (A, B : T; C : out T; D : in out T; E : access T); task T is entry E; end; end;";
    const [, q, task, entry] = units(text, { declarations: true });
    expect(q.metrics).toEqual({ all_parameters: 5, in_parameters: 3, out_parameters: 1, in_out_parameters: 1 });
    expect([task.kind, entry.kind, entry.qualifiedName]).toEqual(["task object", "entry", "P.T.E"]);
  });
});

describe("syntax", () => {
  // Each row gives statements, and declarations other than the procedure.
  test.each([
    ["<<L>> Named : loop exit Named; end loop Named; pragma Assert (X);", 2, 0],
    ["for I in R loop for E of A loop null; end loop; end loop;", 3, 2],
    ["declare A, B : T; begin null; exception when E : others => raise; end;", 3, 2],
    ["return R : T do null; end return;", 2, 1],
    ["select accept E (A : T) do requeue F; end; or delay 1.0; or terminate; end select;", 4, 2],
    ["select T.E; then abort abort T; end select;", 3, 0],
    ["X := (for all I in R => (declare Y : constant T := I; begin Y));", 1, 2],
  ])("statements: %s", (statements, all_stmts, declarations) => {
    const all_dcls = declarations + 1;
    expect(body(statements)).toMatchObject({ all_stmts, all_dcls, lsloc: all_stmts + all_dcls });
  });

  test.each([
    ["type E is (A, B, 'c'); for E use (1, 2, 3); use Q; pragma Pure;", 4],
    ["type R (D : T) is record A, B : T; case D is when 1 => C : T; when 2 => null; end case; end record;", 4],
    ["generic type T is private; with procedure Q (X : T); procedure G (Y : T);", 5],
    ["X : access procedure (A : T); procedure Q (B : access function (C : T) return T);", 5],
  ])("declarations: %s", (declarations, count) => expect(spec(declarations).all_dcls).toBe(count + 1));

  test.each([
    ["X : T; package I is new G; task T is entry E; end;", 1, 1],
    ["X : T; package I is new G;", 0, 1],
    ["protected T is entry E; end;", 2, 1],
    ["package Q is function F return T is (1); end;", 2, 2],
  ])("nesting: %s", (declarations, unit_nesting, construct_nesting) => {
    expect(spec(declarations)).toMatchObject({ unit_nesting, construct_nesting });
  });

  test("construct nesting counts compound statements and nested bodies", () => {
    const inner = "procedure Q is begin loop select accept E; end select; end loop; end;";
    expect(body(`if A then declare ${inner} begin null; end; end if;`).construct_nesting).toBe(7);
  });

  test("public types and subprograms are those of visible parts", () => {
    const metrics = spec(`
      type A is abstract tagged private; type B is new A with private; type I is interface; type Later;
      type Later is range 1 .. 2; subtype S is Later; task type T;
      protected type R is procedure Seen; entry E; private procedure Hidden; end;
      generic type Formal is private; package G is type N is new Integer; function F return N; private type H is (X); end;
      procedure Q (X : A) is abstract; generic procedure Gen; procedure Again renames Gen;
      private type A is abstract tagged null record; type B is new A with null record; procedure Hidden;`);
    expect(metrics).toMatchObject({ public_types: 7, abstract_types: 2, tagged_types: 2, private_types: 2 });
    expect(metrics).toMatchObject({ task_types: 1, protected_types: 1, all_types: 8, public_subprograms: 4 });
  });
});

describe("contracts", () => {
  test.each([
    ["procedure Q;", [0, 0, 0, 0]],
    ["procedure Q with Pre'Class => A and then B;", [1, 0, 0, 2]],
    ["function F return T with Post => F'Result > 0;", [1, 1, 1, 1]],
    ["function F return T with Post => Ready;", [1, 1, 0, 1]],
    ["procedure Q (X : in out T) with Post => Y.X = X'Old;", [1, 1, 0, 1]],
    ["procedure Q (X : out T); pragma Precondition (A); pragma Postcondition (if A then X = 1);", [1, 1, 1, 2]],
    ["procedure Q (X : in out T) with Contract_Cases => (X > 0 => A, others => B);", [1, 1, 0, 2]],
    ["private procedure Q with Pre => A;", [0, 0, 0, 0]],
  ])("%s", (declarations, expected) => {
    const { contract, post, contract_complete, contract_complexity } = spec(declarations);
    expect([contract, post, contract_complete, contract_complexity]).toEqual(expected);
  });
});

test("a file's averages are over bodies, and take only the statements of a package body", () => {
  const text = `package body P is
    function F return T is (if A then 1 elsif B then 2 else 3);
    procedure Q is begin
      if A then null; end if;
    end;
  begin
    null;
  end;`;
  expect(measured(text).metrics).toMatchObject({
    bodies: 2,
    lines_in_bodies: 4,
    total_complexity: 3,
    max_complexity: 3,
  });
});
