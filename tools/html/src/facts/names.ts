// The `entity` and `ref` records, joined by the place of each entity's first declaration.
import { USE_KINDS } from "../shared/data.ts";
import { addTo } from "../shared/lists.ts";
import { comparePositions, type Fields, fieldsOf, placeKey, type Position, positionOf, stringOf } from "./fields.ts";

export interface Entity extends Position {
  /** Undefined in package Standard. */
  readonly file: string | undefined;
  qualifiedName: string;
  /** Undefined where only references tell of it. */
  details?: EntityDetails;
}

export interface EntityDetails {
  readonly name: string;
  readonly kind: string | undefined;
  readonly signature: string | undefined;
  readonly parentType: string | undefined;
  readonly overrides: string | undefined;
  readonly linkName: string | undefined;
}

export interface Use extends Position {
  readonly name: string;
  /** An index into USE_KINDS. */
  readonly kind: number;
  readonly within: string | undefined;
  /** Undefined where the name is unresolved. */
  readonly entity: Entity | undefined;
}

export class Names {
  readonly #declared = new Map<string | undefined, Map<string, Entity>>();
  readonly #uses = new Map<string, Use[]>();
  /** Hundreds of thousands of references spell a few thousand names. */
  readonly #words = new Map<string, string>();

  /** `fileOf` gives the one spelling of a record's file. */
  constructor(private readonly fileOf: (value: unknown) => string | undefined) {}

  /** Whether the record was of use. */
  addEntity(file: string, record: Fields): boolean {
    const [position, name] = [positionOf(record), stringOf(record.name)];
    if (!position || !name) return false;
    const entity = this.#entity(file, position, name);
    // Later records at this place are the entity as instances of its generic unit have it.
    if (entity.details) return true;
    entity.qualifiedName = stringOf(record.qualifiedName) ?? name;
    entity.details = {
      name,
      kind: stringOf(record.kind),
      signature: stringOf(record.signature),
      parentType: stringOf(record.parentType),
      overrides: stringOf(record.overrides),
      linkName: stringOf(record.linkName),
    };
    return true;
  }

  addRef(file: string, record: Fields): boolean {
    const [position, name, within] = [positionOf(record), stringOf(record.name), stringOf(record.within)];
    if (!position || !name) return false;
    // In a call graph, `decl` may be another subprogram than the one that is named here.
    if (stringOf(record.through)) return true;
    addTo(this.#uses, file, {
      line: position.line,
      column: position.column,
      name: this.#word(name),
      kind: Math.max(0, (USE_KINDS as readonly unknown[]).indexOf(record.kind)),
      within: within && this.#word(within),
      entity: this.#target(record, name),
    });
    return true;
  }

  declaresIn(file: string): boolean {
    return this.#declared.has(file);
  }

  /** In source order. */
  declaredIn(file: string): Entity[] {
    return [...(this.#declared.get(file)?.values() ?? [])].sort(comparePositions);
  }

  /** In source order, and each once. */
  usedIn(file: string): Use[] {
    const uses = this.#uses.get(file)?.sort(comparePositions) ?? [];
    return uses.filter((use, index) => index === 0 || comparePositions(use, uses[index - 1] ?? use) !== 0);
  }

  #target(record: Fields, name: string): Entity | undefined {
    const [decl, qualifiedName] = [fieldsOf(record.decl), stringOf(record.qualifiedName)];
    if (!decl) return qualifiedName ? this.#entity(undefined, { line: 0, column: 0 }, qualifiedName) : undefined;
    const [file, position] = [this.fileOf(decl.file), positionOf(decl)];
    return file && position ? this.#entity(file, position, qualifiedName ?? name) : undefined;
  }

  #entity(file: string | undefined, position: Position, qualifiedName: string): Entity {
    let inFile = this.#declared.get(file);
    if (!inFile) this.#declared.set(file, (inFile = new Map<string, Entity>()));
    const key = file === undefined ? qualifiedName : placeKey(position);
    let entity = inFile.get(key);
    if (!entity) inFile.set(key, (entity = { file, line: position.line, column: position.column, qualifiedName }));
    return entity;
  }

  #word(text: string): string {
    const known = this.#words.get(text);
    if (known === undefined) this.#words.set(text, text);
    return known ?? text;
  }
}
