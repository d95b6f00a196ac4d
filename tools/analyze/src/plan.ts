// What one run is to do, worked out from its command line, its project and its configuration pragmas.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Rank } from "@adapipe/analysis";
import { CannotRun, type Context, type Input } from "@adapipe/cli";
import { programSetting, type ProgramSetting, projectTreeOf } from "@adapipe/cli/semantics";
import type { Project } from "@adapipe/project";
import { type Message, type MessageRecord, recordPath } from "@adapipe/records";
import type { Rule } from "@adapipe/triage";
import { configurationOf } from "./configuration.ts";
import { ignored, isExcluded, pathsOf, showsCwe, type Wishes } from "./project.ts";

import { isShown, type Settings, settingsOf } from "./settings.ts";

export interface Plan {
  readonly inputs: readonly Input[];
  readonly setting: ProgramSetting;
  readonly settings: Settings;
  /** The least that is shown. The settings may ask for more, so that a rule can raise its rank. */
  readonly rank: Rank;
  readonly showsCwe: boolean;
  /** The entry points that the command line names. They come first among the hints. */
  readonly named: readonly string[];
  /** Applies the rules. What is then not to be shown gives nothing. */
  readonly triage: (message: Message) => Message | [];
}

export async function planOf(
  context: Context,
  all: readonly Input[],
  wishesFor: (root: Project | undefined) => Wishes,
): Promise<Plan> {
  const { output, operands } = context;
  const setting = programSetting(context, all);
  const tree = all[0] && projectTreeOf(all[0], setting);
  const wishes = wishesFor(tree?.root);
  const askedFor = new Set(operands.map((operand) => resolve(operand)));
  const inputs = all.filter((input) => askedFor.has(input.path) || !isExcluded(input, projectTreeOf(input, setting)));
  const { rules, apply } = await rulesOf(context, wishes, tree?.root);
  const switches = [...new Set(inputs.flatMap((input) => input.switches))];
  const configuration = configurationOf(switches, tree, (one) => output.emit(one));
  const { rank } = settingsOf(wishes, configuration);
  const mayRaise = rules.some((rule) => rule.rank && isShown(rule.rank, rank));

  const triage = (given: Message): Message | [] => {
    const message = { ...given, tool: "ada-analyze" };
    apply(message);
    const own = message.id === "unmodelled-code" ? "low" : (message.rank ?? rank);
    return isShown(own, rank) && (!message.suppression || wishes.showSuppressed) ? message : [];
  };
  return {
    inputs,
    setting,
    settings: settingsOf({ ...wishes, minRank: mayRaise ? "low" : rank }, configuration),
    rank,
    showsCwe: wishes.cwe ?? showsCwe(tree?.root),
    named: [...wishes.daemon, ...wishes.reentrant],
    triage: rules.length === 0 ? (message) => message : triage,
  };
}

/** The later win. Those of the project's attributes cannot stop a run, since no one has asked for them. */
async function rulesOf(
  { output }: Context,
  { rules: files, beMessages }: Wishes,
  root: Project | undefined,
): Promise<{ rules: Rule[]; apply: (message: MessageRecord) => void }> {
  const own = ["message_patterns", "additional_patterns"].flatMap((name) =>
    pathsOf(root, name).map((path) => ({ name, path })),
  );
  const rules: Rule[] = [];
  if (own.length + files.length + beMessages.length === 0) return { rules, apply: () => undefined };
  const { applyRules, ignoreRule, readRules } = await import("@adapipe/triage");
  for (const { name, path } of own) {
    try {
      rules.push(...(await readRules(recordPath(path), undefined)));
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      output.emit(ignored(root, name, `the project's message patterns are ignored: ${error.message}`));
    }
  }
  for (const file of files) {
    const beside = resolve(root?.directory ?? "", file);
    rules.push(...(await readRules(existsSync(file) || !existsSync(beside) ? file : recordPath(beside), undefined)));
  }
  for (const id of beMessages) rules.push({ ...(await ignoreRule(`id=${id}`)), suppress: `--be-messages=-${id}` });
  return { rules, apply: (message) => applyRules(rules, message) };
}
