import { describe, expect, test } from "vitest";
import { folder, need, run, shell } from "./helpers/index.ts";

const SOURCE = `--  Größe
procedure Grow (Size, Step : in out Natural) is
begin
\tSize := Size +
      Step; -- done
end Grow;
`;

const ast = (args, content: string | Uint8Array = SOURCE) =>
  run("ada-ast", ["a.adb", ...args], { cwd: folder({ "a.adb": content }) });

describe("nodes", () => {
  test("form a tree, parents first, each inside its parent", () => {
    const nodes = ast([]).records;
    const at = (line, column) => line * 1000 + column;
    expect(nodes.map(({ id }) => id)).toEqual(nodes.map((_, index) => index + 1));
    for (const node of nodes.slice(1)) {
      const parent = nodes[node.parent - 1];
      expect(parent.id).toBeLessThan(node.id);
      expect(at(node.line, node.column)).toBeGreaterThanOrEqual(at(parent.line, parent.column));
      expect(at(node.endLine, node.endColumn)).toBeLessThanOrEqual(at(parent.endLine, parent.endColumn));
    }
    const leaves = nodes.flatMap(({ text }) => text ?? []);
    expect(leaves).toEqual(["Grow", "Size", "Step", "Natural", "Size", "Size", "Step", "Grow"]);
  });

  test("stand alone, and keep their ids under a filter", () => {
    const chosen = ast(["--kind", "SubprogramBody,parameter-specification", "--kind", "assign*"]).records;
    expect(chosen).toMatchObject([
      {
        kind: "subprogram_body",
        file: "a.adb",
        name: "Grow",
        field: "item",
        line: 2,
        column: 1,
        endLine: 6,
        endColumn: 10,
      },
      { kind: "parameter_specification", name: "Size, Step", field: "parameters", properties: { mode: "in out" } },
      { kind: "assignment_statement", line: 4, column: 2, endLine: 5, endColumn: 12 },
    ]);
    expect(ast([]).records).toEqual(expect.arrayContaining(chosen));
  });

  test("carry their source with --text", () => {
    expect(ast(["--kind=binary_operation", "--text"]).records).toMatchObject([{ text: "Size +\n      Step" }]);
  });

  test("are still printed after a syntax error", () => {
    const result = ast(["--kind", "object_declaration"], "package P is\n   X : := 1;\n   Y : Float;\nend P;\n");
    expect([result.status, result.of("node").at(-1).name]).toEqual([1, "Y"]);
    expect(result.of("message")).toMatchObject([{ tool: "ada-ast", id: "syntax-error", line: 2 }]);
  });
});

describe("tokens", () => {
  test("leave comments out unless they are asked for", () => {
    const words = (args) =>
      ast(args, "X'(1)&'a' -- c\nand \"𝛑\" Y")
        .of("token")
        .map(({ kind, text, column }) => `${kind} ${text} ${column}`);
    const all = [
      "identifier X 1",
      "delimiter ' 2",
      "delimiter ( 3",
      "numeric_literal 1 4",
      "delimiter ) 5",
      "delimiter & 6",
    ];
    all.push(
      "character_literal 'a' 7",
      "comment -- c 11",
      "reserved_word and 1",
      'string_literal "𝛑" 5',
      "identifier Y 9",
    );
    expect(words(["--comments"])).toEqual(all);
    expect(words(["--tokens"])).toEqual(all.filter((word) => !word.startsWith("comment")));
    expect(words(["--tokens", "--kind", "comment"])).toEqual(["comment -- c 11"]);
  });

  test("follow the preprocessor's definitions, at their own positions", () => {
    const source = "#if Fast then\npragma A;\n#else\npragma B ($Size);\n#end if;\n";
    const tokens = ast(["--comments", "-gnateDFast=False", "-gnateDSize=42"], source).of("token");
    expect(tokens.map(({ kind }) => kind).slice(0, 3)).toEqual(["directive", "skipped", "directive"]);
    expect(tokens.find(({ kind }) => kind === "numeric_literal")).toMatchObject({ text: "42", line: 4, column: 11 });
  });
});

test.each([
  [["--kind", "if_statment"], 'unknown kind "if_statment"; did you mean if_statement?'],
  [["--kind", "zebra("], "--list-kinds names them all"],
  [["--kind", "comment"], "comment is a kind of token: add --tokens"],
  [["--format", "xml", "--pass"], "--pass does not go with --format xml"],
])("%j is refused", (args, error) => {
  expect(ast(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(error) });
});

test.each(
  Object.entries({
    "with a BOM": `\ufeff${SOURCE}`,
    "in Latin-1": Buffer.from(SOURCE, "latin1"),
    "in UTF-16 with CRLF": Buffer.from(`\ufeff${SOURCE.replaceAll("\n", "\r\n")}`, "utf16le"),
    "with CR and a final Ctrl-Z": `${SOURCE.replaceAll("\n", "\r")}\x1a`,
  }),
)("a source %s gives the same records", (_, content) => {
  for (const args of [["--text"], ["--comments"]]) expect(ast(args, content).stdout).toBe(ast(args).stdout);
});

describe("text", () => {
  test("shows a tree indented", () => {
    expect(ast(["--format", "text"], "limited with A.B;\npackage P is end;").stdout.split("\n")).toEqual([
      "a.adb",
      "1:1   compilation",
      "1:1     units: compilation_unit",
      "1:1       context: with_clause limited",
      "1:14        names: selected_component",
      "1:14          prefix: identifier A",
      "1:16          selector: identifier B",
      "2:1       item: package_declaration P",
      "2:9         name: defining_name P",
      "",
    ]);
  });

  test("shows chosen nodes as places that an editor can follow", () => {
    expect(ast(["--format", "text", "--kind", "parameter_specification,assignment_statement"]).stdout).toBe(
      "a.adb:2:17: parameter_specification Size, Step : in out Natural\na.adb:4:2: assignment_statement Size := Size + ...\n",
    );
  });
});

describe("XML", () => {
  const query = (args, xpath, files) =>
    shell(`ada-ast --format xml ${args} | xmllint --xpath '${xpath}' -`, { cwd: folder(files) });

  test("nests as the tree does, with every file in one document", (context) => {
    need(context, "xmllint");
    const path =
      'count(/ada/file/compilation//subprogram_body[@name="Grow"]/subprogram_specification/*[@mode="in out"])';
    expect(query(".", path, { "a.adb": SOURCE, "b.adb": SOURCE }).stdout.trim()).toBe("2");
    expect(query("--text a.adb", "count(//*) - 2", { "a.adb": SOURCE }).stdout.trim()).toBe(
      String(ast([]).records.length),
    );
  });

  test("is well formed whatever the text and the file's name hold", (context) => {
    need(context, "xmllint");
    const files = { 'a"<&\x01.adb': "-- </file> ]]> & \x01\x1b \uffff 𝛑\npragma P;" };
    expect(query("--comments .", 'concat(//file/@name, "|", //comment)', files).stdout.trim()).toBe(
      'a"<&["01"].adb|-- </file> ]]> & ["01"]["1B"] ["FFFF"] 𝛑',
    );
  });
});

test("100,000 operands are ordinary input", () => {
  const source = `package P is S : String := ${Array(100_000).fill('"abc"').join(" & ")}; end P;`;
  const cwd = folder({ "a.adb": source });
  expect(shell("ada-ast a.adb | grep -c string_literal", { cwd })).toMatchObject({ status: 0, stdout: "100000\n" });
});

test.each([0, 600_000])("nesting just within the limit is read, in a file with %i blanks more", (blanks) => {
  const nested = `${"F (A and then B = 1 + 2 * not ".repeat(495)}Z${")".repeat(495)}`;
  const result = ast(["--kind", "application"], `package P is X : T := ${nested}; end P;${" ".repeat(blanks)}`);
  expect([result.status, result.of("message"), result.of("node").length]).toEqual([0, [], 495]);
});
