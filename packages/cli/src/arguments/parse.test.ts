import { expect, test } from "vitest";
import { GENERAL_OPTIONS, INPUT_OPTIONS } from "./options.ts";
import { parseCommandLine } from "./parse.ts";

const OPTIONS = {
  ...INPUT_OPTIONS,
  ...GENERAL_OPTIONS,
  align: { type: "flag", default: true, describe: "" },
  maxWidth: { type: "count", value: "N", default: 79, describe: "" },
  casing: { type: "string", value: "C", choices: ["upper", "lower"], describe: "" },
  kind: { type: "list", commas: true, value: "K", describe: "" },
  tabs: { type: "toggle", describe: "" },
  since: { type: "string", value: "[R]", optional: { implied: "HEAD", isValue: (w) => /^\w+$/.test(w) }, describe: "" },
} as const;

const parse = (line) => parseCommandLine(line.split(" "), OPTIONS);

test.each([
  ["-Papp", { project: "app" }],
  ["-P app.gpr", { project: "app.gpr" }],
  ["--project=a --project b", { project: "b" }],
  ["-XMode=debug -X Board=a=b -XEmpty=", { external: ["Mode=debug", "Board=a=b", "Empty="] }],
  ["-aPlib -aP other -aP=third", { projectPath: ["lib", "other", "third"] }],
  ["-Iinclude -I 1e3 -I true", { searchPath: ["include", "1e3", "true"] }],
  ["-Iexclude -Pproject -Itarget", { searchPath: ["exclude", "target"], project: "project" }],
  ["--RTS=light --target arm-eabi", { runtime: "light", target: "arm-eabi" }],
  ["-j4 -q -U", { jobs: 4, quiet: true, wholeTree: true }],
  ["-j 0", { jobs: 0 }],
  [
    "-gnateDA=1 -gnat95 -gnatep=p -cargs -O2 -q",
    { compilerSwitch: ["-gnateDA=1", "-gnat95", "-gnatep=p", "-O2", "-q"] },
  ],
  ["--exclude='x' --exclude -odd", { exclude: ["'x'", "-odd"] }],
  ["a", { align: true, maxWidth: 79, casing: undefined, kind: [], quiet: false }],
  ["--no-align --max-width 100 --casing UPPER", { align: false, maxWidth: 100, casing: "upper" }],
  ["--no-align --align -q -q", { align: true, quiet: true }],
  ["a", { tabs: undefined, since: undefined }],
  ["--tabs --since", { tabs: true, since: "HEAD" }],
  ["--since main --no-tabs", { tabs: false, since: "main" }],
  ["--since a.adb", { since: "HEAD" }],
  ["--since=v1.0", { since: "v1.0" }],
  ["--kind a,b --kind c", { kind: ["a", "b", "c"] }],
])("%s", (line, options) => {
  expect(parse(line).options).toMatchObject(options);
});

test("operands stay text, a flag takes none, and -- ends the options", () => {
  expect(parse("007 -q false - -U a.adb -- -q").operands).toEqual(["007", "false", "-", "a.adb", "-q"]);
});

test.each([
  ["--formt text", "unknown option --formt; did you mean --format?"],
  ["--maxWidth=3", "unknown option --maxWidth; did you mean --max-width?"],
  ["-help", "unknown option -help; did you mean --help?"],
  ["--rts=light", "unknown option --rts; did you mean --RTS?"],
  ["--excl x", "unknown option --excl; did you mean --exclude?"],
  ["--zebra", /^unknown option --zebra$/],
  ["-z", /^unknown option -z$/],
  ["-gnatwa", "unknown option -gnatwa"],
  ["a.adb ", "an argument is empty"],
  ["-P", "-P needs a value"],
  ["-P -U", "-P needs a value"],
  ["--project=", "--project needs a value"],
  ["--quiet=yes", "--quiet takes no value"],
  ["-jmany", '-j takes a whole number, not "many"'],
  ["--max-width=-1", '--max-width takes a whole number, not "-1"'],
  ["--casing uper", '--casing is one of upper, lower, not "uper"; did you mean upper?'],
])("%s is refused", (line, error) => {
  expect(() => parse(line)).toThrow(error);
});
