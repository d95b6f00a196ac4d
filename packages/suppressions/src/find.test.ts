import { parse, Source } from "@adapipe/syntax";
import { expect, test } from "vitest";
import { covers, suppressionsOf } from "./index.ts";

const inBody = (statements) => `procedure P is\nbegin\n${statements}\nend P;\n`;
const found = (text) => suppressionsOf(parse(new Source("p.adb", text)));

/** The lines on whose first character such a message would be silenced. */
function silenced(text, message) {
  const suppressions = found(text);
  return text.split("\n").flatMap((code, index) => {
    const subject = { tool: "gnat", id: "x", text: "", ...message, line: index + 1, column: code.search(/\S|$/) + 1 };
    return suppressions.some((suppression) => covers(suppression, subject)) ? [index + 1] : [];
  });
}

const DIVIDE = { tool: "codepeer", id: "divide-by-zero" };
const JUSTIFY = 'pragma Annotate (CodePeer, False_Positive, "Divide By Zero", "Y is " & """odd""");';

test("a CodePeer pragma covers the statement before it, for that category and tool alone", () => {
  const text = inBody(`A;\nX := 1 /\n Y;\n${JUSTIFY}\nB;`);
  expect(found(text)).toMatchObject([{ status: "false-positive", reason: 'Y is "odd"', at: { line: 6, column: 1 } }]);
  expect(silenced(text, DIVIDE)).toEqual([4, 5, 6]);
  expect(silenced(text, { ...DIVIDE, id: "range-check" })).toEqual([]);
  expect(silenced(text, { ...DIVIDE, tool: "gnatprove" })).toEqual([]);
});

test("first in its list, it covers the heading of what holds it", () => {
  expect(silenced(inBody(`A;\nif 1 / Y = 1 then\n${JUSTIFY}\nB;\nend if;`), DIVIDE)).toEqual([4, 5]);
});

test("after an assertion, it covers the assertion and not what is before that", () => {
  expect(silenced(inBody(`A;\npragma Assert (1 / Y = 1);\n${JUSTIFY}`), DIVIDE)).toEqual([4, 5]);
});

test("GNATprove's pattern is a piece of the text, and the aspect covers its declaration", () => {
  const text = `package P is\nprocedure Q with\nAnnotate => (GNATprove, Intentional, "OVERFLOW*fail", "wraps");\nprocedure R;\nend P;`;
  expect(silenced(text, { tool: "gnatprove", text: "overflow check might fail" })).toEqual([2, 3]);
  expect(silenced(text, { tool: "gnatprove", text: "range check might fail" })).toEqual([]);
});

test("GNATcheck's exemptions are regions, and may name the compiler's warnings", () => {
  const on = (rule) => `pragma Annotate (GNATcheck, Exempt_On, "${rule}", "why");`;
  const text = inBody(
    `${on("Goto_Statements")}\nA;\npragma Annotate (GNATcheck, Exempt_Off, "goto_statements");\n${on("Warnings: u.x")}`,
  );
  expect(silenced(text, { tool: "gnatcheck", id: "goto_statements" })).toEqual([3, 4, 5]);
  expect(silenced(text, { id: "-gnatw.x" })).toEqual([6, 7, 8]);
  expect(silenced(text, { id: "-gnatwx" })).toEqual([]);
  const comments = inBody(
    "--## rule off goto_statements ## why\nA;\n--## rule on goto_statements\nB;\nC; --## rule line off goto_statements",
  );
  expect(silenced(comments, { tool: "ada-check", id: "goto_statements" })).toEqual([3, 4, 5, 7]);
});

test("our comment covers the statement beside or below it, a region, or the file", () => {
  expect(silenced(inBody("A;\nB (1,\n2); -- adapipe: ignore x, y: why\nC;"), {})).toEqual([4, 5]);
  expect(silenced(inBody("-- adapipe: ignore x\nif A and then\nB then\nC;\nend if;"), {})).toEqual([3, 4, 5]);
  expect(silenced(inBody("-- adapipe: off x\nA;\n-- adapipe: on\nB;"), {})).toEqual([3, 4, 5]);
  expect(silenced(inBody("A; -- ADAPIPE: ignore-file gnatya"), { id: "-gnatya" })).toEqual([1, 2, 3, 4, 5]);
  expect(silenced(inBody("A; -- adapipe: ignore-file gnatya"), { id: "-gnatyA" })).toEqual([]);
});

test("strings and other annotations are no suppressions", () => {
  expect(found(inBody('Put ("-- adapipe: ignore x");\npragma Annotate (CodePeer, Mutex, "A", "B");'))).toEqual([]);
});

test("pragma GNAT_Annotate is pragma Annotate", () => {
  const text = inBody(`pragma GNAT_Annotate (GNATcheck, Exempt_On, "Blocks", "why");\nnull;`);
  expect(found(text)).toMatchObject([{ family: "gnatcheck", pattern: "Blocks", reason: "why" }]);
});
