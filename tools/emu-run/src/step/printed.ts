// The structure of a record or an array as gdb prints it, with every index shown.

/** A component's name or an element's index, and its value. An unnamed member of C has "". */
export type Entry = readonly [key: string, value: Printed];
/** A scalar or a string is left as text. */
export type Printed = string | readonly Entry[];

const ADA_TEXT = /(?:"(?:\["[\da-f]+"\]|""|[^"])*"|'(?:\["[\da-f]+"\]|.)'|<[^>]*>|NaN\(\w+\)|[^,()=])*/sy;
const C_TEXT = /(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|<[^>]*>|\([^)]*\)|[^,{}=])*/sy;

export function parsePrinted(text: string, isAda: boolean): Printed {
  const [open, close, arrow, plain] = isAda ? ["(", ")", "=> ", ADA_TEXT] : ["{", "}", "= ", C_TEXT];
  let at = 0;
  const skip = (word: string): boolean => text.startsWith(word, at) && (at += word.length) > 0;
  const value = (): Printed => {
    if (!skip(open)) {
      plain.lastIndex = at;
      const found = plain.exec(text)?.[0] ?? "";
      at += found.length;
      return found.trim();
    }
    const entries: Entry[] = [];
    if (skip(close) || skip("null record)") || skip("<No data fields>}")) return entries;
    do {
      const first = value();
      entries.push(typeof first === "string" && skip(arrow) ? [first, value()] : ["", first]);
    } while (skip(", "));
    if (!skip(close)) throw new Error(`gdb shows it in a form that is not known: ${text.slice(0, 80)}`);
    return entries;
  };
  const whole = value();
  if (at < text.length) throw new Error(`gdb shows it in a form that is not known: ${text.slice(0, 80)}`);
  return whole;
}

/** The codes in an Ada string. */
export function adaCodes(literal: string): number[] {
  return [...literal.slice(1, -1).matchAll(/\["([\da-f]+)"\]|""|./gsu)].map(([character, code]) =>
    code === undefined ? (character.codePointAt(0) ?? 0) : parseInt(code, 16),
  );
}
