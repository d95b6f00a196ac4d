// How GNAT spells an Ada name in a symbol.

const OPERATORS = new Map(
  Object.entries({
    "+": "add",
    "-": "subtract",
    "*": "multiply",
    "/": "divide",
    "**": "expon",
    "&": "concat",
    "=": "eq",
    "/=": "ne",
    "<": "lt",
    "<=": "le",
    ">": "gt",
    ">=": "ge",
    ...Object.fromEntries(["abs", "and", "mod", "not", "or", "rem", "xor"].map((word) => [word, word])),
  }).map(([symbol, word]) => [`"${symbol}"`, `O${word}`]),
);

/** Letters beyond ASCII become their codes: those of Latin-1 in lower case, and the others in upper case. */
export function spell(name: string): string {
  if (/^\w*$/.test(name)) return name.toLowerCase();
  const operator = OPERATORS.get(name.toLowerCase());
  if (operator !== undefined) return operator;
  return name.replace(/[A-Z]+|[^\0-\x7f]/gu, (letters) => {
    if (letters < "\x80") return letters.toLowerCase();
    if (letters <= "\xff") return `U${hex(letters.toLowerCase(), 2)}`;
    const upper = [...letters.toUpperCase()].length === 1 ? letters.toUpperCase() : letters;
    return upper.length === 1 ? `W${hex(upper, 4)}` : `WW${hex(upper, 8)}`;
  });
}

function hex(letter: string, digits: number): string {
  return (letter.codePointAt(0) ?? 0).toString(16).padStart(digits, "0");
}

export function spellQualified(qualifiedName: string): string {
  return qualifiedName.split(".").map(spell).join("__");
}

/**
 * A symbol without what GNAT and GCC add to the spelled name of the entity that it belongs to: the numbers of overloads
 * and copies, and the upper-case marks of protected operations, task bodies, elaboration code and the like.
 */
export function stemOf(symbol: string): string {
  return symbol
    .replace(/^_ada_|[.$@].*$|___.*$/g, "")
    .split("__")
    .map((part) => /^(?:O[a-z]+|(?:[a-z\d]|U[\da-f]{2}|WW?[\da-f]{4}|_(?![BE]))+)/.exec(part)?.[0] ?? "")
    .filter((part) => !/^[\d_]*$/.test(part))
    .join("__");
}
