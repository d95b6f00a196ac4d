// The files of examples/adoption, each driven as its users would.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { describe, expect, test } from "vitest";
import { MISTAKE, motorBody, project, TIDY, UNFORMATTED } from "./fixtures/workflows.ts";
import { need, ROOT, shell } from "./helpers/index.ts";

const example = (name) => join(ROOT, "examples/adoption", name);
const textOf = (name) => readFileSync(example(name), "utf8");

describe("the Makefile", () => {
  function withMakefile() {
    const where = project({ Makefile: textOf("Makefile") });
    const make = (words = "") => {
      const { status, stdout, stderr } = shell(`make -j4 ${words}`, where);
      const ran = Array.from(stdout.matchAll(/^(ada-pp \S+|ada-metric \S+|ada-analyze)/gm), ([command]) => command);
      return { status, stdout, stderr, ran: ran.sort() };
    };
    return { ...where, make };
  }

  test("repeats only what is stale, and fails until a finding is mended or accepted", (context) => {
    need(context, "make");
    const { make, edit, read, write, cwd } = withMakefile();
    write("src/spare.ads", "package Spare is\nend Spare;\n");
    expect(make("check metrics")).toMatchObject({ status: 0, ran: { length: 9 } });
    expect(make("check metrics")).toMatchObject({ status: 0, ran: [] });

    edit(UNFORMATTED, MISTAKE);
    const failure = { status: 2, stdout: expect.stringMatching(/not-formatted[^]*Self_Assignments/) };
    expect(make()).toMatchObject({
      ...failure,
      ran: ["ada-analyze", "ada-metric src/motor.adb", "ada-pp src/motor.adb"],
    });
    expect(make()).toMatchObject({ ...failure, ran: [] });

    shell("adapipe ci --update-baseline", { cwd });
    rmSync(join(cwd, "src/spare.ads"));
    expect(make("check metrics")).toMatchObject({ status: 0, ran: ["ada-analyze"] });
    expect(read("obj/adapipe/metrics.csv")).toMatch(/^total,+3,17,/m);
    expect(make("'LIMITS=--max code_lines=1'")).toMatchObject({ status: 2, ran: { length: 7 } });
  });

  test("takes no tool's failure for a result", (context) => {
    need(context, "make");
    const { make, has } = withMakefile();
    expect(make("LIMITS=--mux obj/adapipe/files/src/main.adb.metric").status).toBe(2);
    expect(has("obj/adapipe/files/src/main.adb.metric")).toBe(false);
    expect(make("PROJECT=other.gpr").stderr).toContain("cannot list the sources of other.gpr");
  });
});

test("the hook judges the staged text, and only its changed lines must be formatted", (context) => {
  need(context, "git");
  const { cwd, edit, write } = project({ "src/motor.adb": motorBody(UNFORMATTED) });
  const git = (line) => shell(line.replaceAll("git ", "git -c user.name=t -c user.email=t@example.com "), { cwd });
  git("git init -q && git add . && git commit -qm Old");
  cpSync(example("pre-commit"), join(cwd, ".git/hooks/pre-commit"));

  edit(UNFORMATTED, MISTAKE);
  write("src/é b.ads", "package  B is\nend B;\n");
  git("git add .");
  edit(UNFORMATTED, "Speed := 2;");
  const refused = git("git commit -qm New");
  expect(refused.stderr).toMatch(/src\/é b.ads:1:9: .*not-formatted[^]*src\/motor.adb:5:7: .*Self_Assignments/);
  expect(refused.status).toBe(1);

  git("git rm -qf 'src/é b.ads' && git add .");
  edit(MISTAKE, "Speed:=3;");
  expect(git("git commit -qm New")).toMatchObject({ status: 0, stderr: "" });
  expect(git("git commit -qm Empty --allow-empty").status).toBe(0);
});

describe("CI jobs", () => {
  /** test/install covers the line that installs. */
  function runJob(commands) {
    const where = project({ "src/motor.adb": motorBody(MISTAKE) });
    expect(commands[0]).toBe('npm install --global "$ADAPIPE"');
    return { ...where, results: commands.slice(1).map((command) => shell(command, where)) };
  }

  test("GitHub's fails with an annotation, and has a SARIF file to upload", () => {
    const { steps } = load(textOf("github.yml")).jobs.check;
    const { results, read } = runJob(steps.flatMap((step) => step.run ?? []));
    expect(results).toMatchObject([
      { status: 1, stdout: expect.stringMatching(/^::warning .*src\/motor.adb,line=4/m) },
    ]);
    expect(read(steps.at(-1).with.sarif_file)).toContain("Self_Assignments");
  });

  test("GitLab's fails, and has both reports", () => {
    const { script, after_script: after, artifacts } = load(textOf("gitlab.yml")).ada;
    const { results, read } = runJob([...script, ...after]);
    expect(results.map(({ status }) => status)).toEqual([1, 0]);
    expect(read(artifacts.reports.junit)).toContain("<failure");
    expect(JSON.parse(read(artifacts.reports.codequality))).toContainEqual(
      expect.objectContaining({ check_name: "Self_Assignments" }),
    );
  });
});

describe("editors", () => {
  const BROKEN = "package  Broken is\n   X : Integer\nend Broken;\n";
  const latin1 = (text) => Buffer.from(`--  é\n${text}`.replaceAll("\n", "\r\n"), "latin1");
  const FILES = { "src/motor.adb": latin1(motorBody(`${MISTAKE}\n\n`, UNFORMATTED)), "a b.ads": BROKEN };

  function expectFormatted({ cwd, read }) {
    expect(readFileSync(join(cwd, "src/motor.adb"))).toEqual(latin1(motorBody(`${MISTAKE}\n`, "Speed := 1;")));
    expect(read("a b.ads")).toBe(BROKEN);
  }

  test("Vim formats a buffer unless it is broken, and goes to a finding", (context) => {
    need(context, "vim");
    const source = `source ${example("editors/ada.vim").replaceAll(" ", "\\ ")}`;
    const script = [
      "set encoding=utf-8 fileencodings=utf-8,latin1 fileformats=unix,dos",
      ...["edit a\\ b.ads", source, "AdaFormat", "write"],
      ...["edit src/motor.adb", source, "AdaFormat", "write", "silent make"],
      "call writefile([expand('%') . ':' . line('.') . ':' . col('.') . ':' . getqflist()[0].type], 'place')",
      "quit",
    ];
    const where = project({ ...FILES, "script.vim": script.join("\n") });
    shell("vim -N -u NONE -i NONE -es -S script.vim", where);
    expectFormatted(where);
    expect(where.read("place")).toBe("src/motor.adb:5:7:w\n");
  });

  test("Emacs does the same", (context) => {
    need(context, "emacs");
    const script = `(setq make-backup-files nil)
      (find-file "a b.ads") (adapipe-format) (save-buffer)
      (find-file "src/motor.adb") (adapipe-format) (save-buffer)
      (let ((process (get-buffer-process (adapipe-lint))))
        (while (accept-process-output process)))
      (next-error)
      (with-current-buffer "motor.adb" (princ (format "%d:%d" (line-number-at-pos) (1+ (current-column)))))`;
    const where = project({ ...FILES, "script.el": script, "adapipe.el": textOf("editors/adapipe.el") });
    const { stdout } = shell("emacs -Q --batch -l adapipe.el -l script.el", { ...where, env: { HOME: where.cwd } });
    expectFormatted(where);
    expect(stdout).toBe("5:7");
  });

  test("VS Code's tasks format a file, and give lines that their matcher reads", () => {
    const { cwd, edit, read } = project();
    const [format, lint] = JSON.parse(textOf("editors/tasks.json")).tasks;
    const start = ({ command, args }) =>
      shell([command, ...args].join(" "), { cwd, env: { file: `${cwd}/src/motor.adb` } });
    edit(UNFORMATTED);
    start(format);
    expect(read("src/motor.adb")).toBe(TIDY["src/motor.adb"]);
    edit(MISTAKE);
    const { regexp, ...groups } = lint.problemMatcher.pattern;
    const match = new RegExp(regexp).exec(start(lint).stdout.split("\n")[0]);
    expect(Object.fromEntries(Object.entries(groups).map(([name, index]) => [name, match[index]]))).toEqual({
      ...{ file: "src/motor.adb", line: "4", column: "7", severity: "warning" },
      ...{ message: "Speed is assigned to itself", code: "Self_Assignments" },
    });
  });
});
