import { dictionaryOf, identifierOf, nameClassOf } from "../../helpers/naming.ts";
import { defineRule } from "../../rule.ts";

const choices = ["upper", "lower", "mixed"];

export default defineRule({
  name: "Identifier_Casing",
  category: "naming",
  description:
    "Flags a defining identifier whose letter case is not that of its class of name. In mixed case, the first " +
    "letter and each after an underscore are capitals, and no others are. An exemption may name single " +
    "parameters.",
  reason: "One casing makes names easy to recognize and to search for.",
  parameters: {
    Type: { type: "string", choices, description: "For types and subtypes." },
    Enum: { type: "string", choices, description: "For enumeration literals." },
    Constant: { type: "string", choices, description: "For constants and named numbers." },
    Exception: { type: "string", choices, description: "For exceptions." },
    Others: { type: "string", choices, description: "For every name that has no casing of its own." },
    Exclude: {
      type: "files",
      description:
        "A dictionary of spellings: whole names, and `IO*`, `*IO` or `*IO*` for the first, last or any word of one.",
    },
  },
  needsParameters: true,
  example: {
    arguments: "Constant=upper,Others=mixed",
    bad: `
      Max_Speed : constant := 90;  -- flagged
      top_gear  : Integer;  -- flagged`,
    good: `
      MAX_SPEED : constant := 90;
      Top_Gear  : Integer;`,
  },
  visits: ["defining_name"],
  check(node, file, parameters) {
    const name = identifierOf(file, node);
    const nameClass = name === undefined ? undefined : nameClassOf(file, node);
    if (name === undefined || !nameClass) return;
    const parameter = parameters[nameClass] === undefined ? "Others" : nameClass;
    const dictionary = dictionaryOf(parameters.Exclude);
    const words = name.split("_");
    const listed = words.map((word, index) =>
      listedWord(dictionary, word.toLowerCase(), index === 0, index === words.length - 1),
    );
    const whole = dictionary.get(name.toLowerCase());
    const wanted = whole ?? words.map((word, index) => listed[index] ?? cased(word, parameters[parameter])).join("_");
    const isListed = whole !== undefined || listed.some((word, index) => word !== undefined && word !== words[index]);
    if (wanted !== name)
      file.report(node.last, `${name} should be spelled ${wanted}`, { parameter: isListed ? "Exclude" : parameter });
  },
});

function listedWord(
  dictionary: ReadonlyMap<string, string>,
  word: string,
  isFirst: boolean,
  isLast: boolean,
): string | undefined {
  const entry =
    (isFirst && dictionary.get(`${word}*`)) || (isLast && dictionary.get(`*${word}`)) || dictionary.get(`*${word}*`);
  return entry?.replaceAll("*", "");
}

function cased(word: string, scheme: string | undefined): string {
  if (scheme === "mixed") return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  return scheme === "upper" ? word.toUpperCase() : scheme === "lower" ? word.toLowerCase() : word;
}
