// The library units of the input, and which of them each depends on semantically (RM 10.1.1).
import { foldName } from "@adapipe/syntax";
import type { Dependencies } from "./dependencies.ts";

export interface Part extends Dependencies {
  readonly file: string;
}

/** A spec with its body and subunits. */
export class LibraryUnit {
  readonly parts: Part[] = [];
  hasSubprograms = false;
  isClass = false;
  /** Its ancestors that are in the input, nearest first. */
  ancestors: LibraryUnit[] = [];
  /** What its spec needs, and so all its clients too. */
  readonly specNeeds = new Set<LibraryUnit>();
  /** What any of its parts needs. */
  readonly needs = new Set<LibraryUnit>();
  /** What its spec, and what any of its parts, names in a limited with clause. A limited view leads no further. */
  readonly specViews = new Set<LibraryUnit>();
  readonly views = new Set<LibraryUnit>();
  /** The unit whose dependencies were being listed when this one was last counted, and last followed. */
  countedFor: LibraryUnit | undefined;
  followedFor: LibraryUnit | undefined;

  constructor(readonly key: string) {}

  /** Every other unit that it depends on: what its parts name, and from there on what specs name. */
  dependencies(): LibraryUnit[] {
    const found: LibraryUnit[] = [];
    const open: LibraryUnit[] = [];
    const count = (unit: LibraryUnit): void => {
      if (unit.countedFor !== this) found.push(unit);
      unit.countedFor = this;
    };
    const follow = (unit: LibraryUnit): void => {
      if (unit.followedFor === this) return;
      unit.followedFor = this;
      count(unit);
      open.push(unit);
    };
    this.countedFor = this.followedFor = this;
    this.needs.forEach(follow);
    this.views.forEach(count);
    for (const unit of open) {
      unit.specNeeds.forEach(follow);
      unit.specViews.forEach(count);
    }
    return found;
  }
}

export function libraryUnits(parts: readonly Part[]): LibraryUnit[] {
  const units = groupParts(parts);
  // To name a child unit is to name its ancestors too.
  const lookUp = (name: string): LibraryUnit[] => prefixesOf(foldName(name)).flatMap((key) => units.get(key) ?? []);
  for (const unit of units.values()) {
    unit.ancestors = lookUp(unit.key).slice(1);
    for (const { part, withs, limitedWiths, hasSubprograms, hasTaggedTypes } of unit.parts) {
      const isSpec = part === "spec" || (part === "body" && !unit.parts.some((other) => other.part === "spec"));
      addAll([...unit.ancestors, ...withs.flatMap(lookUp)], unit.needs, isSpec && unit.specNeeds);
      addAll(limitedWiths.flatMap(lookUp), unit.views, isSpec && unit.specViews);
      unit.hasSubprograms ||= part !== "separate" && hasSubprograms;
      unit.isClass ||= hasTaggedTypes;
    }
  }
  for (const unit of units.values()) inheritFromGeneric(unit);
  return [...units.values()];
}

function groupParts(parts: readonly Part[]): Map<string, LibraryUnit> {
  const subunits = new Set(parts.filter(({ part }) => part === "separate").map(({ name }) => foldName(name)));
  const units = new Map<string, LibraryUnit>();
  for (const part of parts) {
    const key = prefixesOf(foldName(part.name)).find((prefix) => !subunits.has(prefix)) ?? "";
    const unit = units.get(key) ?? new LibraryUnit(key);
    units.set(key, unit);
    unit.parts.push(part);
  }
  return units;
}

/** An instance declares what its generic does. A use clause or a parent may have shortened the generic's name. */
function inheritFromGeneric(unit: LibraryUnit): void {
  const name = unit.parts.find(({ generic }) => generic !== undefined)?.generic;
  if (name === undefined) return;
  const ending = `.${foldName(name)}`;
  const generic = [...unit.needs].find(({ key }) => `.${key}`.endsWith(ending));
  unit.hasSubprograms ||= generic?.hasSubprograms ?? false;
  unit.isClass ||= generic?.isClass ?? false;
}

/** "a.b.c", "a.b" and "a". */
function prefixesOf(name: string): string[] {
  return name.split(".").map((_, index, words) => words.slice(0, words.length - index).join("."));
}

function addAll(units: readonly LibraryUnit[], ...sets: (Set<LibraryUnit> | false)[]): void {
  for (const set of sets) if (set) for (const unit of units) set.add(unit);
}
