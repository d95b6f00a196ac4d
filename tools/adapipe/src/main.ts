import { runUmbrella } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { GROUPS } from "./tools.ts";

runUmbrella({
  name: "adapipe",
  version: manifest.version,
  summary: "Small tools for Ada code that read and write NDJSON. `adapipe metric` is the same as `ada-metric`.",
  groups: GROUPS,
  examples: [
    ["adapipe lint -P app.gpr", "Look for mistakes in a project"],
    ["adapipe ci --show", "See the pipelines behind a workflow"],
    ["adapipe metric -P app.gpr", "Measure a project"],
    ["adapipe gpr-parse app.gpr | adapipe metric | jq .metrics", "Chain tools"],
    ["adapipe help ast", "Show a tool's options"],
  ],
});
