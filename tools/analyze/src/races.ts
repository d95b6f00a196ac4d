// The records for races. They are found once all files are done, since any file may hold a thread.
import { findRaces, type Root, type ThreadEntry } from "@adapipe/analysis";
import { type FlowLibrary, positionOf, type Procedure, type Site } from "@adapipe/flow";
import { executablesOf, type ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import type { Program } from "@adapipe/semantics";
import type { SyntaxTree } from "@adapipe/syntax";
import { analyzerFor, messageOf } from "./file.ts";
import { messages } from "./messages.ts";
import { isShown, type Settings } from "./settings.ts";

export interface Surveyed {
  /** Absolute. */
  readonly path: string;
  readonly roots: readonly Root[];
  readonly operations: readonly string[];
}

export function hasThreads(files: readonly Surveyed[]): boolean {
  return files.some(({ roots }) => roots.some(({ isConcurrent }) => isConcurrent));
}

/** In the order of the files, which are those of one program. No message points into another file. */
export function raceMessages(
  files: readonly Surveyed[],
  program: Program,
  project: ProjectTree | undefined,
  settings: Settings,
): Message[] {
  const { hints, rank, keepsSuppressed } = settings;
  if (!hints || !hasThreads(files)) return [];
  const { library } = analyzerFor(program, settings);
  const mains = project ? executablesOf(project).flatMap(({ main }) => main ?? []) : [];
  const entries = files.flatMap(({ path, roots }) => {
    const wanted = mains.length === 0 || mains.includes(path) ? roots : roots.flatMap(asNoMain);
    const tree = wanted.length > 0 ? program.tree(path, true) : undefined;
    return wanted.flatMap(({ kind, index }): ThreadEntry | [] => {
      const procedure = tree && library.procedures(tree)[index];
      return procedure ? { kind, procedure } : [];
    });
  });
  const trees = (): SyntaxTree[] => files.flatMap(({ path }) => program.tree(path, true) ?? []);
  const places = new Map(files.map(({ path }, index) => [recordPath(path), index]));
  const placeOf = ({ tree }: Site): number => places.get(tree.source.file) ?? -1;
  const { races, cutShort } = findRaces({
    entries,
    library,
    program,
    hints,
    trees,
    bodiesNamed: bodyFinder(files, program, library),
    isShown: (site) => placeOf(site) >= 0,
  });
  const found = races
    .filter((race) => isShown(race.rank, rank))
    .sort((a, b) => placeOf(a.site) - placeOf(b.site) || a.site.first - b.site.first)
    .map((race) => messageOf(race, race.within));
  return [...found.filter(({ suppression }) => !suppression || keepsSuppressed), ...cutShort.map(cutShortMessage)];
}

function bodyFinder(files: readonly Surveyed[], program: Program, library: FlowLibrary): (key: string) => Procedure[] {
  const paths = new Map<string, string[]>();
  for (const { path, operations } of files)
    for (const key of operations) if (!paths.get(key)?.push(path)) paths.set(key, [path]);
  return (key) =>
    (paths.get(key) ?? []).flatMap((path) => {
      const tree = program.tree(path, true);
      return tree && !tree.hasErrors ? library.procedures(tree).filter(({ entity }) => entity.key === key) : [];
    });
}

function asNoMain(root: Root): Root | [] {
  if (root.kind !== "main") return root;
  return root.isConcurrent ? { ...root, kind: "maker" } : [];
}

function cutShortMessage({ name, site }: Procedure): Message {
  const text = `races in ${name} may be missed, because it is called with too many different objects and locks`;
  return messages.create("analysis-cut-short", text, { ...positionOf(site), within: name });
}
