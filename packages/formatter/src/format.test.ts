import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { lex, Source } from "@adapipe/syntax";
import { describe, expect, it } from "vitest";
import { folder, need } from "../../../test/helpers/index.ts";
import { grammarFixtures } from "../../syntax/fixtures/index.ts";
import { DEFAULT_OPTIONS, format } from "./index.ts";
import { compare } from "./verify.ts";

function formatted(text, options = {}, request = {}) {
  const result = format(new Source("a.adb", text), { options, ...request });
  expect(result).toMatchObject({ ok: true });
  return result.text;
}

const lines = (...parts) => `${parts.join("\n")}\n`;
const body = (...statements) => lines("procedure P is", "begin", ...statements, "end P;");
const spec = (...declarations) => lines("package P is", ...declarations, "end P;");

describe.each(["layout.adb", "layout.gpr"])("%s", (name) => {
  const { text } = Source.read(join(import.meta.dirname, "../fixtures", name));
  const run = (bytes) => Buffer.from(format(Source.fromBytes(name, Buffer.from(bytes))).bytes).toString();

  it("is laid out as it stands", () => {
    expect(run(text)).toBe(text);
  });

  it("comes back from any line breaks and spacing", () => {
    const joined = text
      .replace(/^(?!.*--)(.+)\n +(?!.*--)/gm, "$1 ")
      .replace(/^(?!.*(--|")).*/gm, (line) => line.replace(/ +/g, "  "));
    expect(joined).not.toBe(text);
    expect(run(joined).replace(/ +--/g, "--")).toBe(text.replace(/ +--/g, "--"));
  });

  it("keeps a BOM, CRLF and a final Ctrl-Z", () => {
    const stored = (plain) => `\ufeff${plain.replaceAll("\n", "\r\n")}\x1a`;
    expect(run(stored(text.replace(" is\n", "   is\n")))).toBe(stored(text));
  });
});

describe("the default style", () => {
  it.for(["declarations.ads", "statements.adb", "tasking.adb", "layout.adb"])(
    "passes GNAT's style checks on %s",
    (name, context) => {
      need(context, "gnat");
      const source =
        grammarFixtures.find((fixture) => fixture.name === name)?.source ??
        Source.read(join(import.meta.dirname, "../fixtures", name));
      const cwd = folder({ [name]: formatted(source.text.replace(/^ +/gm, " ")) });
      const { stderr } = spawnSync("gcc", ["-c", "-gnats", "-gnatws", "-gnat2022", "-gnaty3bdfhiltuSM79", name], {
        cwd,
        encoding: "utf8",
      });
      expect(stderr).toBe("");
    },
  );

  it("spaces signs, ticks and SPARK's arrow", () => {
    expect(formatted(body("X:=- A-( - 1)+T ' ( 1 )&F(A=>+ B,C=> + D);"))).toBe(
      body("   X := -A - (-1) + T'(1) & F (A =>+ B, C => +D);"),
    );
  });

  it("aligns by display width", () => {
    expect(formatted(spec("温度 : T;", "Cafe\u0301s : T;"))).toBe(spec("   温度  : T;", "   Cafe\u0301s : T;"));
  });

  it("makes room for a short comment", () => {
    const call = "Adjust_Setpoint (Left_Channel, Right_Channel, Tolerance);";
    expect(formatted(body(`${call} --  Before the limits`))).toBe(
      body("   Adjust_Setpoint", "     (Left_Channel, Right_Channel, Tolerance); --  Before the limits"),
    );
  });

  it("keeps comments at the margin, in empty blocks, and form feeds", () => {
    const text = lines(
      "procedure P is",
      "   --  Nothing here",
      "begin",
      "   A;",
      "--  B;",
      "\f",
      "   C;",
      "end P;",
      "",
      "--  The end",
    );
    expect(formatted(text)).toBe(text);
  });

  it("does not push a comment past the page", () => {
    const comment = `--  ${"x".repeat(71)}`;
    expect(formatted(body(" loop", ` ${comment}`, " null;", " end loop;"))).toBe(
      body("   loop", `   ${comment}`, "      null;", "   end loop;"),
    );
  });

  it("indents the arguments of a first condition further than the other conditions", () => {
    expect(formatted(body("if Is_Ready (Left_Channel, Tolerance) or Forced then null; end if;"), { width: 38 })).toBe(
      body(
        "   if Is_Ready",
        "        (Left_Channel, Tolerance)",
        "     or Forced",
        "   then",
        "      null;",
        "   end if;",
      ),
    );
  });

  it("does not indent a private unit that a comment parts from its first word", () => {
    const text = lines("private", "--  Why", "package P.Q is", "end P.Q;");
    expect(formatted(text)).toBe(text);
  });

  it("breaks anywhere rather than overflow", () => {
    const name = "N".repeat(72);
    expect(formatted(spec(`procedure ${name};`))).toBe(spec("   procedure", `     ${name};`));
  });

  it.each([
    ["", ""],
    ["\n\n--  Only this\n\n", "--  Only this\n"],
    ["pragma  No_Body;", "pragma No_Body;\n"],
  ])("formats %j", (text, expected) => {
    expect(formatted(text)).toBe(expected);
  });

  it.each([
    `X := A${" & A".repeat(100_000)};`,
    `X := (1${", 1".repeat(100_000)});`,
    `X := (A => 1${", A => 1".repeat(100_000)});`,
  ])("takes 100,000 items in a row (%#)", (statement) => {
    expect(
      formatted(body(statement))
        .split("\n")
        .every((line) => line.length < 80),
    ).toBe(true);
  });
});

describe("gnatprep directives", () => {
  it("stay as they are, with every branch laid out", () => {
    expect(formatted(body("#if A then", "X:=$B;", "  #else", "X:=2;", "#end if;"))).toBe(
      body("#if A then", "   X := $B;", "  #else", "   X := 2;", "#end if;"),
    );
  });

  it("leave later branches verbatim where the branches are no Ada together", () => {
    const text = body("#if A", "if  A then", "#else", "if  B  then", "#end if;", "null;", "end if;");
    expect(formatted(text)).toBe(
      body("#if A", "   if A then", "#else", "if  B  then", "#end if;", "      null;", "   end if;"),
    );
  });
});

describe("parts of a file", () => {
  it.each([
    ["--!pp off", "--!pp on", {}],
    ["--!format off", "--!format on", {}],
    ["-- pp-", "-- pp+", { offMarker: " pp-", onMarker: " pp+" }],
  ])("are left alone from %s to %s", (off, on, options) => {
    expect(formatted(body("A ;", ` ${off}`, "B  ; ", "", "", on, "C ;"), options)).toBe(
      body("   A;", ` ${off}`, "B  ; ", "", "", on, "   C;"),
    );
  });

  it("are left alone to the end where nothing switches formatting on", () => {
    expect(formatted("--!pp off\npackage  P is end ;")).toBe("--!pp off\npackage  P is end ;");
  });

  it("are left alone between comments that follow code", () => {
    const result = format(new Source("a.adb", body("A ;  --!pp off", "B  ; --!pp on", "C ;")));
    expect(result).toMatchObject({ text: body("   A;  --!pp off", "B  ; --!pp on", "   C;"), warnings: [] });
  });

  it("are formatted, with a warning, after code whose comment nothing closes", () => {
    expect(format(new Source("a.adb", body("A ; --!pp off", "B ;", "--!pp off", "C ;")))).toMatchObject({
      text: body("   A; --!pp off", "   B;", "--!pp off", "C ;"),
      warnings: [{ id: "ignored-marker", line: 3, column: 5 }],
    });
  });

  /** The lines that start with ">" are the chosen ones. */
  it.each([
    ["the others of their block", ["  A;", ">B(1);", "  C;"], ["  A;", "  B (1);", "  C;"]],
    ["the commonest of them", ["  A;", "  A;", " A;", ">B ;"], ["  A;", "  A;", " A;", "  B;"]],
    ["tabs", ["\tA;", ">B ;"], ["\tA;", "\tB;"]],
    ["the level above, when alone", ["  loop", ">B ;", "  end loop;"], ["  loop", "    B;", "  end loop;"]],
    [
      "the formatter, within themselves",
      ["  A;", ">loop", ">B;", "> -- Done", ">end loop;"],
      ["  A;", "  loop", "     B;", "     -- Done", "  end loop;"],
    ],
    [
      "nothing, in verbatim text",
      ["  A;", ">#if X then", ">   --!pp off", ">   B ;", ">   --!pp on", ">#end if;", ">C ;"],
      ["  A;", "#if X then", "   --!pp off", "   B ;", "   --!pp on", "#end if;", "  C;"],
    ],
    [
      "their neighbours without passing the width",
      ["        A;", `>Call (${"Argument, ".repeat(6)}Last_One);`],
      ["        A;", "        Call", `          (${"Argument, ".repeat(5)}Argument,`, "           Last_One);"],
    ],
  ])("take their indentation from %s", (_, before, after) => {
    const lines = before.flatMap((line, index) => (line.startsWith(">") ? [[index + 3, index + 3]] : []));
    const text = body(...before.map((line) => line.replace(">", "")));
    expect(formatted(text, {}, { lines })).toBe(body(...after));
  });

  it("are formatted by the statements that the lines touch", () => {
    const text = body("A ;", "B (1,", " 2) ;", "C ;", "D ; E ;");
    expect(
      formatted(
        text,
        {},
        {
          lines: [
            [5, 5],
            [7, 7],
          ],
        },
      ),
    ).toBe(body("A ;", "   B (1, 2);", "C ;", "   D;", "   E;"));
  });
});

describe("options", () => {
  const LONG = "Long_Name_One + Long_Name_Two";

  it.each([
    [{ indent: 2 }, body("A;"), body("  A;")],
    [{ useTabs: true }, body("loop A; end loop;"), body("\tloop", "\t\tA;", "\tend loop;")],
    [
      { width: 36, continuation: 4 },
      body(`X := ${LONG};`),
      body("   X :=", "       Long_Name_One +", "       Long_Name_Two;"),
    ],
    [
      { width: 32, operatorBreak: "before" },
      body(`X := ${LONG};`),
      body("   X :=", "     Long_Name_One", "     + Long_Name_Two;"),
    ],
    [
      { width: 32, operatorBreak: "after" },
      body("exit when Long_Name_One or Long_Name;"),
      body("   exit when Long_Name_One or", "     Long_Name;"),
    ],
    [{ align: false }, spec("A   : T;", "Bcd : T;"), spec("   A : T;", "   Bcd : T;")],
    [
      { alignModes: true, parameterThreshold: 1 },
      spec("procedure Q (A : T; B : out T);"),
      spec("   procedure Q", "     (A :     T;", "      B : out T);"),
    ],
    [{ callThreshold: 1 }, body("Q (1, B => 2); Q (1, 2);"), body("   Q (1,", "      B => 2);", "   Q (1, 2);")],
    [{ rmSpacing: true }, spec("A : T (1) := F (2);"), spec("   A: T(1) := F(2);")],
    [
      { keepLineBreaks: true },
      body("if A then B ; end if;", "C (1,", "2);"),
      body("   if A then B; end if;", "   C (1,", "      2);"),
    ],
    [
      { keepLineBreaks: true },
      body("X := Long_Name (", "A => 1,", "Bb => (", "2)", ");"),
      body("   X := Long_Name (", "     A  => 1,", "     Bb => (", "       2)", "   );"),
    ],
    [{ isPlacement: "separate" }, body("A;"), lines("procedure P", "is", "begin", "   A;", "end P;")],
    [{ thenPlacement: "separate" }, body("if A then B; end if;"), body("   if A", "   then", "      B;", "   end if;")],
    [
      { loopPlacement: "attached", width: 32 },
      body("while Long_Name_One or Long_Name loop B; end loop;"),
      body("   while Long_Name_One", "     or Long_Name loop", "      B;", "   end loop;"),
    ],
    [{ useOnNewLine: true }, "with A; use A; procedure P;", lines("with A;", "use A;", "procedure P;")],
    [{ nameOnOwnLine: true }, body("L : begin A; end L;"), body("   L :", "   begin", "      A;", "   end L;")],
    [{ maxBlankLines: Infinity }, body("A;", "", "", "B;"), body("   A;", "", "", "   B;")],
    [{ maxBlankLines: 0 }, body("A;", "", "", "B;"), body("   A;", "   B;")],
    [
      { insertBlankLines: true },
      spec("A : T; package Q is end Q;"),
      spec("   A : T;", "", "   package Q is", "   end Q;"),
    ],
    [{ formFeedAfterPage: true }, spec("pragma Page;"), spec("   pragma Page;", "\f")],
    [
      { decimalGrouping: 3, basedGrouping: 4 },
      body("Q (1000.12345E1000, 16#1FFFE#, 10_00);"),
      body("   Q (1_000.123_45E1000, 16#1_FFFE#, 10_00);"),
    ],
    [
      { endNames: true },
      'package A.B is function "+" return T; task Q is end; end;',
      lines("package A.B is", '   function "+" return T;', "   task Q is", "   end Q;", "end A.B;"),
    ],
    [{ keywordCase: "upper" }, "procedure Interface;", "PROCEDURE Interface;\n"],
    [
      { attributeCase: "mixed", pragmaCase: "mixed" },
      "pragma spark_mode (x'FIRST_BIT);",
      "pragma SPARK_Mode (x'First_Bit);\n",
    ],
    [
      { nameCase: "mixed", dictionary: ["*IO*", "NAME1"] },
      body("my_io (name1, name1_x, text_io, größe);"),
      body("   My_IO (NAME1, Name1_X, Text_IO, Größe);"),
    ],
    [
      { typeCase: "upper", literalCase: "lower", numberCase: "mixed" },
      spec("type Kind is (On);", "max : constant := Kind'Pos (On);"),
      spec("   type KIND is (on);", "   Max : constant := KIND'Pos (on);"),
    ],
    [{ indentComments: false }, body(" --  Why", "A;"), body(" --  Why", "   A;")],
    [
      { commentBeginning: true },
      body(" --Why", " --#spark", " -----", " A;"),
      body("   --  Why", "   --#spark", "   -----", "   A;"),
    ],
    [
      { fillComments: true, width: 32 },
      body(" --  One two", " --  three four five six seven", " --  - item", " --     Code;", " A;"),
      body("   --  One two three four five", "   --  six seven", "   --  - item", "   --     Code;", "   A;"),
    ],
    [{ commentBeginning: true }, "-- voil\xc3\xa0\n-- \xa0x\n", "--  voil\xc3\xa0\n--  \xa0x\n"],
    [{ fillComments: true }, "--  voil\xc3\xa0\n--  x\xa0\n", "--  voil\xc3\xa0 x\xa0\n"],
    [{ commentsOnly: true, commentBeginning: true }, body(" --Why", "A ;"), body(" --  Why", "A ;")],
    [{ lineEnd: "\r\n" }, "pragma A;\npragma B;", "pragma A;\r\npragma B;\r\n"],
    [{ encoding: "brackets" }, 'pragma A ("π", Größe);', 'pragma A ("["03C0"]", Gr["F6"]["DF"]e);\n'],
  ])("%j", (options, text, expected) => {
    expect(formatted(text, options)).toBe(expected);
    expect(formatted(expected, options)).toBe(expected);
  });

  it("leave predefined names as they are usually spelled", () => {
    const text = "with ada.text_io, other; procedure p;";
    expect(formatted(text, { nameCase: "upper" })).toBe(lines("with Ada.Text_IO, OTHER;", "procedure P;"));
    expect(formatted(text, { nameCase: "upper", predefinedCasing: false })).toBe(
      lines("with ADA.TEXT_IO, OTHER;", "procedure P;"),
    );
  });
});

describe("a refusal", () => {
  it("gives a syntax error with its place", () => {
    expect(format(new Source("a.adb", body("X := ;"))).problems).toMatchObject([
      { id: "syntax-error", line: 3, column: 6 },
    ]);
  });

  it("comes for a character that the wanted encoding lacks", () => {
    expect(format(new Source("a.adb", "--  π"), { options: { encoding: "latin1" } }).problems).toMatchObject([
      { id: "bad-encoding" },
    ]);
  });

  it.each([
    "A (1, 'x'); -- c",
    "A (1, 'X', 2); -- c",
    "A (2, 'X'); -- c",
    "B (1, 'X'); -- c",
    "A (1, 'X');",
    "A (1, 'X'); -- C",
    "A (1, 'X'); -- c\xa0",
    "A (1, -- c\n'X');",
    "A (1, 'X') -- c",
  ])("would come for the output %j", (output) => {
    const tokensOf = (text) => lex(new Source("a", text)).tokens;
    expect(compare(tokensOf("A (1, 'X'); -- c"), tokensOf("a(1,'X');-- c "), DEFAULT_OPTIONS)).toHaveProperty("places");
    expect(compare(tokensOf("A (1, 'X'); -- c"), tokensOf(output), DEFAULT_OPTIONS)).toHaveProperty("fault");
  });
});
