import { Source } from "@adapipe/syntax";
import { expect, test } from "vitest";
import { parseGpr } from "./parser.ts";

const parse = (text) => parseGpr(new Source("p.gpr", text));
const faults = (text) => parse(text).diagnostics.map(({ line, column, text }) => `${line}:${column} ${text}`);
const declared = (text) => parse(text).root.project.declarations.map((node) => node.name?.text ?? node.kind);

test("nodes have named fields and cover their tokens", () => {
  const { root, tokens, diagnostics } = parse(`limited with "a", "b";
    aggregate library project P.Q extends all "base" is
       M : A.T := external ("M", "x");
       package Naming extends A.Naming is
          case M is when "x" | "y" => for Body ("U") use "f" & M at 2; when others => null; end case;
       end Naming;
    end P.Q;`);
  const spelled = ({ first, last }) => tokens.source.text.slice(tokens.start(first), tokens.end(last));
  expect(diagnostics).toEqual([]);
  expect(root.imports).toMatchObject([{ limited: true, paths: [{ value: "a" }, { value: "b" }] }]);
  expect(root.project).toMatchObject({ qualifier: "aggregate library", name: { key: "p.q" }, extendsAll: true });
  const [variable, naming] = root.project.declarations;
  expect(spelled(variable)).toBe('M : A.T := external ("M", "x");');
  expect(spelled(naming.extends)).toBe("A.Naming");
  const [first, second] = naming.declarations[0].arms;
  expect(first.declarations[0].value).toMatchObject({
    kind: "unit_position",
    position: 2,
    file: { kind: "concatenation" },
  });
  expect(spelled(second)).toBe("when others => null;");
  expect(root.last).toBe(tokens.count - 1);
});

test.for([
  ['A := "a"\nB := "b";', '2:9 expected ";", found "B"'],
  ['A := ("a" "x");\nB := "b";', '2:11 expected "," or ")", found "x"'],
  ['A := "a" &;\nB := "b";', '2:11 expected a string, a list or a name, found ";"'],
  ['for A ("x");\nB := "b";', '2:12 expected "use", found ";"'],
  ['A = "a";\nB := "b";', '2:3 expected ":=", found "="'],
  ['package A is null; end C;\nB := "b";', '2:24 expected "end A"'],
  ['package A null; end A;\nB := "b";', '2:11 expected "is", found "null"'],
  ['package A is case M is when "x" => null;\nend A; B := "b";', '3:1 expected "end case", found "end"'],
  ['A := "a"; end case;\nB := "b";', '2:11 expected a declaration, found "end"'],
  ['A := "a";\n# note\nB := "b";', '3:1 a project file has no "#" lines; comments start with --'],
])("one error gives one message, and the rest is parsed: %s", ([body, message]) => {
  const text = `project P is\n${body}\nend P;`;
  expect(faults(text)).toEqual([message]);
  expect(declared(text)).toEqual(["A", "B"]);
});

test("an unterminated string gives one message", () => {
  const text = 'project P is\nA := "a;\nB := "b";\nend P;';
  expect(parse(text).diagnostics).toMatchObject([{ line: 2, id: "project-syntax" }]);
  expect(declared(text)).toEqual(["A", "B"]);
});

test("a bad with clause loses neither the next one nor the project", () => {
  const { root, diagnostics } = parse('with a;\nwith "b";\nproject P is end P;');
  expect(diagnostics).toMatchObject([{ line: 1, column: 6 }]);
  expect(root.imports.flatMap(({ paths }) => paths)).toMatchObject([{ value: "b" }]);
  expect(root.project.name.text).toBe("P");
});

test("nesting is refused past 500 levels, with one message", () => {
  const cases = (n) => `project P is ${"case M is when others => ".repeat(n)}${"end case; ".repeat(n)}end P;`;
  const calls = (n) => `project P is A := ${"lower (".repeat(n)}"a"${")".repeat(n)}; end P;`;
  for (const nested of [cases, calls]) {
    expect(faults(nested(500))).toEqual([]);
    expect(parse(nested(100_000)).diagnostics).toMatchObject([
      { id: "project-limit", text: expect.stringContaining("500") },
    ]);
  }
});
