// From the values of options back to a command line, for a command that hands them on to another.
import { isBoolean, longName, negatedName, type Option } from "./options.ts";

/** The words that give an option this value. There are none for its default. */
export function optionWords(key: string, option: Option, value: unknown): string[] {
  const usual = option.type === "flag" ? (option.default ?? false) : "default" in option ? option.default : undefined;
  if (value === undefined || value === usual) return [];
  const name = option.short ?? longName(key);
  if (isBoolean(option)) return [value ? name : negatedName(key)];
  const isOptional = option.type === "string" && option.optional !== undefined;
  // Attached, a value cannot be mistaken for an option or an operand.
  return [value]
    .flat()
    .map(String)
    .flatMap((text) => (isOptional || /^-|^$/.test(text) ? `${longName(key)}=${text}` : [name, text]));
}

/** A command as a POSIX shell needs it typed. */
export function shellText(words: readonly string[]): string {
  return words.map((word) => (/^[\w./:,+-][\w./:,=+-]*$/.test(word) ? word : quoted(word))).join(" ");
}

function quoted(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
