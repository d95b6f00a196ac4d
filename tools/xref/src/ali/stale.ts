import { type Ali, type AliEntity, type AliPlace, ownFiles, sourceState } from "@adapipe/ali";
import { Source } from "@adapipe/syntax";
import { addTo } from "../model.ts";
import { offsetOfName } from "./source-view.ts";

/** The sources that an .ali file is made from or points into, and that are no longer as it saw them. */
export function staleSources(
  ali: Ali,
  entities: readonly AliEntity[],
  pathOf: (name: string) => string | undefined,
): Set<string> {
  const names = namesByFile(entities);
  const files = new Set([...ownFiles(ali), ...names.keys()]);
  const stale = ali.sources.filter((source) => {
    const path = files.has(source.file) ? pathOf(source.file) : undefined;
    if (path === undefined) return false;
    const state = sourceState(source, path);
    // A file with a new date and the same tokens was either only copied, or has had its comments or layout changed.
    return state === "modified" || (state === "equivalent" && hasMoved(path, names.get(source.file) ?? []));
  });
  return new Set(stale.map(({ file }) => file));
}

type Spelled = readonly [AliPlace, string];

/** The places at which GNAT is sure to mean a name as it is written. */
function namesByFile(entities: readonly AliEntity[]): Map<string, Spelled[]> {
  const names = new Map<string, Spelled[]>();
  for (const entity of entities) {
    for (const place of [entity, ...entity.references.filter(({ kind }) => "lmw".includes(kind))]) {
      addTo(names, place.file, [place, entity.name]);
    }
  }
  return names;
}

function hasMoved(path: string, names: readonly Spelled[]): boolean {
  const source = Source.read(path);
  return names.some(([place, name]) => offsetOfName(source, place, name) === undefined);
}
