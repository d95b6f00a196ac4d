import type { Options, OptionValues } from "@adapipe/cli";

export const OPTIONS = {
  rule: { type: "list", value: "NAME[:ARGS]", describe: "Run this rule, as in --rule Maximum_Parameters:5" },
  preset: {
    type: "list",
    value: "NAME",
    commas: true,
    describe: "Run a set of rules: recommended, style, high-integrity or all",
  },
  ruleFile: { type: "list", value: "FILE", describe: "Run the rules of a GNATcheck rule file, with +R, -R and -from" },
  skip: { type: "list", value: "NAME", commas: true, describe: "Leave out this rule, whatever asks for it" },
  load: { type: "list", value: "MODULE", describe: "Add the rules of this JavaScript module" },
  fix: { type: "flag", describe: "Apply the fixes, and report what is left" },
  diff: { type: "flag", describe: "Show what --fix would change, and change nothing" },
  showSuppressed: { type: "flag", describe: "Report exempted findings too, marked as such" },
  listRules: { type: "flag", describe: "List all rules, or those that the options choose" },
  explain: { type: "string", value: "ID", describe: "Describe a rule, with its parameters and examples" },
} as const satisfies Options;

export type Given = OptionValues<typeof OPTIONS>;
