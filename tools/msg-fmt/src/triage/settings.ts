// The rules and filters of a command line.
import { resolve } from "node:path";
import { excluder } from "@adapipe/cli";
import type { ProjectTree } from "@adapipe/project";
import type { Settings } from "../options.ts";
import { recent } from "../sources/recent.ts";
import { compileCriteria, type Test } from "./criteria.ts";
import { readRules } from "./rules-file.ts";
import { ignoreRule, rerankRule, type Rule } from "./rules.ts";

/** Those of the project's CodePeer package, then of --rules, then of the other options, so that the later win. */
export async function rulesOf(options: Settings, project: ProjectTree | undefined): Promise<Rule[]> {
  const root = project?.root;
  const ofProject = ["message_patterns", "additional_patterns"].flatMap((name) => {
    const file = root?.attribute("codepeer", name);
    return root && typeof file === "string" && file !== "" ? [resolve(root.directory, file)] : [];
  });
  const ofFiles = await Promise.all([...ofProject, ...options.rules].map((file) => readRules(file, options.encoding)));
  return [
    ...ofFiles.flat(),
    ...(await Promise.all([...options.rerank.map(rerankRule), ...options.ignore.map(ignoreRule)])),
  ];
}

export async function filterOf(options: Settings): Promise<Test> {
  const { severity, rank, category, id, tool, path, history, status, fingerprint, exclude, showSuppressed } = options;
  const fits = await compileCriteria({ severity, rank, category, id, tool, path, history, status, fingerprint });
  const isExcluded = exclude.length > 0 ? recent(50_000, await excluder(exclude)) : undefined;
  return (message) =>
    (showSuppressed || !message.suppression) && fits(message) && !(message.file && isExcluded?.(message.file));
}
