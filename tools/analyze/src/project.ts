// The project's package CodePeer. Its `-gnat` switches and `-32bits` apply to every tool, as the sources are read.
import { basename, dirname, resolve, sep } from "node:path";
import { errorText, type Input, olderOptions, type Output, UsageError } from "@adapipe/cli";
import { type Project, type ProjectTree, toolSwitches } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { type Given as Older, OPTIONS, rewrite, SWITCHES } from "./codepeer/switches.ts";
import { messages } from "./messages.ts";
import type { Given } from "./options.ts";

const CODEPEER = { switches: SWITCHES, rewrite };

/** What a run goes by, from the command line and the project's switches. */
export type Wishes = Given & Pick<Older, "beMessages">;

export function attributeOf(project: Project | undefined, name: string): string[] {
  return [project?.attribute("codepeer", name) ?? []].flat().filter((value) => value !== "");
}

/** A relative name in an attribute starts at the project's folder. */
export function pathsOf(project: Project | undefined, name: string): string[] {
  return attributeOf(project, name).map((path) => resolve(project?.directory ?? "", path));
}

export function showsCwe(project: Project | undefined): boolean {
  return attributeOf(project, "cwe")[0]?.toLowerCase() === "true";
}

/** Says so at the attribute. */
export function ignored(project: Project | undefined, attribute: string, text: string): Message {
  const place = project?.attributes("codepeer").find(({ name }) => name === attribute)?.place;
  return messages.create("setting-ignored", text, place && { ...place, file: recordPath(place.file) });
}

/** Options on the command line win, and lists are joined. A switch that cannot be used does not stop the run. */
export function withProjectSwitches(given: Given, root: Project | undefined, output: Output): Wishes {
  const warn = (text: string): void => output.emit(ignored(root, "switches", text));
  const usable = eachSwitch(root ? toolSwitches(root, "codepeer") : []).filter((words) => {
    try {
      olderOptions(CODEPEER, words, OPTIONS);
      return true;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      warn(`${words.join(" ")} in package CodePeer is ignored: ${errorText(error)}`);
      return false;
    }
  });
  const own = usable.length === 0 ? undefined : olderOptions(CODEPEER, usable.flat(), OPTIONS);
  if (!own) return { ...given, beMessages: [] };
  own.unheeded.forEach(warn);
  return {
    ...given,
    level: given.level ?? own.level,
    minRank: given.minRank ?? (given.level === undefined ? own.minRank : undefined),
    races: given.races ?? own.races,
    cwe: given.cwe ?? own.cwe,
    daemon: [...own.daemon, ...given.daemon],
    reentrant: [...own.reentrant, ...given.reentrant],
    rules: [...own.rules, ...given.rules],
    beMessages: own.beMessages,
  };
}

/** Each with the words that follow it. */
function eachSwitch(words: readonly string[]): string[][] {
  const groups: string[][] = [];
  for (const word of words) if (word.startsWith("-") || !groups.at(-1)?.push(word)) groups.push([word]);
  return groups;
}

/** By the root project, or by the one that has the source. */
export function isExcluded({ path }: Input, tree: ProjectTree | undefined): boolean {
  return [tree?.root, tree?.sourcesOfFile(path)[0]?.project].some((project) => {
    const isAbove = (folder: string): boolean =>
      folder.endsWith(`${sep}**`) ? path.startsWith(folder.slice(0, -2)) : dirname(path) === folder;
    const isListed = attributeOf(project, "excluded_source_files").includes(basename(path));
    return isListed || pathsOf(project, "excluded_source_dirs").some(isAbove);
  });
}
