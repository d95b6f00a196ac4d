import { foldName } from "@adapipe/syntax";
import { addTo, type Declaration, type FileIndex, isCallable, type Use } from "../model.ts";

type OwnUse = Omit<Use, "kind"> & { kind: Use["kind"] };

/** The indexes of all the inputs. Each thread has its own copy of an entity, so they are told apart by their keys. */
export class Index {
  /** What the inputs declare, in their order. */
  readonly declared: Declaration[] = [];
  readonly members: Declaration[] = [];
  readonly uses: Use[] = [];
  readonly #entities = new Map<string, Declaration>();
  readonly #usesByTarget = new Map<string, Use[]>();
  /** The names in renamings that are not known to be written, by the renaming's key. */
  readonly #renamed = new Map<string, OwnUse[]>();
  readonly #strings = new Map<string, string>();

  add({ declarations, uses, members = [] }: FileIndex): void {
    for (const declaration of declarations) {
      this.declared.push(declaration);
      this.#note(declaration);
      // The text of a generic unit counts before what an instance has made of it.
      this.#entities.set(declaration.key, declaration);
    }
    for (const member of members) this.members.push(member);
    for (const given of uses) {
      if (given.target) this.#note(given.target);
      const use = this.#compact(given);
      this.uses.push(use);
      if (use.target) addTo(this.#usesByTarget, use.target.key, use);
      if (use.alias) addTo(this.#renamed, use.alias.key, use);
    }
  }

  /** The renamings of the entities that have one of these case-folded names, unless their own files write to them. */
  aliasesOf(names: ReadonlySet<string>): Declaration[] {
    const uses = [...this.#renamed.values()].flat();
    return uses.flatMap(({ name, alias }) => (alias && names.has(foldName(name)) ? alias : []));
  }

  /** Call this after the last file. It turns the use of an object in a renaming into a write if the renaming has one. */
  markWritesThroughAliases(): void {
    const isWritten = (key: string): boolean =>
      this.#usesByTarget.get(key)?.some(({ kind }) => kind === "write") === true;
    const written = new Set([...this.#renamed.keys()].filter(isWritten));
    for (const key of written) {
      for (const use of this.#renamed.get(key) ?? []) {
        use.kind = "write";
        if (use.target) written.add(use.target.key);
      }
    }
  }

  /** All that the inputs declare or name, with their ancestors, in the order in which they came up. */
  entities(): Declaration[] {
    return [...this.#entities.values()];
  }

  canonical(entity: Declaration): Declaration {
    return this.#entities.get(entity.key) ?? entity;
  }

  usesOf({ key }: Declaration): readonly Use[] {
    return this.#usesByTarget.get(key) ?? [];
  }

  /** A worker sends new copies of the entities with each file, and of the strings with each use. One of each is kept. */
  #compact(use: Use): OwnUse {
    const entity = (one: Declaration | undefined): Declaration | undefined => one && this.canonical(one);
    return {
      file: this.#shared(use.file),
      line: use.line,
      column: use.column,
      name: this.#shared(use.name),
      kind: this.#shared(use.kind),
      within: entity(use.within),
      target: entity(use.target),
      seenAs: use.seenAs && this.#shared(use.seenAs),
      dispatchType: entity(use.dispatchType),
      renamed: entity(use.renamed),
      alias: entity(use.alias),
      indirection: use.indirection,
    };
  }

  #shared<Text extends string>(text: Text): Text {
    const known = this.#strings.get(text);
    if (known === undefined) this.#strings.set(text, text);
    return (known ?? text) as Text;
  }

  #note(entity: Declaration): void {
    if (this.#entities.has(entity.key)) return;
    this.#entities.set(entity.key, entity);
    for (const other of [...entity.parents, entity.runs]) if (other) this.#note(other);
  }
}

/** The entity, then all that `next` leads to from it, the nearest first and each once, with its distance. */
export function reach(
  roots: readonly Declaration[],
  next: (entity: Declaration) => Iterable<Declaration>,
  limit = Infinity,
): Map<string, { readonly entity: Declaration; readonly depth: number }> {
  const reached = new Map(roots.map((entity) => [entity.key, { entity, depth: 0 }]));
  for (const { entity, depth } of reached.values()) {
    if (depth >= limit) break;
    for (const other of next(entity))
      if (!reached.has(other.key)) reached.set(other.key, { entity: other, depth: depth + 1 });
  }
  return reached;
}

/** A subprogram or an entry that runs in place of `operation` for the objects of `type`. */
export interface StandIn {
  readonly operation: Declaration;
  readonly by: Declaration;
  readonly type: Declaration | undefined;
}

/** Every overriding, and all else that implements an operation of an interface. */
export function standInsOf(index: Index): StandIn[] {
  return index.entities().flatMap((entity) => [
    ...(isCallable(entity) ? entity.parents : []).map((operation) => ({
      operation,
      by: entity,
      type: entity.controlling,
    })),
    ...(entity.implementations ?? []).map(({ operation, by }) => ({
      operation,
      by: index.canonical(by),
      type: entity,
    })),
  ]);
}

export function childrenByParent(index: Index): Map<string, Declaration[]> {
  const children = new Map<string, Declaration[]>();
  for (const entity of index.entities()) for (const { key } of entity.parents) addTo(children, key, entity);
  return children;
}
