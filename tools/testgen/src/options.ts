import type { Options, OptionValues } from "@adapipe/cli";

export const OPTIONS = {
  run: { type: "flag", describe: "Also build the drivers and run them" },
  drivers: { type: "string", value: "FILE", describe: "Only run the drivers that this list names" },
  timeout: { type: "count", value: "SECONDS", default: 60, describe: "Stop a test after this long; 0 for never" },
  harnessDir: { type: "string", value: "DIR", describe: "Put the harness here. Relative to the object folder" },
  testsDir: { type: "string", value: "DIR", describe: "Put all tests here. Relative to the object folder" },
  subdir: { type: "string", value: "NAME", describe: "Put tests in this subfolder of each source folder" },
  testsRoot: { type: "string", value: "DIR", describe: "Put tests in a copy of the source folders' hierarchy here" },
  stubsDir: { type: "string", value: "DIR", describe: "Put stubs here. Relative to the object folder" },
  separateDrivers: {
    type: "string",
    value: "EACH",
    choices: ["test", "unit"],
    optional: { implied: "test", isValue: (word: string) => word === "test" || word === "unit" },
    describe: "Make a driver for each test, or for each unit",
  },
  stub: { type: "flag", describe: "Test each unit against stubs of the packages that it names" },
  excludeFromStubbing: { type: "list", value: "UNIT", commas: true, describe: "Keep this unit's real body" },
  validateTypeExtensions: { type: "flag", describe: "Run a parent's tests on a type even where it overrides" },
  skeletonDefault: {
    type: "string",
    value: "RESULT",
    choices: ["fail", "pass"],
    describe: "What a test does until it is written. The default is fail",
  },
  passedTests: {
    type: "string",
    value: "WHAT",
    choices: ["show", "hide"],
    default: "show",
    describe: "Whether text names the tests that pass",
  },
  exitStatus: { type: "flag", default: true, describe: "Let drivers exit with 0 even when a test fails" },
  additionalTests: { type: "string", value: "FILE", describe: "Add the AUnit tests of this project to the harness" },
  harnessOnly: { type: "flag", describe: "Take the sources as AUnit tests, and write only their harness" },
  force: {
    type: "flag",
    short: "-f",
    describe: "Replace harness files and stubs that were edited. Tests are never replaced",
  },
} as const satisfies Options;

export type Values = OptionValues<typeof OPTIONS>;
