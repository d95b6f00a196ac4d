import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  deadLinks,
  DIVISION,
  filesIn,
  linesOf,
  ndjson,
  pagesIn,
  plain,
  PLANT,
  read,
  shardOf,
} from "./fixtures/html/site.ts";
import { folder, run, shell } from "./helpers/index.ts";

const html = (cwd, args, input = "") => run("ada-html", args, { cwd, input });
const SOURCES = ["main.adb.html", "motor.adb.html", "motor.ads.html"];

describe("what it is given", () => {
  test.each([": | adapipe report", "ada-metric --bogus | ada-html", "ada-metric -Pnone | ada-html"])(
    "%s keeps the site that is there",
    (line) => {
      const cwd = folder(PLANT);
      const site = join(cwd, "html");
      html(cwd, ["-Pplant"]);
      const before = filesIn(site);
      expect(shell(line, { cwd }).of("message")).toContainEqual(expect.objectContaining({ id: "site-kept" }));
      expect(filesIn(site)).toEqual(before);
    },
  );

  test("a project alone gives highlighted sources, units with their comments, and the picture", () => {
    const cwd = folder(PLANT);
    const site = join(cwd, "html");
    expect(html(cwd, ["-Pplant"])).toMatchObject({
      status: 0,
      records: [{ type: "change", file: "html/index.html", action: "created" }],
    });
    expect(pagesIn(site)).toEqual(["index.html", "messages.html", "units.html", ...SOURCES].sort());
    expect(linesOf(read(site, "motor.ads.html")).slice(3, 5)).toEqual([
      '   <b>type</b> Rate <b>is</b> <b>range</b> <span class="n">0</span> .. <span class="n">100</span>;',
      "   <i>--  Turns a second</i>",
    ]);
    expect(read(site, "units.html")).toContain('<span class="gist">Drives the motor.</span>');
    expect(read(site, "index.html")).toMatch(/<title>Overview · Plant<\/title>.*class="arrow body"/s);
    expect(deadLinks(site)).toEqual([]);
  });

  test("references link each name to its declaration, and list its uses there, even without source records", () => {
    const cwd = folder(PLANT);
    const site = join(cwd, "out");
    expect(shell("ada-xref -Pplant | ada-html -o out", { cwd })).toMatchObject({
      status: 0,
      records: [{ type: "change" }],
    });
    expect(linesOf(read(site, "motor.adb.html"))[5]).toBe(
      '         <a id="6:10" href="motor.ads.html#7:4">Speed</a> := <a id="6:19" href="motor.ads.html#10:19">To</a> / ' +
        '<a id="6:24" href="#3:7">Old</a>;',
    );
    expect(shardOf(site, "motor.ads.names").find(({ place }) => place === "7:4")).toMatchObject({
      qualifiedName: "Motor.Speed",
      signature: "Speed : Rate",
      comment: "What the motor was last told",
      uses: [0, 5, 21, 0, 1, 3, 30, 0, 1, 6, 10, 1],
    });
    expect(shardOf(site, "outside-0")).toEqual([{ place: "", qualifiedName: "Integer", uses: [0, 3, 12, 0] }]);
    expect(deadLinks(site)).toEqual([]);
  });

  test("--resolve gives the pages that ada-xref's records give", () => {
    const cwd = folder(PLANT);
    shell("ada-xref -Pplant --pass | ada-html -o piped && ada-html -Pplant --resolve -o own", { cwd });
    for (const page of SOURCES) expect(read(cwd, "own", page)).toBe(read(cwd, "piped", page));
    expect(shardOf(join(cwd, "own"), "initial-S")).toEqual(shardOf(join(cwd, "piped"), "initial-S"));
  });

  test("neither the order of the records, nor repeats, nor threads change the site", () => {
    const cwd = folder(PLANT);
    const { stdout } = shell("ada-metric -Pplant --pass --scope unit,file | ada-xref --pass", { cwd });
    const lines = [...stdout.trimEnd().split("\n"), JSON.stringify(DIVISION)];
    html(cwd, ["-o", "a", "-j1"], lines.join("\n"));
    html(cwd, ["-o", "b", "-j2"], [...lines.toReversed(), ...lines].join("\r\n"));
    expect(filesIn(cwd, "b")).toEqual(filesIn(cwd, "a"));
  });

  test("ada-deps's records, where given, decide the dependencies", () => {
    const cwd = folder({ ...PLANT, "src/spare.ads": "with Motor, Lost;\npackage Spare is\nend Spare;\n" });
    shell('ada-deps -Pplant --pass | grep -v \'"from":"main"\' | ada-html', { cwd });
    expect(shardOf(join(cwd, "html"), "units")).toEqual([
      { name: "lost", isMissing: true, needs: [] },
      { name: "Main", file: 0, needs: [] },
      { name: "Motor", file: 2, needs: [] },
      {
        name: "Spare",
        file: 3,
        needs: [
          [0, "spec"],
          [2, "spec"],
        ],
      },
    ]);
  });

  test("a large project's picture has a box for each root unit", () => {
    const children = Array.from({ length: 45 }, (_, at) => {
      const root = "abc"[at % 3];
      return [`${root}-u${at}.ads`, `with Base;\npackage ${root}.U${at} is\nend;\n`];
    });
    const cwd = folder({ ...Object.fromEntries(children), "base.ads": "package Base is\nend;\n" });
    html(cwd, ["."]);
    const boxes = Array.from(read(cwd, "html/index.html").matchAll(/<a class="box.*?<\/a>/g), ([box]) => plain(box));
    expect(boxes).toEqual(["a.* (15)", "b.* (15)", "Base", "c.* (15)"]);
  });

  test("a message is passed on, and stands under its line with its chain, rank and review", () => {
    const cwd = folder(PLANT);
    expect(html(cwd, ["plant.gpr", "-"], ndjson(DIVISION))).toMatchObject({ status: 0, records: [DIVISION, {}] });
    const [, line, note] = /<div id="6" class="warning">(.*)\n<\/div>(.*?)<div id="7"/.exec(
      read(cwd, "html/motor.adb.html"),
    );
    expect(line).toContain("<u>Old</u>");
    expect(note).toContain('<li>called here <a class="place" href="main.adb.html#5">src/main.adb:5:10</a></li>');
    expect(plain(note)).toMatch(/Old may be 0.*rank high.*CWE-369.*bug.*Reviewed by Kim: seen on the bench/);
  });

  test("a catalog record adds its remedy to the messages of its kind", () => {
    const cwd = folder(PLANT);
    html(
      cwd,
      [],
      ndjson(DIVISION, { type: "catalog", tool: DIVISION.tool, id: DIVISION.id, remedy: "Test it first." }),
    );
    expect(read(cwd, "html/motor.adb.html")).toContain('<p class="remark">Test it first.</p>');
  });

  test("dismissed, suppressed and removed messages are not open, and a removed one is not in the margin", () => {
    const cwd = folder(PLANT);
    const others = [{ review: { status: "intentional" } }, { suppression: {} }, { history: "removed" }];
    html(cwd, [], ndjson(DIVISION, ...others.map((fields, at) => ({ ...DIVISION, ...fields, text: `other ${at}` }))));
    expect(shardOf(join(cwd, "html"), "messages-0").map(({ isOpen }) => isOpen)).toEqual([true, false, false, false]);
    expect(read(cwd, "html/motor.adb.html").match(/(?<="text">)other \d/g)).toEqual(["other 0", "other 1"]);
    expect(read(cwd, "html/index.html")).toContain("<strong>1</strong> open message");
  });

  test("a message brings an Ada or project file into the site, but no other, and none that is excluded", () => {
    const cwd = folder({ ...PLANT, "notes.txt": "private" });
    const files = ["notes.txt", "plant.gpr", "gone.adb", "src/main.adb", "src/motor.ads"];
    const result = html(
      cwd,
      ["--exclude", "main.adb"],
      ndjson(...files.map((file) => ({ ...DIVISION, file, line: 99 }))),
    );
    expect(result.status).toBe(0);
    expect(shardOf(join(cwd, "html"), "site").files.map(({ name }) => name)).toEqual(["plant.gpr", "src/motor.ads"]);
    expect(shardOf(join(cwd, "html"), "messages-0")).toHaveLength(5);
    expect(read(cwd, "html/plant.gpr.html")).toContain('<span class="text">Old may be 0');
  });

  test("as text it prints each error once, and leaves the findings to the site", () => {
    const error = { type: "message", id: "syntax-error", severity: "error", text: "missing end" };
    const input = ndjson(DIVISION, { ...error, tool: "ada-metric" }, { ...error, tool: "ada-xref" });
    expect(html(folder(PLANT), ["--format=text"], input)).toMatchObject({
      status: 1,
      stdout: "ada-metric: error: missing end [syntax-error]\nOpen html/index.html for the site and its 2 messages\n",
    });
  });

  test("a pipe that is not read gets a note", () => {
    expect(shell("echo | ada-html -Pplant", { cwd: folder(PLANT) }).stderr).toContain("the pipe is not read");
  });
});

describe("bad input", () => {
  test("a syntax error is said once, and a file that cannot be read has a page that says so", () => {
    const cwd = folder({ "a.adb": "procedure A is\nbegin\n   null\nend A;\n" });
    const result = shell("ada-metric a.adb gone.adb --pass | ada-html", { cwd });
    expect(result.status).toBe(1);
    expect(result.of("message").map(({ tool, id }) => `${tool} ${id}`)).toEqual([
      "ada-metric syntax-error",
      "ada-metric unreadable-file",
    ]);
    expect(read(cwd, "html/a.adb.html").match(/class="note error"/g)).toHaveLength(1);
    expect(read(cwd, "html/gone.adb.html")).toContain("cannot read the file");
    expect(html(cwd, ["a.adb"]).of("message")).toMatchObject([{ tool: "ada-html", id: "syntax-error", line: 3 }]);
    expect(read(cwd, "html/a.adb.html")).toContain('class="note error"');
  });

  test("records of an older text give a warning, and no link on the wrong name", () => {
    const cwd = folder(PLANT);
    const { stdout } = run("ada-xref", ["-Pplant"], { cwd });
    fs.writeFileSync(join(cwd, "src/main.adb"), PLANT["src/main.adb"].replace("Motor.Set", "Other.Set"));
    expect(html(cwd, [], stdout).of("message")).toMatchObject([{ id: "stale-records", file: "src/main.adb" }]);
    const page = read(cwd, "html/main.adb.html");
    expect(linesOf(page)[4]).toMatch(/^ {3}Other\.<a /);
    expect(page).toContain("another version of this file");
  });

  test("damaged records are counted, and several totals are not passed off as one", () => {
    const cwd = folder(PLANT);
    const total = { type: "metric", scope: "total", metrics: { code_lines: 7 } };
    const ref = { type: "ref", file: "src/main.adb", line: '1"><b', column: 1, name: "X" };
    const message = { type: "message", text: 7, related: [null, 3], cwe: {}, review: [] };
    const result = html(cwd, ["--format=text"], ndjson(ref, { type: "ref" }, total, total, message));
    expect(result.status).toBe(1);
    expect(result.stdout).toMatch(/2 "ref" records cannot be used.*unmerged-totals.*Open html\/index.html/s);
    expect(read(cwd, "html/index.html")).not.toContain("lines of code");
  });

  test("every encoding and line end gives the same page", () => {
    const text = "package Caf\u00e9 is\n\t\u00c9 : Integer; --  \u00fc\n   F : Integer := \u00c9;\nend Caf\u00e9;\n";
    const forms = [
      text,
      `\ufeff${text.replaceAll("\n", "\r\n")}\x1a`,
      Buffer.from(text.replaceAll("\n", "\r"), "latin1"),
      Buffer.from(`\ufeff${text}`, "utf16le"),
    ];
    const [first, ...others] = forms.map((form) => {
      const cwd = folder({ "a.ads": form });
      expect(html(cwd, ["a.ads", "--resolve"]).of("message")).toEqual([]);
      return linesOf(read(cwd, "html/a.ads.html"));
    });
    expect(first.map(plain).join("\n")).toBe(text.trimEnd());
    expect(first[2]).toContain('<a id="3:19" href="#2:2">\u00c9</a>');
    for (const other of others) expect(other).toEqual(first);
  });

  test("files whose names are alike, or like those of the site's own pages, each get a page", () => {
    const names = ["a/p.ads", "b/p.ads", "b/P.ADS", "index", "\u00e9.ads", "\u00e8.ads", ".ads"];
    const cwd = folder(Object.fromEntries(names.map((name, at) => [name, `package P${at} is\nend;\n`])));
    expect(html(cwd, names).status).toBe(0);
    const { files } = shardOf(join(cwd, "html"), "site");
    expect(new Set(files.map(({ page }) => page.toLowerCase())).size).toBe(names.length);
    for (const { name, page } of files)
      expect(linesOf(read(cwd, "html", page))[0]).toContain(`P${names.indexOf(name)}`);
  });
});

describe("the folder", () => {
  test("a rerun removes its own stale files, and none that a person has made, copied or edited", () => {
    const cwd = folder({ ...PLANT, "html/notes.html": "mine", "html/data/mine.js": "mine" });
    const site = join(cwd, "html");
    html(cwd, ["src", "--resolve"]);
    fs.copyFileSync(join(site, "main.adb.html"), join(site, "copy.html"));
    fs.writeFileSync(join(site, "motor.adb.html"), read(site, "motor.adb.html").replace("Old", "New"));
    expect(html(cwd, ["src/motor.ads"])).toMatchObject({ status: 0, records: [{ action: "updated" }] });
    expect(pagesIn(site).join(" ")).toBe(
      "copy.html index.html messages.html motor.adb.html motor.ads.html notes.html units.html",
    );
    expect(pagesIn(site, "data").join(" ")).toBe(
      "metrics-files.js metrics-units.js mine.js script.js site.js styles.css units.js",
    );
  });

  test("a rerun that changes nothing touches only the front page, for make", () => {
    const cwd = folder(PLANT);
    html(cwd, ["src"]);
    for (const page of ["index.html", "main.adb.html"]) fs.utimesSync(join(cwd, "html", page), 1, 1);
    expect(html(cwd, ["src"]).records).toMatchObject([{ action: "unchanged" }]);
    expect(fs.statSync(join(cwd, "html/main.adb.html")).mtimeMs).toBe(1000);
    expect(fs.statSync(join(cwd, "html/index.html")).mtimeMs).toBeGreaterThan(1000);
  });

  test("someone else's front page stops it before it writes anything", () => {
    const cwd = folder({ ...PLANT, "html/index.html": "mine" });
    expect(html(cwd, ["src"])).toMatchObject({ status: 2, records: [{ id: "foreign-file", file: "html/index.html" }] });
    expect(filesIn(cwd, "html")).toEqual({ "index.html": "mine" });
  });

  test("a file or a link in the place of a page stays, and is an error", () => {
    const cwd = folder({ ...PLANT, "html/main.adb.html": "mine" });
    fs.symlinkSync("../elsewhere", join(cwd, "html/units.html"));
    const result = html(cwd, ["src"]);
    expect(result.status).toBe(1);
    expect(result.of("message").map(({ file }) => file)).toEqual(["html/main.adb.html", "html/units.html"]);
    expect([read(cwd, "html/main.adb.html"), fs.existsSync(join(cwd, "elsewhere"))]).toEqual(["mine", false]);
  });

  test("a folder that cannot be made ends the run with one message", () => {
    const result = html(folder(PLANT), ["src", "-o", "plant.gpr/site"]);
    expect(result).toMatchObject({
      status: 2,
      records: [{ text: expect.stringContaining("cannot write plant.gpr/site/") }],
    });
  });
});
