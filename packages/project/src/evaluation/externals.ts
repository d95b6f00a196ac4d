import type { External } from "../model.ts";

type Values = Readonly<Record<string, string | undefined>>;

export interface ExternalSources {
  readonly option: Values;
  readonly environment: Values;
  /** The root aggregate project's `for External (...) use`. */
  readonly aggregate: ReadonlyMap<string, string>;
  readonly alire: ReadonlyMap<string, string>;
  /** The values that an Alire manifest allows for some externals. */
  readonly alireChoices: ReadonlyMap<string, readonly string[]>;
  readonly tool: string;
}

export interface Given {
  readonly value: string;
  readonly origin: External["origin"];
}

/** The values that externals are given from outside the project that reads them. */
export class Externals {
  constructor(readonly sources: ExternalSources) {}

  lookUp(name: string): Given | undefined {
    const { option, environment, aggregate, alire, tool } = this.sources;
    const candidates: [External["origin"], string | undefined][] = [
      ["option", own(option, name)],
      // To gprbuild, an empty environment variable is one that is not set.
      ["environment", own(environment, name) || undefined],
      ["alire", alire.get(name)],
      ["aggregate", aggregate.get(name)],
      ["tool", name === "GPR_TOOL" ? tool : undefined],
    ];
    for (const [origin, value] of candidates) if (value !== undefined) return { value, origin };
    return undefined;
  }
}

function own(values: Values, name: string): string | undefined {
  return Object.hasOwn(values, name) ? values[name] : undefined;
}

/** Notes one more reading of an external. The first stands, except that a later one may tell its type. */
export function noteExternal(known: Map<string, External>, reading: External): void {
  const first = known.get(reading.name) ?? reading;
  known.set(reading.name, { ...first, values: first.values ?? reading.values });
}
