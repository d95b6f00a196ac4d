// Fan-in and fan-out between the library units of the input.
import type { Message, MetricRecord } from "@adapipe/records";
import { foldName } from "@adapipe/syntax";
import type { Values } from "@adapipe/metrics";
import { messages } from "../messages.ts";
import { isDependencies } from "./dependencies.ts";
import { type LibraryUnit, libraryUnits, type Part } from "./graph.ts";

/** Takes the records of files, measured with `coupling`, and gives a record for each library unit. */
export class Coupling {
  readonly #parts: Part[] = [];

  add({ file = "", dependencies = [] }: MetricRecord): void {
    for (const unit of dependencies) if (isDependencies(unit)) this.#parts.push({ ...unit, file });
  }

  /** Sorted by file, so that the order of the input does not matter. */
  records(): MetricRecord[] {
    const units = libraryUnits(this.#parts.toSorted(byPlace));
    const counts = countCoupling(units);
    return units
      .flatMap((unit) => reportedParts(unit).map((part) => ({ part, metrics: metricsOf(unit, counts) })))
      .sort((a, b) => byPlace(a.part, b.part))
      .map(({ part: { file, line, column, name, kind }, metrics }) => {
        return {
          type: "metric",
          scope: "unit",
          file,
          line,
          column,
          name,
          qualifiedName: name,
          kind,
          depth: 0,
          metrics,
        };
      });
  }

  /** A warning for each unit that the input holds twice. */
  warnings(): Message[] {
    const seen = new Map<string, Part>();
    return this.#parts.toSorted(byPlace).flatMap((part) => {
      const key = `${part.part} ${foldName(part.name)}`;
      const first = seen.get(key) ?? part;
      seen.set(key, first);
      const { file, line, column, name } = part;
      const text = `${name} is also in ${first.file}; for coupling, the two count as one unit`;
      return first === part ? [] : messages.create("duplicate-unit", text, { file, line, column });
    });
  }
}

class Counts {
  unitOut = 0;
  unitIn = 0;
  controlOut = 0;
  taggedOut = 0;
  taggedIn = 0;
  /** The classes outside its category that the category depends on, and that depend on it. */
  readonly hierarchyOut = new Set<LibraryUnit>();
  hierarchyIn = 0;
}

type CountsOf = (unit: LibraryUnit) => Counts;

function countCoupling(units: readonly LibraryUnit[]): CountsOf {
  const all = new Map(units.map((unit) => [unit, new Counts()]));
  const countsOf: CountsOf = (unit) => all.get(unit) ?? new Counts();
  for (const unit of units) {
    const own = countsOf(unit);
    const dependencies = unit.dependencies();
    own.unitOut = dependencies.length;
    own.controlOut = dependencies.filter(({ hasSubprograms }) => hasSubprograms).length;
    for (const other of dependencies) countsOf(other).unitIn++;
    if (unit.isClass)
      countClasses(
        unit,
        dependencies.filter(({ isClass }) => isClass),
        countsOf,
      );
  }
  return countsOf;
}

/** A class heads a category, which holds it and those of its descendants that are classes. */
function countClasses(unit: LibraryUnit, classes: readonly LibraryUnit[], countsOf: CountsOf): void {
  const own = categoriesOf(unit);
  const reached = new Set<LibraryUnit>();
  countsOf(unit).taggedOut = classes.length;
  for (const other of classes) {
    const theirs = categoriesOf(other);
    countsOf(other).taggedIn++;
    for (const head of own) if (!theirs.includes(head)) countsOf(head).hierarchyOut.add(other);
    for (const head of theirs) if (!own.includes(head)) reached.add(head);
  }
  for (const head of reached) countsOf(head).hierarchyIn++;
}

function categoriesOf(unit: LibraryUnit): LibraryUnit[] {
  return [unit, ...unit.ancestors.filter(({ isClass }) => isClass)];
}

function metricsOf(unit: LibraryUnit, countsOf: CountsOf): Values {
  const counts = countsOf(unit);
  return {
    ...(unit.isClass && {
      "tagged_fan-out_coupling": counts.taggedOut,
      "hierarchy_fan-out_coupling": counts.hierarchyOut.size,
      "tagged_fan-in_coupling": counts.taggedIn,
      "hierarchy_fan-in_coupling": counts.hierarchyIn,
    }),
    "control_fan-out_coupling": counts.controlOut,
    ...(unit.hasSubprograms && { "control_fan-in_coupling": counts.unitIn }),
    "unit_fan-out_coupling": counts.unitOut,
    "unit_fan-in_coupling": counts.unitIn,
  };
}

/** The spec, or the body of a subprogram that has none. */
function reportedParts({ parts }: LibraryUnit): Part[] {
  const specs = parts.filter(({ part }) => part === "spec");
  return specs.length > 0 ? specs : parts.filter(({ part, hasSubprograms }) => part === "body" && hasSubprograms);
}

function byPlace(a: Part, b: Part): number {
  return a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1;
}
