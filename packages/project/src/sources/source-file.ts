import { basename } from "node:path";
import { fileKey } from "../file-names.ts";
import type { Project, SourceFile, SourceKind } from "../model.ts";
import { isSubunit } from "./heading.ts";
import type { Classified } from "./naming.ts";
import { unitsOfFile } from "./units.ts";

/** A source, with what tells it from others without reading it. */
export interface Claim {
  readonly source: SourceFile;
  readonly name: string;
  /** The same for two files that are the spec of one unit, or both its body. Undefined outside Ada. */
  readonly part: string | undefined;
}

export function partOf({ unit, kind }: Pick<Classified, "unit" | "kind">): string | undefined {
  return unit && `the ${kind === "spec" ? "spec" : "body"} of ${unit}`;
}

/** The kinds of the units in a file that holds several, read once for all of them. */
export type KindsInFile = () => readonly SourceKind[];

export function kindsInFile(file: string): KindsInFile {
  let kinds: SourceKind[] | undefined;
  return () => (kinds ??= unitsOfFile(file).sources.map(({ kind }) => kind));
}

/** Only its text tells a subunit from a body, so the file is read if and when its kind is asked for. */
export function claim(
  file: string,
  named: Classified & { readonly index?: number | undefined },
  project: Project | undefined,
  kinds: KindsInFile = kindsInFile(file),
): Claim {
  const { language, unit, index } = named;
  const isSeparate = (): boolean => (index === undefined ? isSubunit(file) : kinds()[index - 1] === "separate");
  let kind = language === "ada" && named.kind === "body" ? undefined : named.kind;
  const source: SourceFile = {
    file,
    language,
    unit,
    index,
    project,
    get kind() {
      return (kind ??= isSeparate() ? "separate" : "body");
    },
  };
  return { source, name: fileKey(basename(file)), part: partOf(named) };
}
