// Each of the formatter's options as people write it, whether on a command line or in a file.
import type { FormatOptions } from "@adapipe/formatter";

export type OptionName = keyof FormatOptions;

export type Definition = { readonly describe: string } & (
  | { readonly type: "boolean" }
  | { readonly type: "number"; readonly range: readonly [number, number]; readonly unlimited?: string }
  /** Each word, and the value that it stands for. */
  | { readonly type: "choice"; readonly value: string; readonly choices: Readonly<Record<string, string | undefined>> }
  | { readonly type: "text" }
  /** Every file that is named counts, not only the last. */
  | { readonly type: "files" }
);

function flag(describe: string): Definition {
  return { type: "boolean", describe };
}

function number(least: number, most: number, describe: string, unlimited?: string): Definition {
  return { type: "number", range: [least, most], describe, unlimited };
}

function words(...all: string[]): Record<string, string> {
  return Object.fromEntries(all.map((word) => [word, word]));
}

function choice(value: string, choices: Readonly<Record<string, string | undefined>>, describe: string): Definition {
  return { type: "choice", value, choices, describe };
}

function casing(describe: string): Definition {
  return choice("CASE", words("keep", "lower", "upper", "mixed"), describe);
}

function nameCasing(describe: string): Definition {
  return choice("CASE", words("keep", "lower", "upper", "mixed", "declared"), describe);
}

function placement(describe: string): Definition {
  return choice("PLACE", words("auto", "separate", "attached"), describe);
}

export const DEFINITIONS: Readonly<Record<OptionName, Definition>> = {
  width: number(20, 32767, "The longest line, in display columns"),
  indent: number(1, 16, "Columns for each level"),
  continuation: number(1, 16, "Columns for the further lines of a statement; one less than --indent if not set"),
  useTabs: flag("Write a tab for each level"),
  align: flag("Line up :, :=, => and at in neighbouring lines"),
  alignModes: flag("Line up the types after in, out and in out too"),
  keepLineBreaks: flag("Fix only indentation and spacing"),

  keywordCase: casing("Reserved words"),
  attributeCase: casing("Attributes"),
  pragmaCase: casing("Pragmas and aspects"),
  nameCase: nameCasing("Names"),
  typeCase: nameCasing("Names of types, if unlike --name-case"),
  literalCase: nameCasing("Enumeration literals, if unlike --name-case"),
  numberCase: nameCasing("Named numbers, if unlike --name-case"),
  dictionary: { type: "files", describe: "Spell names as this file does: Text_IO for a name, *IO* for a part" },
  predefinedCasing: flag("Keep the usual spelling of predefined names when names are recased"),

  indentComments: flag("Indent whole-line comments with the code"),
  commentBeginning: flag("Put two spaces after the -- of a whole-line comment"),
  fillComments: flag("Refill paragraphs of comments to the width"),
  keepSpecialComments: flag("Exempt --# and the like from the two options above"),
  commentsOnly: flag("Format the comments, and leave the code as it is"),

  isPlacement: placement('Whether the "is" of a subprogram body gets a line of its own'),
  thenPlacement: placement('The same for "then"'),
  loopPlacement: placement('The same for "loop"'),
  useOnNewLine: flag("Give use P; a line of its own after with P;"),
  nameOnOwnLine: flag("Give the name of a loop or block a line of its own"),
  maxBlankLines: number(0, 1000, "Cut runs of blank lines to N, or keep all", "all"),
  insertBlankLines: flag("Add a blank line around bodies and other large constructs"),
  formFeedAfterPage: flag("Add a form feed after pragma Page"),
  decimalGrouping: number(0, 64, "Put an underscore every N digits in decimal literals that have none"),
  basedGrouping: number(0, 64, "The same for based literals"),
  operatorBreak: choice("SIDE", words("auto", "before", "after"), "Where a line breaks at an operator"),
  rmSpacing: flag("No space before ( and :, and no alignment"),
  callThreshold: number(0, 1000, "One argument a line in calls with more than N, one of them named"),
  parameterThreshold: number(0, 1000, "One parameter a line in procedures with more than N, and functions with N"),
  endNames: flag("Add the unit's name after a bare end"),

  lineEnd: choice("END", { keep: undefined, lf: "\n", crlf: "\r\n", cr: "\r" }, "Convert the line ends"),
  encoding: choice(
    "NAME",
    { keep: undefined, ...words("utf-8", "utf-8-bom", "latin1", "utf-16le", "utf-16be", "brackets") },
    "Convert the encoding",
  ),
  offMarker: { type: "text", describe: "The text after -- of a further comment that switches formatting off" },
  onMarker: { type: "text", describe: "The same for switching it on again" },
};

export const OPTION_NAMES = Object.keys(DEFINITIONS) as OptionName[];

/** `maxBlankLines` as `max-blank-lines`. */
export function spelledName(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

/** The value that a text stands for, or what should have been written instead. */
export function parseValue(definition: Definition, text: string): { value: unknown } | { expected: string } {
  const word = text.trim().toLowerCase();
  switch (definition.type) {
    case "boolean":
      return word === "true" || word === "false" ? { value: word === "true" } : { expected: "true or false" };
    case "number": {
      const { range, unlimited } = definition;
      if (word === unlimited) return { value: Infinity };
      if (/^\d+$/.test(word) && Number(word) >= range[0] && Number(word) <= range[1]) return { value: Number(word) };
      return { expected: `a number from ${range[0]} to ${range[1]}${unlimited ? `, or ${unlimited}` : ""}` };
    }
    case "choice":
      if (Object.hasOwn(definition.choices, word)) return { value: definition.choices[word] };
      return { expected: `one of ${Object.keys(definition.choices).join(", ")}` };
    case "text":
    case "files":
      return word === "" || /[\r\n]/.test(text) ? { expected: "some text on one line" } : { value: text };
  }
}

/** The inverse of `parseValue`, in a form that JSON can hold. */
export function spelledValue(definition: Definition, value: unknown): string | number | boolean | null {
  if (definition.type === "choice") {
    return Object.keys(definition.choices).find((word) => definition.choices[word] === value) ?? null;
  }
  if (definition.type === "number" && value === Infinity) return definition.unlimited ?? null;
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean" ? value : null;
}
