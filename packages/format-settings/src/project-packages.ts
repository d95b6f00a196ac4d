// The settings in a project: gnatpp's package Pretty_Printer, and GNATformat's package Format.
import { basename } from "node:path";
import { type Attribute, OTHERS, type Project, type ProjectTree, toolSwitches } from "@adapipe/project";
import type { Meaning } from "./gnatpp-switches.ts";
import { EMPTY_LAYER, joinLayers, type Layer, type SettingName } from "./layer.ts";
import { gnatppLayer, layerOf } from "./switches.ts";

const PACKAGES = ["pretty_printer", "format"];

export function hasSettings(project: Project): boolean {
  return PACKAGES.some((name) => project.attributes(name).length > 0);
}

/** The settings of the project that a file belongs to, or if that has none, of the root. */
export function projectLayer(tree: ProjectTree, file: string): Layer {
  const owner = tree.sourcesOfFile(file)[0]?.project;
  const project = owner && hasSettings(owner) ? owner : tree.root;
  return project ? joinLayers([prettyPrinterLayer(project, file), formatLayer(project, file)]) : EMPTY_LAYER;
}

function prettyPrinterLayer(project: Project, file: string): Layer {
  const words = toolSwitches(project, "pretty_printer", file);
  if (words.length === 0) return EMPTY_LAYER;
  const isSource = ({ value }: Attribute): boolean => [value].flat().join("\0") === words.join("\0");
  const place = project.attributes("pretty_printer").findLast(isSource)?.place;
  return gnatppLayer(words, { kind: "project", ...(place && { place }) });
}

const setting =
  (name: SettingName) =>
  (text: string): Meaning => ({ sets: { [name]: text } });

const FORMAT_ATTRIBUTES = new Map<string, (text: string) => Meaning>([
  ["width", setting("width")],
  ["indentation", setting("indent")],
  ["indentation_continuation", setting("continuation")],
  ["indentation_kind", indentationKind],
  ["end_of_line", setting("lineEnd")],
  ["charset", setting("charset")],
  ["keyword_casing", setting("keywordCase")],
  ["identifier_casing", identifierCasing],
  ["layout", layout],
  ["ignore", setting("ignore")],
]);

function indentationKind(text: string): Meaning {
  if (!/^(?:tabs|spaces)$/i.test(text)) return { refusal: `it takes tabs or spaces, not "${text}"` };
  return { sets: { useTabs: String(/^tabs$/i.test(text)) } };
}

function identifierCasing(text: string): Meaning {
  return { sets: { nameCase: /^definition$/i.test(text) ? "declared" : text } };
}

function layout(text: string): Meaning {
  if (/^default$/i.test(text)) return {};
  return /^tall$/i.test(text)
    ? { shortfall: "there is only the default layout" }
    : { refusal: "it takes default or tall" };
}

/** Attributes for the language, then those for this one file. */
function formatLayer(project: Project, file: string): Layer {
  const attributes = project.attributes("format");
  const general = attributes.filter(({ index }) => index === undefined || index === OTHERS || index === "ada");
  const own = attributes.filter(({ index }) => index === basename(file));
  return joinLayers(
    [...general, ...own].map(({ name, value, place }) => {
      const spelled = name.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
      const means = FORMAT_ATTRIBUTES.get(name);
      const meaning: Meaning = !means
        ? { shortfall: "the formatter has no such setting" }
        : typeof value === "string"
          ? means(value)
          : { refusal: "it takes a string, not a list" };
      return layerOf(meaning, { kind: "project", name: `Format'${spelled}`, place });
    }),
  );
}
