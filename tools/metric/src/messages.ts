import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "metric-limit": {
    severity: "error",
    category: "metric",
    text: "A metric is beyond a limit of --max or --min.",
    remedy: "Simplify or split the unit, or leave its file out with --exclude.",
  },
  "duplicate-unit": {
    severity: "warning",
    category: "input",
    text: "Two files hold one unit, which blurs coupling.",
    remedy: "Measure a project, which picks one file for each unit, or leave one out with --exclude.",
  },
  "duplicate-file": {
    severity: "warning",
    category: "input",
    text: "Two shards measured the same file.",
    remedy: "Give each file to one shard, and run all shards in one folder.",
  },
  "shard-mismatch": {
    severity: "warning",
    category: "input",
    text: "Shards lack records or metrics that were expected.",
    remedy: "Check that every shard ran to its end, with the same options.",
  },
  "cannot-merge": {
    severity: "error",
    category: "input",
    text: "Shards lack what was asked for, or are damaged.",
    remedy: "Merge the shards' whole output, and give --top and --scope to the merge instead.",
  },
  "output-clash": {
    severity: "error",
    category: "output",
    text: "A report would overwrite a source or another report.",
    remedy: "Choose another name, or measure sources of the same name in separate runs.",
  },
});
