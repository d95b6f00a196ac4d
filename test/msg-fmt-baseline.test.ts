import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fmt, message, ndjson, NOISY } from "./fixtures/msg-fmt/samples.ts";
import { folder, need, ROOT, shell } from "./helpers/index.ts";

const B = ["--baseline", "base"];
const UPDATE = [...B, "--update-baseline"];
const stored = (cwd) => readFileSync(join(cwd, "base"), "utf8");
const histories = (result) => result.of("message").map(({ text, history }) => `${text} ${history}`);
const at = (file, text, line = 2) => message({ file, text, line, column: 1 });

function started(...messages) {
  const cwd = folder();
  const compare = (args, ...now) => fmt(args, { cwd, input: ndjson(...now) });
  expect(compare(UPDATE, ...messages).status).toBe(0);
  return { cwd, compare };
}

test("a real build's messages survive moved lines, a formatter and another checkout, and only a new one fails", (context) => {
  need(context, "gprbuild");
  const build = (cwd, more = "") =>
    shell(`gprbuild -f -p -c app.gpr -cargs -gnatyN -gnatef 2>&1 | ada-msg-fmt --baseline base ${more}`, { cwd });
  const first = folder(NOISY);
  expect(build(first, "--update-baseline").status).toBe(0);
  const cwd = join(folder(), "deeper");
  cpSync(first, cwd, { recursive: true });
  const main = join(cwd, "src/main.adb");
  writeFileSync(main, `--  A heading.\n\n${NOISY["src/main.adb"].replace("Z : Natural", "Z :\nNATURAL")}`);
  expect(shell("ada-pp --write --indent 5 src", { cwd }).status).toBe(0);
  const moved = build(cwd, "--update-baseline");
  expect(moved.of("message").map(({ history }) => history)).toEqual(Array(4).fill("unchanged"));
  expect(stored(cwd)).toBe(stored(first));
  expect(build(cwd).status).toBe(0);

  writeFileSync(main, readFileSync(main, "utf8").replace("Calendar", "Command_Line"));
  const changed = build(cwd, "--history added,removed");
  expect(histories(changed)).toEqual([
    'unit "Ada.Command_Line" is not referenced added',
    'unit "Ada.Calendar" is not referenced removed',
  ]);
  expect(changed.status).toBe(1);
});

test("two alike stay two, a third is added, and an exact repeat is neither", () => {
  const { compare } = started(at("a.adb", "odd", 2), at("a.adb", "odd", 3));
  expect(histories(compare(B, at("a.adb", "odd", 5)))).toEqual(["odd unchanged", "odd removed"]);
  expect(histories(compare(B, ...[5, 5, 6, 7].map((line) => at("a.adb", "odd", line))))).toEqual([
    ...Array(3).fill("odd unchanged"),
    "odd added",
  ]);
});

test("of messages with one text, the new one is the one in new code", () => {
  const source = (...lines) => `procedure A is\nbegin\n${lines.join("\n")}\nend A;\n`;
  const cwd = folder({ "a.adb": source("X := 1 / Y;") });
  fmt(UPDATE, { cwd, input: ndjson(at("a.adb", "odd", 3)) });
  writeFileSync(join(cwd, "a.adb"), source("X := 1 / Z;", "X := 1 / Y;"));
  expect(histories(fmt(B, { cwd, input: ndjson(at("a.adb", "odd", 3), at("a.adb", "odd", 4)) }))).toEqual([
    "odd added",
    "odd unchanged",
  ]);
});

test("a run on some files, or of some tools, leaves the other entries alone", () => {
  const { compare } = started(at("a.adb", "a"), at("b.adb", "b"), { ...at("a.adb", "theirs"), tool: "other" });
  expect(histories(compare(UPDATE, at("a.adb", "new")))).toEqual(["new added", "a removed"]);
  expect(histories(compare(UPDATE))).toEqual([]);
  expect(histories(compare(B, at("a.adb", "new"), { type: "source", file: "b.adb" }))).toEqual([
    "new unchanged",
    "b removed",
  ]);
  expect(histories(compare([...B, "--covers", "b.adb"]))).toEqual(["b removed"]);
  expect(histories(compare([...UPDATE, "--covers", ".", "--tool", "other"]))).toEqual(["theirs removed"]);
  expect(histories(compare([...B, "--stored"]))).toEqual(["new unchanged", "b unchanged"]);
});

test("a broken build removes nothing, and its failure is never accepted", () => {
  const cwd = folder();
  fmt(UPDATE, { cwd, input: "a.adb:2:01: warning: odd\nb.adb:2:01: warning: odd\n" });
  const before = stored(cwd);
  const input =
    '   [Ada]  a.adb\n   [Ada]  b.adb\na.adb:9:01: error: missing ";"\ngprbuild: *** compilation phase failed\n';
  expect(fmt([...UPDATE, "--covers", "."], { cwd, input }).status).toBe(1);
  expect(stored(cwd)).toBe(before);
});

test("the entries of a deleted file go", () => {
  const cwd = folder({ "a.adb": "procedure A is\nbegin null; end;" });
  fmt(UPDATE, { cwd, input: ndjson(at("a.adb", "a"), at("b.adb", "b")) });
  rmSync(join(cwd, "a.adb"));
  expect(histories(fmt(B, { cwd, input: ndjson(at("b.adb", "b")) }))).toEqual(["b unchanged", "a removed"]);
});

test("a review survives updates, and its message going away and coming back", () => {
  const [a, b] = [at("a.adb", "a"), at("a.adb", "b")];
  const { compare } = started(a, b);
  const [{ fingerprint }] = compare(B, a, b).records;
  expect(
    compare([
      ...B,
      "--review",
      "False Positive",
      "--reviewer",
      "Kim",
      "--comment",
      "Y is odd",
      "--fingerprint",
      fingerprint,
    ]).status,
  ).toBe(0);
  expect(histories(compare(UPDATE, b))).toEqual(["b unchanged", "a removed"]);
  expect(histories(compare(UPDATE, b))).toEqual(["b unchanged"]);
  const back = compare(B, a, b);
  expect(back.records.map(({ review }) => review)).toEqual([
    { status: "false-positive", reviewer: "Kim", comment: "Y is odd", date: expect.any(String) },
    undefined,
  ]);
  expect(back.status).toBe(0);
  compare([...B, "--review", "none", "--fingerprint", fingerprint]);
  expect(compare(B, a, b).status).toBe(1);
  expect(compare([...B, "--review", "bug", "--id", "nothing"], a)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no message"),
  });
});

test("reviews can be given through jq, or in a spreadsheet", (context) => {
  need(context, "jq");
  const all = [at("a.adb", "odd", 2), at("a.adb", "odd", 3)];
  const { cwd, compare } = started(...all);
  shell("ada-msg-fmt --baseline base | jq -c 'select(.line == 3)' | ada-msg-fmt --baseline base --review bug", {
    cwd,
    input: ndjson(...all),
  });
  const sheet = compare([...B, "--format", "csv"], ...all).stdout.replace("uncategorized", "Intentional");
  fmt(UPDATE, { cwd, input: sheet });
  expect(compare(B, ...all).records.map(({ review }) => review.status)).toEqual(["intentional", "bug"]);
});

test("an old spreadsheet does not undo a later review, and a fresh one replaces it", () => {
  const odd = at("a.adb", "odd");
  const { cwd, compare } = started(odd);
  const sheet = () => compare([...B, "--format", "csv"], odd).stdout;
  const status = () => compare(B, odd).records[0].review.status;
  compare([...B, "--review", "intentional"], odd);
  const old = sheet();
  fmt(UPDATE, { cwd, input: old.replace("intentional", "bug") });
  expect(status()).toBe("bug");
  expect(fmt(UPDATE, { cwd, input: old }).records.map(({ id }) => id)).toContain("review-outdated");
  expect(status()).toBe("bug");
});

test("says where a review may have passed to an alike message", () => {
  const [first, second] = [at("a.adb", "odd", 2), at("a.adb", "odd", 3)];
  const { compare } = started(first, second);
  compare([...B, "--review", "intentional"], first);
  const doubts = (...now) => compare(B, ...now).records.filter(({ id }) => id === "review-in-doubt").length;
  expect([doubts(first, second), doubts(second), doubts(at("a.adb", "odd", 1), first, second)]).toEqual([0, 1, 1]);
});

test("writers at the same time lose nothing", () => {
  const cwd = folder();
  const line =
    'for n in 1 2 3 4 5 6 7 8; do echo "f$n.adb:2:01: warning: odd" | ada-msg-fmt --baseline base --update-baseline >/dev/null & done; wait';
  expect(shell(line, { cwd }).stderr).toBe("");
  expect(stored(cwd).match(/f\d\.adb/g)).toEqual([1, 2, 3, 4, 5, 6, 7, 8].map((n) => `f${n}.adb`));
  expect(existsSync(join(cwd, "base.lock"))).toBe(false);
});

test("two branches' changes merge in git, and both sides of a union are understood", (context) => {
  need(context, "git");
  const all = ["a", "b", "c"].map((name) => at(`${name}.adb`, name));
  const { cwd, compare } = started(...all);
  const version = (name, ...args) => {
    const base = stored(cwd);
    compare([...B, "--stored", ...args]);
    writeFileSync(join(cwd, name), stored(cwd));
    writeFileSync(join(cwd, "base"), base);
  };
  version("ours", "--review", "bug", "--path", "{a,b}.adb");
  version("theirs", "--review", "intentional", "--path", "{b,c}.adb");
  expect(shell("git merge-file --union ours base theirs && mv ours base", { cwd }).status).toBe(0);
  expect(
    compare(UPDATE, ...all)
      .of("message")
      .map(({ review }) => review.status),
  ).toEqual(["bug", "intentional", "intentional"]);
  expect(stored(cwd).trim().split("\n")).toHaveLength(4);
});

test("--stored --review replaces reviews only where a filter asks for it", () => {
  const { cwd, compare } = started(at("a.adb", "one"), at("b.adb", "two"));
  const review = (...args) => compare([...B, "--stored", "--review", ...args]);
  const statuses = () => stored(cwd).match(/(?<="status":")[\w-]+/g);
  review("bug", "--path=a.adb");
  for (const status of ["intentional", "none"]) {
    expect(review(status)).toMatchObject({ status: 2, stderr: expect.stringContaining("would replace 1 review:") });
  }
  review("intentional", "--status=none");
  expect(statuses()).toEqual(["bug", "intentional"]);
  review("none", "--id=*");
  review("pending");
  expect(statuses()).toEqual(["pending", "pending"]);
});

test("--ran lets a tool's last message be removed, from the files that the input names", () => {
  const { cwd, compare } = started(...["a.adb", "b.adb"].map((file) => message({ tool: "lint", file, text: file })));
  for (const file of ["a.adb", "b.adb"]) writeFileSync(join(cwd, file), "");
  const source = { type: "source", file: "a.adb", language: "ada" };
  expect(histories(compare(B, source))).toEqual([]);
  expect(histories(compare([...B, "--ran", "other"], source))).toEqual([]);
  expect(histories(compare([...B, "--ran", "other,lint"], source))).toEqual(["a.adb removed"]);
});

const V1 = join(ROOT, "test/fixtures/msg-fmt/baseline-v1");

test("a baseline of version 1 still matches its messages, and keeps what is not known", () => {
  const cwd = folder();
  cpSync(V1, cwd, { recursive: true });
  const before = stored(cwd);
  const result = fmt([...UPDATE, "messages.txt", "--covers", "."], { cwd });
  expect(result.of("message").map(({ history, review }) => review?.status ?? history)).toEqual([
    "unchanged",
    "unchanged",
    "unchanged",
    "intentional",
    "unchanged",
    "unchanged",
  ]);
  expect(stored(cwd)).toBe(before);
  expect(fmt([...B, "--stored", "--id=*", "--review", "pending"], { cwd }).status).toBe(0);
  expect(stored(cwd).match(/"later[\w-]*"/g)).toEqual(before.match(/"later[\w-]*"/g));
});

test.each([
  ["newer", (text) => text.replace('"version":1', '"version":2'), /version 2, from a newer/],
  ["cut short", (text) => text.slice(0, -20), /base:\d+: the file is damaged/],
  ["in conflict", (text) => `${text}<<<<<<< HEAD\n`, /merge conflict/],
  ["without its first line", (text) => text.replace(/.*\n/, ""), /no line with its version/],
  ["zeroed", () => "\0".repeat(100), /damaged/],
  ["something else", () => "procedure P;\n", /damaged/],
])("a baseline that is %s is refused and left alone", (_, damage, reason) => {
  const base = damage(readFileSync(join(V1, "base"), "utf8"));
  const cwd = folder({ base });
  expect(fmt(UPDATE, { cwd, input: ndjson(at("a.adb", "a")) })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(reason),
  });
  expect(stored(cwd)).toBe(base);
});

test("a missing baseline is no empty one", () => {
  expect(fmt(B, { cwd: folder() })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--update-baseline makes one"),
  });
});
