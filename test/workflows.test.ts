import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { MISTAKE, motorBody, project, TIDY, UNFORMATTED } from "./fixtures/workflows.ts";
import { atTerminal, environment, folder, need, run, script, shell } from "./helpers/index.ts";

const adapipe = (line, cwd, input = "") => run("adapipe", line.split(" "), { cwd, input });
const ids = (result) => result.of("message").flatMap(({ tool, id }) => (tool === "ada-analyze" ? [] : id));

describe("--show", () => {
  test.for(["fmt --diff", "lint --rule Maximum_Parameters:0 --preset=recommended", "ci -o 'o ut'", "find 'Sp*d'"])(
    "%s does in a shell what the workflow does",
    (words) => {
      const files = { "src/motor.adb": motorBody(UNFORMATTED, MISTAKE), "it's.ads": "package It is\nend It;\n" };
      const line = `adapipe ${words} -XMODE='a b' "it's.ads" -U src`;
      const [direct, copied] = [project(files), project(files)];
      const { status, stdout } = shell(line, direct);
      expect(stdout).toContain("motor.adb");
      expect(shell(`${line} --show > script && ls > listing && sh script`, copied)).toMatchObject({ status, stdout });
      expect(copied.read("listing")).not.toContain("o ut");
      if (words.startsWith("ci")) expect(copied.read("o ut/junit.xml")).toBe(direct.read("o ut/junit.xml"));
    },
  );

  test.for([
    ["a finding", { "src/motor.adb": motorBody(MISTAKE) }, 0],
    ["a syntax error", { "src/broken.ads": "package Broken is\n" }, 1],
  ])("ci --update-baseline ends as the workflow does on %s", ([, files, status]) => {
    expect(shell("adapipe ci --update-baseline --show > script; sh script", project(files)).status).toBe(status);
  });

  test("hands each option to the stage that it is for", () => {
    const { cwd } = project();
    expect(adapipe("run --show -Papp --mode=debug --board leon3 --arg=-x -j2 -cargs -O2", cwd).stdout).toBe(
      "{ ada-build -P app --mode debug -j 2 -cargs -O2 | ada-emu-run --board leon3 --arg=-x --input /dev/fd/3; } 3<&0\n",
    );
    expect(adapipe("fmt --show --changed --no-isolated -- -a.adb", cwd).stdout).toBe(
      "ada-pp ./-a.adb --write --changed=HEAD\n",
    );
  });
});

describe("input", () => {
  const first = (line, files = {}) => shell(`adapipe ${line} --show`, project(files)).stdout.split(" | ")[0];

  test("is the folder's project, or what is named or piped as a part of it", () => {
    expect(first("lint < /dev/null")).toMatch(/^ada-check -P app.gpr /);
    expect(first("lint")).toMatch(/^ada-check - -P app.gpr /);
    expect(first("lint src/main.adb")).toMatch(/^ada-check src\/main.adb -P app.gpr /);
    expect(first("lint other.gpr")).not.toContain("app.gpr");
    expect(first("ci")).toContain("\nada-pp -P app.gpr ");
    expect(shell("adapipe ci --show", { cwd: folder() }).stdout).toContain("\nada-pp . ");
  });

  test("is refused where it is in doubt", () => {
    const { cwd } = project({ "other.gpr": "project Other is\nend Other;\n" });
    expect(adapipe("ci", cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("several projects") });
    expect(adapipe("ci -", cwd)).toMatchObject({ status: 2, stderr: expect.stringContaining("is not read") });
  });

  test("keeps the project that its records name", () => {
    const rules = 'package Check is for Default_Switches ("Ada") use ("+RGOTO_Statements"); end Check;';
    const where = project({
      "lib/lib.gpr": `project Lib is ${rules} end Lib;`,
      "lib/jump.adb": "procedure Jump is\nbegin\n   goto Done;\n   <<Done>>\nend Jump;\n",
    });
    expect(ids(shell("ada-gpr-parse lib/lib.gpr | adapipe lint", where))).toEqual(["GOTO_Statements"]);
  });
});

test("fmt writes what it is given, and nothing under --check or for an empty list", () => {
  const { cwd, edit, read } = project();
  edit(UNFORMATTED);
  expect(adapipe("fmt --check -Papp", cwd)).toMatchObject({
    status: 1,
    stderr: "adapipe fmt: ada-pp failed with status 1\n",
  });
  expect(shell("adapipe fmt && adapipe fmt < /dev/null", { cwd }).status).toBe(0);
  expect(read("src/motor.adb")).toContain(UNFORMATTED);
  expect(adapipe("fmt", cwd, "src/motor.adb\n").status).toBe(0);
  expect(read("src/motor.adb")).toBe(TIDY["src/motor.adb"]);
});

test.for(["lint", "fmt --check", "find Speed", "report"])("%s says so if an empty pipe leaves it no input", (line) => {
  expect(adapipe(line, project().cwd).stderr).toContain("standard input is an empty pipe");
});

describe("lint", () => {
  test("fails on findings until a baseline accepts them, then on new ones, and forgets those that are gone", () => {
    const { cwd, edit, read } = project();
    edit(MISTAKE);
    const failed = adapipe("lint -Papp", cwd);
    expect([failed.status, ids(failed)]).toEqual([1, ["Self_Assignments"]]);
    expect(failed.stderr).toBe("adapipe lint: lint (ada-check, ada-analyze) failed\n");
    expect(adapipe("lint -Papp --update-baseline", cwd).status).toBe(0);
    expect(adapipe("lint", cwd, "src/motor.adb\n")).toMatchObject({ status: 0, stdout: "", stderr: "" });

    edit(MISTAKE, "return;", "Speed := 2;");
    const again = adapipe("lint -Papp", cwd);
    expect([again.status, ids(again)]).toEqual([1, ["Unreachable_Statements"]]);
    edit("Speed := 1;");
    adapipe("lint src/main.adb --update-baseline", cwd);
    expect(read("ada.baseline")).toContain("Self_Assignments");
    adapipe("lint -Papp --update-baseline", cwd);
    expect(read("ada.baseline")).not.toContain("Self_Assignments");
  });

  test.for([
    ["syntax-error", { "src/broken.ads": "package Broken is\n   X : Integer\nend Broken;\n" }],
    ["project-not-found", { "app.gpr": `with "gone";\n${TIDY["app.gpr"]}` }],
  ])("a baseline never accepts a %s, and says so", ([id, files]) => {
    const { cwd, edit, read } = project(files);
    edit(MISTAKE);
    const update = adapipe("lint -Papp --update-baseline --format text", cwd);
    expect(update).toMatchObject({ status: 1, stdout: expect.stringContaining("does not accept this error") });
    expect(read("ada.baseline")).toContain("Self_Assignments");
    expect(read("ada.baseline")).not.toContain(id);
    const later = adapipe("lint -Papp", cwd);
    expect([later.status, ids(later)]).toEqual([1, [id]]);
  });

  test("--diff shows fixes, and --fix applies them and judges the new text", () => {
    const { cwd, edit, read } = project();
    const lint = (words) =>
      adapipe(`lint -Papp --rule Redundant_Null_Statements --rule Self_Assignments ${words}`, cwd);
    edit("null;", MISTAKE);
    expect(lint("--diff").records).toMatchObject([{ file: "src/motor.adb", action: "would-change" }]);
    const fixed = lint("--fix --update-baseline");
    expect(fixed.stderr).toBe("ada-check: fixed 1 finding in 1 file\n");
    expect(read("src/motor.adb")).toBe(motorBody(MISTAKE));
    expect(fixed.records).toContainEqual(expect.objectContaining({ id: "Self_Assignments", line: 4 }));
    expect(lint("--fix")).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test("reports what ada-analyze finds", () => {
    const { cwd, edit } = project();
    edit("Speed := 0;", "Speed := 10 / Speed;");
    const result = adapipe("lint -Papp", cwd);
    expect(result.of("message")).toContainEqual(expect.objectContaining({ tool: "ada-analyze", line: 5 }));
    expect(result.status).toBe(1);
  });

  test("says a syntax error once, and takes no suppression in use for an unused one", () => {
    const { cwd, edit } = project({ "src/broken.ads": "package Broken is\n   X : Integer\nend Broken;\n" });
    edit(`${MISTAKE}  --  adapipe: ignore Self_Assignments: wanted`);
    expect(ids(adapipe("lint -Papp", cwd))).toEqual(["syntax-error"]);
  });

  test("passes on a machine without GNAT, and says what it could not see", () => {
    const main = 'with Ada.Text_IO;\nprocedure Main is\nbegin\n   Ada.Text_IO.Put_Line ("x");\nend Main;\n';
    const result = run("adapipe", ["lint", "-Papp"], { ...project({ "src/main.adb": main }), env: { PATH: "" } });
    expect(result.records).toContainEqual(expect.objectContaining({ id: "missing-unit", severity: "info" }));
    expect(result.status).toBe(0);
  });

  test("prints text at a terminal, and ends quietly when its reader does", (context) => {
    need(context, "script");
    const { cwd, edit } = project();
    edit(...Array(3000).fill(MISTAKE));
    expect(shell("adapipe lint -Papp --fail-on never | head -n 1 > /dev/null", { cwd })).toMatchObject({
      status: 0,
      stderr: "",
    });
    edit(MISTAKE);
    expect(atTerminal("adapipe lint", { cwd, env: { NO_COLOR: "1" } }).stdout).toMatch(/^src\/motor.adb:4:7: warning/m);
    edit("Speed := 1;");
    expect(atTerminal("adapipe lint", { cwd }).stdout).toContain("adapipe lint: passed");
  });
});

describe("ci", () => {
  const failures = ({ stderr }) => stderr.match(/ada-[a-z]+/g);

  test("passes a tidy project, with reports that say so", () => {
    const { cwd, read } = project();
    expect(adapipe("ci", cwd)).toMatchObject({ status: 0, stderr: "" });
    expect(JSON.parse(read("ada-ci/ada.sarif")).runs.flatMap(({ results }) => results)).toEqual([]);
    expect(read("ada-ci/junit.xml")).toContain('failures="0"');
  });

  test("runs every check, names those that fail, and has one baseline for all", () => {
    const { cwd, edit, read } = project();
    const ci = (more = "") => adapipe(`ci --max body:code_lines=4${more}`, cwd);
    edit(UNFORMATTED, MISTAKE);
    const result = ci();
    expect([result.status, failures(result)]).toEqual([1, ["ada-pp", "ada-check", "ada-analyze", "ada-metric"]]);
    for (const report of [result.stdout, read("ada-ci/ada.sarif"), read("ada-ci/junit.xml")]) {
      expect(report).toMatch(/^(?=[^]*not-formatted)(?=[^]*Self_Assignments)[^]*code_lines/);
    }
    expect(ci(" --update-baseline").status).toBe(0);
    expect(ci()).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(read("ada-ci/junit.xml")).not.toContain("<failure");
    expect(read("ada-ci/ada.sarif")).toContain('"unchanged"');

    const { status, stdout, stderr } = shell("printf 'package  A is\\nend A;\\n' > src/a.ads; adapipe ci", { cwd });
    expect([status, stderr]).toEqual([1, "adapipe ci: the format check (ada-pp) failed\n"]);
    expect(stdout).toMatch(/^src\/a.ads:1:9: [^]*\n1 style message/);
  });

  test("a stage that cannot run is named, and leaves no report of this run or the last", () => {
    const { cwd, has } = project();
    adapipe("ci", cwd);
    const { status, stdout, stderr } = adapipe("ci --rule Selff_Assignments", cwd);
    expect(stdout).toBe("");
    expect(stderr).toMatch(/Self_Assignments[^]*adapipe ci: error: ada-check failed with status 2/);
    expect([status, ...["ada.sarif", "junit.xml", "lint.ndjson"].map((name) => has(`ada-ci/${name}`))]).toEqual([
      ...[2, false, false, false],
    ]);
  });
});

test.for([
  ["adapipe ci -o", 2],
  ["ada-pp src -o", 1],
  ["ada-msg-fmt --update-baseline --baseline", 2],
])("%s fails where a folder exists and takes no other", ([line, status]) => {
  // A deleted folder that is still open is such a one.
  const result = shell(`mkdir gone; exec 3< gone; rmdir gone; timeout 20 ${line} /dev/fd/3/a/b 2>&1`, project());
  expect(result).toMatchObject({ status, stdout: expect.stringMatching(/cannot write.*no such file or directory/) });
});

test("report writes a site, and findings do not fail it", () => {
  const { cwd, edit, read } = project();
  edit(MISTAKE);
  const result = adapipe("report -Papp -o site --title Pump", cwd);
  expect([result.status, result.of("change")]).toMatchObject([0, [{ file: "site/index.html" }]]);
  expect(read("site/index.html")).toContain("Pump");
  expect(shell("grep -rq 'assigned to itself' site", { cwd }).status).toBe(0);
});

test("find takes a name or a place", () => {
  const { cwd } = project();
  for (const wanted of ["motor.speed", "src/motor.ads:2:4"]) {
    expect(adapipe(`find ${wanted} -Papp`, cwd).of("ref")).toMatchObject([{ file: "src/motor.adb", kind: "write" }]);
  }
  expect([adapipe("find", cwd).status, adapipe("find motor.ads:2", cwd).status]).toEqual([2, 2]);
});

test("run gives the program its input and ends with its status, and names a build that fails", (context) => {
  need(context, "gprbuild", "script");
  const { cwd, edit } = project({
    "src/main.adb": `with Ada.Command_Line, Ada.Text_IO, Motor; use Ada.Command_Line, Ada.Text_IO;
      procedure Main is begin
         if Argument_Count > 0 then Put_Line ("got " & Get_Line); Set_Exit_Status (3); end if;
      end Main;`,
  });
  const result = adapipe("run --arg=read", cwd, "this\n");
  expect(result.of("output")).toMatchObject([{ text: "got this" }]);
  expect([result.status, result.stderr]).toEqual([3, "adapipe run: ada-emu-run failed with status 3\n"]);
  // Input that stays open must not keep it waiting.
  expect(shell("mkfifo idle; adapipe run 0<> idle", { cwd }).status).toBe(0);
  expect(atTerminal("adapipe run --arg=read", { cwd, input: "typed\n" }).stdout).toContain("got typed");

  edit("Sped := 1;");
  const broken = adapipe("run", cwd);
  expect([broken.status, broken.stderr]).toEqual([1, "adapipe run: ada-build failed with status 1\n"]);
  expect(broken.records).toContainEqual(expect.objectContaining({ file: "src/motor.adb", severity: "error" }));
  expect(broken.of("exit")).toEqual([]);
});

test("test runs the project's tests, and reports them in ada-msg-fmt's formats", (context) => {
  need(context, "gprbuild");
  if (!/^found +AUnit/m.test(run("adapipe", ["doctor"]).stdout) && !process.env.CI) context.skip("needs AUnit");
  const { cwd } = project();
  const { status, stdout, stderr } = adapipe("test --format junit", cwd);
  expect([status, stderr]).toEqual([1, "adapipe test: ada-testgen failed with status 1\n"]);
  expect(stdout).toMatch(/<testcase name="Motor.Test_Start"[^]*<failure/);
});

describe("stopping", () => {
  const isAlive = (pid) => shell(`kill -0 ${pid}`).status === 0;

  /** Starts a lint that waits for the rest of its input. */
  async function waiting(cwd, ...words) {
    const child = spawn(process.execPath, [script("adapipe"), "lint", ...words], {
      cwd,
      env: environment(),
      detached: true,
    });
    child.stdin.write("src/motor.adb\n");
    const closed = once(child, "close");
    const stages = await vi.waitFor(
      () => {
        const pids = readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, "utf8").match(/\d+/g);
        expect(pids).toHaveLength(3);
        return pids.map(Number);
      },
      { timeout: 30_000 },
    );
    return { child, closed, stages };
  }

  test.runIf(process.platform === "linux").for([
    ["SIGINT", -1],
    ["SIGINT", 1],
    ["SIGTERM", 1],
  ])("%s ends every stage and then the workflow (to the group if %i is negative)", async ([signal, sign]) => {
    const { cwd, has } = project();
    const { child, closed, stages } = await waiting(cwd, "--update-baseline");
    process.kill(sign * child.pid, signal);
    expect(await closed).toEqual([null, signal]);
    expect([stages.filter(isAlive), has("ada.baseline")]).toEqual([[], false]);
  });

  test.runIf(process.platform === "linux")("a killed stage is named, and later ones do not finish", async () => {
    const { cwd, has } = project();
    const { child, closed, stages } = await waiting(cwd, "--update-baseline");
    const errors = child.stderr.toArray();
    process.kill(stages[0], "SIGKILL");
    expect(await closed).toEqual([2, null]);
    expect((await errors).join("")).toContain("adapipe lint: error: ada-check was ended by SIGKILL");
    expect([stages.filter(isAlive), has("ada.baseline")]).toEqual([[], false]);
  });
});

describe("ada-NAME on the PATH", () => {
  function withTools() {
    const bin = folder({
      "ada-hello": '#!/bin/sh\nprintf "[%s]" "$@"; cat; exit 7\n',
      "ada-metric": "#!/bin/sh\necho foreign\n",
      "ada-fall": "#!/bin/sh\nkill -TERM $$\n",
      "ada-notes": "not a program",
    });
    for (const name of ["hello", "metric", "fall"]) chmodSync(join(bin, `ada-${name}`), 0o755);
    return (...words) => run("adapipe", words, { input: "in", env: { PATH: bin + delimiter + process.env.PATH } });
  }

  test("is a subcommand, with its own words, streams and status", () => {
    const adapipe = withTools();
    expect(adapipe("hello", "a b", "$HOME", "--help")).toMatchObject({ status: 7, stdout: "[a b][$HOME][--help]in" });
    expect(adapipe("help", "hello").stdout).toBe("[--help]in");
    expect(adapipe("fall").status).toBeNull();
  });

  test("is listed, suggested and completed, and never replaces one of ours", () => {
    const adapipe = withTools();
    expect(adapipe("--help").stdout).toMatch(/From your PATH:\n +fall +ada-fall\n +hello +ada-hello\n\n/);
    expect(adapipe("helo").stderr).toContain("did you mean hello?");
    expect(adapipe("completion", "--word=adapipe", "--word=hell").stdout).toBe("words\nhello\t\n");
    expect(adapipe("metric", "--version").stdout).toMatch(/^ada-metric \d/);
    expect(adapipe("notes").status).toBe(2);
  });
});

test.for(["report --show", "fmt", "metric"])("%s names a program that is missing from the installation", (line) => {
  const cwd = folder();
  for (const file of ["adapipe", "builtin", "programs/adapipe", "programs/builtin"])
    cpSync(join(dirname(script("adapipe")), `${file}.cjs`), join(cwd, `${file}.cjs`));
  const { status, stderr } = shell(`'${process.execPath}' adapipe.cjs ${line}`, { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^adapipe: .*ada-\w+.cjs is missing: install.*\n$/)]);
});

test("an empty project is said to be so once, and a build with no program to have none", () => {
  const cwd = folder({ "app.gpr": "project App is end App;" });
  expect(ids(adapipe("lint -Papp", cwd))).toEqual(["project-no-sources"]);
  const built = (success) => run("ada-emu-run", [], { input: JSON.stringify({ type: "progress", success }) });
  expect([ids(built(true)), ids(built(false))]).toEqual([["no-program"], []]);
});

test("doctor says what is there, what is broken, and what the rest would add", () => {
  const bin = folder({ git: "#!/bin/sh\necho git version 9.8.7\n", jq: "#!/bin/sh\nexit 1\n" });
  for (const name of ["git", "jq"]) chmodSync(join(bin, name), 0o755);
  const { status, stdout } = run("adapipe", ["doctor"], { env: { PATH: bin } });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^found +git +9\.8\.7 /m);
  expect(stdout).toMatch(/^broken +jq /m);
  expect(stdout).toMatch(/^missing +gprbuild +would add building/m);
  expect(stdout).toMatch(/apt-get install gnat gprbuild .* jq/);
});
