import { settingMessages } from "@adapipe/format-settings";
import { type Catalog, defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "test-passed": { severity: "info", category: "test", text: "A test passed." },
  "test-failed": { severity: "error", category: "test", text: "An assertion of a test failed." },
  "test-error": { severity: "error", category: "test", text: "A test raised an exception, or its driver died." },
  "test-timeout": {
    severity: "error",
    category: "test",
    text: "A test ran past the time limit, and was stopped.",
    remedy: "Look for a loop or a deadlock, or raise --timeout.",
  },
  "build-failed": { severity: "error", category: "build", text: "The test drivers did not build, so no test was run." },
  "profile-changed": {
    severity: "warning",
    category: "generation",
    text: "A tested subprogram has another profile. Its test has followed it, and may need new calls.",
  },
  "orphaned-test": {
    severity: "warning",
    category: "generation",
    text: "A test's subprogram or test case is gone. The test is kept as comments, and comes back if that does.",
    remedy: "Move what is worth keeping to another test, and delete the comments.",
  },
  "not-tested": { severity: "info", category: "generation", text: "A unit cannot have tests of its own." },
  "fixture-mismatch": {
    severity: "warning",
    category: "generation",
    text: "A fixture does not extend that of its type's parent, so the parent's tests are not run on the type.",
    remedy: "Derive the type Test from the parent's.",
  },
  "unusable-tests": {
    severity: "error",
    category: "generation",
    text: "A file of tests cannot be read, or its name is taken. It was left alone, and its tests are not in the harness.",
  },
  "edited-file": {
    severity: "error",
    category: "output",
    text: "A generated file is out of date, but has been edited. It was left alone.",
    remedy: "Bring it up to date yourself, or have it replaced with --force.",
  },
  "tests-in-object-dir": {
    severity: "info",
    category: "output",
    text: "New tests lie in an object folder, which is often ignored or deleted.",
    remedy: "Give them a place of their own with --tests-dir, --subdir or --tests-root.",
  },
});

export const allMessages: Catalog = {
  ...messages,
  records: (tool) => [...messages.records(tool), ...settingMessages.records(tool)],
};
