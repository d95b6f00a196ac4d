import type { Entity } from "./entity.ts";

/** Up to this many entities, a search takes no longer than a hash, and most parts are profiles with two or three. */
const FEW = 8;

/** The entities of a part by their case-folded names. Those of one name are in source order. */
export class Names {
  private readonly index: Map<string, Entity[]> | undefined;

  constructor(private readonly entities: readonly Entity[]) {
    this.index = entities.length > FEW ? indexOf(entities) : undefined;
  }

  get(key: string): readonly Entity[] | undefined {
    if (this.index) return this.index.get(key);
    const { entities } = this;
    let found: Entity[] | undefined;
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index];
      if (entity?.key === key && key !== "") found = found ? [...found, entity] : [entity];
    }
    return found;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  keys(): Iterable<string> {
    return (this.index ?? indexOf(this.entities)).keys();
  }
}

/** A name that the parser made up for a missing one is empty. */
function indexOf(entities: readonly Entity[]): Map<string, Entity[]> {
  const index = new Map<string, Entity[]>();
  for (const entity of entities) {
    const { key } = entity;
    if (!index.get(key)?.push(entity) && key !== "") index.set(key, [entity]);
  }
  return index;
}

export const NO_NAMES = new Names([]);
