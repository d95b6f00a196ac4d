/** GNAT crunches the file names of its own units to eight characters: Ada.Text_IO is in a-textio.ads. */

const ROOTS = /^(?:ada|gnat|interfaces|system)(?=\.)/;

/** The predefined units without a parent whose names are too long. */
const LONG_TOP_UNITS = new Map([
  ["interfaces", "interfac"],
  ["direct_io", "directio"],
  ["sequential_io", "sequenio"],
  ["machine_code", "machcode"],
  ["unchecked_conversion", "unchconv"],
  ["unchecked_deallocation", "unchdeal"],
]);
const CRUNCHED_TOP_UNITS = new Set(LONG_TOP_UNITS.values());

/** The names, less the suffix, that GNAT may give the file of a unit, which is named in lower case. */
export function stemsOf(unit: string): string[] {
  const plain = unit.replaceAll(".", "-");
  const root = ROOTS.exec(unit)?.[0];
  if (root === undefined) {
    const other = LONG_TOP_UNITS.get(unit) ?? plain.replace(/^([agis])-/, "$1~");
    return other === plain ? [plain] : [other, plain];
  }
  const rest = plain.slice(root.length + 1);
  // The units for 128-bit integers came when every name of eight characters was taken.
  return [...[6, 7].map((length) => `${root.charAt(0)}-${crunch(rest, length)}`), plain];
}

export function isPredefined(unit: string): boolean {
  return ROOTS.test(unit) || LONG_TOP_UNITS.has(unit);
}

/** Whether a file's name may be a crunched one, and so not tell its unit. */
export function mayBeCrunched(stem: string): boolean {
  return /^[agis]-[\w-]{1,7}$/.test(stem) || CRUNCHED_TOP_UNITS.has(stem);
}

/** Drops the last letter of the longest word, the leftmost of equals, until the words fit without separators. */
function crunch(name: string, length: number): string {
  if (name.length <= length) return name;
  const words = name.replace(/(?<=^|[-_])wide_wide(?=$|[-_])/g, "z").split(/[-_~]/);
  for (let excess = words.join("").length - length; excess > 0; excess--) {
    const longest = words.reduce((best, word, at) => (word.length > (words[best]?.length ?? 0) ? at : best), 0);
    words[longest] = words[longest]?.slice(0, -1) ?? "";
  }
  return words.join("");
}
