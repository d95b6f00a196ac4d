// What the tests on the fixtures share: running their cases under GNAT, and matching messages to them.
import { execaSync } from "execa";
import { expect } from "vitest";
import { folder } from "../helpers/index.ts";
import { analyze } from "./analyzer.ts";
import { asProcedure, type Case, type Fixture, type Version } from "./cases.ts";
import { buildAndRun, readFailure } from "./gnat.ts";

/** Checks that go by another name as well: the language calls the check of a slice's bounds a range check, say. */
const ALSO_CALLED = {
  "array-index-check": ["range-check"],
  "length-check": ["range-check"],
  "range-check": ["overflow-check"],
  assertion: ["range-check"],
};
const namesOf = ({ ids }: Case) => ids.flatMap((id) => [id, ...(ALSO_CALLED[id] ?? [])]);

export const casesOf = (fixtures: Fixture[]) =>
  fixtures.flatMap(({ name, cases }) => cases.map((each) => ({ ...each, file: `${name}.ada` })));

const describeCase = ({ file, line, ids, text }) => `${file}:${line}: ${ids[0]}: ${text}`;

export const proceduresOf = (fixtures: Fixture[], versions: Version[]) =>
  Object.fromEntries(fixtures.flatMap((fixture) => versions.map((version) => asProcedure(fixture, version))));

/** Runs every case. Gives "clean", or the check that failed and the lines where that can have been. */
async function runAll(fixtures: Fixture[], versions: Version[]) {
  const cwd = folder();
  const files = proceduresOf(fixtures, versions);
  const names = Object.keys(files).map((file) => file.replace(".adb", ""));
  const main = `with ${names.join(", ")}; procedure Main is begin ${names.join("; ")}; end;`;
  const switches = ["-gnatVa", "-g", "-bargs", "-E", "-largs", "-no-pie"];
  const output = await buildAndRun(cwd, { ...files, "main.adb": main }, switches);
  const tracedLines = (frames: string[]) =>
    execaSync("addr2line", ["-e", "main", ...frames], { cwd, lines: true })
      .stdout.flatMap((place) => /_(?:defect|twin)\.adb:(\d+)/.exec(place)?.[1] ?? [])
      .map(Number);
  return new Map(
    output.map((row) => {
      const [name, message, ...frames] = row.split("\t");
      if (message === undefined) return [name, "clean"];
      const { id, line } = readFailure(message);
      return [name, { message, id, lines: line ? [line] : tracedLines(frames) }];
    }),
  );
}

/** Under GNAT each case must do what its mark says, and each twin must run clean. */
export async function expectProved(fixtures: Fixture[], versions: Version[]): Promise<void> {
  const outcomes = await runAll(fixtures, versions);
  for (const each of casesOf(fixtures)) {
    const failure = { id: expect.toBeOneOf(namesOf(each)), lines: expect.arrayContaining([each.line]) };
    expect
      .soft(outcomes.get(`defect ${each.name}`), each.name)
      .toEqual(each.passes ? "clean" : expect.objectContaining(failure));
    if (versions.includes("twin")) expect.soft(outcomes.get(`twin ${each.name}`), `twin of ${each.name}`).toBe("clean");
  }
}

export function messagesOn(fixtures: Fixture[], version: Version, level: number) {
  const files = Object.fromEntries(fixtures.map((fixture) => [`${fixture.name}.ada`, fixture[version]]));
  return analyze(folder(files), level, Object.keys(files));
}

/** Whether a message is about the marked line: there, or at a call or a declaration whose chain ends there. */
function finds(message, defect): boolean {
  const marked = (place) => place?.file === defect.file && place.line === defect.reportedAt;
  if ([...namesOf(defect), "precondition"].includes(message.id) && marked(message.related?.at(-1))) return true;
  // A race is between two places.
  const isRace = message.id.includes("protected");
  return namesOf(defect).includes(message.id) && (marked(message) || (isRace && message.related?.some(marked)));
}

/** The cases that no message is about. */
export const missed = (cases, messages) =>
  cases.filter((each) => !messages.some((message) => finds(message, each))).map(describeCase);
