// The rules and filters of a command line.
import { resolve } from "node:path";
import { CannotRun, excluder } from "@adapipe/cli";
import { recent } from "@adapipe/logs";
import type { ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import {
  compileCriteria,
  type Criteria,
  ignoreRule,
  readRules,
  rerankRule,
  type Rule,
  type Test,
} from "@adapipe/triage";
import { messages } from "../messages.ts";
import type { Settings } from "../options.ts";

/** Those of --rules and then those of the other options, so that the later win. */
export async function rulesOf(options: Settings): Promise<Rule[]> {
  const ofFiles = await Promise.all(options.rules.map((file) => readRules(file, options.inputEncoding)));
  const ofOptions = await Promise.all([...options.rerank.map(rerankRule), ...options.ignore.map(ignoreRule)]);
  return [...ofFiles.flat(), ...ofOptions];
}

/** The message patterns of a project's package CodePeer. No one has asked for them, so they cannot stop a run. */
export async function projectRules(tree: ProjectTree | undefined, say: (message: Message) => void): Promise<Rule[]> {
  const rules: Rule[] = [];
  for (const name of ["message_patterns", "additional_patterns"]) {
    const file = tree?.root?.attribute("codepeer", name);
    if (!tree?.root || typeof file !== "string" || file === "") continue;
    try {
      rules.push(...(await readRules(recordPath(resolve(tree.root.directory, file)), undefined)));
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      say(messages.create("patterns-ignored", `the project's message patterns are ignored: ${error.message}`));
    }
  }
  return rules;
}

function criteriaOf(options: Settings): Criteria {
  const { severity, rank, category, id, tool, path, history, status, fingerprint } = options;
  return { severity, rank, category, id, tool, path, history, status, fingerprint };
}

/** Whether the command line says which messages it is about. */
export function hasFilter(options: Settings): boolean {
  return Object.values(criteriaOf(options)).some((values) => values.length > 0);
}

export async function filterOf(options: Settings): Promise<Test> {
  const { exclude, showSuppressed } = options;
  const fits = await compileCriteria(criteriaOf(options));
  const isExcluded = exclude.length > 0 ? recent(50_000, await excluder(exclude)) : undefined;
  return (message) =>
    (showSuppressed || !message.suppression) && fits(message) && !(message.file && isExcluded?.(message.file));
}
