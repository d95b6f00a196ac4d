import type { Subcommand } from "@adapipe/cli";

function builtin(summary: string): Subcommand {
  return { program: "builtin", takesName: true, summary };
}

export const WORKFLOWS = {
  fmt: builtin("Format sources in place"),
  lint: builtin("Check rules and look for run-time errors, against a baseline"),
  ci: builtin("Check format, lint and metric limits, with SARIF and JUnit files"),
  report: builtin("Write a site with sources, references, metrics and findings"),
  run: builtin("Build programs and run them, here or on an emulated board"),
  test: builtin("Update a project's AUnit tests, and run them"),
  find: builtin("Show where a name is declared and used"),
};

export const HELPERS = {
  doctor: builtin("Show what is installed, and what each missing part would add"),
  completion: builtin("Print a shell's script that completes commands and options"),
};

export const TOOLS: Readonly<Record<string, Subcommand>> = {
  "gpr-parse": { program: "ada-gpr-parse", summary: "Evaluate a project file and list its sources" },
  metric: { program: "ada-metric", summary: "Measure size, complexity and coupling" },
  pp: { program: "ada-pp", summary: "Format sources and project files" },
  xref: { program: "ada-xref", summary: "Show where names are declared, used and called" },
  deps: { program: "ada-deps", summary: "Show how units depend on each other, and what a change affects" },
  "msg-fmt": { program: "ada-msg-fmt", summary: "Filter, compare, report and fix any tool's messages" },
  stub: { program: "ada-stub", summary: "Write bodies for specs, or add what a body lacks" },
  build: { program: "ada-build", summary: "Build with gprbuild or gnatmake, and print the results as records" },
  "emu-run": { program: "ada-emu-run", summary: "Run, debug, step and measure programs on QEMU or a board" },
  check: { program: "ada-check", summary: "Check a coding standard, and fix what can be fixed" },
  analyze: { program: "ada-analyze", summary: "Find run-time errors, logic errors and races" },
  testgen: { program: "ada-testgen", summary: "Write AUnit test skeletons and a harness, and run them" },
  ast: { program: "ada-ast", summary: "Print syntax trees or tokens" },
  html: { program: "ada-html", summary: "Write a site to browse sources, references, metrics and messages in" },
};

export const OLDER_TOOLS: Readonly<Record<string, Subcommand>> = {
  gnatpp: { program: "gnatpp", summary: "ada-pp with gnatpp's switches, defaults and output files" },
  gnatxref: { program: "gnatxref", summary: "ada-xref with gnatxref's switches and layout" },
  gnatfind: { program: "gnatfind", summary: "ada-xref with gnatfind's switches, patterns and layout" },
  gnatpsta: { program: "gnatpsta", summary: "Print package Standard for the target" },
  gnatpsys: { program: "gnatpsys", summary: "Print package System for the target" },
  gnatstub: { program: "gnatstub", summary: "ada-stub with gnatstub's switches and output folder" },
  gnatcheck: { program: "gnatcheck", summary: "ada-check with GNATcheck's switches and report file" },
  codepeer: { program: "codepeer", summary: "ada-analyze with CodePeer's switches, layout and history" },
  gnattest: { program: "gnattest", summary: "ada-testgen with gnattest's switches" },
  gnatls: { program: "gnatls", summary: "ada-deps --status with gnatls's switches and layout" },
  gnatemu: { program: "gnatemu", summary: "ada-emu-run with GNATemulator's switches" },
  gnatmetric: { program: "gnatmetric", summary: "ada-metric with gnatmetric's switches and output files" },
  gnathtml: { program: "gnathtml", summary: "ada-html with gnathtml's switches and output files" },
  gnat2xml: { program: "gnat2xml", summary: "ada-ast --resolve with gnat2xml's switches and XML format" },
  gnat2xsd: { program: "gnat2xsd", summary: "Print the schema of that format" },
};

export const GROUPS = { Workflows: WORKFLOWS, Tools: TOOLS, "In place of older tools": OLDER_TOOLS, "Set-up": HELPERS };
