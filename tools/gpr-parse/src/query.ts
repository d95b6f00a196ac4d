/** `--get`: the value of one attribute or variable. */
import { basename } from "node:path";
import { didYouMean, UsageError } from "@adapipe/cli";
import { knownAttributes, OTHERS, type Project, type ProjectTree, toolSwitches, type Value } from "@adapipe/project";
import { capitalized } from "./records.ts";

export interface Query {
  readonly text: string;
  /** The project and the package, either or both of which may be left out. In lower case, like `name`. */
  readonly prefix: readonly string[];
  readonly name: string;
  readonly index: string | undefined;
}

/** Takes `Compiler.Switches(Ada)`, and also a project file's own spelling, `Compiler'Switches ("Ada")`. */
export function parseQuery(text: string): Query {
  const [, path, written] = /^\s*([\p{L}\d_]+(?:[.'][\p{L}\d_]+)*)\s*(?:\((.*)\))?\s*$/u.exec(text) ?? [];
  if (path === undefined)
    throw new UsageError(`--get takes a name such as Main or Compiler.Switches(Ada), not "${text}"`);
  const prefix = path.toLowerCase().split(/[.']/);
  const name = prefix.pop() ?? "";
  const index = written?.trim().toLowerCase() === "others" ? OTHERS : written?.trim().replace(/^"(.*)"$/, "$1");
  return { text, prefix, name, index };
}

/** Undefined for what is not declared. A name that cannot be meant is a usage error, as it would else pass for empty. */
export function answer(tree: ProjectTree, root: Project, query: Query): Value | undefined {
  const { name, index } = query;
  const { project, pkg } = resolvePrefix(tree, root, query);
  const known = knownAttributes(pkg);
  const declared = project.attributes(pkg).filter((attribute) => attribute.name === name);
  const isIndexed = known?.get(name) ?? declared.some((attribute) => attribute.index !== undefined);
  const variables = project.variables(pkg);
  const variable = [...variables].find(([spelled]) => spelled.toLowerCase() === name)?.[1];
  // A variable may share an attribute's name. It is meant unless the attribute is declared, or a tick says otherwise.
  if (variable !== undefined && index === undefined && declared.length === 0 && !query.text.includes("'"))
    return variable;

  if (
    known &&
    !known.has(name) &&
    declared.length === 0 &&
    !tree.diagnostics.some(({ severity }) => severity === "error")
  ) {
    const names = [...[...known.keys()].map(capitalized), ...variables.keys()];
    throw new UsageError(`--get ${query.text}: no such attribute or variable${didYouMean(name, names)}`);
  }
  if (isIndexed && index === undefined) throw new UsageError(`--get ${query.text} needs an index, such as (Ada)`);
  if (known?.get(name) === false && index !== undefined) throw new UsageError(`--get ${query.text} takes no index`);
  if (name === "switches" && index !== undefined && index !== OTHERS) return switchesFor(tree, project, pkg, index);
  if (pkg === "" && name === "target" && tree.target !== undefined) return tree.target;
  if (pkg === "" && name === "runtime" && index?.toLowerCase() === "ada" && tree.runtime !== undefined)
    return tree.runtime;
  return project.attribute(pkg, name, index);
}

function resolvePrefix(tree: ProjectTree, root: Project, { prefix, text }: Query): { project: Project; pkg: string } {
  const named = (parts: readonly string[]): Project | undefined => {
    const name = parts.join(".");
    return name === "" || name === "project" ? root : tree.projects.find((each) => each.name.toLowerCase() === name);
  };
  const whole = named(prefix);
  if (whole) return { project: whole, pkg: "" };
  const [project, pkg = ""] = [named(prefix.slice(0, -1)), prefix.at(-1)];
  if (project && (project.packages.includes(pkg) || knownAttributes(pkg))) return { project, pkg };
  const names = [
    ...[...root.packages, "compiler", "builder"].map(capitalized),
    ...tree.projects.map(({ name }) => name),
  ];
  throw new UsageError(`--get ${text}: no such package or project${didYouMean(prefix.join("."), names)}`);
}

/** The switches that would be used, be they declared for the file, for its language, for others or by default. */
function switchesFor(tree: ProjectTree, project: Project, pkg: string, index: string): Value {
  if (!index.includes(".")) return toolSwitches(project, pkg, undefined, index);
  const source = tree.sources("all").sources.find(({ file }) => basename(file) === basename(index));
  return toolSwitches(project, pkg, index, source?.language);
}

/**
 * A list's items on one line. An item that a shell would split, expand or run is quoted, so that it stays the same word
 * in a recipe. Wildcards are not: `src/**` is of use to make only as it stands.
 */
export function asWords(value: Value): string {
  if (typeof value === "string") return value;
  return value
    .map((word) => (/^[#~]|^$|[\s"'`$\\;&|<>(){}]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : word))
    .join(" ");
}
