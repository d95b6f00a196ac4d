// HTML in which text stays text. The generator and the pages' script both make all their HTML this way.

export class Markup {
  constructor(readonly text: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template whose values are escaped, unless they are markup. Its line breaks and indentation are dropped. */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  let text = "";
  for (const [index, piece] of piecesOf(template).entries()) text += piece + textOf(values[index]);
  return new Markup(text);
}

export function textOf(content: Content): string {
  if (content === undefined || content === false) return "";
  if (typeof content !== "object") return escaped(String(content));
  return content instanceof Markup ? content.text : content.map(textOf).join("");
}

/** Besides HTML's own signs: control characters, and those that reorder text and so can pass code off as a comment. */
// eslint-disable-next-line no-control-regex -- Control characters are its subject.
const SPECIAL = /[&<>"\x00-\x08\x0b-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** For an element's text, or an attribute in double quotes. */
export function escaped(text: string): string {
  return text.search(SPECIAL) < 0 ? text : text.replace(SPECIAL, (sign) => ENTITIES[sign] ?? spelledOut(sign));
}

function spelledOut(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`;
}

const compacted = new WeakMap<TemplateStringsArray, string[]>();

function piecesOf(template: TemplateStringsArray): string[] {
  let pieces = compacted.get(template);
  if (!pieces) {
    pieces = template.map((piece) => piece.replace(/(?<=^|>)\n\s*|\n\s*(?=<|$)/g, "").replace(/\n\s*/g, " "));
    compacted.set(template, pieces);
  }
  return pieces;
}
