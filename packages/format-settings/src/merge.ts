// Turns layers into the settings of one file.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { DEFAULT_OPTIONS, type FormatOptions } from "@adapipe/formatter";
import { type Message, recordPath } from "@adapipe/records";
import { DEFINITIONS, parseValue } from "./definitions.ts";
import { type Assignment, type Layer, memoized, messageAt, type SettingName } from "./layer.ts";
import { parseDictionary, parseFileList, readLines } from "./text-files.ts";

export interface FileSettings {
  readonly options: FormatOptions;
  /** The assignments that count: the last for each name, and all that name files, with absolute paths. */
  readonly assignments: readonly Assignment[];
  /** The encoding that the file is said to be in. */
  readonly charset: Assignment | undefined;
  /** Whether a list of files to skip names it. */
  readonly isIgnored: boolean;
  /** After an error among these, the file must not be formatted: it would get a style that nobody asked for. */
  readonly messages: readonly Message[];
}

/** Gives the settings that a layer makes for an absolute path. Each dictionary and list is read once. */
export function merger(): (layer: Layer, file: string) => FileSettings {
  const contentOf = memoized(readLines);
  const linesOf = (path: string): string[] => {
    const content = contentOf(path);
    return "lines" in content ? content.lines : [];
  };
  const dictionaryOf = memoized((path: string) => parseDictionary(path, linesOf(path)));
  const listOf = memoized((path: string) => parseFileList(path, linesOf(path)));

  return (layer, file) => {
    const assignments = effective(layer.assignments);
    const options: Record<string, unknown> = {};
    const messages = [...layer.messages];
    for (const { name, text, origin } of assignments) {
      if (name === "dictionary" || name === "ignore") {
        const content = contentOf(text);
        if ("lines" in content) continue;
        const failure = `${origin.name} names ${recordPath(text)}, which cannot be read: ${content.failure}`;
        messages.push(messageAt("bad-setting", failure, origin.place));
      } else if (name !== "charset") {
        const parsed = parseValue(DEFINITIONS[name], text);
        if ("value" in parsed) options[name] = parsed.value;
        else
          messages.push(
            messageAt("bad-setting", `${origin.name} takes ${parsed.expected}, not "${text}"`, origin.place),
          );
      }
    }
    const named = (wanted: SettingName): Assignment[] => assignments.filter(({ name }) => name === wanted);
    const dictionaries = named("dictionary").map(({ text }) => dictionaryOf(text));
    return {
      options: { ...DEFAULT_OPTIONS, ...options, dictionary: dictionaries.flatMap(({ entries }) => entries) },
      assignments,
      charset: named("charset")[0],
      isIgnored: named("ignore").some(({ text }) => listOf(text)(file)),
      messages: [...messages, ...dictionaries.flatMap((dictionary) => dictionary.messages)],
    };
  };
}

function effective(assignments: readonly Assignment[]): Assignment[] {
  const last = new Map(assignments.map((assignment) => [assignment.name, assignment]));
  return assignments.flatMap((assignment) => {
    if (assignment.name === "dictionary" || assignment.name === "ignore") {
      return { ...assignment, text: locate(assignment) };
    }
    return last.get(assignment.name) === assignment ? assignment : [];
  });
}

/** A file that a project names lies beside it. gnatpp looks in the working folder, so that is tried next. */
function locate({ text, origin: { place } }: Assignment): string {
  if (!place) return resolve(text);
  const beside = resolve(dirname(place.file), text);
  return existsSync(beside) || !existsSync(text) ? beside : resolve(text);
}
