import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { DEFAULT_OPTIONS } from "@adapipe/formatter";
import { describe, expect, onTestFinished, test } from "vitest";
import { GNATPP_SWITCHES } from "./gnatpp-switches.ts";
import { settingsResolver } from "./resolver.ts";
import { gnatppLayer } from "./switches.ts";

/** The options that differ from the defaults, and the messages, for a file among these. */
function settingsIn(files, name = "src/a.adb", options = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "adapipe-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, content] of Object.entries({ ".git/HEAD": "", "src/a.adb": "", "src/b.adb": "", ...files })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content);
  }
  const settings = settingsResolver(options)(join(root, name));
  const differs = ([key, value]) => String(value) !== String(DEFAULT_OPTIONS[key]);
  return {
    ...settings,
    set: Object.fromEntries(Object.entries(settings.options).filter(differs)),
    said: settings.messages.map(({ file, line, severity, text }) => {
      return `${file ? `${basename(file)}:${line}: ` : ""}${severity}: ${text.replace(`${root}/`, "")}`;
    }),
  };
}

const project = (packages, head = "project App") => `${head} is\nfor Source_Dirs use ("src");\n${packages}\nend App;\n`;
const switches = (...words) =>
  `package Pretty_Printer is for Default_Switches ("Ada") use ("${words.join('", "')}"); end Pretty_Printer;`;
const format = (attributes) => `package Format is ${attributes} end Format;`;

test("later sources win: .editorconfig, Pretty_Printer, Format, the command line", () => {
  const files = {
    ".editorconfig": "[*]\nmax_line_length = 90\nindent_size = 2\nend_of_line = crlf\n",
    "app.gpr": project(
      switches("-M100", "-cl1", "-kU") +
        format('for Indentation_Continuation ("Ada") use "4"; for Keyword_Casing ("Ada") use "upper";'),
    ),
  };
  const overrides = gnatppLayer(["-kL"], { kind: "option" });
  expect(settingsIn(files, "src/a.adb", { overrides }).set).toEqual({
    lineEnd: "\r\n",
    indent: 2,
    width: 100,
    continuation: 4,
    keywordCase: "lower",
  });
  expect(settingsIn(files, "src/a.adb", { overrides, isolated: true }).set).toEqual({ keywordCase: "lower" });
  expect(settingsIn(files, "app.gpr").set).toEqual({ lineEnd: "\r\n", indent: 2, width: 90 });
});

describe(".editorconfig", () => {
  test("nearer files and later sections win, up to a root", () => {
    const files = {
      ".editorconfig": "[*]\nend_of_line = crlf\n",
      "x/.editorconfig":
        "ROOT = True\n[*]\nindent_size = 8\nmax_line_length = 90\n[*.c]\nindent_size = 1\n[*]\nindent_size=4 # ours\n",
      "x/y/.editorconfig": "[*.adb]\nmax_line_length = unset\n",
    };
    expect(settingsIn(files, "x/y/a.adb")).toMatchObject({ said: [] });
    expect(settingsIn(files, "x/y/a.adb").set).toEqual({ indent: 4 });
  });

  test.each([
    ["indent_style = tab\ntab_width = 8", { useTabs: true, indent: 8 }, []],
    ["indent_size = tab\ntab_width = 4", { indent: 4 }, []],
    ["indent_style = space\ntab_width = 8\nmax_line_length = off", {}, []],
    ["charset = latin1", {}, []],
    ["indent_size = wide", {}, ['.editorconfig:2: warning: indent_size takes a number from 1 to 16, not "wide"']],
    ["indent_size 4", {}, [".editorconfig:2: warning: expected [pattern] or key = value"]],
    [
      "indent_style = tab\nindent_size = 4\ntab_width = 8",
      { useTabs: true, indent: 8 },
      [expect.stringMatching(/:3: warn/)],
    ],
  ])("%j", (text, set, said) => {
    const settings = settingsIn({ ".editorconfig": `[*]\n${text}` });
    expect([settings.set, settings.said]).toEqual([set, said]);
  });
});

describe("a project", () => {
  test("has settings for single files", () => {
    const own = switches("-i4").replace("end P", 'for Switches ("b.adb") use ("-i", "5"); end P');
    const files = { "app.gpr": project(own + format('for Width ("b.adb") use "60"; for Width ("Ada") use "70";')) };
    expect(settingsIn(files).set).toEqual({ indent: 4, width: 70 });
    expect(settingsIn(files, "src/b.adb").set).toEqual({ indent: 5, width: 60 });
  });

  test("is found for a file that is unsaved, or no source in this scenario", () => {
    const files = { "app.gpr": project(switches("-i4")), "other/c.adb": "" };
    expect(settingsIn(files, "other/c.adb").set).toEqual({ indent: 4 });
    expect(settingsIn({ ...files, "tests.gpr": "project Tests is end Tests;" }, "src/new.adb").set).toEqual({
      indent: 4,
    });
  });

  test("gives its settings to an imported project that has none, and to no stranger", () => {
    const lib = (packages) => ({ "lib/lib.gpr": project(packages).replaceAll("App", "Lib"), "lib/src/l.ads": "" });
    const importing = { "app.gpr": project(switches("-i4"), 'with "lib/lib"; project App') };
    expect(settingsIn({ ...importing, ...lib("") }, "lib/src/l.ads").set).toEqual({ indent: 4 });
    expect(settingsIn({ ...importing, ...lib(switches("-M60")) }, "lib/src/l.ads").set).toEqual({ width: 60 });
    expect(settingsIn({ "app.gpr": project(switches("-i4")), ...lib("") }, "lib/src/l.ads").set).toEqual({});
  });

  test("may take its package from another", () => {
    const files = {
      "style.gpr": `abstract project Style is ${switches("-i4")} end Style;`,
      "app.gpr": project("package Pretty_Printer renames Style.Pretty_Printer;", 'with "style"; project App'),
    };
    expect(settingsIn(files).set).toEqual({ indent: 4 });
    expect(settingsIn({ "app.gpr": files["app.gpr"] }).said).toEqual([expect.stringMatching(/warning: .*incomplete/)]);
  });

  test("is told what cannot be honoured", () => {
    const packages = `${switches("-rnb", "-o", "x", "--wide", "-Ws", "-M1OO", "--vertical-enum-types", "-cargs", "-O2")}
      ${format('for Override_Layout ("Ada") use ("a.json");')}`;
    expect(settingsIn({ "app.gpr": project(packages) }).said).toEqual([
      "app.gpr:3: warning: --wide is not honoured: it is no switch of gnatpp",
      expect.stringMatching(/^app.gpr:3: error: -W cannot be used: Shift JIS/),
      expect.stringMatching(/^app.gpr:3: warning: --vertical-enum-types is not honoured/),
      "app.gpr:4: warning: Format'Override_Layout is not honoured: the formatter has no such setting",
      'app.gpr:3: error: -M takes a number from 20 to 32767, not "1OO"',
    ]);
  });

  test("that cannot be parsed is an error, if it has settings", () => {
    const broken = (packages) => settingsIn({ "app.gpr": project(`for Main use (; ${packages}`) }).said;
    expect(broken(switches("-i4"))).toEqual([expect.stringMatching(/^app.gpr:3: error: .*settings cannot be read/)]);
    expect(broken("")).toEqual([]);
  });

  test("lists files to skip", () => {
    const files = { "app.gpr": project(format('for Ignore use "skip.txt";')), "skip.txt": "-- generated\r\nb.adb\r\n" };
    expect([settingsIn(files).isIgnored, settingsIn(files, "src/b.adb").isIgnored]).toEqual([false, true]);
  });
});

describe("dictionaries", () => {
  const app = project(switches("-Done", "--dictionary=two", "-D-"));

  test("add up, in any encoding", () => {
    const one = Buffer.from("\ufeff-- ours\r\n  Text_IO  -- usual\r\n\r\n*PID*\r\n", "utf16le");
    expect(settingsIn({ "app.gpr": app, one, two: Buffer.from("Größe\r\x1a", "latin1") }).set).toEqual({
      dictionary: ["Text_IO", "*PID*", "Größe"],
      predefinedCasing: false,
    });
  });

  test("have their errors placed", () => {
    expect(settingsIn({ "app.gpr": app, one: "Fine\nAda.Text_IO\n*A_B*\n" }).said).toEqual([
      "app.gpr:3: error: --dictionary names two, which cannot be read: no such file or directory",
      'one:2: error: a dictionary has one Name or *Part* a line, not "Ada.Text_IO"',
      'one:3: error: a dictionary has one Name or *Part* a line, not "*A_B*"',
    ]);
  });
});

describe("gnatpp's switches", () => {
  const under = (...words) =>
    settingsResolver({ overrides: gnatppLayer(words, { kind: "option" }), isolated: true })("a");

  test("all set values that exist", () => {
    const flags = GNATPP_SWITCHES.flatMap(({ spellings, value }) => (value ? [] : spellings.split(" ")));
    const isWrong = ({ severity, text }) => severity === "error" || text.includes("no switch");
    expect(flags.filter((flag) => under(flag).messages.some(isWrong))).toEqual([]);
    expect(new Set(flags).size).toBe(flags.length);
  });

  test("-c0 overrules the other comment switches, wherever it stands", () => {
    expect(under("-c0", "-c3", "-c4").options).toMatchObject({ commentBeginning: false, fillComments: false });
  });
});
