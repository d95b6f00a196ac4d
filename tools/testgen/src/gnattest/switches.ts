import { type OlderSwitch, UsageError } from "@adapipe/cli";

function same(spellings: string, value: string | undefined, describe: string): OlderSwitch {
  return { spellings, ...(value !== undefined && { value }), means: spellings, describe };
}

function exitStatus(value: string): string[] {
  if (value !== "on" && value !== "off") throw new UsageError(`--exit-status takes on or off, and not "${value}"`);
  return [value === "on" ? "--exit-status" : "--no-exit-status"];
}

export const SWITCHES: readonly OlderSwitch[] = [
  { spellings: "-r", means: "--whole-tree", describe: "Take the sources of all projects" },
  { spellings: "-v --verbose", means: "--verbose", describe: "Tell the version" },
  same("--additional-tests", "PROJECT", "Add the AUnit tests of this project"),
  same("--harness-only", undefined, "Take the sources as tests, and write only their harness"),
  {
    spellings: "--separate-drivers",
    value: "=test|unit",
    optional: true,
    means: (each) => [`--separate-drivers=${each || "test"}`],
    describe: "Make a driver for each test, or for each unit",
  },
  same("--stub", undefined, "Test each unit against stubs"),
  same("--harness-dir", "DIR", "Put the harness here"),
  same("--tests-dir", "DIR", "Put all tests here"),
  { ...same("--subdir", "NAME", "Put tests in this subfolder of each source folder"), spellings: "--subdir --subdirs" },
  same("--tests-root", "DIR", "Put tests in a copy of the source folders' hierarchy here"),
  same("--stubs-dir", "DIR", "Put stubs here"),
  same("--validate-type-extensions", undefined, "Run a parent's tests on a type even where it overrides"),
  same("--skeleton-default", "fail|pass", "What a test does until it is written"),
  same("--passed-tests", "show|hide", "Whether the tests that pass are named"),
  { spellings: "--exit-status", value: "on|off", means: exitStatus, describe: "Exit with 1 when a test fails" },
  { spellings: "--queues", value: "N", means: "--jobs", describe: "Run N drivers at a time" },
  same("--timeout", "SECONDS", "Stop a test of a list's drivers after this long"),
  same("--force", undefined, "Replace harness files and stubs that were edited"),
];
