import { resolve } from "node:path";
import type { ProjectTree } from "@adapipe/project";
import type { MessageRecord } from "@adapipe/records";
import { programOf, readTree } from "@adapipe/semantics";
import { Checker } from "./engine/checker.ts";
import { conclusionsOf } from "./engine/conclusions.ts";
import type { Rule } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import { presetOf } from "./settings/presets.ts";
import { COMMAND_LINE, requestOf } from "./settings/requests.ts";
import { knownNames, select } from "./settings/selection.ts";

export { defineRule } from "./rule.ts";
export type { CheckedFile, Details, Edit, Example, Parameter, Place, Rule, Span } from "./rule.ts";
export type * from "./semantics/model.ts";

export interface CheckOptions {
  /** Each is `Name`, `Name:parameters` or a preset. The default is the recommended preset and all of `ownRules`. */
  readonly rules?: readonly string[] | undefined;
  /** Rules besides the predefined ones. */
  readonly ownRules?: readonly Rule[] | undefined;
  /** The tree that the files belong to. Without one, units are looked for beside them. */
  readonly project?: ProjectTree | undefined;
  /** More folders to look for units in. */
  readonly searchDirs?: readonly string[] | undefined;
}

/** The syntax errors of the files, and the findings that are not exempted. Throws at a bad rule or an unreadable file. */
export function checkFiles(files: readonly string[], options: CheckOptions = {}): MessageRecord[] {
  const { ownRules = [], rules = ["recommended", ...ownRules.map(({ name }) => name)], project } = options;
  const all = [...RULES, ...ownRules];
  const requests = rules
    .flatMap((text) => presetOf(text, all) ?? text)
    .map((text) => requestOf(text, true, COMMAND_LINE));
  const { instances, warnings } = select(all, requests);
  const checker = new Checker(instances, knownNames(all));
  const paths = files.map((file) => resolve(file));
  const program = programOf(paths, options);
  const trees = paths.map((path) => program.tree(path) ?? readTree(path, project));
  const results = trees.map((tree) => checker.check(tree, program));
  const conclusions = conclusionsOf(
    instances,
    results.flatMap(({ gathered }) => gathered),
  );
  const findings = [...results.flatMap((result) => result.findings), ...conclusions].map(({ message }) => message);
  const errors = trees.flatMap(({ diagnostics, source }) =>
    diagnostics.map(({ id, severity, text, offset }) => {
      return { type: "message" as const, id, severity, text, file: source.file, ...source.position(offset) };
    }),
  );
  const others = [...warnings, ...errors, ...results.flatMap(({ problems }) => problems)];
  return [...others, ...findings.filter(({ suppression }) => !suppression)].map((one) => ({
    ...one,
    tool: "ada-check",
  }));
}
