import type { Subcommand } from "@adapipe/cli";

export const TOOLS: Readonly<Record<string, Subcommand>> = {
  "gpr-parse": { program: "ada-gpr-parse", summary: "Evaluate a project file and list its sources" },
  metric: { program: "ada-metric", summary: "Measure size, complexity and coupling" },
  pp: { program: "ada-pp", summary: "Format sources and project files" },
  ast: { program: "ada-ast", summary: "Print syntax trees or tokens" },
};

export const OLDER_TOOLS: Readonly<Record<string, Subcommand>> = {
  gnatpp: { program: "gnatpp", summary: "ada-pp with gnatpp's switches, defaults and output files" },
  gnatmetric: { program: "gnatmetric", summary: "ada-metric with gnatmetric's switches and output files" },
};
