// Entities and their places as GNAT's tools name and order them.
import { basename, resolve } from "node:path";
import { printable } from "@adapipe/cli";
import type { Place } from "@adapipe/records";
import { toGnatColumn } from "../columns.ts";
import { addTo, compareText, type Declaration, keyOf, type Use } from "../model.ts";
import { SourceLines } from "../output/lines.ts";
import type { Index } from "../queries/joined.ts";

/** A place with the file's name as it is to be printed, and GNAT's column. */
export interface GnatPlace extends Place {
  readonly origin: Place;
}

export interface Entry {
  readonly entity: Declaration;
  readonly name: string;
  readonly declaration: GnatPlace;
  readonly bodies: readonly GnatPlace[];
  readonly writes: readonly GnatPlace[];
  readonly reads: readonly GnatPlace[];
  /** The names after `end` and `with`, which only gnatfind lists. */
  readonly mentions: readonly GnatPlace[];
}

export class Entries {
  readonly lines = new SourceLines();
  readonly #columns = new Map<Use, number>();
  /** The files that share their name with another, as in an aggregate project. They keep their folders. */
  readonly #namesakes: ReadonlySet<string>;

  constructor(
    private readonly index: Index,
    private readonly options: { readonly fullPaths: boolean; readonly global: boolean },
  ) {
    this.#namesakes = namesakesAmong([...index.entities(), ...index.uses]);
    // In this order each file is read once.
    for (const use of index.uses) this.#columns.set(use, this.#columnOf(use));
  }

  /** By name, and then by place, which is compared as text. */
  of(entities: readonly Declaration[], isWanted: (use: Use) => boolean = () => true): Entry[] {
    const listed = entities.filter(
      ({ isBuiltIn, isGlobal, kind }) =>
        !isBuiltIn && (isGlobal || !this.options.global) && !/^(?:label|loop|block)$/.test(kind),
    );
    const keyed = listed.map((entity) => {
      const entry = this.#entry(entity, this.index.usesOf(entity).filter(isWanted));
      return {
        entry,
        name: entity.name.toLowerCase(),
        place: keyOf({ ...entry.declaration, file: basename(entity.file) }),
      };
    });
    return keyed.sort((a, b) => compareText(a.name, b.name) || compareText(a.place, b.place)).map(({ entry }) => entry);
  }

  place(origin: Place, column = this.#columnOf(origin)): GnatPlace {
    const name = this.#namesakes.has(origin.file) ? origin.file : basename(origin.file);
    const file = printable(this.options.fullPaths ? resolve(origin.file) : name);
    return { file, line: origin.line, column, origin };
  }

  #entry(entity: Declaration, uses: readonly Use[]): Entry {
    const ofKinds = (...kinds: Use["kind"][]): GnatPlace[] =>
      inOrder(uses.flatMap((use) => (kinds.includes(use.kind) ? this.place(use, this.#columns.get(use)) : [])));
    const declaration = this.place(entity);
    const bodies = ofKinds("body", "completion");
    return {
      entity,
      name: printable(entity.name),
      declaration,
      bodies: entity.isOwnBody ? [declaration] : bodies,
      writes: ofKinds("write"),
      reads: ofKinds("read", "call", "dispatch"),
      mentions: ofKinds("end", "with"),
    };
  }

  #columnOf({ file, line, column }: Place): number {
    return toGnatColumn(this.lines.at(file, line), column);
  }
}

function namesakesAmong(places: readonly Place[]): Set<string> {
  const byName = new Map<string, string[]>();
  for (const file of new Set(places.map(({ file }) => file))) addTo(byName, basename(file), file);
  return new Set([...byName.values()].filter(({ length }) => length > 1).flat());
}

export function inOrder(places: readonly GnatPlace[]): GnatPlace[] {
  return places.toSorted(
    (a, b) =>
      compareText(basename(a.file), basename(b.file)) ||
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column,
  );
}

/** What these tools call a parent type is also an object's type, and the operation that one overrides. */
export function parentOf({ parents: [parent], subtype, kind }: Declaration): Declaration | undefined {
  const found = kind === "function" ? (subtype ?? parent) : (parent ?? subtype);
  return found?.isBuiltIn ? undefined : found;
}
