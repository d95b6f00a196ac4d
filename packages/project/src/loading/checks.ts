/** The rules that one evaluated project must keep, as far as they can be checked without listing a folder. */
import { basename } from "node:path";
import { choices, type Diagnostics, type ProjectDiagnosticId } from "../diagnostics.ts";
import { displayName } from "../evaluation/registry.ts";
import { placeOf } from "../evaluation/values.ts";
import { resolveWritten } from "../files.ts";
import { checkNaming } from "../sources/naming-checks.ts";
import type { LoadedProject } from "./project.ts";

/** Reports at an attribute's declaration, or without one at the project's name. */
type Report = (id: ProjectDiagnosticId, attribute: string, text: string) => void;

const TRUTH = ["true", "false"];
const ENUMERATED: readonly (readonly [string, readonly string[]])[] = [
  ["externally_built", TRUTH],
  ["create_missing_dirs", TRUTH],
  ["library_kind", ["static", "static-pic", "dynamic", "relocatable"]],
  ["library_standalone", ["standard", "encapsulated", "no"]],
];
const OVERRIDES = [
  ["source_files", "source_list_file"],
  ["excluded_source_files", "excluded_source_list_file"],
] as const;

/** Like gprbuild, this lets a project that is extended be a mere template: it is the extension that must make sense. */
export function checkProject(project: LoadedProject, isExtended: boolean, diagnostics: Diagnostics): void {
  const { own, spot } = project.declared;
  const report: Report = (id, attribute, text) =>
    diagnostics.report(id, placeOf(own.get(attribute)?.spot ?? spot), text);
  checkFileName(project, report);
  checkValues(project, report);
  checkNaming(project, diagnostics);
  const warning = own.text("warning_message")?.text;
  if (warning && !isExtended) report("project-warning", "warning_message", warning);
  if (own.incomplete || project.declared.lacksProject || (isExtended && project.qualifier === "abstract")) return;
  checkQualifier(project, report);
  if (project.hasLibraryAttributes && !project.externallyBuilt) checkLibrary(project, report);
}

function checkFileName({ file, name }: LoadedProject, report: Report): void {
  const expected = `${name.toLowerCase().replaceAll(".", "-")}.gpr`;
  const actual = basename(file).toLowerCase();
  if (actual.endsWith(".gpr") && actual.replace(/\.(?!gpr$)/g, "-").replace(/^_(?=default\.)/, "") !== expected) {
    report("project-file-name", "", `the file of project ${name} should be named ${expected}`);
  }
}

function checkValues(project: LoadedProject, report: Report): void {
  const { own } = project.declared;
  for (const [name, allowed] of ENUMERATED) {
    const value = own.text(name)?.text;
    if (value === undefined || allowed.includes(value.toLowerCase())) continue;
    if (name.startsWith("library") && !project.hasLibraryAttributes) continue;
    report("project-attribute", name, `${displayName(name)} must be ${choices(allowed)}, not "${value}"`);
  }
  for (const [winner, loser] of OVERRIDES) {
    if (!own.get(winner) || !own.get(loser)) continue;
    report("project-ignored", loser, `${displayName(loser)} is ignored, because ${displayName(winner)} is declared`);
  }
}

function checkQualifier(project: LoadedProject, report: Report): void {
  const { own, qualifier, isAggregate } = project.declared;
  const require = (name: string, who: string): void => {
    if (project.attribute("", name) === undefined && !own.get(name)) {
      report("project-attribute", "", `${who} must declare ${displayName(name)}`);
    }
  };
  if (isAggregate) require("project_files", "an aggregate project");
  if (qualifier === "library" || qualifier === "aggregate library") {
    for (const name of ["library_name", "library_dir"]) require(name, "a library project");
  } else if (qualifier !== "abstract" && project.extends?.qualifier === "library") {
    require("library_dir", "an extension of a library project");
  }
  if (qualifier === "configuration") report("project-relation", "", "a configuration project cannot be part of a tree");
  if (qualifier !== "abstract") return;
  const sourceAttributes = ["source_dirs", "source_files", "languages", "source_list_file"];
  const declared = sourceAttributes.find((name) => own.get(name));
  if (declared && !sourceAttributes.some((name) => own.isEmptyList(name))) {
    report("project-attribute", declared, "an abstract project cannot have sources");
  }
}

function checkLibrary(project: LoadedProject, report: Report): void {
  const { own, qualifier } = project.declared;
  if (qualifier === "standard" || qualifier === "abstract") {
    const article = qualifier === "abstract" ? "an" : "a";
    return report("project-attribute", "library_name", `${article} ${qualifier} project cannot be a library`);
  }
  if (own.items("main")?.length) report("project-attribute", "main", "a library project cannot have a Main");
  const written = own.text("library_dir")?.text;
  if (written !== undefined && resolveWritten(project.directory, written) === project.objectDir) {
    report("project-attribute", "library_dir", "Library_Dir cannot be the object folder");
  }
}
