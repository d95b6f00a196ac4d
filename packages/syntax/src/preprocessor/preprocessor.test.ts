import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folder, need } from "../../../../test/helpers/index.ts";
import { lex, optionsFromSwitches, parse, Source } from "../index.ts";

const SWITCHES = [
  "-gnateDOn",
  "-gnateDOff=false",
  "-gnateDName=Leon",
  '-gnateDText="Leon"',
  "-gnateDCpu=leon",
  "-gnateDN=10",
  "-gnateDPath=A.B",
  "-gnateDEmpty=",
];
const { options } = optionsFromSwitches("a.adb", SWITCHES, []);

function preprocess(text, settings = options) {
  const { tokens, diagnostics } = lex(new Source("a", text), settings);
  const words = Array.from({ length: tokens.count - 1 }, (_, index) => tokens.text(index));
  return { code: words.join(" "), messages: diagnostics.map(({ severity, text }) => `${severity}: ${text}`) };
}

const choice = (condition) => `#if ${condition}\nYes\n#else\nNo\n#end if;\n`;
const CONDITIONS = [
  ["On", true],
  ["OFF then -- why", false],
  ["not Off", true],
  ['Name = "LEON"', true],
  ["Name = Cpu", true],
  ['Text = "Leon"', false],
  ["N = 16#A#", true],
  ["N > 9 and N <= 1_0", true],
  ["N < 10 or Off", false],
  ["On'Defined and not (Other'Defined)", true],
  ["Other'Defined and then Other", false],
  ["On or else Other", true],
  ["(Off and On) or On", true],
];

describe("gnatprep directives", () => {
  it.each(CONDITIONS)("#if %s is %s", (condition, holds) => {
    expect(preprocess(choice(condition))).toEqual({ code: holds ? "Yes" : "No", messages: [] });
  });

  it("agree with gnatprep", (context) => {
    need(context, "gnatprep");
    const text = `${CONDITIONS.map(([condition]) => choice(condition)).join("")}$Path $Text $Empty "$N" -- $N\n`;
    const cwd = folder({ "in.adb": text });
    execFileSync("gnatprep", ["in.adb", "out.adb", ...SWITCHES.map((word) => word.replace("-gnateD", "-D"))], { cwd });
    expect(preprocess(text).code).toBe(preprocess(readFileSync(join(cwd, "out.adb"), "utf8")).code);
  });

  const nested = "#if Off\n  #if On\n A\n #else\n B\n #end if;\n#elsif On\n C\n#elsif On\n D\n#end if;";

  it.each([
    ["selected", "C"],
    ["first", "A"],
    ["all", "A B C D"],
  ])("take the %s branch", (branches, code) => {
    expect(preprocess(nested, { ...options, branches })).toEqual({ code, messages: [] });
  });

  it("do not read a branch that is not taken", () => {
    expect(preprocess('#if Off\n"? $Other\n#end if;')).toEqual({ code: "", messages: [] });
  });

  it("warn once of an undefined symbol, unless -u is given", () => {
    const text = choice("Other") + choice("other");
    expect(preprocess(text)).toEqual({
      code: "No No",
      messages: [expect.stringMatching(/^warning: .*Other is not defined/)],
    });
    expect(preprocess(text, { undefinedIsFalse: true }).messages).toEqual([]);
  });

  it.each([
    ["#if On", 'this "#if" has no "#end if;"'],
    ["#else", '"#else" without "#if"'],
    ["#if On\n#else\n#elsif On\n#end if;", '"#elsif" after "#else"'],
    ["#define X", 'expected "#if", "#elsif", "#else" or "#end if;"'],
    [choice("Name"), "the value of Name is not True or False"],
    [choice("On and On or On"), 'mixing "and" and "or" needs parentheses'],
    [choice("(".repeat(600)), "nested deeper than the limit of 500 levels"],
  ])("report a malformed one (%#)", (text, message) => {
    expect(preprocess(text).messages).toEqual([`error: ${message}`]);
  });

  it("leave positions as they are in the file", () => {
    const text = "#if Off\nwith X;\n#end if;\npackage $Path is Y : T := $N; end $Path;";
    const tree = parse(new Source("a", text), options);
    const { item } = tree.root.units[0];
    expect(tree.diagnostics).toEqual([]);
    expect(tree.nameText(item.name)).toBe("A.B");
    expect(tree.position(item.visibleDeclarations[0])).toEqual({ line: 4, column: 18 });
  });
});

describe("switches", () => {
  const files = {
    "prep.data": '-- per file\n"a.adb" "a.def" -DB=2 -c -- why\r\n* -u -DA=other\n',
    "a.def": '\ufeffA := "x -- y" -- why\r\n\r\nB := 1\r\nC :=\r\n',
    "bad.data": '* "bad.def" "none.def" -z\n',
    "bad.def": "A = 1\n",
  };

  it("take a file's own line of -gnatep, with -gnateD above it", () => {
    const { options, problems } = optionsFromSwitches(
      "src/a.adb",
      ["-gnateDC=3", "-gnatep=prep.data"],
      [folder(files)],
    );
    expect(Object.fromEntries(options.definitions)).toEqual({
      a: { text: '"x -- y"', value: "x -- y" },
      b: { text: "2", value: "2" },
      c: { text: "3", value: "3" },
    });
    expect([options.undefinedIsFalse, problems]).toEqual([false, []]);
  });

  it("take the * line for other files", () => {
    const { options } = optionsFromSwitches("b.adb", ["-gnatep=prep.data"], [folder(files)]);
    expect(options).toMatchObject({
      definitions: new Map([["a", { text: "other", value: "other" }]]),
      undefinedIsFalse: true,
    });
  });

  it("name each problem with its place", () => {
    expect(optionsFromSwitches("a.adb", ["-gnatep=bad.data", "-gnateD=1"], [folder(files)]).problems).toEqual([
      expect.stringMatching(/bad\.def:1: expected SYMBOL := VALUE/),
      "cannot read the preprocessor file none.def: no such file",
      expect.stringMatching(/bad\.data:1: unknown switch -z/),
      "-gnateD=1: expected SYMBOL or SYMBOL=VALUE",
    ]);
  });

  it("give the last language version", () => {
    expect(optionsFromSwitches("a.adb", ["-gnat83", "-gnat05", "-gnatwa"], []).options.version).toBe(2005);
  });
});
