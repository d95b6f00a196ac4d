import { dirname, sep } from "node:path";
import type { Name } from "../gpr/nodes.ts";
import type { External, Qualifier } from "../model.ts";
import { Scope } from "./scope.ts";
import { type Computed, list, type Spot, text } from "./values.ts";

/** What a project file declares. The loader fills in the projects that it can name, and the evaluator the rest. */
export class Declared {
  readonly directory: string;
  readonly own = new Scope("");
  readonly packages = new Map<string, Scope>();
  readonly types = new Map<string, readonly string[]>();
  readonly externals = new Map<string, External>();
  /** The projects that it imports without `limited`. */
  readonly visible: Declared[] = [];
  base: Declared | undefined;
  /** Whether a project that it needs is missing, so that a name it does not know may be that project's. */
  lacksProject = false;

  constructor(
    readonly file: string,
    readonly name: Pick<Name, "text" | "key">,
    /** Where its name stands. */
    readonly spot: Spot,
    /** As written. */
    readonly qualifier: Qualifier | undefined,
  ) {
    this.directory = dirname(file);
  }

  get isAggregate(): boolean {
    return this.qualifier === "aggregate" || this.qualifier === "aggregate library";
  }

  /** Itself, then the projects that it extends, nearest first. */
  lineage(): Declared[] {
    const lineage: Declared[] = [this];
    for (const project of lineage) if (project.base) lineage.push(project.base);
    return lineage;
  }

  /** Its own package, or else the one that it inherits. */
  package(name: string): Scope | undefined {
    return this.packages.get(name) ?? this.base?.package(name);
  }

  /** The project that a name in this file stands for. */
  projectNamed(key: string): Declared | undefined {
    const named = (project: Declared): boolean => project.name.key === key;
    return (
      this.visible.find(named) ??
      this.base?.lineage().find(named) ??
      this.visible.flatMap((project) => project.lineage()).find(named)
    );
  }

  /** The name of its parent, if it is a child project. */
  get parentKey(): string | undefined {
    const dot = this.name.key.lastIndexOf(".");
    return dot < 0 ? undefined : this.name.key.slice(0, dot);
  }

  /** The projects whose variables and types it sees without a prefix: itself, its bases and its parents. */
  enclosing(): Declared[] {
    const parent = this.parentKey === undefined ? undefined : this.projectNamed(this.parentKey);
    return [...this.lineage(), ...(parent?.enclosing() ?? [])];
  }

  /** The value of one of the project's own attributes where it is not declared, if that is not just empty. */
  defaultOf(name: string): Computed | undefined {
    switch (name) {
      case "name":
        return text(this.name.key, this.spot);
      case "project_dir":
        return text(this.directory.endsWith(sep) ? this.directory : this.directory + sep, this.spot);
      case "object_dir":
        return text(".", this.spot);
      case "exec_dir":
        return this.own.get("object_dir")?.value ?? text(".", this.spot);
      case "source_dirs":
        return list([text(".", this.spot)]);
      default:
        return undefined;
    }
  }
}
