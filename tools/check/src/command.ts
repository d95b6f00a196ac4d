import { type Context, defineCommand, UsageError } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { catalog } from "./catalog.ts";
import { Choice, rulingProject } from "./choice.ts";
import { shareModules } from "./job.ts";
import { type Given, OPTIONS } from "./options.ts";
import { catalogRecord, explanation, ruleList } from "./reference/describe.ts";
import { Reporter } from "./reporter.ts";
import type { Rule } from "./rule.ts";
import { checkAll } from "./run.ts";
import { loadRules } from "./settings/modules.ts";
import { findRule, unknownRuleText } from "./settings/selection.ts";

export const command = defineCommand({
  name: "ada-check",
  version: manifest.version,
  summary: "Check Ada sources for likely mistakes or against a coding standard, and fix what can be fixed.",
  options: OPTIONS,
  messages: catalog,
  examples: [
    ["ada-check -P app.gpr", "Run the rules of the project's package Check, or else look for likely mistakes"],
    ["ada-check src --rule GOTO_Statements --rule Maximum_Parameters:5", "Run these rules alone"],
    ["ada-check -P app.gpr --rule-file standard.rules", "Run the rules of a GNATcheck rule file"],
    ["ada-check src --preset style --fix", "Mend what can be mended"],
    ["ada-check --explain Same_Tests", "See what a rule flags, and why"],
  ],

  async run(context) {
    const { options, output } = context;
    const rules = await loadRules(options.load);
    if (options.explain !== undefined) return explain(context, rules, options.explain);
    const choice = new Choice(rules, options);
    if (options.listRules) return list(context, rules, choice);
    shareModules(options.load);
    // A mistake in the settings is reported even if there is no input.
    choice.for(context.project()?.root);
    const reporter = new Reporter(context);
    await checkAll(context, {
      inputs: await context.allInputs(),
      fixes: options.fix || options.diff,
      keepsExempted: options.showSuppressed,
      prints: output.format === "ndjson",
      selectionOf: (input) => choice.for(rulingProject(context.projectOf(input), input.path), input.path),
      onFile: (input, result, instances) => reporter.file(input, result, instances),
      onConclusion: (finding, instances) => reporter.conclusion(finding, instances),
    });
    reporter.close();
  },
});

function explain({ output }: Context<Given>, rules: readonly Rule[], name: string): void {
  const rule = findRule(rules, name);
  if (!rule) throw new UsageError(unknownRuleText(rules, name));
  output.write(explanation(rule, output.style, output.columns));
}

function list(context: Context<Given>, rules: readonly Rule[], choice: Choice): void {
  const { output, options } = context;
  const selection = options.project === undefined ? choice.given : choice.for(context.project()?.root);
  const listed = rules.filter((rule) => selection?.instances.some((instance) => instance.rule === rule) ?? true);
  if (output.format === "text") output.write(ruleList(listed, output.style));
  else for (const rule of listed) output.emit(catalogRecord(rule));
}
