// The site in Chromium, opened from its folder.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { DIVISION, ndjson, PLANT } from "./fixtures/html/site.ts";
import { folder, need, shell } from "./helpers/index.ts";

const PATIENCE = { timeout: 20_000, interval: 25 };
let launch;

afterAll(async () => (await launch)?.close());

/** Makes a site and opens a page of it. The test fails if a page has an error, or asks for anything outside the folder. */
async function open(context, start, files = PLANT, records = [DIVISION], args = "") {
  need(context, "chromium");
  const cwd = folder(files);
  const line = `{ ada-metric . --pass | ada-xref --pass; cat; } | ada-html ${args}`;
  expect(shell(line, { cwd, input: ndjson(...records) }).stderr).toBe("");
  const executablePath = shell("command -v chromium").stdout.trim();
  // Chromium's sandbox does not start as root, which is how CI runs.
  launch ??= puppeteer.launch({ executablePath, pipe: true, args: process.getuid?.() === 0 ? ["--no-sandbox"] : [] });
  const page = await (await launch).newPage();
  const root = `${pathToFileURL(join(cwd, "html")).href}/`;
  const problems = [];
  page.on(
    "request",
    (request) => /^data:/.test(request.url()) || request.url().startsWith(root) || problems.push(request.url()),
  );
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (entry) => problems.push(entry.text()));
  onTestFinished(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });
  await page.setViewport({ width: 1400, height: 800 });
  await page.goto(root + start);
  const texts = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent.trim()));
  return {
    page,
    cwd,
    problems,
    go: (path) => page.goto(root + path),
    see: (selector) => expect.poll(() => texts(selector), PATIENCE),
    address: () => expect.poll(() => page.url().slice(root.length), PATIENCE),
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}

test("a name leads to its declaration and its uses, and Back returns", async (context) => {
  const { page, see, address } = await open(context, "main.adb.html");
  await page.hover('[id="5:21"]');
  await see("#tooltip:not([hidden]) :is(p, h2)").toEqual([
    "variable",
    "Motor.Speed",
    "Speed : Rate",
    "What the motor was last told",
  ]);
  await page.click('[id="5:21"]');
  await address().toBe("motor.ads.html#7:4");
  await see(".use").toEqual([
    "5 Motor.Set (Motor.Speed);",
    "3 Old : constant Rate := Speed;",
    "6 Speed := To / Old; write",
  ]);
  await page.select("#entity select", "write");
  await see("#uses p, .use code").toEqual(["Motor.Set", "Speed := To / Old;"]);
  await page.click(".use");
  await address().toBe("motor.adb.html#6:10");
  await see(".use.current code").toEqual(["Speed := To / Old;"]);
  await see("#code .chosen").toEqual(["Speed", "Speed"]);
  await page.click('[id="6:24"]');
  await see("#entity h2").toEqual(["Motor.Set.Old"]);
  await page.goBack();
  await see("#entity h2").toEqual(["Motor.Speed"]);
});

test("a name from outside the site lists its uses where it stands", async (context) => {
  const { page, see } = await open(context, "main.adb.html");
  await page.click('[id="3:12"]');
  await see("#entity :is(h2, dd, code)").toEqual(["Integer", "by the language", "Count : Integer := 1;"]);
});

test("the keyboard alone searches, walks a source and switches the theme", async (context) => {
  const { page, see, address, press } = await open(context, "index.html");
  await press("/", ..."s");
  await see("#results a > :first-child").toEqual(expect.arrayContaining(["Motor.Set", "Motor.Speed", "src/main.adb"]));
  await press("ArrowDown", "Enter");
  await address().toBe("motor.ads.html#7:4");
  await see("#parts a").toEqual(["spec", "body"]);
  await press("o");
  await see("#parts [aria-current]").toEqual(["body"]);
  await press("n");
  await see(":focus .text").toEqual(["Old may be 0"]);
  await press("k", "Tab", "u");
  await see("#entity:focus h2").toEqual(["Motor.Set.To"]);
  await press("Escape");
  await see("#code :focus, #entity:not([hidden])").toEqual(["To"]);
  await press("u", "]");
  await see("#code .chosen").toEqual(["To", "To", "To"]);
  await press("/", ..."main.adb:5", "Enter");
  await address().toBe("main.adb.html#5");
  await see("#keys").toEqual(["?"]);

  const ground = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await ground();
  await press("t");
  const dark = await ground();
  expect(dark).not.toBe(light);
  await page.reload();
  expect(await ground()).toBe(dark);
  await press("t");
  await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
  expect(await ground()).toBe(dark);
  await press("?");
  await see("dialog[open] dd").toContain("Next and previous message");
});

test("a long source opens at its line, which stays in place under the header while one searches", async (context) => {
  const body = Array.from({ length: 900 }, (_, at) => `   V${at} : Integer;\n`).join("");
  const { page, see, press } = await open(
    context,
    "p.ads.html#700:4",
    { "p.ads": `package P is\n${body}end P;\n` },
    [],
  );
  const top = () => page.$eval('[id="700"]', (line) => line.getBoundingClientRect().top);
  await see("#entity h2").toEqual(["P.V698"]);
  const before = await top();
  expect(before).toBeGreaterThan(100);
  expect(before).toBeLessThan(400);
  await press("/", ..."v899");
  await see("#results a > :first-child").toEqual(["P.V899"]);
  await press("Escape");
  await page.click('[id="705:4"]');
  await see("#entity h2").toEqual(["P.V703"]);
  expect(await top()).toBe(before);
});

test("the front page sorts metrics, draws the treemap and lists a unit's neighbours", async (context) => {
  const { page, see, address, press } = await open(context, "index.html");
  await see("tbody tr:first-child > :is(th, :nth-child(2))").toEqual(["Motor.Set procedure body", "3"]);
  await page.click('thead [value="-1"]');
  await see("tbody a").toEqual(["Main", "Motor", "Motor", "Motor.Set"]);
  await press("Enter");
  await see("tbody a").toEqual(["Motor.Set", "Motor", "Motor", "Main"]);
  await page.select("[name=scope]", "files");
  await page.type("#metrics-controls [name=filter]", "adb");
  await see("tbody a").toEqual(["src/motor.adb", "src/main.adb"]);

  await page.click("a.box.package");
  await see("#neighbours :is(h3, li, p)").toEqual(["Needed by 1", "Main in the body", "Motor", "Needs 0"]);

  await see(".tiles a span").toEqual(["motor.adb", "main.adb", "motor.ads"]);
  const areas = await page.$$eval(".tiles a", (tiles) => tiles.map((tile) => tile.offsetWidth * tile.offsetHeight));
  expect(areas[0] / areas[2]).toBeCloseTo(9 / 5, 1);
  await page.focus(".tiles a");
  await press("ArrowRight", "Enter");
  await address().toBe("main.adb.html");
});

test("the lists of units, names and messages show comments, and can be narrowed", async (context) => {
  const many = Array.from({ length: 6000 }, (_, at) => ({ ...DIVISION, id: "noise", text: `item ${at}`, file: null }));
  const { page, see, go } = await open(context, "units.html", PLANT, [DIVISION, ...many]);
  await page.type("[name=filter]", "drives");
  await see(".unit:not([hidden]) strong").toEqual(["Motor"]);
  await page.click(".unit:not([hidden]) summary");
  await see(".entities > :first-child :is(a, p)").toEqual(["Rate", "type Rate is range 0 .. 100", "Turns a second"]);
  await see(".entities a").toEqual(["Rate", "Speed", "Set"]);

  await go("names.html#S");
  await see(".names :is(a, .gist)").toEqual([
    "Set",
    "Changes the speed at once",
    "Speed",
    "What the motor was last told",
  ]);
  await page.click('[href="#all"]');
  await page.click("[name=locals]");
  await see(".names a").toEqual(["Count", "Main", "Motor", "Old", "Rate", "Set", "Speed", "To"]);

  await go("messages.html");
  await see("output").toEqual(["6,001 of 6,001"]);
  await see(".note").toHaveLength(100);
  await page.type("[name=filter]", "5999");
  await page.reload();
  await see(".note .text").toEqual(["item 5999"]);
  await go("index.html");
  await page.click('.bar[href$="divide-by-zero"]');
  await see(".note .text").toEqual(["Old may be 0"]);
});

test("markup in comments, strings, file names, messages and the title stays text on every page", async (context) => {
  const text = `</script><img src=x onerror=alert(1)><!-- "'&amp; \${1}`;
  const file = `<img src=x>"'&#? %41\\/<img src=y>.ads`;
  const source = `--  ${text}\npackage P is\n   S : String := "<img src=x>";\n   --  ${text}\u202e\x1b\n   T : String := S & "<img src=x>";\nend P;\n`;
  const files = { [file]: source, "q.ads": "with P;\npackage Q is\nend Q;\n" };
  const place = { file, line: 3, column: 4 };
  const records = [
    {
      ...DIVISION,
      ...place,
      text,
      id: text,
      tool: text,
      rank: text,
      related: [{ text, ...place }],
      review: { status: text },
    },
    { type: "metric", scope: "unit", ...place, name: text, kind: text, metrics: { [text]: 1, constructor: 2 } },
    { type: "dependency", ...place, from: "q", to: text, kind: "with" },
  ];
  const { page, see, go, press } = await open(context, "index.html", files, records, "--title '<img src=x>'");
  const isClean = () => see("img, script:not([src])").toEqual([]);
  await page.waitForSelector("[name=all]");
  await page.click("[name=all]");
  await see("thead button").toEqual(expect.arrayContaining([text, "constructor"]));
  await see("tbody a, .bar span").toContain(text);
  await see("[name=unit] option").toContain(text);
  await see(".tiles span").toContain("<img src=y>.ads");
  await isClean();
  await go("messages.html");
  await see(".note :is(.text, p > .place)").toEqual([text, `${file}:3:4`]);
  await isClean();
  for (const list of ["units.html", "names.html"]) {
    await go(list);
    await see(".gist").toContain(text);
    await isClean();
  }
  await press("/", ..."img");
  await see("#results a > :first-child").toEqual([file]);
  await isClean();
  await press("Enter");
  await see("h1").toEqual([file]);
  await page.click('[id="3:4"]');
  await see("#entity .comment, .use code").toEqual([`${text}\\u202e\\x1b`, 'T : String := S & "<img src=x>";']);
  await see("#code i").toEqual([`--  ${text}`, `--  ${text}\\u202e\\x1b`]);
  await isClean();
  expect(await page.title()).toBe(`${file} · <img src=x>`);
});

test("a page whose data is missing says so", async (context) => {
  const { go, see, cwd, problems } = await open(context, "units.html");
  rmSync(join(cwd, "html/data/messages-0.js"));
  await go("messages.html");
  await see(".trouble").toEqual(["This page is incomplete: data/messages-0.js is missing or damaged."]);
  problems.length = 0;
});
