export { DEFINITIONS, OPTION_NAMES, type OptionName, spelledName, spelledValue } from "./definitions.ts";
export { GNATPP_SWITCHES } from "./gnatpp-switches.ts";
export { type Assignment, joinLayers, type Layer, type Origin, settingMessages } from "./layer.ts";
export type { FileSettings } from "./merge.ts";
export { type ResolverOptions, type SettingsResolver, settingsResolver } from "./resolver.ts";
export { gnatppDefaults, gnatppLayer } from "./switches.ts";
