import { expect, test } from "vitest";
import { buildFixtureTool } from "../helpers/fixture-tool.ts";
import { folder, run } from "../helpers/index.ts";
import { spec } from "./samples.ts";

const tool = await buildFixtureTool("older-probe");

const project = (switches) => `project P is\n   package Probe is\n${switches}\n   end Probe;\nend P;\n`;
const FILES = {
  "a.ads": spec("A"),
  "b.ads": spec("B"),
  "with space/c.ads": spec("C"),
  list: Buffer.from('\ufeffa.ads b.ads\r\n\r\n"with space/c.ads"\r\n\x1a', "utf16le"),
  lines: "with space/c.ads\na.ads\n",
  "p.gpr": project(`for Default_Switches ("Ada") use ("-o", "from-project", "-c1");
                    for Switches ("b.ads") use ("-c2");`),
};

const gnatprobe = (line, files = FILES) => run(tool, line.split(" ").filter(Boolean), { cwd: folder(files) });

test.each([
  ["-oout -ogsum a.ads", { outputDir: "out", summary: "sum" }],
  ["-o out -og=sum a.ads", { outputDir: "out", summary: "sum" }],
  ["-output-dir=out -lines-all --lines-all a.ads", { outputDir: "out", add: ["code", "blank", "code", "blank"] }],
  ["-c a.ads -c3 -t -eL", { add: ["c", "c3"], files: ["a.ads"] }],
  ["-files list", { files: ["a.ads", "b.ads", "with space/c.ads"] }],
  ["b.ads -files=lines", { files: ["b.ads", "with space/c.ads", "a.ads"] }],
  ["a.ads -cargs -gnat05 -Iinc -I other -o", { compilerSwitch: ["-gnat05", "-o"], searchPath: ["inc", "other"] }],
  ["-Pp -XA=1 -j2 -q -RTS=light -U", { external: ["A=1"], jobs: 2, quiet: true, runtime: "light", wholeTree: true }],
  ["-Pp", { outputDir: "from-project", add: ["c1"], files: ["a.ads", "b.ads"] }],
  ["-Pp -U a.ads", { main: ["a.ads"] }],
  ["-Pp -o mine -c3", { outputDir: "mine", add: ["c1", "c3"] }],
  ["-Pp b.ads", { add: ["c2"], files: ["b.ads"] }],
])("%s", (line, expected) => {
  const { status, stdout, stderr } = gnatprobe(line);
  expect([status, stderr]).toEqual([0, ""]);
  expect(JSON.parse(stdout)).toMatchObject(expected);
});

test.each([
  ["", "no input"],
  ["--static a.ads", "--static is not supported: it needs names resolved"],
  ["-output-dirr=x a.ads", "unknown option -output-dirr; did you mean"],
  ["-files none", "cannot read the file list none: no such file or directory"],
])("%s is refused", (line, error) => {
  expect(gnatprobe(line)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(`adapipe gnatprobe: ${error}`),
  });
});

test("a bad switch in the project says where it is", () => {
  const { stderr } = gnatprobe("-Pp", { "p.gpr": project('for Default_Switches ("Ada") use ("-z");') });
  expect(stderr).toContain("unknown option -z (in package probe of p.gpr)");
});

test("messages are text on standard error", () => {
  expect(gnatprobe("*.none")).toMatchObject({
    status: 1,
    stderr: "gnatprobe: error: no Ada source matches *.none [no-match]\n",
  });
});

test("help lists every switch, the ignored and refused ones too", () => {
  expect(gnatprobe("-help").stdout).toMatch(
    /-o, --output-dir DIR +Where[^]*-t +Ignored: [^]*--static +Refused: [^]*-cargs/,
  );
});
