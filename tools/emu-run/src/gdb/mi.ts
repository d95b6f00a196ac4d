// The syntax of GDB's machine interface.
import { isUtf8 } from "node:buffer";

export type MiValue = string | readonly MiValue[] | MiTuple;
export interface MiTuple {
  readonly [name: string]: MiValue | undefined;
}

export type MiRecord =
  /** The answer to a command (`^`), a change in the target's state (`*`), or a notice. */
  | { readonly kind: "^" | "*" | "=" | "+"; readonly name: string; readonly fields: MiTuple }
  /** Text from gdb's console (`~`), from its log (`&`) or from the target (`@`). */
  | { readonly kind: "~" | "&" | "@"; readonly bytes: Buffer };

const ESCAPES: Readonly<Record<string, string>> = {
  n: "\n",
  t: "\t",
  r: "\r",
  f: "\f",
  b: "\b",
  v: "\v",
  a: "\x07",
  e: "\x1b",
};

/** Undoes C's escapes. Each character of the result stands for a byte. */
export function unescape(text: string): string {
  return text.replace(/\\([0-7]{1,3}|.)/gs, (_, code: string) =>
    /^[0-7]/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
  );
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\r", "\\r")}"`;
}

/** Takes a line in which each character stands for a byte. Undefined for the prompt, and for what is not MI. */
export function parseMi(line: string): MiRecord | undefined {
  const kind = line[0];
  if (kind === "~" || kind === "&" || kind === "@")
    return { kind, bytes: Buffer.from(unescape(line.slice(2, -1)), "latin1") };
  if (kind !== "^" && kind !== "*" && kind !== "=" && kind !== "+") return undefined;
  const comma = line.includes(",") ? line.indexOf(",") : line.length;
  return { kind, name: line.slice(1, comma), fields: Object.fromEntries(new Parser(line, comma).items()) };
}

export function textOf(value: MiValue | undefined): string {
  return typeof value === "string" ? value : "";
}

export function tupleOf(value: MiValue | undefined): MiTuple {
  return typeof value === "object" && !Array.isArray(value) ? (value as MiTuple) : {};
}

class Parser {
  readonly #line: string;
  #at: number;

  constructor(line: string, at: number) {
    this.#line = line;
    this.#at = at;
  }

  /** Each follows one character: a comma or an opening bracket. */
  items(): [string, MiValue][] {
    const items: [string, MiValue][] = [];
    while (this.#at < this.#line.length && !this.#isAt("]}")) {
      this.#at++;
      if (this.#isAt("]}")) break;
      const start = this.#at;
      while (this.#at < this.#line.length && !this.#isAt('"[{')) this.#at++;
      items.push([this.#line.slice(start, this.#at).replace(/=$/, ""), this.#value()]);
    }
    this.#at++;
    return items;
  }

  #value(): MiValue {
    if (this.#isAt("{")) return Object.fromEntries(this.items());
    if (this.#isAt("[")) return this.items().map(([, value]) => value);
    const start = ++this.#at;
    while (this.#at < this.#line.length && !this.#isAt('"')) this.#at += this.#isAt("\\") ? 2 : 1;
    const text = unescape(this.#line.slice(start, this.#at++));
    const bytes = /[\x80-\xff]/.test(text) ? Buffer.from(text, "latin1") : undefined;
    return bytes && isUtf8(bytes) ? bytes.toString() : text;
  }

  #isAt(characters: string): boolean {
    return characters.includes(this.#line[this.#at] ?? "\n");
  }
}
