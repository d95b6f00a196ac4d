import { join } from "node:path";
import { expect, test } from "vitest";
import { deadLinks, linesOf, pagesIn, PLANT, read, shardOf } from "./fixtures/html/site.ts";
import { folder, run } from "./helpers/index.ts";

const gnathtml = (cwd, line) => run("adapipe", ["gnathtml", ...line.split(" ")], { cwd });
const sourcePages = (...path) => pagesIn(...path).filter((name) => name.includes("__"));
const ALL = ["main__adb.htm", "motor__adb.htm", "motor__ads.htm"];

test("it writes html/NAME.htm and an index of names, links global entities, and numbers no line", () => {
  const cwd = folder(PLANT);
  const site = join(cwd, "html");
  expect(gnathtml(cwd, "src/motor.ads src/motor.adb")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(sourcePages(site)).toEqual(ALL.slice(1));
  expect(read(site, "index.htm")).toContain('data-view="names"');
  expect(shardOf(site, "initial-S").map(([name]) => name)).toEqual(["Motor.Set", "Motor.Speed"]);
  const page = read(site, "motor__adb.htm");
  expect(linesOf(page)[5]).toBe('         <a id="6:10" href="motor__ads.htm#7:4">Speed</a> := To / Old;');
  expect(page.match(/class="bare"/g)).toHaveLength(9);
  expect(deadLinks(site)).toEqual([]);
});

test("-f links local entities, -l numbers lines, and -o and -ext name the pages", () => {
  const cwd = folder(PLANT);
  expect(gnathtml(cwd, "-f -l4 -o doc -ext html -Isrc motor.adb").status).toBe(0);
  const page = read(cwd, "doc/motor__adb.html");
  expect(linesOf(page)[5]).toContain('<a id="6:24" href="#3:7">Old</a>');
  expect(page.match(/(?<=<div id=")\d+(?=">)/g)).toEqual(["4", "8"]);
  expect(read(cwd, "doc/index.html")).toContain('href="overview.html"');
});

test("-d adds the files that are needed, and -D those of the run-time library too", () => {
  const cwd = folder({
    ...PLANT,
    "src/top.ads": "with Ada.Tiny, Main;\npackage Top is\nend Top;\n",
    "rts/adainclude/ada.ads": "package Ada is\nend Ada;\n",
    "rts/adainclude/a-tiny.ads": "package Ada.Tiny is\nend Ada.Tiny;\n",
    "rts/adalib/empty": "",
  });
  expect(gnathtml(cwd, "-d --RTS=rts src/top.ads")).toMatchObject({ status: 0, stderr: "" });
  expect(sourcePages(cwd, "html")).toEqual([...ALL, "top__ads.htm"]);
  expect(gnathtml(cwd, "-D --RTS=rts src/top.ads")).toMatchObject({ status: 0, stderr: "" });
  expect(sourcePages(cwd, "html")).toEqual(["a-tiny__ads.htm", "ada__ads.htm", ...ALL, "top__ads.htm"]);
});

test.each([
  ["-p plant.gpr", ALL],
  ["-p plant.gpr -d main.adb", ALL],
  ["-p emacs/plant.adp -d main.adb", ALL],
  ["-t list", ["main__adb.htm", "motor__ads.htm"]],
])("%s finds its sources", (line, pages) => {
  const cwd = folder({
    ...PLANT,
    "emacs/plant.adp": "main=main\r\nsrc_dir=../src\r\n",
    list: "src/main.adb\nsrc/motor.ads\n",
  });
  expect(gnathtml(cwd, line)).toMatchObject({ status: 0, stderr: "" });
  expect(sourcePages(cwd, "html")).toEqual(pages);
});

test("-83 highlights only Ada 83's words, and -cc and -sc choose colours", () => {
  const cwd = folder({ "p.ads": "package P is\n   type T is tagged private;\nend P;\n" });
  gnathtml(cwd, "-83 -cc navy -sc 00ff00 p.ads");
  expect(linesOf(read(cwd, "html/p__ads.htm"))[1]).toContain("<b>is</b> tagged <b>private</b>");
  expect(read(cwd, "html/data/styles.css")).toContain("#code i{color:navy}#code a[id].d{color:#00ff00}");
});

test.each([
  ["-cc red;} p.ads", "-cc needs a colour"],
  ["-ext ../x p.ads", "-ext needs an extension"],
  ["-l many p.ads", "-l needs a number"],
  ["-p none.gpr", 'project file "none.gpr" not found'],
  ["-f", "no input"],
])("%s is refused", (line, reason) => {
  const cwd = folder({ "p.ads": "package P is\nend P;\n" });
  expect(gnathtml(cwd, line)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
  expect(pagesIn(cwd)).toEqual(["p.ads"]);
});
