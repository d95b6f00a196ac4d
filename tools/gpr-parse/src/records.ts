import { type External, OTHERS, type Project, type ProjectTree, type Value } from "@adapipe/project";
import { type ExternalRecord, type ProjectAttributes, type ProjectRecord, recordPath } from "@adapipe/records";

export function projectRecord(project: Project, tree: ProjectTree): ProjectRecord {
  const isAggregate = project.qualifier.startsWith("aggregate");
  const mains = project.attribute("", "main") ?? [];
  // The root speaks for the whole scenario, which is often declared in a project of shared settings.
  const { externals } = project === tree.root ? tree : project;
  return {
    type: "project",
    name: project.name,
    file: recordPath(project.file),
    qualifier: project.qualifier,
    root: project === tree.root,
    imports: project.imports.map(({ name }) => name),
    extends: project.extends?.name ?? null,
    ...(project.extendsAll && { extendsAll: true }),
    ...(isAggregate && { aggregates: project.aggregates.map(({ name }) => name) }),
    externallyBuilt: project.externallyBuilt,
    languages: project.languages,
    sourceDirs: project.sourceDirs().map((folder) => recordPath(folder)),
    objectDir: project.objectDir === undefined ? null : recordPath(project.objectDir),
    execDir: project.execDir === undefined ? null : recordPath(project.execDir),
    mains: typeof mains === "string" ? [mains] : mains,
    target: tree.target ?? null,
    runtime: tree.runtime ?? null,
    externals: Object.fromEntries(externals.map(({ name, value }) => [name, value ?? null])),
    variables: variablesOf(project),
    attributes: attributesOf(project, ""),
    packages: Object.fromEntries(project.packages.map((pkg) => [pkg, attributesOf(project, pkg)])),
  };
}

function variablesOf(project: Project): Record<string, Value> {
  const inPackages = project.packages.flatMap((pkg) =>
    [...project.variables(pkg)].map(([name, value]) => [`${capitalized(pkg)}.${name}`, value] as const),
  );
  return Object.fromEntries([...project.variables(""), ...inPackages]);
}

export function capitalized(name: string): string {
  return name.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
}

function attributesOf(project: Project, pkg: string): ProjectAttributes {
  const plain = new Map<string, Value>();
  const indexed = new Map<string, Map<string, Value>>();
  for (const { name, index, position, value } of project.attributes(pkg)) {
    if (index === undefined) plain.set(name, value);
    else {
      const key = (index === OTHERS ? "others" : index) + (position === undefined ? "" : ` at ${position}`);
      indexed.set(name, (indexed.get(name) ?? new Map<string, Value>()).set(key, value));
    }
  }
  const tables = [...indexed].map(([name, values]) => [name, Object.fromEntries(values)] as const);
  return { ...Object.fromEntries(plain), ...Object.fromEntries(tables) };
}

export function externalRecord(external: External): ExternalRecord {
  const { name, value, origin, values, place } = external;
  return {
    type: "external",
    name,
    value: value ?? null,
    origin,
    ...(external.default !== undefined && { default: external.default }),
    ...(values && { values }),
    ...place,
    file: recordPath(place.file),
  };
}
