import { longName, negatedName, type Option, type Options } from "./options.ts";

/** A command line, and what it does. */
export type Example = readonly [command: string, meaning: string];

export interface Help {
  readonly usage: string;
  readonly summary: string;
  /** Each group's title, and for each of its entries how it is typed and what it does. */
  readonly groups: Readonly<Record<string, readonly (readonly [string, string])[]>>;
  readonly examples: readonly Example[];
}

export function optionEntries(options: Options): [string, string][] {
  return Object.entries(options).map(([key, option]) => {
    if (option.type === "toggle") return [longName(key).replace("--", "--[no-]"), option.describe];
    const name = option.type === "flag" && option.default ? negatedName(key) : longName(key);
    const spellings = option.short === undefined ? name : `${option.short}, ${name}`;
    return [option.type === "flag" ? spellings : `${spellings} ${option.value}`, description(option)];
  });
}

function description(option: Option): string {
  const choices = option.type === "string" && option.choices ? ` [${option.choices.join(", ")}]` : "";
  const hasDefault = (option.type === "string" || option.type === "count") && option.default !== undefined;
  return `${option.describe}${choices}${hasDefault ? ` (default: ${option.default})` : ""}`;
}

export async function renderHelp({ usage, summary, groups, examples }: Help, columns: number): Promise<string> {
  // yargs' own help would spell -aP as --aP and has no names for values, so only its layout engine is used.
  const { default: cliui } = await import("cliui");
  const width = Math.min(Math.max(columns, 60), 120);
  const page = cliui({ width });
  page.div({ text: `Usage: ${usage}`, padding: [0, 0, 1, 0] });
  page.div({ text: summary, padding: [0, 0, 0, 0] });
  const longest = Math.max(...Object.values(groups).flatMap((entries) => entries.map(([name]) => name.length)));
  for (const [title, entries] of Object.entries(groups).filter(([, entries]) => entries.length > 0)) {
    page.div({ text: `${title}:`, padding: [1, 0, 0, 0] });
    for (const [name, text] of entries) {
      const left = { text: name, width: Math.min(longest + 4, Math.floor(width / 2)), padding: [0, 2, 0, 2] };
      page.div(left, { text, padding: [0, 0, 0, 0] });
    }
  }
  // An example is never wrapped, so that it can be copied.
  const shown = examples.map(([command, meaning]) => `  # ${meaning}\n  ${command}\n`);
  return `${page.toString()}\n\nExamples:\n${shown.join("\n")}`;
}
