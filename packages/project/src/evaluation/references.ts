/** What the names in a project file stand for. Each function reports a name that it cannot find. */
import type { AttributeIndex, AttributeReference, Identifier, Name } from "../gpr/nodes.ts";
import { OTHERS } from "../model.ts";
import type { Context } from "./context.ts";
import type { Declared } from "./declared.ts";
import { type AttributeRule, canonicalIndex, canonicalName, isClosedPackage, ruleOf } from "./registry.ts";
import type { Scope, Variable } from "./scope.ts";
import { type Computed, list, text, UNKNOWN } from "./values.ts";

interface Prefix {
  readonly project: Declared;
  readonly scope: Scope;
}

function dotted(parts: readonly Identifier[], field: "key" | "text"): string {
  return parts.map((part) => part[field]).join(".");
}

/** A project, a package, or a project's package. Where a name could be either, it is the project. */
export function resolvePrefix(context: Context, parts: readonly Identifier[]): Prefix | undefined {
  const here = context.project;
  const projectNamed = (key: string): Declared | undefined =>
    key === "project" || key === here.name.key ? here : here.projectNamed(key);
  const whole = projectNamed(dotted(parts, "key"));
  if (whole) return { project: whole, scope: whole.own };

  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return undefined;
  const project = parts.length === 1 ? here : projectNamed(dotted(parts.slice(0, -1), "key"));
  const scope = project?.package(last.key);
  if (project && scope) return { project, scope };
  if (project && parts.length > 1) {
    context.reportUnknown(last, `project ${project.name.text} has no package ${last.text}`, project);
  } else {
    context.reportUnknown(first, `"${dotted(parts, "text")}" is not an imported project or a package declared above`);
  }
  return undefined;
}

/** The variable that a name without a prefix stands for, without a message if there is none. */
export function visibleVariable(context: Context, key: string): Variable | undefined {
  return context.scope.variables.get(key) ?? projectVariable(context.project, key);
}

function projectVariable(project: Declared, key: string): Variable | undefined {
  return project
    .enclosing()
    .find(({ own }) => own.variables.has(key))
    ?.own.variables.get(key);
}

export function resolveVariable(context: Context, name: Name): Variable | undefined {
  const key = name.parts.at(-1)?.key ?? "";
  if (name.parts.length === 1) {
    const variable = visibleVariable(context, key);
    if (!variable) context.reportUnknown(name, `unknown variable "${name.text}"`);
    return variable;
  }
  const prefix = resolvePrefix(context, name.parts.slice(0, -1));
  if (!prefix) return undefined;
  const { project, scope } = prefix;
  const variable = scope === project.own ? projectVariable(project, key) : scope.variables.get(key);
  if (!variable && !scope.incomplete) context.reportUnknown(name, `unknown variable "${name.text}"`, project);
  return variable;
}

export function resolveType(context: Context, name: Name): readonly string[] | undefined {
  const key = name.parts.at(-1)?.key ?? "";
  const project = name.parts.length === 1 ? context.project : resolvePrefix(context, name.parts.slice(0, -1))?.project;
  const type = project
    ?.enclosing()
    .find(({ types }) => types.has(key))
    ?.types.get(key);
  if (project && !type) context.reportUnknown(name, `unknown type "${name.text}"`, project);
  return type;
}

/** An attribute as a declaration or a reference names it. */
export interface Designator {
  readonly name: string;
  readonly index: string | undefined;
  /** Undefined for another tool's attribute. */
  readonly rule: AttributeRule | undefined;
}

/** Checks an attribute's name, and its index if it has one. */
export function designate(
  context: Context,
  pkg: string,
  node: { readonly name: Identifier; readonly index: AttributeIndex | undefined },
): Designator | undefined {
  const name = canonicalName(pkg, node.name.key);
  const rule = ruleOf(pkg, name);
  if (!rule && isClosedPackage(pkg)) {
    context.report("project-unknown-name", node.name, `unknown attribute "${node.name.text}"`);
    return undefined;
  }
  if (!node.index) return { name, index: undefined, rule };
  const problem = rule && indexProblem(rule, node.index);
  if (problem) {
    context.report("project-declaration", node.index, `${node.name.text} ${problem}`);
    return undefined;
  }
  const { value } = node.index;
  return { name, index: value.kind === "others" ? OTHERS : canonicalIndex(pkg, name, value.value), rule };
}

function indexProblem(rule: AttributeRule, { value, position }: AttributeIndex): string | undefined {
  if (rule.index === "none") return "takes no index";
  if (value.kind === "others" && rule.index !== "switches") return 'cannot have "others" as its index';
  if (position !== undefined && rule.index !== "switches" && rule.index !== "file") return 'takes no "at" in its index';
  return undefined;
}

export function lacksIndex({ rule, index }: Designator): boolean {
  return rule !== undefined && rule.index !== "none" && index === undefined;
}

export function readAttribute(context: Context, node: AttributeReference): Computed {
  const prefix = resolvePrefix(context, node.prefix.parts);
  const designator = prefix && designate(context, prefix.scope.name, node);
  if (!prefix || !designator) return UNKNOWN;
  if (lacksIndex(designator)) {
    context.report("project-declaration", node.name, `${node.name.text} needs an index`);
    return UNKNOWN;
  }
  const { name, index, rule } = designator;
  const value = prefix.scope.name === "" ? projectValue(context, prefix.project, node, designator) : undefined;
  const found = value ?? prefix.scope.get(name, index)?.value;
  if (found) return found;
  if (prefix.scope.incomplete) return UNKNOWN;
  // Another tool's attribute has no known kind, but those that are built upon are lists of switches.
  const kind = rule?.kind ?? (name.endsWith("switches") ? "list" : "string");
  return kind === "list" ? list([]) : text("", context.spot(node));
}

/** One of a project's own attributes, where the command line, a default or its base has a say. */
function projectValue(
  context: Context,
  project: Declared,
  node: AttributeReference,
  { name, index }: Designator,
): Computed | undefined {
  const { surroundings } = context;
  const { target, runtime } = surroundings.forced;
  const declared = project.own.get(name, index)?.value;
  const given = (value: string | undefined): Computed | undefined =>
    value === undefined ? undefined : text(value, context.spot(node));
  if (name === "target" || name === "canonical_target") {
    return given(target) ?? declared ?? given(surroundings.defaultTarget());
  }
  if (name === "runtime" && index === "ada") return given(runtime) ?? declared;
  if (name === "languages" && project !== context.project) {
    return project
      .lineage()
      .find(({ own }) => own.get(name))
      ?.own.get(name)?.value;
  }
  return declared ?? project.defaultOf(name);
}
