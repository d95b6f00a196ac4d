import { choices, type Diagnostics } from "../diagnostics.ts";
import { displayName } from "../evaluation/registry.ts";
import { placeOf } from "../evaluation/values.ts";
import type { LoadedProject } from "../loading/project.ts";
import { isUnitName, namingText, type Suffix, suffixesOf } from "./naming.ts";

const CASINGS = ["lowercase", "uppercase", "mixedcase"];

/** Reports a naming scheme under which a file's name would be ambiguous. */
export function checkNaming(project: LoadedProject, diagnostics: Diagnostics): void {
  const naming = project.declared.packages.get("naming");
  if (!naming || project.isSourceless) return;
  const report = (name: string, index: string | undefined, problem: string): void => {
    const spot = naming.get(name, index)?.spot ?? project.declared.spot;
    diagnostics.report("project-attribute", placeOf(spot), `${displayName(name)} ${problem}`);
  };
  const reportSuffix = ({ kind, language }: Suffix, problem: string): void =>
    report(`${kind}_suffix`, kind === "separate" ? undefined : language, problem);

  const dot = namingText(project, "dot_replacement");
  const seen = new Map<string, Suffix>();
  for (const suffix of suffixesOf(project)) {
    const { text, language } = suffix;
    const other = seen.get(text);
    seen.set(text, suffix);
    if (other) {
      reportSuffix(suffix, `"${text}" is also the ${other.kind} suffix of ${displayName(other.language)}`);
    } else if (!text.includes(".")) {
      reportSuffix(suffix, `"${text}" must have a dot`);
    } else if (language === "ada" && dot === "." && /^\.[a-z].*\./i.test(text)) {
      reportSuffix(suffix, `"${text}" is ambiguous when Dot_Replacement is "."`);
    }
  }

  if (!project.languages.includes("ada")) return;
  const casing = namingText(project, "casing");
  if (!CASINGS.includes(casing.toLowerCase()))
    report("casing", undefined, `must be ${choices(CASINGS)}, not "${casing}"`);
  if (!isDotReplacement(dot)) report("dot_replacement", undefined, `cannot be "${dot}"`);
  for (const { name, index = "" } of [...naming.settings("spec"), ...naming.settings("body")]) {
    if (!isUnitName(index)) report(name, index, `is given for "${index}", which is not a unit name`);
  }
}

function isDotReplacement(text: string): boolean {
  return text === "." || (/^[!-~]+$/.test(text) && !/^_?[a-z\d]|[a-z\d]$|^_$|\./i.test(text));
}
