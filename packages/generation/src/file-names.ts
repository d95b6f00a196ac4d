// What the file of a new unit is called.
import { basename } from "node:path";
import type { Project } from "@adapipe/project";

/** The suffixes of a spec, a body and a subunit in the schemes that turn up without a project. */
const KNOWN_SUFFIXES = [
  [".ads", ".adb", ".adb"],
  [".1.ada", ".2.ada", ".2.ada"],
  ["_.ada", ".ada", ".ada"],
] as const;

/** GNAT keeps "a-", "g-", "i-" and "s-" for its own units. */
export function defaultStem(unit: string): string {
  return unit
    .toLowerCase()
    .replaceAll(".", "-")
    .replace(/^([agis])-/, "$1~");
}

/** `origin` is the file of the spec that gets a body, or of the body that gets a subunit. */
export function fileNameFor(unit: string, kind: "body" | "separate", origin: string, project?: Project): string {
  const name = basename(origin);
  if (!project) return looseName(unit, kind, name);
  const naming = (attribute: string, index?: string): string | undefined => {
    const value = project.attribute("naming", attribute, index);
    return typeof value === "string" && value !== "" ? value : undefined;
  };
  const exception = naming("body", unit.toLowerCase());
  if (exception !== undefined) return exception;
  const [specSuffix, bodySuffix] = [naming("spec_suffix", "ada") ?? ".ads", naming("body_suffix", "ada") ?? ".adb"];
  if (kind === "body" && name.endsWith(specSuffix) && naming("spec", unit.toLowerCase()) === undefined) {
    return name.slice(0, -specSuffix.length) + bodySuffix;
  }
  const suffix = (kind === "separate" ? naming("separate_suffix") : undefined) ?? bodySuffix;
  const [dot, casing] = [naming("dot_replacement") ?? "-", naming("casing")?.toLowerCase() ?? "lowercase"];
  if (dot === "-" && casing === "lowercase" && suffix === ".adb") return defaultStem(unit) + suffix;
  const cased = casing === "uppercase" ? unit.toUpperCase() : casing === "lowercase" ? unit.toLowerCase() : unit;
  return cased.replaceAll(".", dot) + suffix;
}

function looseName(unit: string, kind: "body" | "separate", origin: string): string {
  for (const [spec, body, separate] of KNOWN_SUFFIXES) {
    if (kind === "body" && origin.endsWith(spec) && isNamedAfter(origin, unit)) {
      return origin.slice(0, -spec.length) + body;
    }
    if (kind === "separate" && body === ".2.ada" && origin.endsWith(body)) return unit.toLowerCase() + separate;
  }
  return `${defaultStem(unit)}.adb`;
}

/** A crunched name has only some of the unit's letters. */
function isNamedAfter(file: string, unit: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  const stem = letters(file.replace(/(?:\.ads|\.1\.ada|_\.ada)$/, ""));
  return stem === letters(unit) || /^(?:ada|gnat|interfaces|system)\b/i.test(unit);
}
