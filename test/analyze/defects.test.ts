// The defect suite: GNAT shows that each defect is real and each twin is cured; the analyzer must tell them apart.
// cases.ts gives the form of the fixtures. With ANALYZE_REPORT=1 the score is printed.
import { describe, expect, test } from "vitest";
import { folder, need } from "../helpers/index.ts";
import { describeMessage } from "./analyzer.ts";
import { readFixtures, type Fixture, type Version } from "./cases.ts";
import { CHECK_IDS, checkLegality } from "./gnat.ts";
import { casesOf, expectProved, messagesOn, missed, proceduresOf } from "./suite.ts";

const DEFECTS = readFixtures("defects");
const SUSPECTS = readFixtures("suspects");

const shown = (fixtures: Fixture[], version: Version) =>
  messagesOn(fixtures, version, 2).filter(({ rank }) => rank !== "low");

function expectNineInTenFound(fixtures: Fixture[]) {
  const cases = casesOf(fixtures);
  const misses = missed(cases, shown(fixtures, "defect"));
  const report = [`found ${cases.length - misses.length} of ${cases.length}`, ...misses].join("\nmissed ");
  if (process.env.ANALYZE_REPORT) console.log(report);
  expect(misses.length, report).toBeLessThanOrEqual(cases.length / 10);
}

describe("defects that fail a check", () => {
  test("are many, and of every kind", () => {
    const cases = casesOf(DEFECTS);
    expect(new Set(cases.map(({ name }) => name)).size).toBe(cases.length);
    expect(cases.length).toBeGreaterThanOrEqual(120);
    expect(new Set(cases.flatMap(({ ids }) => ids))).toEqual(CHECK_IDS);
  });

  test("fail at the marked line under GNAT, and their twins run clean", async (context) => {
    need(context, "gnatmake", "addr2line");
    await expectProved(DEFECTS, ["defect", "twin"]);
  });

  test("are found at level 2, nine in ten", () => expectNineInTenFound(DEFECTS));

  test("have twins without a message at level 2", () => {
    expect(shown(DEFECTS, "twin").map(describeMessage)).toEqual([]);
  });

  test("are all reported at level 4", () => {
    expect(missed(casesOf(DEFECTS), messagesOn(DEFECTS, "defect", 4))).toEqual([]);
  });
});

// These raise nothing, so running cannot prove them: GNAT only says that they are legal Ada.
describe("logic errors and races", () => {
  test("are legal Ada, and so are their twins", async (context) => {
    need(context, "gnatmake");
    await expect(checkLegality(folder(), proceduresOf(SUSPECTS, ["defect", "twin"]))).resolves.toBeUndefined();
  });

  test("are found at level 2, nine in ten", () => expectNineInTenFound(SUSPECTS));

  test("have twins without a message at level 2", () => {
    expect(shown(SUSPECTS, "twin").map(describeMessage)).toEqual([]);
  });
});
