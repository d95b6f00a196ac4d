// Reads and writes the target's variables. Each type is asked for once.
import type { Signal } from "@adapipe/records";
import type { Elf } from "../elf/elf.ts";
import { type Gdb, Refusal } from "../gdb/gdb.ts";
import { unescape } from "../gdb/mi.ts";
import { about, type Datum, type Leaf, pairLeaves, signalOf } from "./datum.ts";
import { adaCodes, type Entry, parsePrinted, type Printed } from "./printed.ts";
import { fromGdb, hasTaken, Misfit, type Scalar, toGdb } from "./scalars.ts";
import type { Language } from "./settings.ts";
import { adaType, cType, type ScalarType, type Type } from "./types.ts";

/** Names with components and literal indexes. Anything else could make gdb do more than read. */
const NAMES: Readonly<Record<Language, RegExp>> = {
  ada: /^[a-z]\w*(?:\.[a-z]\w*| ?\( *(?:-?\d+|[a-z]\w*)(?: *, *(?:-?\d+|[a-z]\w*))* *\))*$/i,
  c: /^[a-z_]\w*(?:(?:\.|->|::)[a-z_]\w*|\[\d+\])*$/i,
};

/** By default gdb shortens arrays, and hides their bounds. */
const PRINTING = [
  ...["elements", "repeats", "max-depth"].map((limit) => `print ${limit} unlimited`),
  ...[
    "max-value-size unlimited",
    "width unlimited",
    "print array-indexes on",
    "print symbol off",
    "print sevenbit-strings on",
  ],
  ...["charset ASCII", "multiple-symbols cancel"],
];

export class Variables {
  readonly #gdb: Gdb;
  readonly #language: Language;
  readonly #isAda: boolean;
  readonly #types = new Map<string, Promise<Type>>();
  readonly #checked = new Map<string, Type>();
  readonly #writable = new Set<string>();
  readonly #signs = new Map<string, boolean>();

  static async open(gdb: Gdb, language: Language): Promise<Variables> {
    // An older gdb lacks some of the limits, and so needs no setting for them.
    await Promise.allSettled(PRINTING.map((setting) => gdb.send(`-gdb-set ${setting}`)));
    await gdb.send(`-gdb-set language ${language}`);
    return new Variables(gdb, language);
  }

  private constructor(gdb: Gdb, language: Language) {
    this.#gdb = gdb;
    this.#language = language;
    this.#isAda = language === "ada";
  }

  /** Whether evaluating this would call a subprogram. In Ada, the name of one is enough for that. */
  async isCall(expression: string): Promise<boolean> {
    await this.#gdb.send("-gdb-set may-call-functions off");
    try {
      await this.#gdb.evaluate(expression);
      return false;
    } catch (error) {
      if (error instanceof Refusal && error.message.includes("may-call-functions")) return true;
      throw error instanceof Refusal ? new Misfit(`${expression}: ${error.message}`) : error;
    } finally {
      await this.#gdb.send("-gdb-set may-call-functions on");
    }
  }

  /** Makes sure that each name is a variable's, before anything is done with it. */
  async check(names: Iterable<string>): Promise<void> {
    for (const name of names) {
      if (this.#checked.has(name)) continue;
      if (!NAMES[this.#language].test(name))
        throw new Misfit(`"${name}" is not the name of a variable or of a part of one`);
      if (await this.isCall(name)) throw new Misfit(`${name} is a subprogram, not a variable`);
      await this.#checkIndexes(name);
      this.#checked.set(name, await this.#typeOf(name, name));
    }
  }

  /** gdb lets a constant be written, though the code has its value built in, and flash would not even take it. */
  async checkWritable(names: Iterable<string>, elf: Elf | undefined): Promise<void> {
    for (const name of names) {
      if (this.#writable.has(name)) continue;
      // A packed component has no address.
      const answer = await this.#gdb.console(`info symbol &${name}`).catch(() => "");
      const holder = / in section (\S+)/.exec(answer)?.[1];
      const section = elf?.sections.find((candidate) => candidate.name === holder);
      if (section && !section.isWritable) throw new Misfit(`${name}: it is a constant, in ${section.name}`);
      this.#writable.add(name);
    }
  }

  async read(name: string): Promise<Datum> {
    const text = await this.#gdb.evaluate(name);
    const { kind } = await this.#typeOf(name, name);
    const isComposite = kind === "record" || kind === "array";
    return this.#datum(name, name, isComposite ? about(name, () => parsePrinted(text, this.#isAda)) : text);
  }

  /** Writes nothing unless every value suits its type, and returns what the variables then hold. */
  async write(inputs: Readonly<Record<string, Signal>>): Promise<Record<string, Signal>> {
    const plans = await Promise.all(
      Object.entries(inputs).map(async ([name, given]) => {
        const shape = await this.#shapeOf(name);
        const writes = pairLeaves(shape, given).map(([leaf, value]) => ({
          leaf,
          value,
          text: about(leaf.path, () => toGdb(leaf.type, value)),
        }));
        return { name, isScalar: shape.kind === "scalar", writes };
      }),
    );
    const held = plans.map(async ({ name, isScalar, writes }) => {
      const [first = ""] = await Promise.all(writes.map(({ leaf, value, text }) => this.#assign(leaf, value, text)));
      return [name, isScalar ? first : signalOf(await this.read(name))] as const;
    });
    return Object.fromEntries(await Promise.all(held));
  }

  /** A record's shape may change with its discriminants, so only a scalar is not read first. */
  async #shapeOf(name: string): Promise<Datum> {
    const type = await this.#typeOf(name, name);
    return type.kind === "record" || type.kind === "array"
      ? this.read(name)
      : { kind: "scalar", path: name, type, value: 0 };
  }

  async #assign({ path, type }: Leaf, value: Scalar, text: string): Promise<Scalar> {
    const gdb = this.#gdb;
    try {
      const held = fromGdb(type, await gdb.evaluate(`${path} ${this.#isAda ? ":=" : "="} ${text}`));
      const bounds = type.kind === "enumeration" ? type.bounds : undefined;
      if (!hasTaken(type, value, held)) throw new Misfit(`${path}: it cannot hold ${value}, which became ${held}`);
      if (bounds === undefined || /^(?:true|1)$/.test(await gdb.evaluate(`${path} in ${bounds}`))) return held;
      throw new Misfit(`${path}: ${value} is outside its range, ${bounds}`);
    } catch (error) {
      throw error instanceof Refusal ? new Misfit(`${path}: ${error.message}`) : error;
    }
  }

  /** gdb reads and writes past the end of an array. */
  async #checkIndexes(name: string): Promise<void> {
    const chain = name.replace(/ *, */g, ")(");
    for (const { 1: index, index: at } of chain.matchAll(/ ?[([] *(-?\d+) *[)\]]/g)) {
      const array = chain.slice(0, at);
      const type = await this.#typeOf(array, array);
      if (type.kind !== "array" || type.first === undefined || type.length === undefined) continue;
      const last = type.first + type.length - 1;
      if (Number(index) < type.first || Number(index) > last)
        throw new Misfit(`${name}: the index is outside ${type.first} .. ${last}`);
    }
  }

  /** `key` is the path without its indexes, since all elements have one type. */
  #typeOf(path: string, key: string): Promise<Type> {
    let type = this.#types.get(key);
    if (type) return type;
    type = this.#gdb.console(`ptype ${path}`).then((printed) => {
      const text = printed.replace(/^type = /, "").trim();
      // gdb would show the last variant, whatever the discriminant is.
      if (text.includes("case ? is"))
        throw new Misfit(`${path}: the compiler has not recorded which variant is in use; name each component`);
      const found = this.#isAda ? adaType(text) : cType(text);
      if (!found) throw new Misfit(`${path}: values of its type cannot be handled: ${text.slice(0, 60)}`);
      return found;
    });
    this.#types.set(key, type);
    return type;
  }

  async #datum(path: string, key: string, printed: Printed): Promise<Datum> {
    const type = await this.#typeOf(path, key);
    if (type.kind !== "record" && type.kind !== "array") {
      if (typeof printed === "string") return leafOf(path, type, printed);
    } else if (typeof printed !== "string") return this.#composite(path, key, type, printed);
    else if (type.kind === "array" && printed.startsWith('"')) return this.#text(path, key, type, printed);
    throw new Misfit(`${path}: gdb shows it in a form that is not known: ${JSON.stringify(printed).slice(0, 80)}`);
  }

  async #composite(path: string, key: string, type: Type, entries: readonly Entry[]): Promise<Datum> {
    const isList = type.kind === "array" && entries.every(([index]) => /^\[?-?\d+\]?$/.test(index));
    const parts: [string, Datum][] = [];
    for (const [name, value] of type.kind === "record" ? entries.flatMap(named) : entries) {
      const index = name.replace(/^\[(.*)\]$|^(\d+) '.*/, "$1$2");
      const part =
        type.kind === "record"
          ? this.#datum(`${path}.${name}`, `${key}.${name}`, value)
          : this.#datum(this.#element(path, index), `${key}()`, value);
      parts.push([name.replace(/^\d+ '(.+)'$/, "$1"), await part]);
    }
    return isList
      ? { kind: "array", path, items: parts.map(([, part]) => part) }
      : { kind: "record", path, fields: new Map(parts) };
  }

  /** gdb shows any array of characters as a string. In C those are small integers, and it drops a last zero. */
  async #text(
    path: string,
    key: string,
    { first = 1, length = 0 }: Extract<Type, { kind: "array" }>,
    literal: string,
  ): Promise<Datum> {
    const at = (index: number): string => this.#element(path, String(first + index));
    if (this.#isAda) {
      return {
        kind: "string",
        path,
        items: adaCodes(literal).map((code, index) => leafOf(at(index), { kind: "character" }, String(code))),
      };
    }
    const isSigned =
      this.#signs.get(key) ?? /^(?:1|true)$/.test(await this.#gdb.evaluate(`(__typeof__(${at(0)})) 255 < 0`));
    this.#signs.set(key, isSigned);
    const bytes = Buffer.alloc(length);
    bytes.write(unescape(literal.slice(1, -1)), "latin1");
    const items = Array.from(isSigned ? new Int8Array(bytes) : bytes, (byte, index) =>
      leafOf(at(index), { kind: "integer" }, String(byte)),
    );
    return { kind: "array", path, items };
  }

  #element(path: string, index: string): string {
    return this.#isAda ? `${path}(${index})` : `${path}[${index}]`;
  }
}

function leafOf(path: string, type: ScalarType, text: string): Leaf {
  return { kind: "scalar", path, type, value: about(path, () => fromGdb(type, text)) };
}

/** The members of an unnamed struct or union are the outer one's. */
function named(entry: Entry): readonly Entry[] {
  const [name, value] = entry;
  return name === "" && typeof value !== "string" ? value.flatMap(named) : [entry];
}
