// Corners of the language that the generated programs do not reach, written to mislead an analyzer: hidden writes,
// surprising values and checks in odd places, and decoys that look sure to fail. cases.ts gives the form of the fixtures.
import { expect, test } from "vitest";
import { need } from "../helpers/index.ts";
import { describeMessage } from "./analyzer.ts";
import { readFixtures } from "./cases.ts";
import { casesOf, expectProved, messagesOn, missed } from "./suite.ts";
import { isHighCheck } from "./verdicts.ts";

const TRAPS = readFixtures("traps");
const CASES = casesOf(TRAPS);

test("each trap does under GNAT what its mark says", async (context) => {
  need(context, "gnatmake", "addr2line");
  await expectProved(TRAPS, ["defect"]);
});

test("level 4 reports every check that fails", () => {
  const failing = CASES.filter(({ passes, presumed }) => !passes && !presumed);
  expect(missed(failing, messagesOn(TRAPS, "defect", 4))).toEqual([]);
});

test.for([2, 4])("level %i ranks no check high that passes", (level) => {
  const passes = ({ file, line }) => CASES.some((each) => each.passes && each.file === file && each.line === line);
  const wrong = messagesOn(TRAPS, "defect", level).filter((message) => isHighCheck(message) && passes(message));
  expect(wrong.map(describeMessage)).toEqual([]);
});
