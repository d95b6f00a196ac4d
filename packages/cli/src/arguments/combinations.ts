// Which options need or exclude each other, so that every tool refuses a wrong mix in the same words.
import { UsageError } from "../errors.ts";
import { longName } from "./options.ts";

/** An option, and then some others. */
type Row<Key> = readonly [Key, ...Key[]];

export interface Combinations<Key> {
  /** The first of a row means something only beside one of the others. */
  readonly needs?: readonly Row<Key>[];
  /** The first of a row goes with none of the others. */
  readonly excludes?: readonly Row<Key>[];
  /** At most one of a row may be given. */
  readonly alternatives?: readonly (readonly Key[])[];
}

/** Only for options that have no default, since a default looks as if it were given. */
export function checkCombinations<Values>(
  values: Values,
  { needs = [], excludes = [], alternatives = [] }: Combinations<keyof NoInfer<Values> & string>,
): void {
  const isGiven = (key: keyof Values): boolean =>
    [values[key]].flat().some((value) => value !== undefined && value !== false);
  for (const [key, ...others] of needs) {
    if (isGiven(key) && !others.some(isGiven)) {
      throw new UsageError(`${longName(key)} needs ${others.map(longName).join(" or ")}`);
    }
  }
  for (const row of [...excludes.filter(([key]) => isGiven(key)), ...alternatives]) {
    const [one, other] = row.filter(isGiven);
    if (one && other) throw new UsageError(`${longName(one)} does not go with ${longName(other)}`);
  }
}
