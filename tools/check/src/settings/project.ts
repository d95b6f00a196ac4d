// The rules that a project's package Check asks for.
import { type Project, toolSwitches } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { type Origin, type Request, requestsOfOption, splitRuleOptions } from "./requests.ts";

function originOf(project: Project): Origin {
  const attribute = project.attributes("check")[0];
  const { line = 1, column = 1 } = attribute?.place ?? {};
  return { folders: [project.directory], place: { file: recordPath(project.file), line, column } };
}

/** Those of the attributes Rules and Rule_File. */
export function attributeOptions(project: Project): string[] {
  const words = (name: string): string[] => [project.attribute("check", name) ?? []].flat();
  return [...words("rules").map((name) => `+R${name}`), ...words("rule_file").map((file) => `-from=${file}`)];
}

/** Those and the ones among the switches for a source. Other switches are about reports, and do not matter here. */
export function projectOptions(project: Project, source: string | undefined): string[] {
  return [...attributeOptions(project), ...splitRuleOptions(toolSwitches(project, "check", source)).options];
}

export function projectRequests(project: Project, options: readonly string[]): Request[] {
  return options.flatMap((option) => requestsOfOption(option, originOf(project)));
}
