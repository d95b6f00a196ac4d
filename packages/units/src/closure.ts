/** What a program needs. */
import type { Dependency, Unit } from "./model.ts";

/** The units themselves, then all that they lead to by the dependencies that `follows` accepts, the nearest first. */
export function closureOf(roots: Iterable<Unit>, follows: (dependency: Dependency) => boolean = () => true): Set<Unit> {
  const units = new Set(roots);
  for (const unit of units) {
    for (const dependency of unit.dependencies()) if (dependency.to && follows(dependency)) units.add(dependency.to);
  }
  return units;
}

/** For each unit that is not found, all who ask for it. */
export function missingFrom(units: Iterable<Unit>): [Dependency, ...Dependency[]][] {
  const byName = new Map<string, [Dependency, ...Dependency[]]>();
  for (const unit of units) {
    for (const dependency of unit.dependencies()) {
      if (dependency.status !== "missing") continue;
      const key = dependency.name.toLowerCase();
      if (!byName.get(key)?.push(dependency)) byName.set(key, [dependency]);
    }
  }
  return [...byName.values()];
}
