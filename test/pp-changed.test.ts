import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { STORAGES, TIDY, UGLY } from "./fixtures/unformatted.ts";
import { folder, need, shell } from "./helpers/index.ts";

beforeEach((context) => need(context, "git"));

const body = (third) => `procedure P is\nbegin\nFirst(1);\nSecond(2);\n${third}\nFourth(4);\nend P;\n`;
const [OLD, EDITED, DONE] = [body("Third(3);"), body("Third(33);"), body("   Third (33);")];
const COMMIT = "git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test";

function repository(files) {
  const cwd = folder(files);
  const run = (line, input = "") => shell(line, { cwd, input, env: { GIT_CONFIG_GLOBAL: "/dev/null" } });
  expect(run(`git init -qb main && ${COMMIT}`).status).toBe(0);
  return {
    run,
    write: (name, content) => writeFileSync(join(cwd, name), content),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
    bytes: (name) => readFileSync(join(cwd, name)),
  };
}

test("with no other input, the changed lines of the changed files are formatted, from any folder", () => {
  const [odd, kept] = ['src/é "odd"\n.adb', "src/kept.adb"];
  const files = { "a.adb": OLD, [odd]: OLD, [kept]: UGLY, "gone.adb": "x", "notes.md": "", ".gitignore": "gen.adb" };
  const { run, write, read } = repository(files);
  for (const name of ["a.adb", odd, "notes.md"]) write(name, EDITED);
  for (const name of ["new.adb", "gen.adb"]) write(name, UGLY);
  const result = run("rm gone.adb; cd src; ada-pp --changed --write");
  expect([result.status, result.records.length]).toEqual([0, 3]);
  expect(["a.adb", odd, kept, "new.adb", "gen.adb", "notes.md"].map(read)).toEqual([
    DONE,
    DONE,
    UGLY,
    TIDY,
    UGLY,
    EDITED,
  ]);
  expect(run("ada-pp --changed --check").status).toBe(0);
});

test("a patch made in a subfolder applies at the top, to the files inside and outside that folder", () => {
  const { run, write, read } = repository({ "a.adb": OLD, "src/a.adb": OLD });
  for (const name of ["a.adb", "src/a.adb"]) write(name, EDITED);
  expect(run("(cd src && ada-pp --changed --diff --format text) | git apply").status).toBe(0);
  expect(["a.adb", "src/a.adb"].map(read)).toEqual([DONE, DONE]);
});

test("lines are right in every encoding and with every line end", () => {
  const each = (text) => Object.entries(STORAGES).map(([name, store]) => [name, store(text)]);
  const { run, write, bytes } = repository(Object.fromEntries(each(OLD)));
  for (const [name, content] of each(EDITED)) write(name, content);
  expect(run("ada-pp --changed --write").status).toBe(0);
  for (const [name, content] of each(DONE)) expect(bytes(name), name).toEqual(content);
});

test("other line ends alone change no line", () => {
  const { run, write, read } = repository({ "a.adb": OLD });
  write("a.adb", EDITED.replaceAll("\n", "\r\n"));
  run("git config core.autocrlf true; ada-pp --changed --write");
  expect(read("a.adb")).toBe(DONE.replaceAll("\n", "\r\n"));
});

test("a renamed file is compared with its former self, in a revision of choice", () => {
  const { run, write, read } = repository({ "a.adb": OLD, main: "a program" });
  run("git checkout -qb work && git mv a.adb b.adb");
  write("b.adb", EDITED);
  expect(run(`${COMMIT} && ada-pp --changed`).records).toEqual([]);
  run("ada-pp --changed main --write");
  expect(read("b.adb")).toBe(DONE);
});

test.for(["ada-pp -w --changed x", "ada-pp -w --changed x/a.adb", "echo x/a.adb | ada-pp -w --changed=HEAD"])(
  "%s takes only that input",
  (line) => {
    const { run, write, read } = repository({ "x/a.adb": OLD, "x/kept.adb": UGLY, "b.adb": OLD });
    for (const name of ["x/a.adb", "b.adb"]) write(name, EDITED);
    expect(run(line).status).toBe(0);
    expect(["x/a.adb", "x/kept.adb", "b.adb"].map(read)).toEqual([DONE, UGLY, EDITED]);
  },
);

test("an editor's unsaved text is compared too", () => {
  expect(repository({ "a.adb": OLD }).run("ada-pp --stdin a.adb --changed", EDITED).stdout).toBe(DONE);
});

test("before the first commit everything is new", () => {
  expect(shell("git init -q; git add .; ada-pp --changed --print", { cwd: folder({ "a.adb": UGLY }) }).stdout).toBe(
    TIDY,
  );
});

test("an unknown revision is refused", () => {
  const { status, stderr } = repository({ "a.adb": OLD }).run("ada-pp --changed nowhere");
  expect([status, stderr]).toEqual([2, expect.stringContaining("git knows no revision nowhere")]);
});
