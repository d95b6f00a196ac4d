// Reads gnatpp's switches into settings.
import type { Message } from "@adapipe/records";
import { GNATPP_DEFAULTS, GNATPP_SWITCHES, type GnatppSwitch, type Meaning, type Texts } from "./gnatpp-switches.ts";
import { type Assignment, joinLayers, type Layer, messageAt, type Origin, type SettingName } from "./layer.ts";

/** Switches that say which files gnatpp takes, where it writes and how much it tells. They are no settings. */
const RUN_FLAGS = `-pipe --pipe -r -rf -rnb --replace --replace-backup --replace-force-backup -q --quiet -v --verbose -t
  -w -dd -U -I- -eL --incremental --syntax-only --no-objects-dir`;
const RUN_VALUES = `-o -of --output --output-force --output-dir -files --files -j --jobs -I -X -aP -gnat --RTS --target
  --subdirs`;

type Row = Pick<GnatppSwitch, "spellings" | "value" | "means">;

let bySpelling: Map<string, Row> | undefined;

function rows(): Map<string, Row> {
  const means = (): Meaning => ({});
  const all = [{ spellings: RUN_FLAGS, means }, { spellings: RUN_VALUES, value: "", means }, ...GNATPP_SWITCHES];
  const spellingsOf = ({ spellings }: Row): string[] =>
    spellings.split(/\s+/).flatMap((name) => (name.startsWith("--") ? [name, name.slice(1)] : name));
  return (bySpelling ??= new Map(all.flatMap((row) => spellingsOf(row).map((name) => [name, row] as const))));
}

/** The switch that a word starts with, and the value that is attached to it. */
function match(word: string): { spelling: string; row: Row; value?: string } | undefined {
  const name = word.replace(/=.*/s, "");
  const row = rows().get(name);
  if (row && name === word) return { spelling: name, row };
  if (row?.value !== undefined) return { spelling: name, row, value: word.slice(name.length + 1) };
  for (let length = word.length - 1; length > 1 && !word.startsWith("--"); length--) {
    const [spelling, value] = [word.slice(0, length), word.slice(length)];
    const prefixed = rows().get(spelling);
    if (prefixed?.value !== undefined) return { spelling, row: prefixed, value };
  }
  return undefined;
}

/** The settings that these words of a command line or of a package Pretty_Printer make. */
export function gnatppLayer(words: readonly string[], source: Omit<Origin, "name">): Layer {
  const layers: Layer[] = [];
  const overriding: Layer[] = [];
  for (let index = 0; index < words.length && words[index] !== "-cargs"; index++) {
    const word = words[index] ?? "";
    if (word === "") continue;
    const found = match(word);
    const origin = { ...source, name: found?.spelling ?? word };
    if (!found) {
      layers.push(layerOf({ shortfall: "it is no switch of gnatpp" }, origin));
      continue;
    }
    const value = found.value ?? (found.row.value === undefined ? "" : words[++index]);
    const layer = layerOf(value === undefined ? { refusal: "it needs a value" } : found.row.means(value), origin);
    (found.row.spellings.startsWith("-c0 ") ? overriding : layers).push(layer);
  }
  return joinLayers([...layers, ...overriding]);
}

/** gnatpp's defaults, to go below its switches. */
export function gnatppDefaults(): Layer {
  return layerOf({ sets: GNATPP_DEFAULTS }, { kind: "default", name: "gnatpp" });
}

export function layerOf({ sets = {}, shortfall, refusal }: Meaning, origin: Origin): Layer {
  const messages: Message[] = [];
  if (refusal) messages.push(messageAt("bad-setting", `${origin.name} cannot be used: ${refusal}`, origin.place));
  if (shortfall) {
    const degree = Object.keys(sets).length > 0 ? "only partly honoured" : "not honoured";
    messages.push(messageAt("unused-setting", `${origin.name} is ${degree}: ${shortfall}`, origin.place));
  }
  return { assignments: assignmentsOf(sets, origin), messages };
}

function assignmentsOf(texts: Texts, origin: Origin): Assignment[] {
  return Object.entries(texts).map(([name, text]) => ({ name: name as SettingName, text, origin }));
}
