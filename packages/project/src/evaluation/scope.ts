import { type Computed, either, type Spot, type Text, UNKNOWN } from "./values.ts";

export interface Variable {
  readonly name: string;
  readonly value: Computed;
  /** The values of its type, if it has one. */
  readonly type: readonly string[] | undefined;
}

export interface Setting {
  readonly name: string;
  readonly index: string | undefined;
  /** The N of an index such as `("all.ada" at N)`. */
  readonly position?: number | undefined;
  readonly value: Computed;
  readonly spot: Spot;
}

function keyOf(name: string, index: string | undefined, position?: number): string {
  if (index === undefined) return name;
  return position === undefined ? `${name}\0${index}` : `${name}\0${index}\0${position}`;
}

/** The variables and attributes of a package, or of a project outside its packages. Names and indexes are canonical. */
export class Scope {
  variables = new Map<string, Variable>();
  #settings = new Map<string, Setting>();
  /** Whether an error hides some of its declarations, so that what is absent is unknown and not merely unset. */
  incomplete = false;

  /** `name` is "" for the project. */
  constructor(readonly name: string) {}

  get(name: string, index?: string): Setting | undefined {
    return this.#settings.get(keyOf(name, index));
  }

  /** The value of a string attribute, if it is declared and known. */
  text(name: string, index?: string): Text | undefined {
    const value = this.get(name, index)?.value;
    return value?.kind === "string" ? value : undefined;
  }

  /** The known items of a list attribute, if it is declared. */
  items(name: string, index?: string): readonly Text[] | undefined {
    const value = this.get(name, index)?.value;
    return value && (value.kind === "list" ? value.items : []);
  }

  /** Whether an attribute is declared as `()` for certain. */
  isEmptyList(name: string): boolean {
    const value = this.get(name)?.value;
    return value?.kind === "list" && !value.partial && value.items.length === 0;
  }

  /** All its attributes, or every index of one, in the order of their first declaration. */
  settings(name?: string): Setting[] {
    return [...this.#settings.values()].filter((setting) => name === undefined || setting.name === name);
  }

  set(setting: Setting): void {
    this.#settings.set(keyOf(setting.name, setting.index, setting.position), setting);
  }

  unset(name: string): void {
    for (const [key, setting] of this.#settings) if (setting.name === name) this.#settings.delete(key);
  }

  copy(): Scope {
    const copy = new Scope(this.name);
    copy.become(this);
    return copy;
  }

  become(other: Scope): void {
    this.variables = new Map(other.variables);
    this.#settings = new Map(other.#settings);
    this.incomplete = other.incomplete;
  }

  /** Keeps what is certain, given that the truth is either this scope or the other. */
  merge(other: Scope): void {
    mergeInto(this.variables, other.variables);
    mergeInto(this.#settings, other.#settings);
  }
}

function mergeInto<Entry extends { value: Computed }>(ours: Map<string, Entry>, theirs: Map<string, Entry>): void {
  for (const [key, entry] of ours) {
    const other = theirs.get(key);
    if (other !== entry) ours.set(key, { ...entry, value: either(entry.value, other?.value ?? UNKNOWN) });
  }
  for (const [key, entry] of theirs) if (!ours.has(key)) ours.set(key, { ...entry, value: UNKNOWN });
}
