// The links between names, and the lists of uses behind them.
import { posix } from "node:path";
import { comparePositions, placeKey } from "../facts/fields.ts";
import type { Entity, Names, Use } from "../facts/names.ts";
import { type Declared, type IndexEntry, initialOf, simpleName, USE_KINDS } from "../shared/data.ts";
import { compareText, groupedBy } from "../shared/lists.ts";
import { summaryOf } from "../shared/words.ts";
import type { Anchor } from "../source/code.ts";
import type { Declarations } from "../source/declarations.ts";
import type { PageTask } from "../source/page.ts";
import type { Layout, SourceEntry } from "./layout.ts";

export class CrossReferences {
  readonly #uses = new Map<Entity, number[]>();
  /** The entities that have no page, each with its number. */
  readonly #outside = new Map<Entity, number>();
  readonly #index: IndexEntry[] = [];

  constructor(
    private readonly names: Names,
    private readonly layout: Layout,
  ) {
    for (const { file, index } of layout.sources) {
      for (const { entity, line, column, kind } of names.usedIn(file)) {
        if (!entity || this.#uses.get(entity)?.push(index, line, column, kind)) continue;
        this.#uses.set(entity, [index, line, column, kind]);
        if (!layout.sourceOf(entity.file)) this.#outside.set(entity, this.#outside.size);
      }
    }
  }

  get isEmpty(): boolean {
    return this.layout.sources.every(({ file }) => !this.names.declaresIn(file));
  }

  taskOf(source: SourceEntry): Pick<PageTask, "anchors" | "quoted"> {
    const declared = this.names.declaredIn(source.file).map((entity): Anchor => {
      const { line, column, details } = entity;
      return { line, column, name: details?.name, attributes: `class="d" href="#${placeKey(entity)}"` };
    });
    const uses = this.names.usedIn(source.file);
    const used = uses.map((use): Anchor => {
      return { line: use.line, column: use.column, name: use.name, attributes: this.#attributes(use, source) };
    });
    const quoted = new Map(uses.map(({ line, within }) => [line, within]));
    return { anchors: [...declared, ...used].sort(comparePositions), quoted };
  }

  /** A file's entities, which are entered in the index too. */
  enter(source: SourceEntry, { definitions, comments, globals }: Declarations): Declared[] {
    return this.names.declaredIn(source.file).map((entity) => {
      const place = placeKey(entity);
      const [comment, isLocal] = [comments.get(place), !globals.has(place)];
      const entry = [entity.qualifiedName, entity.details?.kind ?? "", source.index, place, isLocal ? 1 : 0] as const;
      this.#index.push(comment ? [...entry, summaryOf(comment)] : entry);
      return this.#described(entity, place, {
        signature: definitions.get(place),
        comment,
        isLocal: isLocal || undefined,
      });
    });
  }

  outside(): Declared[] {
    return Array.from(this.#outside.keys(), (entity) => {
      return this.#described(entity, entity.file === undefined ? "" : `${posix.basename(entity.file)}:${entity.line}`);
    });
  }

  /** All that was entered, by the initials of the simple names. */
  index(): Map<string, IndexEntry[]> {
    const keyed = this.#index.map((entry) => ({ entry, key: `${simpleName(entry[0])} ${entry[0]}`.toLowerCase() }));
    keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
    const entries = keyed.map(({ entry }) => entry);
    const groups = groupedBy(entries, ([qualifiedName]) => initialOf(simpleName(qualifiedName)));
    return new Map([...groups].sort(([a], [b]) => a.length - b.length || compareText(a, b)));
  }

  /** The link of a name that has no page to go to leads to itself. */
  #attributes(use: Use, from: SourceEntry): string | undefined {
    const { entity } = use;
    if (!entity) return undefined;
    const home = this.layout.sourceOf(entity.file);
    if (!home) return `href="#${placeKey(use)}" data-outside="${this.#outside.get(entity)}"`;
    const declares = USE_KINDS[use.kind] === "body" || USE_KINDS[use.kind] === "completion";
    return `${declares ? 'class="d" ' : ""}href="${home === from ? "" : home.page}#${placeKey(entity)}"`;
  }

  #described(entity: Entity, place: string, read: Pick<Declared, "signature" | "comment" | "isLocal"> = {}): Declared {
    const { comment, isLocal } = read;
    const { kind, signature = read.signature, parentType, overrides, linkName } = entity.details ?? {};
    const uses = this.#uses.get(entity) ?? [];
    return {
      place,
      qualifiedName: entity.qualifiedName,
      kind,
      signature,
      parentType,
      overrides,
      linkName,
      comment,
      isLocal,
      uses,
    };
  }
}
