// Reads .editorconfig files. The libraries for it need WebAssembly, or drop max_line_length and the lines of values.
import { existsSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import type { Place } from "@adapipe/project";
import type { Message } from "@adapipe/records";
import { DEFINITIONS, parseValue } from "./definitions.ts";
import { type Assignment, EMPTY_LAYER, type Layer, memoized, messageAt, type SettingName } from "./layer.ts";
import { sectionPattern } from "./section-pattern.ts";
import { readLines } from "./text-files.ts";

interface Property {
  readonly key: string;
  readonly value: string;
  readonly place: Place;
}

interface Section {
  readonly matches: (path: string) => boolean;
  readonly properties: Property[];
}

interface EditorConfig {
  readonly folder: string;
  isRoot: boolean;
  readonly sections: Section[];
  readonly messages: Message[];
}

/** Gives the settings for an absolute path. Each .editorconfig is read once. */
export function editorConfigReader(): (file: string) => Layer {
  const chainOf: (folder: string) => EditorConfig[] = memoized((folder) => {
    const own = existsSync(join(folder, ".editorconfig")) ? [read(folder)] : [];
    return own[0]?.isRoot || folder === dirname(folder) ? own : [...chainOf(dirname(folder)), ...own];
  });
  return (file) => {
    const chain = chainOf(dirname(file));
    if (chain.length === 0) return EMPTY_LAYER;
    const properties = new Map<string, Property>();
    for (const { folder, sections } of chain) {
      const path = relative(folder, file).replaceAll(sep, "/");
      for (const property of sections.flatMap((section) => (section.matches(path) ? section.properties : []))) {
        if (property.value === "unset") properties.delete(property.key);
        else properties.set(property.key, property);
      }
    }
    const { assignments, messages } = translate(properties);
    return { assignments, messages: [...chain.flatMap((config) => config.messages), ...messages] };
  };
}

function read(folder: string): EditorConfig {
  const file = join(folder, ".editorconfig");
  const config: EditorConfig = { folder, isRoot: false, sections: [], messages: [] };
  const content = readLines(file);
  if ("failure" in content) {
    config.messages.push(messageAt("bad-setting", `cannot read it: ${content.failure}`, { file, line: 1, column: 1 }));
    return config;
  }
  content.lines.forEach((line, index) => {
    const place = { file, line: index + 1, column: line.search(/\S/) + 1 };
    // The specification has no comments after a value, but people write them, and no value read here holds # or ;.
    const text = line.replace(/(?:^|\s)[#;].*/s, "").trim();
    const [, key, value] = /^([^=]*?)\s*=\s*(.*)$/s.exec(text.toLowerCase()) ?? [];
    const section = config.sections.at(-1);
    if (/^\[.*\]$/s.test(text)) config.sections.push({ matches: sectionPattern(text.slice(1, -1)), properties: [] });
    else if (key === undefined || value === undefined) {
      if (text !== "") config.messages.push(messageAt("unused-setting", "expected [pattern] or key = value", place));
    } else if (section) section.properties.push({ key, value: value.replace(/^"(.*)"$/, "$1"), place });
    else if (key === "root") config.isRoot = value === "true";
    else config.messages.push(messageAt("unused-setting", `${key} has no effect before the first [pattern]`, place));
  });
  return config;
}

/** Values that cannot be used are warnings, since the same file serves other tools and languages. */
function translate(properties: ReadonlyMap<string, Property>): Layer {
  const assignments: Assignment[] = [];
  const messages: Message[] = [];
  const warn = ({ key, place }: Property, text: string): void => {
    messages.push(messageAt("unused-setting", `${key} ${text}`, place));
  };
  const assign = (name: SettingName, { key, place }: Property, text: string): void => {
    assignments.push({ name, text, origin: { kind: "editorconfig", name: key, place } });
  };
  const take = (name: "width" | "indent" | "lineEnd", property: Property | undefined): void => {
    if (!property) return;
    const parsed = parseValue(DEFINITIONS[name], property.value);
    if ("value" in parsed) assign(name, property, property.value);
    else warn(property, `takes ${parsed.expected}, not "${property.value}"`);
  };

  const keys = ["indent_style", "indent_size", "tab_width", "max_line_length", "end_of_line", "charset"];
  const [style, size, tabWidth, length, lineEnd, charset] = keys.map((key) => properties.get(key));
  const usesTabs = style?.value === "tab";
  if (style && (usesTabs || style.value === "space")) assign("useTabs", style, String(usesTabs));
  else if (style) warn(style, `takes tab or space, not "${style.value}"`);
  if (size?.value === "tab") take("indent", tabWidth);
  else take("indent", usesTabs ? (tabWidth ?? size) : size);
  if (usesTabs && size && tabWidth && size.value !== "tab" && size.value !== tabWidth.value) {
    warn(size, "differs from tab_width, but each level is indented by one whole tab");
  }
  if (length?.value !== "off") take("width", length);
  take("lineEnd", lineEnd);
  if (charset) assign("charset", charset, charset.value);
  return { assignments, messages };
}
