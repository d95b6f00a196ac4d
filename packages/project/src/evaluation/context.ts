import type { Diagnostics, ProjectDiagnosticId } from "../diagnostics.ts";
import type { AnyNode } from "../gpr/nodes.ts";
import type { GprTree } from "../gpr/parser.ts";
import type { Declared } from "./declared.ts";
import type { Externals } from "./externals.ts";
import type { Scope } from "./scope.ts";
import { placeOf, type Spot } from "./values.ts";

/** What a project's values depend on besides its own text and the projects that it names. */
export interface Surroundings {
  readonly externals: Externals;
  /** `--target` and `--RTS`, which win over any declaration. */
  readonly forced: { readonly target: string | undefined; readonly runtime: string | undefined };
  /** The value of `'Target` in a project that does not declare it. */
  defaultTarget(): string;
}

/** The state of the evaluation of one project file. */
export class Context {
  /** The package being declared, or the project's own scope. */
  scope: Scope;
  /**
   * - "taken": the declarations apply.
   * - "skipped": they are in a case alternative that is not taken, and are only checked.
   * - "perhaps": an error keeps it from being known whether they apply.
   */
  mode: "taken" | "skipped" | "perhaps" = "taken";
  inCase = false;

  constructor(
    readonly project: Declared,
    readonly tree: GprTree,
    readonly surroundings: Surroundings,
    readonly diagnostics: Diagnostics,
  ) {
    this.scope = project.own;
  }

  spot(node: AnyNode): Spot {
    return { source: this.tree.source, offset: this.tree.tokens.start(node.first) };
  }

  report(id: ProjectDiagnosticId, node: AnyNode, text: string): void {
    this.diagnostics.report(id, placeOf(this.spot(node)), text);
  }

  /** Reports a name that is not declared, unless an earlier error may be hiding its declaration. */
  reportUnknown(node: AnyNode, text: string, searched: Declared = this.project): void {
    const mayBeHidden = (project: Declared): boolean => project.lacksProject || project.own.incomplete;
    if (this.scope.incomplete || [this.project, ...searched.enclosing()].some(mayBeHidden)) return;
    this.report("project-unknown-name", node, text);
  }
}
