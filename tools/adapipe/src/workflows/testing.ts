import { unpipedInput } from "./input.ts";
import { defineWorkflow, EFFORT } from "./workflow.ts";

const TESTGEN = [
  ...["timeout", "harnessDir", "testsDir", "subdir", "testsRoot", "stubsDir", "separateDrivers", "stub"],
  ...["excludeFromStubbing", "skeletonDefault", "passedTests", "additionalTests", "harnessOnly"],
  ...["validateTypeExtensions", "force"],
];

export const test = defineWorkflow({
  name: "test",
  options: {},
  borrows: { "ada-testgen": TESTGEN },
  formatsOf: "ada-msg-fmt",
  examples: [
    ["adapipe test --subdir tests", "Keep the tests beside the sources of the folder's project, and run them"],
    ["adapipe test -P app.gpr --format junit > junit.xml", "Report the results to a CI server"],
  ],
  steps(given) {
    const words = [...unpipedInput(given), "--run", ...given.words(...TESTGEN, ...EFFORT)];
    const format = given.words("format");
    const isReport = !["ndjson", "text", undefined].includes(given.options.format);
    const testgen = { program: "ada-testgen", words: isReport ? words : [...words, ...format] };
    return [{ stages: isReport ? [testgen, { program: "ada-msg-fmt", words: format }] : [testgen] }];
  },
});
