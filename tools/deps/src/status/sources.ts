// Finds the sources that an .ali file names, and judges them as gnatls does.
import { existsSync } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { type AliSource, sourceState } from "@adapipe/ali";
import type { Project, ProjectTree } from "@adapipe/project";
import type { SourceStatus } from "@adapipe/records";

export interface JudgedSource {
  /** Spelled as its folder was given. Where it is not found, the bare name. */
  readonly file: string;
  readonly status: SourceStatus;
}

/** The working folder on a search path, which adds nothing to a name. */
export const HERE = "";

export function inFolder(folder: string, name: string): string {
  return folder === HERE || /[\\/]$/.test(folder) ? folder + name : `${folder}/${name}`;
}

/** Gives the judge of a project's objects. The projects of an aggregate may each have a file of one name. */
export function judgesOf(
  tree: ProjectTree | undefined,
  foldersOf: (member: ProjectTree | undefined) => readonly string[],
): (owner: Project | undefined) => SourceJudge {
  const judges = new Map<ProjectTree | undefined, SourceJudge>();
  return (owner) => {
    const member = tree?.members().find(({ projects }) => owner && projects.includes(owner)) ?? tree;
    const judge = judges.get(member) ?? new SourceJudge(foldersOf(member), member);
    judges.set(member, judge);
    return judge;
  };
}

export class SourceJudge {
  readonly #folders: readonly string[];
  readonly #inTree: ReadonlyMap<string, string>;
  readonly #verdicts = new Map<string, JudgedSource>();

  /** The sources of the tree come first, then the folders in their order. */
  constructor(folders: readonly string[], tree?: ProjectTree) {
    this.#folders = folders;
    this.#inTree = new Map(
      tree
        ?.sources("all")
        .sources.toReversed()
        .map(({ file }) => [basename(file), file]),
    );
  }

  judge(recorded: AliSource): JudgedSource {
    const key = [recorded.file, recorded.stamp, recorded.checksum].join("\n");
    const verdict = this.#verdicts.get(key) ?? this.#judge(recorded);
    this.#verdicts.set(key, verdict);
    return verdict;
  }

  #judge(recorded: AliSource): JudgedSource {
    const { file: name } = recorded;
    const paths = isAbsolute(name)
      ? [name]
      : [this.#inTree.get(name), ...this.#folders.map((folder) => inFolder(folder, name))];
    const [first, ...later] = paths.filter((path): path is string => path !== undefined && existsSync(path));
    if (first === undefined) return { file: name, status: "???" };
    const state = sourceState(recorded, first);
    if (state === "unchanged" || state === "equivalent")
      return { file: first, status: state === "unchanged" ? "OK" : "MOK" };
    const hidden = later.find((path) => sourceState(recorded, path) === "unchanged");
    return hidden === undefined ? { file: first, status: "DIF" } : { file: hidden, status: "HID" };
  }
}
