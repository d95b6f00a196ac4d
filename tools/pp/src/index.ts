export { type FileSettings, type SettingsResolver, settingsResolver } from "@adapipe/format-settings";
export {
  DEFAULT_OPTIONS,
  format,
  type FormatOptions,
  type FormatProblem,
  type FormatRequest,
  type FormatResult,
  type LineRange,
  type NameDeclaration,
} from "@adapipe/formatter";
export { Source } from "@adapipe/syntax";
