// The work on one file, which may run in another thread.
import { getEnvironmentData, setEnvironmentData } from "node:worker_threads";
import { defineJob, type Input, startOf } from "@adapipe/cli";
import { type ProgramInput, type ProgramSetting, usingProgram } from "@adapipe/cli/semantics";
import { type Version, versionOf } from "@adapipe/patch";
import type { Message } from "@adapipe/records";
import { optionsFromSwitches } from "@adapipe/syntax";
import { Checker } from "./engine/checker.ts";
import type { Finding, Gathered, Instance } from "./engine/finding.ts";
import { fixAll } from "./engine/fixing.ts";
import { messages } from "./messages.ts";
import type { Rule } from "./rule.ts";
import { loadRules } from "./settings/modules.ts";
import { knownNames } from "./settings/selection.ts";

/** An instance as plain data. */
export type Planned = Omit<Instance, "rule"> & { readonly name: string };

export interface Checking {
  readonly setting: ProgramSetting;
  /** Projects may differ in their rules. */
  readonly plans: readonly (readonly Planned[])[];
  /** By a file's path, where it is not the first plan. */
  readonly planOf: ReadonlyMap<string, number>;
  readonly fixes: boolean;
  readonly keepsExempted: boolean;
  /** Whether findings are wanted as NDJSON. Text crosses threads far faster than objects do. */
  readonly prints: boolean;
}

export interface Result {
  /** All that is no finding: syntax errors and the like. */
  readonly messages: readonly Message[];
  readonly findings: readonly Finding[] | string;
  /** Of the findings that are not exempted. */
  readonly count: number;
  readonly fixable: number;
  readonly gathered: readonly Gathered[];
  readonly change?: { readonly before: Version; readonly after: Version; readonly count: number };
}

const MODULES = "ada-check modules";

/** Workers load the same modules before their first file. */
export function shareModules(modules: readonly string[]): void {
  setEnvironmentData(MODULES, [...modules]);
}

export const checkJob = defineJob<Checking, Result>("check", {
  async load() {
    const rules = await loadRules((getEnvironmentData(MODULES) as string[] | undefined) ?? []);
    const checkers = new WeakMap<readonly Planned[], Checker>();
    return (input, checking) => {
      const plan = checking.plans[checking.planOf.get(input.path) ?? 0] ?? [];
      const checker = checkers.get(plan) ?? checkerFor(plan, rules);
      checkers.set(plan, checker);
      return usingProgram(input, checking.setting, (parsed) => checkInput(input, parsed, checker, checking));
    };
  },
});

function checkerFor(plan: readonly Planned[], rules: readonly Rule[]): Checker {
  const instances = plan.flatMap(({ name, ...rest }) =>
    rules.filter((rule) => rule.name === name).map((rule) => ({ rule, ...rest })),
  );
  return new Checker(instances, knownNames(rules));
}

function checkInput(input: Input, parsed: ProgramInput, checker: Checker, checking: Checking): Result {
  const { tree, program } = parsed;
  if (!tree) return { messages: parsed.messages, findings: [], count: 0, fixable: 0, gathered: [] };
  const { options } = optionsFromSwitches(input.path, input.switches, input.preprocessorFolders);
  const fixed = checking.fixes ? fixAll(checker, tree, program, options) : undefined;
  const { findings, gathered, problems } = fixed?.checked ?? checker.check(tree, program);
  const open = findings.filter(({ message }) => !message.suppression);
  const shown = checking.keepsExempted ? findings : open;
  const place = startOf(input.file);
  const unsettled =
    fixed?.isSettled === false ? [messages.create("fix-skipped", "the fixes undo each other", place)] : [];
  const line = (finding: Finding): string => `${JSON.stringify(messageOf(finding, checker.instances))}\n`;
  return {
    messages: [...parsed.messages, ...problems, ...unsettled],
    findings: checking.prints ? shown.map(line).join("") : shown,
    count: open.length,
    fixable: open.filter(({ message }) => message.fix).length,
    gathered,
    ...(fixed?.count && {
      change: { before: versionOf(tree.source), after: versionOf(fixed.source), count: fixed.count },
    }),
  };
}

/** The `id` stays the rule's name, so the coding standard's own goes into the text. */
export function messageOf({ message, instance }: Finding, instances: readonly Instance[]): Message {
  const synonym = instances[instance]?.synonym;
  return synonym === undefined ? message : { ...message, text: `${synonym}: ${message.text}` };
}
