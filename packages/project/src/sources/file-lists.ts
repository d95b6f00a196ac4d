/** The attributes that name source files one by one, in the project or in a file of their own. */
import type { Diagnostics } from "../diagnostics.ts";
import { placeOf, type Spot } from "../evaluation/values.ts";
import { fileKey } from "../file-names.ts";
import { entriesOf, readText, resolveWritten } from "../files.ts";
import type { LoadedProject } from "../loading/project.ts";
import type { Classified } from "./naming.ts";

/** File names, each with where it is written. */
export type FileList = ReadonlyMap<string, Spot>;

/** Undefined where the project takes every file of its folders. */
export function includedFiles(project: LoadedProject, diagnostics: Diagnostics): FileList | undefined {
  return fromList(project, "source_files") ?? fromListFile(project, "source_list_file", diagnostics);
}

export function excludedFiles(project: LoadedProject, diagnostics: Diagnostics): FileList {
  const listed = fromList(project, "excluded_source_files") ?? fromList(project, "locally_removed_files");
  return listed ?? fromListFile(project, "excluded_source_list_file", diagnostics) ?? new Map();
}

function fromList({ declared }: LoadedProject, attribute: string): FileList | undefined {
  const items = declared.own.items(attribute);
  return items && new Map(items.map(({ text, spot }) => [fileKey(text), spot]));
}

function fromListFile(project: LoadedProject, attribute: string, diagnostics: Diagnostics): FileList | undefined {
  const value = project.declared.own.get(attribute)?.value;
  if (value?.kind !== "string") return value && new Map();
  const source = readText(resolveWritten(project.directory, value.text));
  if (typeof source === "string") {
    diagnostics.report("project-unreadable", placeOf(value.spot), `cannot read the list "${value.text}": ${source}`);
    return new Map();
  }
  return new Map(
    entriesOf(source).map(({ text, line }) => [fileKey(text), { source, offset: source.lineStart(line) }]),
  );
}

/** What package Naming says of one file, against the scheme. */
export interface Exception extends Classified {
  readonly index: number | undefined;
  readonly spot: Spot;
}

/** The naming exceptions of each file. A file has several if it holds several units. */
export function exceptionsOf(project: LoadedProject): Map<string, Exception[]> {
  const naming = project.declared.package("naming");
  const byFile = new Map<string, Exception[]>();
  const add = (name: string, exception: Exception): void => {
    const others = byFile.get(fileKey(name));
    if (others) others.push(exception);
    else byFile.set(fileKey(name), [exception]);
  };
  for (const language of project.languages) {
    for (const kind of ["spec", "body"] as const) {
      if (language === "ada") {
        for (const { index: unit, value } of naming?.settings(kind) ?? []) {
          if (value.kind === "string")
            add(value.text, { language, kind, unit, index: value.position, spot: value.spot });
        }
      } else {
        const attribute = kind === "spec" ? "specification_exceptions" : "implementation_exceptions";
        for (const { text, spot } of naming?.items(attribute, language) ?? []) {
          add(text, { language, kind, unit: undefined, index: undefined, spot });
        }
      }
    }
  }
  for (const exceptions of byFile.values()) exceptions.sort((a, b) => (a.index ?? 0) - (b.index ?? 0));
  return byFile;
}
