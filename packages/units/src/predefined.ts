const HIERARCHY = /^(?:ada|gnat|interfaces|system)(?:\.|$)/;

/** RM J.1 */
const ADA_83_NAMES = new Set([
  "calendar",
  "direct_io",
  "io_exceptions",
  "machine_code",
  "sequential_io",
  "text_io",
  "unchecked_conversion",
  "unchecked_deallocation",
]);

/** Whether a case-folded name is among those that the compiler's own library has. */
export function isPredefinedName(key: string): boolean {
  return HIERARCHY.test(key) || ADA_83_NAMES.has(key.split(".")[0] ?? "");
}
