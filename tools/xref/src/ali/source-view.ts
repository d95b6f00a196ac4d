// Matches the places of an .ali file with a source as it is now.
import type { AliEntity, AliPlace } from "@adapipe/ali";
import type { Place } from "@adapipe/records";
import { decodeBrackets, type Source, type SyntaxTree } from "@adapipe/syntax";
import { lineText, offsetOfGnatColumn } from "../columns.ts";
import { type Declaration, type FileIndex, keyOf, type Use } from "../model.ts";

export interface Spelling extends Place {
  readonly name: string;
}

/** A "/=" that comes with an "=" is listed under that, and at its quote if it has one. */
const INEQUALITY = ['"="', '"/="', '""/=""'];

/** Where a name starts, if the source has it at that place. */
export function offsetOfName(source: Source, { line, column }: AliPlace, name: string): number | undefined {
  const text = lineText(source, line);
  const bare = name.replace(/^"|"$/g, "").toLowerCase();
  // How the compiler was told to read other characters decides how it spells them, so only the start is compared.
  const start = /^[ -Z\\-~]*/.exec(bare)?.[0] ?? "";
  for (const countsBytes of [false, true]) {
    const offset = offsetOfGnatColumn(text, column, countsBytes);
    const written = text.slice(offset, offset + start.length).toLowerCase();
    const isInWord = /\w\w/.test(text.slice(Math.max(offset - 1, 0), offset + 1));
    if (written === start && !isInWord && offset < text.length) return source.lineStart(line) + offset;
  }
  return undefined;
}

/** `*` starts `**`, and `Next` starts `Next_Item`. Names with other characters are only compared by their start. */
function isWholeOf(written: string, name: string): boolean {
  return /[^ -Z\\-~]/.test(written + name) || written.replaceAll('"', "").length === name.replaceAll('"', "").length;
}

export class SourceView {
  readonly #declared = new Map<string, Declaration>();
  readonly #uses: ReadonlyMap<string, Use>;

  constructor(
    private readonly file: string,
    private readonly tree: SyntaxTree | undefined,
    index: FileIndex | undefined,
  ) {
    this.#uses = new Map(index?.uses.map((use) => [keyOf(use), use]));
    for (const declaration of index?.declarations ?? []) this.#declared.set(declaration.key, declaration);
  }

  get isReadable(): boolean {
    return this.tree !== undefined;
  }

  /** Undefined where the name is not there. GNAT lists uses that are implicit, and entities that it made up. */
  locate(place: AliPlace, name: string): Spelling | undefined {
    const spellings = name === '"="' ? INEQUALITY : [name];
    for (const spelling of spellings) {
      const found = this.#spelledAt(place, spelling);
      if (found) return found;
    }
    return undefined;
  }

  #spelledAt(place: AliPlace, name: string): Spelling | undefined {
    const offset = this.tree && offsetOfName(this.tree.source, place, name);
    if (!this.tree || offset === undefined) return undefined;
    const { tokens } = this.tree;
    const token = tokens.firstFrom(offset + 1) - 1;
    if (token < 0 || offset >= tokens.end(token)) return undefined;
    const written = decodeBrackets(tokens.text(token));
    return isWholeOf(written, name) ? { file: this.file, ...tokens.position(token), name: written } : undefined;
  }

  /** For a source that has changed, or is gone. */
  asRecorded({ line, column }: AliPlace, name: string): Spelling {
    return { file: this.file, line, column, name };
  }

  declaredAt(place: Place): Declaration | undefined {
    const use = this.#uses.get(keyOf(place));
    // GNAT takes some completions, such as the parameters of an accept statement, for entities of their own.
    return (
      this.#declared.get(keyOf(place)) ?? (use?.kind === "body" || use?.kind === "completion" ? use.target : undefined)
    );
  }

  declares(place: Place): boolean {
    return this.#declared.has(keyOf(place));
  }

  useAt(place: Place): Use | undefined {
    return this.#uses.get(keyOf(place));
  }
}

/** By GNAT's letters. Other capitals are types, and other small letters objects. */
const KINDS: Readonly<Record<string, string>> = {
  K: "package",
  k: "generic_package",
  U: "procedure",
  x: "procedure",
  u: "generic_procedure",
  V: "function",
  y: "function",
  v: "generic_function",
  Y: "entry",
  X: "exception",
  N: "number",
  n: "literal",
  L: "label",
  l: "loop",
  q: "block",
  h: "type",
  "+": "type",
  "@": "state",
};

/** Whether GNAT has named a loop or a block after its first word. */
export function isMadeUp({ kind, name }: AliEntity): boolean {
  return (kind === "l" || kind === "q") && /^(?:loop|declare|begin|for|while)$/i.test(name);
}

/** An entity that the source no longer declares at that place. */
export function bareDeclaration(place: Spelling, { kind: letter, level }: AliEntity): Declaration {
  const kind = KINDS[letter] ?? (/[A-Z]/.test(letter) ? "type" : "variable");
  return {
    ...place,
    key: keyOf(place),
    qualifiedName: place.name,
    kind,
    isBuiltIn: false,
    parents: [],
    needsNoUse: false,
    defaultActuals: [],
    isCalledFromOutside: false,
    isFormal: false,
    isGlobal: level === "global",
    isOwnBody: false,
    label: kind,
  };
}
