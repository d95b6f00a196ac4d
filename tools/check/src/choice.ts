// Which rules ada-check runs on a file: those of the command line, else its project's, else the recommended ones.
import { didYouMean, UsageError } from "@adapipe/cli";
import type { Project, ProjectTree } from "@adapipe/project";
import type { Given } from "./options.ts";
import type { Rule } from "./rule.ts";
import { RULES } from "./rules/index.ts";
import { PRESET_NAMES, presetOf } from "./settings/presets.ts";
import { projectOptions, projectRequests } from "./settings/project.ts";
import { COMMAND_LINE, type Request, requestOf, requestsInFile } from "./settings/requests.ts";
import { select, type Selection } from "./settings/selection.ts";

/** An aggregate with no rules of its own leaves them to its projects. */
export function rulingProject(tree: ProjectTree | undefined, source: string): Project | undefined {
  return tree?.root?.packages.includes("check") ? tree.root : tree?.rootOf(source);
}

export class Choice {
  /** Undefined where the command line names no rule. */
  readonly given: Selection | undefined;
  readonly #byProject = new Map<string, Selection>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly options: Given,
  ) {
    const { preset, ruleFile, rule } = options;
    const requests = [
      ...preset.flatMap((name) => this.#preset(name)),
      ...ruleFile.flatMap((file) => requestsInFile(file, COMMAND_LINE)),
      // Without parameters, commas can only part names.
      ...rule.flatMap((text) => (text.includes(":") ? text : text.split(","))).flatMap((text) => this.#named(text)),
    ];
    this.given = preset.length + ruleFile.length + rule.length > 0 ? this.#select(requests) : undefined;
    if (this.given?.instances.length === 0 && this.given.warnings.length === 0) {
      throw new UsageError("the options leave no rule to run");
    }
  }

  for(project: Project | undefined, source?: string): Selection {
    if (this.given) return this.given;
    const options = project ? projectOptions(project, source) : [];
    const key = options.length > 0 ? JSON.stringify([project?.file, options]) : "";
    let selection = this.#byProject.get(key);
    if (!selection) {
      const base = project && options.length > 0 ? projectRequests(project, options) : this.#preset("recommended");
      const loaded = this.rules.slice(RULES.length).filter(({ needsParameters }) => !needsParameters);
      selection = this.#select([...base, ...loaded.flatMap(({ name }) => this.#named(name))]);
      this.#byProject.set(key, selection);
    }
    return selection;
  }

  #select(requests: readonly Request[]): Selection {
    return select(this.rules, [...requests, ...this.options.skip.map((name) => requestOf(name, false, COMMAND_LINE))]);
  }

  #named(text: string): Request[] {
    return presetOf(text, this.rules) ? this.#preset(text) : [requestOf(text, true, COMMAND_LINE)];
  }

  #preset(name: string): Request[] {
    const preset = presetOf(name, this.rules);
    if (preset) return preset.map((text) => requestOf(text, true, COMMAND_LINE));
    throw new UsageError(
      `--preset is one of ${PRESET_NAMES.join(", ")}, not "${name}"${didYouMean(name, PRESET_NAMES)}`,
    );
  }
}
