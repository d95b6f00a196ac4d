// Names are case-folded and interned once a thread, so that a token holds a number and equal names share one string.
import { decodeBrackets } from "./brackets.ts";
import { RESERVED_WORDS, spelling, Token } from "./token.ts";

/** Number 0 is the empty name. */
const keys: string[] = [""];
const hashes: number[] = [0];
/** The keys' characters, end to end: name N is at `starts[N] .. starts[N + 1]`. Strings are far slower to compare. */
let characters = new Uint16Array(1 << 16);
const starts: number[] = [0, 0];
/** An open-addressed table of name numbers. It is searched with a range of the source, so a known name makes no string. */
let slots = new Int32Array(1 << 13);

/** The form in which two spellings of one name are equal (RM 2.3). */
export function foldName(name: string): string {
  if (/^[\w.]*$/.test(name)) return name.toLowerCase();
  return Array.from(decodeBrackets(name), foldCharacter).join("");
}

/** Simple case folding maps one character to one, whatever its neighbours: ς and Σ are both σ, and ß stays. */
function foldCharacter(character: string): string {
  if (character === "ı") return character;
  const folded = character.toUpperCase().toLowerCase();
  if (folded.length === character.length) return folded;
  const lowered = character.toLowerCase();
  return lowered.length === character.length ? lowered : character;
}

export function keyOfName(name: number): string {
  return keys[name] ?? "";
}

/** Extends a hash by one character, ignoring ASCII letter case. It stays a small integer throughout. */
function hashStep(hash: number, code: number): number {
  return ((hash << 5) - hash + (code | 32)) & 0x1ffffff;
}

/** The number of the name at `start .. end`, or 0. It is ASCII unless it is already folded, and has this `hashStep` hash. */
export function findName(codes: Uint16Array, start: number, end: number, hash: number): number {
  const mask = slots.length - 1;
  for (let slot = firstSlot(hash, mask); ; slot = (slot + 1) & mask) {
    const name = slots[slot] ?? 0;
    if (name === 0 || (hashes[name] === hash && matches(name, codes, start, end))) return name;
  }
}

/** Gives a number to a folded name that has none. */
export function addName(key: string, hash: number): number {
  const name = keys.push(ownCopy(key)) - 1;
  hashes.push(hash);
  store(key);
  if (2 * keys.length > slots.length) grow();
  else place(name);
  return name;
}

export function internKey(key: string): number {
  const codes = Uint16Array.from({ length: key.length }, (_, index) => key.charCodeAt(index));
  const hash = codes.reduce(hashStep, 0);
  return findName(codes, 0, key.length, hash) || addName(key, hash);
}

/** The reserved word that a name is, or `Token.Identifier`. */
export function kindOfName(name: number): Token {
  return name <= RESERVED_WORDS.length ? (RESERVED_WORDS[name - 1] ?? Token.Identifier) : Token.Identifier;
}

/** V8 interns the name of a property. Such a string compares by its address, and is no view of its file's text. */
function ownCopy(text: string): string {
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}

function firstSlot(hash: number, mask: number): number {
  return (Math.imul(hash, 0x9e3779b1) >>> 7) & mask;
}

function store(key: string): void {
  const at = starts[starts.length - 1] ?? 0;
  if (at + key.length > characters.length) {
    const larger = new Uint16Array(2 * (at + key.length));
    larger.set(characters);
    characters = larger;
  }
  for (let index = 0; index < key.length; index++) characters[at + index] = key.charCodeAt(index);
  starts.push(at + key.length);
}

function matches(name: number, codes: Uint16Array, start: number, end: number): boolean {
  const known = characters;
  let at = starts[name] ?? 0;
  if ((starts[name + 1] ?? 0) - at !== end - start) return false;
  for (let index = start; index < end; index++) {
    const code = codes[index] ?? 0;
    if (known[at++] !== (code >= 65 && code <= 90 ? code + 32 : code)) return false;
  }
  return true;
}

function grow(): void {
  slots = new Int32Array(4 * slots.length);
  for (let name = 1; name < keys.length; name++) place(name);
}

function place(name: number): void {
  const mask = slots.length - 1;
  let slot = firstSlot(hashes[name] ?? 0, mask);
  while (slots[slot] !== 0) slot = (slot + 1) & mask;
  slots[slot] = name;
}

// The reserved words come first, in order, which is what `kindOfName` relies on.
for (const word of RESERVED_WORDS) internKey(spelling(word));
