// Which rules gnatcheck runs on a source: those of its project, and then those of the command line.
import { CannotRun, type Context, type Input, UsageError } from "@adapipe/cli";
import type { Project } from "@adapipe/project";
import { rulingProject } from "../choice.ts";
import type { Instance } from "../engine/finding.ts";
import { RULES } from "../rules/index.ts";
import { attributeOptions, projectOptions, projectRequests } from "../settings/project.ts";
import { requestsOfOption } from "../settings/requests.ts";
import { select, type Selection } from "../settings/selection.ts";
import type { Given } from "./switches.ts";

export interface Rules {
  readonly selectionOf: (input: Input) => Selection;
  /** Those that run on any source. */
  readonly instances: readonly Instance[];
}

/** Undefined after a mistake in the rules, which has GNATcheck's own exit status. */
export function rulesOf(context: Context<Given>, inputs: readonly Input[]): Rules | undefined {
  try {
    return chosenRules(context, inputs);
  } catch (error) {
    if (!(error instanceof CannotRun) || !error.report) throw error;
    const { id, text } = error.report;
    context.output.emit(error.report);
    context.output.exitWith(id === "bad-rule" ? 5 : text.startsWith("cannot read") ? 4 : 6);
    return undefined;
  }
}

function chosenRules(context: Context<Given>, inputs: readonly Input[]): Rules {
  const tree = context.project();
  const projectOf = ({ path }: Input): Project | undefined => rulingProject(tree, path);
  const projects = new Set(inputs.length > 0 ? inputs.map(projectOf) : [tree?.root]);
  const selections = new Map([...projects].map((project) => [project, selectionFor(project, context)]));
  const all = [...selections.values()].flatMap(({ instances }) => instances);
  if (all.length === 0) throw new UsageError("there is no rule to check: give +RNAME or -from=FILE");
  for (const [project, { instances }] of selections) {
    if (instances.length === 0) context.output.warn(`gnatcheck: project ${project?.name} has no rule to check`);
  }
  return {
    selectionOf: (input) => selections.get(projectOf(input)) ?? select(RULES, []),
    instances: [...new Map(all.map((one) => [`${one.rule.name} ${one.synonym}`, one])).values()],
  };
}

function selectionFor(project: Project | undefined, context: Context<Given>): Selection {
  const root = context.project()?.root;
  // The switches of the root project are part of the command line by now.
  const given = [...(root ? attributeOptions(root) : []), ...context.options.ruleOption];
  const origin = { folders: root ? [root.directory] : [] };
  const ofMember = project && project !== root ? projectRequests(project, projectOptions(project, undefined)) : [];
  return select(RULES, [...ofMember, ...given.flatMap((option) => requestsOfOption(option, origin))]);
}
