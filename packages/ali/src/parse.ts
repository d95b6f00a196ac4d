import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { parseEntities } from "./entities.ts";
import { type Ali, AliError, type AliSource, type AliUnit, type AliWith } from "./model.ts";

const WITH_KINDS: Readonly<Record<string, AliWith["kind"]>> = { W: "with", Y: "limited", Z: "implicit" };

/** Throws an `AliError`, or the file system's own error. */
export function readAli(file: string): Ali {
  const bytes = readFileSync(file);
  return parseAli(bytes.toString(isUtf8(bytes) ? "utf8" : "latin1"));
}

/** Throws an `AliError`. Lines of kinds that it does not know are skipped, since each GNAT adds some. */
export function parseAli(text: string): Ali {
  const version = /^V "(.*)"/.exec(text)?.[1];
  if (version === undefined) throw new AliError("this is not an .ali file", 1);
  const sectionsStart = text.indexOf("\nX ") + 1 || text.length;
  const lines = text.slice(0, sectionsStart).split(/\r?\n/);
  const switches: string[] = [];
  const parameters: string[] = [];
  const restrictions = { set: [] as string[], violated: [] as string[] };
  const units: (AliUnit & { withs: AliWith[] })[] = [];
  const sources: AliSource[] = [];
  let main: Ali["main"];

  for (const [index, line] of lines.entries()) {
    // The invocation graph is a third of the file.
    if (line.startsWith("G")) continue;
    const [key = "", ...fields] = fieldsOf(line);
    const damaged = (): never => {
      throw new AliError(`the ${key} line is damaged`, index + 1);
    };
    const withKind = key.length === 1 ? WITH_KINDS[key] : undefined;
    if (key === "M") main = fields[0] === "F" ? "function" : "procedure";
    else if (key === "A") switches.push(line.slice(2));
    else if (key === "P") parameters.push(...fields);
    else if (key === "RR") restrictions.set.push(fields.join(" "));
    else if (key === "RV") restrictions.violated.push(fields.join(" "));
    else if (key === "U") units.push(unitOf(fields) ?? damaged());
    else if (key === "D") sources.push(sourceOf(fields) ?? damaged());
    else if (withKind) (units.at(-1) ?? damaged()).withs.push(withOf(withKind, fields) ?? damaged());
  }
  const [first, ...others] = units;
  if (!first || sources.length === 0) throw new AliError("the file is cut short", lines.length);
  const entities: Ali["entities"] = () => parseEntities(text.slice(sectionsStart), lines.length, sources);
  return { version, main, switches, parameters, restrictions, units: [first, ...others], sources, entities };
}

/** A file name with a space is in quotes. */
function fieldsOf(line: string): string[] {
  const fields = line.match(/"(?:[^"]|"")*"|\S+/g) ?? [];
  return fields.map((field) => (field.startsWith('"') ? field.slice(1, -1).replaceAll('""', '"') : field));
}

/** Such as `ada.text_io%s`. */
function partOf(field = ""): { name: string; kind: "spec" | "body" } | undefined {
  if (!/%[sb]$/.test(field)) return undefined;
  return { name: field.slice(0, -2), kind: field.endsWith("s") ? "spec" : "body" };
}

function unitOf([name, file, version, ...flags]: string[]): (AliUnit & { withs: AliWith[] }) | undefined {
  const part = partOf(name);
  return part && file && version ? { ...part, file, flags, withs: [] } : undefined;
}

function withOf(kind: AliWith["kind"], [name, file, aliFile, ...flags]: string[]): AliWith | undefined {
  const part = partOf(name);
  return part && { name: part.name, kind, file, aliFile, flags };
}

function sourceOf([file, stamp = "", checksum = "", name]: string[]): AliSource | undefined {
  if (!file || !/^\d{14}$/.test(stamp) || !/^[\da-f]{8}$/.test(checksum)) return undefined;
  // What starts with a digit is a pragma Source_Reference.
  if (name === undefined || /^\d/.test(name)) return { file, stamp, checksum, unit: undefined, kind: undefined };
  const part = partOf(name);
  return { file, stamp, checksum, unit: part?.name ?? name, kind: part?.kind ?? "separate" };
}
