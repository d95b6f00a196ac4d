import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { folder, need } from "../../../test/helpers/index.ts";
import { grammarFixtures } from "../fixtures/index.ts";
import { forEachChild, NODE_KINDS, parse, Source, unitsOf, walk } from "./index.ts";

const parseText = (text, options) => parse(new Source("a", text), options);

/** A tree on one line: leaves as they were written, other nodes as `kind(children)`. */
function outline(tree, node) {
  const children = [];
  forEachChild(node, (child) => children.push(outline(tree, child)));
  if (node.kind === "association" && children.length === 1) return children[0];
  return children.length === 0 ? tree.text(node) : `${node.symbol ?? node.kind}(${children.join(" ")})`;
}

function firstStatement(text, options) {
  const tree = parseText(`procedure P is begin ${text} end;`, options);
  expect(tree.diagnostics).toEqual([]);
  return [tree, tree.root.units[0].item.handledStatements.statements[0]];
}

describe("the grammar", () => {
  it.each(grammarFixtures)("reads $name without a message", ({ source }) => {
    expect(parse(source).diagnostics).toEqual([]);
  });

  it("has fixtures that use every kind of node", () => {
    const unseen = new Set(NODE_KINDS);
    for (const { source } of grammarFixtures) walk(parse(source).root, ({ kind }) => void unseen.delete(kind));
    expect([...unseen]).toEqual(["error"]);
  });

  it.for(grammarFixtures.filter(({ name }) => !name.startsWith("beyond")))(
    "agrees with GNAT that $name is Ada",
    ({ source }, context) => {
      need(context, "gnat");
      const version = source.file.endsWith("83.ada") ? "-gnat83" : "-gnat2022";
      const { status, stderr } = spawnSync("gcc", ["-c", "-x", "ada", "-gnats", "-gnatws", version, source.file], {
        cwd: folder({}),
        encoding: "utf8",
      });
      expect([status, stderr]).toEqual([0, ""]);
    },
  );

  it.each([
    ["A + B * C - D", "binary_operation(A +(binary_operation(B *(C))) -(D))"],
    ["-A ** 2 * B", "-(binary_operation(binary_operation(A **(2)) *(B)))"],
    ["not A and then B = C", "binary_operation(not(A) and then(binary_operation(B =(C))))"],
    ["A not in 1 .. 2 | B", "membership_test(A range(1 2) B)"],
    ["A.B (1).all'C", "attribute_reference(explicit_dereference(application(selected_component(A B) 1)) C)"],
    ["(A)", "parenthesized_expression(A)"],
    ["(A, B => C)", "aggregate(A association(B C))"],
    ["(A with B)", "extension_aggregate(A B)"],
    ['(raise E with "m")', 'parenthesized_expression(raise_expression(E "m"))'],
    ["new T (1)", "allocator(subtype_indication(T composite_constraint(1)))"],
    ["new T'(1)", "allocator(qualified_expression(T parenthesized_expression(1)))"],
    ["F (if A then B)", "application(F if_expression(if_expression_branch(A B)))"],
  ])("reads %s", (text, expected) => {
    const [tree, statement] = firstStatement(`X := ${text};`);
    expect(outline(tree, statement.expression)).toBe(expected);
  });

  it.each([
    ["delay until T;", undefined, "delay_until_statement"],
    ["delay Until * 2.0;", undefined, "delay_relative_statement"],
    ["delay Until (1);", undefined, "delay_until_statement"],
    ["delay Until (1);", 83, "delay_relative_statement"],
    ["Requeue (E);", undefined, "procedure_call_statement"],
    ["requeue E;", undefined, "requeue_statement"],
    ["Parallel (4);", undefined, "procedure_call_statement"],
    ["Continue;", undefined, "procedure_call_statement"],
    ["Finally := 1;", undefined, "assignment_statement"],
    ["Protected : loop null; end loop Protected;", undefined, "loop_statement"],
  ])("tells what %s is (version %s)", (text, version, kind) => {
    expect(firstStatement(text, { version })[1].kind).toBe(kind);
  });

  it.each([
    ['X := ["CAFE"];', undefined, "aggregate"],
    ['X := ["CAFE"];', 2012, "identifier"],
    ['X := ["03C0"];', undefined, "identifier"],
    ['X := ["03C0"];', 2022, "aggregate"],
    ['X := ["03B1"]; declare ["03B1"] : T; begin null; end;', undefined, "identifier"],
  ])("tells brackets notation from an aggregate in %s (version %s)", (text, version, kind) => {
    expect(firstStatement(text, { version })[1].expression.kind).toBe(kind);
  });

  it("is walked in source order, less what the visitor declines", () => {
    const [tree, statement] = firstStatement("X := F (Y) + Z;");
    const events = [];
    walk(
      statement.expression,
      (node) => events.push(tree.text(node)) && node.kind !== "application",
      ({ kind }) => events.push(`/${kind}`),
    );
    expect(events.join(", ")).toBe(
      "F (Y) + Z, F (Y), /application, + Z, Z, /identifier, /operation_step, /binary_operation",
    );
  });

  it("finds the units of a file", () => {
    const text = 'package A.B is end; generic procedure G; separate (A.B) task body ["03A0"] is begin null; end;';
    expect(unitsOf(parseText(text)).map(({ name, kind }) => `${kind} ${name}`)).toEqual([
      "spec A.B",
      "spec G",
      "separate A.B.Π",
    ]);
  });

  it.each(["", "-- nothing\n", "pragma No_Body;", "pragma Restrictions (No_Use_Of_Attribute => Access);"])(
    "takes %j as a file with no unit",
    (text) => {
      const tree = parseText(text);
      expect([tree.diagnostics, unitsOf(tree)]).toEqual([[], []]);
    },
  );
});

describe("the limits", () => {
  const body = (statements) => `procedure P is begin ${statements} end;`;
  const NESTINGS = {
    parentheses: (n) => body(`X := ${"(".repeat(n)}1${")".repeat(n)};`),
    calls: (n) => body(`X := ${"A.F (1 + 2 * ".repeat(n)}1${")".repeat(n)};`),
    ifs: (n) => body(`${"if A then ".repeat(n)}null;${" end if;".repeat(n)}`),
    packages: (n) => `package P is ${"package Q is ".repeat(n)}${"end; ".repeat(n)} end;`,
    selectors: (n) => body(`X := A${".B".repeat(n)};`),
    profiles: (n) => `package P is X : ${"access function return ".repeat(n)}T; end;`,
  };

  it.each(Object.keys(NESTINGS))("allow 500 levels of %s, and refuse more", (kind) => {
    const tree = parseText(NESTINGS[kind](500));
    let count = 0;
    walk(tree.root, () => count++);
    expect([tree.diagnostics, count > 500]).toEqual([[], true]);
    for (const levels of [502, 100_000]) {
      expect(parseText(NESTINGS[kind](levels)).diagnostics).toMatchObject([{ id: "nesting-limit", text: /500/ }]);
    }
  });

  it.each([
    ["operation_step", `X := A${" & A".repeat(100_000)};`],
    ["if_statement_branch", `if A then null; ${"elsif A then null; ".repeat(99_999)}end if;`],
    ["association", `X := (1${", 1".repeat(99_999)});`],
  ])("do not hold for a flat run of 100,000: %s", (kind, statement) => {
    let count = 0;
    walk(parseText(body(statement)).root, (node) => void (count += Number(node.kind === kind)));
    expect(count).toBe(100_000);
  });

  it("sum up the errors after the first hundred", () => {
    const { diagnostics } = parseText(body("X := ;\n".repeat(500)));
    expect([diagnostics.length, diagnostics.at(-1).text]).toEqual([101, "400 more errors from here on"]);
  });
});
