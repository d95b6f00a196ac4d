// Checks all inputs, for ada-check and gnatcheck alike.
import type { Context, Input } from "@adapipe/cli";
import { programSetting, reportGaps, tunedForResolving } from "@adapipe/cli/semantics";
import { conclusionsOf } from "./engine/conclusions.ts";
import type { Finding, Gathered, Instance } from "./engine/finding.ts";
import { checkJob, type Checking, type Result } from "./job.ts";
import type { Selection } from "./settings/selection.ts";

export interface Run extends Pick<Checking, "fixes" | "keepsExempted" | "prints"> {
  readonly inputs: readonly Input[];
  /** Inputs with the same rules must get the same object. */
  selectionOf(input: Input): Selection;
  onFile(input: Input, result: Result, instances: readonly Instance[]): void;
  /** For the findings that need all files. They come last. */
  onConclusion(finding: Finding, instances: readonly Instance[]): void;
}

/** So many cost little beside parsing and resolving. */
const FEW_RULES = 64;

export async function checkAll(context: Context, run: Run): Promise<void> {
  const { inputs, fixes, keepsExempted, prints } = run;
  const selections: Selection[] = [];
  const planOf = new Map<string, number>();
  for (const input of inputs) {
    const selection = run.selectionOf(input);
    if (!selections.includes(selection)) selections.push(selection);
    if (selection !== selections[0]) planOf.set(input.path, selections.indexOf(selection));
  }
  for (const { warnings } of selections) for (const warning of warnings) context.output.emit(warning);
  const plans = selections.map(({ instances }) => instances.map(({ rule, ...rest }) => ({ name: rule.name, ...rest })));
  const checking = { setting: programSetting(context, inputs), plans, planOf, fixes, keepsExempted, prints };
  const gathered = selections.map((): (readonly Gathered[])[] => []);
  const sparesCore = plans.every(({ length }) => length <= FEW_RULES);
  const job = await tunedForResolving({ ...checkJob, sparesCore }, inputs);
  for await (const [input, result] of context.map(job, checking, inputs)) {
    const plan = planOf.get(input.path) ?? 0;
    gathered[plan]?.push(result.gathered);
    run.onFile(input, result, selections[plan]?.instances ?? []);
  }
  for (const [plan, { instances }] of selections.entries()) {
    for (const finding of conclusionsOf(instances, gathered[plan]?.flat() ?? [])) {
      if (keepsExempted || !finding.message.suppression) run.onConclusion(finding, instances);
    }
  }
  reportGaps(context.output, inputs);
}
