// What `gcc -gnatR3j` says of the types of a file, and where a layout of ours says otherwise.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import type { Layout } from "@adapipe/semantics/layout";

/** A size that is not static is an expression or "??". */
export interface Report {
  name: string;
  location: string;
  Size?: number;
  Value_Size?: number;
  Object_Size?: number;
  Alignment?: number;
  Component_Size?: number;
  record?: ComponentReport[];
  variant?: Pick<Report, "record" | "variant">[];
}

interface ComponentReport {
  name: string;
  Position: number;
  First_Bit: number;
  Size: number;
}

/** `compiler` is a command with its first switches. There are no reports where there are errors. */
export function compile([command, ...switches]: readonly string[], file: string, cwd: string) {
  const output = join(cwd, `${basename(file)}.json`);
  rmSync(output, { force: true });
  const all = ["-c", "-gnatws", "-gnatR3js", "-gnatm9999", ...switches, file];
  const { status, stderr } = spawnSync(command, all, { cwd, encoding: "utf8", maxBuffer: 2 ** 28, timeout: 60_000 });
  const reports: Report[] | undefined =
    status !== 0 ? undefined : existsSync(output) ? reportsIn(readFileSync(output, "utf8")) : [];
  return { reports, stderr };
}

/** It is not always JSON: it may lack a comma, or have one too many. */
export function reportsIn(text: string): Report[] {
  return Array.from(text.matchAll(/^\{\n.*?^\}/gms), ([entry]) => JSON.parse(entry.replace(/,(?=\s*[,}])/g, "")));
}

export const sizeIn = (report: Report) => report.Size ?? report.Value_Size;
export const objectSizeIn = (report: Report) => report.Size ?? report.Object_Size;

function componentsIn({ record = [], variant = [] }: Pick<Report, "record" | "variant">): ComponentReport[] {
  return [...record, ...variant.flatMap(componentsIn)];
}

/** What a layout leaves out is no difference. */
export function differences(layout: Layout, report: Report): string[] {
  const theirs = new Map(componentsIn(report).map((one) => [one.name.toLowerCase(), one]));
  const pairs = [
    ["Size", layout.size, sizeIn(report)],
    ["Object_Size", layout.objectSize, objectSizeIn(report)],
    ["Alignment", layout.alignment && layout.alignment / 8, report.Alignment],
    ["Component_Size", layout.componentSize, report.Component_Size],
    ...(layout.components ?? []).map(({ component: { key }, offset, size }) => {
      const one = theirs.get(key);
      return [key, `${offset}+${size}`, one && `${one.Position * 8 + one.First_Bit}+${one.Size}`];
    }),
  ];
  return pairs
    .filter(([, ours, gnat]) => ours !== undefined && ours !== gnat)
    .map(([what, ours, gnat]) => `${what}: ${ours}, but GNAT ${JSON.stringify(gnat)}`);
}
