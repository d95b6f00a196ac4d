import type { Ali, AliUnit } from "@adapipe/ali";
import { isPredefinedFile, sourceOf, withSuffix } from "../status/objects.ts";
import type { JudgedSource, SourceJudge } from "../status/sources.ts";

/** What is listed for one object. */
export interface Entry {
  readonly object: string;
  readonly restrictions: Ali["restrictions"];
  /** The body first. */
  readonly units: readonly (AliUnit & { readonly source: JudgedSource })[];
  /** With -d, all its sources. */
  readonly dependencies: readonly JudgedSource[] | undefined;
}

/** Which parts of an entry are printed. */
export interface Shown {
  readonly objects: boolean;
  readonly units: boolean;
  readonly sources: boolean;
  readonly status: boolean;
}

export function entryOf(
  path: string,
  ali: Ali,
  judge: SourceJudge,
  options: { predefined: boolean; dependencies: boolean },
): Entry {
  const sources = ali.sources.filter(({ file }) => options.predefined || !isPredefinedFile(file));
  return {
    // A unit that was only checked has no object.
    object: ali.parameters.includes("NO") ? "<no_obj>" : withSuffix(path, ".o"),
    restrictions: ali.restrictions,
    units: ali.units.map((unit) => ({ ...unit, source: judge.judge(sourceOf(ali, unit)) })),
    dependencies: options.dependencies ? sources.map((source) => judge.judge(source)) : undefined,
  };
}
