// What every source of settings is read into.
import type { Place } from "@adapipe/project";
import { defineCatalog, type Message, recordPath } from "@adapipe/records";
import type { OptionName } from "./definitions.ts";

/** `charset` says what a file is expected to be in, and converts nothing. `ignore` names a list of files to skip. */
export type SettingName = OptionName | "charset" | "ignore";

export interface Origin {
  readonly kind: "default" | "editorconfig" | "project" | "option";
  /** What the setting is called there: `indent_size`, `Format'Width`, `-M`. */
  readonly name: string;
  readonly place?: Place;
}

export interface Assignment {
  readonly name: SettingName;
  /** As the command line would have it. It is only checked if no later assignment overrides it. */
  readonly text: string;
  readonly origin: Origin;
}

export interface Layer {
  readonly assignments: readonly Assignment[];
  readonly messages: readonly Message[];
}

export const EMPTY_LAYER: Layer = { assignments: [], messages: [] };

export const settingMessages = defineCatalog({
  "bad-setting": {
    severity: "error",
    category: "settings",
    text: "A setting, or a file that it names, is unusable. The files that it applies to are left alone.",
  },
  "unused-setting": {
    severity: "warning",
    category: "settings",
    text: "A setting is unknown or cannot be honoured. Files are formatted without it.",
  },
  "doubtful-settings": {
    severity: "warning",
    category: "settings",
    text: "A project has errors, so some of its settings may be missing.",
  },
});

export function messageAt(id: Parameters<typeof settingMessages.create>[0], text: string, place?: Place): Message {
  return settingMessages.create(id, text, place && { ...place, file: recordPath(place.file) });
}

export function joinLayers(layers: readonly Layer[]): Layer {
  return {
    assignments: layers.flatMap(({ assignments }) => assignments),
    messages: layers.flatMap(({ messages }) => messages),
  };
}

/** Works a value out once for each key. */
export function memoized<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}
