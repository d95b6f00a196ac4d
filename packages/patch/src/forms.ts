// One change as a patch for a program, as a field of a record, or for a person to read.
import { isUtf8 } from "node:buffer";
import { lstatSync, realpathSync } from "node:fs";
import { resolve } from "node:path";
import { type Context, printable, styleOf } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import { encode, type Source } from "@adapipe/syntax";
import { bytePatch, textPatch } from "./patch.ts";

export type DiffForm = "bytes" | "record" | "plain" | "coloured";

export interface Version {
  readonly text: string;
  readonly bytes: Uint8Array;
}

export function versionOf({ text, storage }: Pick<Source, "text" | "storage">): Version {
  return { text, bytes: encode(text, storage) };
}

/** The form that a run's output calls for. Text that nobody asked for with --format goes to a terminal. */
export function diffFormOf({ options, output }: Context): DiffForm {
  if (output.format === "ndjson") return "record";
  if (output.hasColour) return "coloured";
  return options.format === undefined ? "plain" : "bytes";
}

/** The file is named from the folder `base`, or from `/` if it lies outside. */
export function diffOf(
  form: DiffForm,
  file: string,
  before: Version,
  after: Version,
  base = process.cwd(),
): string | Uint8Array {
  // patch and git refuse to write through a link.
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  const name = recordPath(isLink ? realpathSync(file) : resolve(file), base);
  if (form === "bytes") return bytePatch(name, before.bytes, after.bytes);
  if (form === "record") {
    if (!isUtf8(before.bytes) || !isUtf8(after.bytes)) return textPatch(name, before.text, after.text);
    return Buffer.from(bytePatch(name, before.bytes, after.bytes)).toString();
  }
  const [was, is] = [withLineFeeds(before.text), withLineFeeds(after.text)];
  const note = was === is ? "Only the line ends or the encoding differ.\n" : "";
  return painted(textPatch(name, was, is), form === "coloured") + note;
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

function painted(patch: string, hasColour: boolean): string {
  const { bold, cyan, red, green } = styleOf(hasColour);
  const paints: Partial<Record<string, (text: string) => string>> = { "@": cyan, "-": red, "+": green };
  const lines = patch.split("\n").slice(0, -1).map(printable);
  return lines.map((line, index) => `${(index < 2 ? bold : paints[line.charAt(0)])?.(line) ?? line}\n`).join("");
}
