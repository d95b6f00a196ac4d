/**
 * Small project trees with their outcomes, from the files in cases/. A case is a run of lines:
 *
 *     === its name
 *     $ -Xname=value -aPfolder VARIABLE=value
 *     path: the text of a file, continued on lines that start with two blanks. The first file is the root project.
 *     + empty-file folder/ link->target
 *     > its outcome: "error" and the messages' ids, or "ok", the sources and each Warning_Message
 *     ! why gprbuild's outcome is another, where it is
 */
import { readdirSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { loadProjectTree } from "../src/index.ts";
import { empty } from "./scratch.ts";

export interface Case {
  name: string;
  files: Record<string, string>;
  options: string[];
  env: Record<string, string>;
  outcome: string;
  departure?: string;
}

const FOLDER = fileURLToPath(new URL("cases/", import.meta.url));

export const CASES: Case[] = readdirSync(FOLDER).flatMap((file) =>
  readFileSync(FOLDER + file, "utf8")
    .split(/^=== /m)
    .slice(1)
    .map(parseCase),
);

function parseCase(text: string): Case {
  const [name, ...lines] = text
    .replace(/\n {2}/g, "\r")
    .trimEnd()
    .split("\n");
  const found: Case = { name, files: {}, options: [], env: {}, outcome: "" };
  for (const line of lines) {
    const [, head, rest] = /^(\S+) ?([^]*)/.exec(line) ?? [];
    if (head === ">") found.outcome = rest;
    else if (head === "!") found.departure = rest;
    else if (head === "+") Object.assign(found.files, empty(rest));
    else if (head !== "$") found.files[head.slice(0, -1)] = `${rest.replaceAll("\r", "\n")}\n`;
    else {
      found.options = rest.split(" ").filter((word) => word.startsWith("-"));
      found.env = pairs(rest.split(" ").filter((word) => !word.startsWith("-")));
    }
  }
  return found;
}

function pairs(words: string[]): Record<string, string> {
  return Object.fromEntries(words.map((word) => word.split("=")));
}

export interface Seen {
  file: string;
  kind: string;
  unit?: string;
  index?: number;
}

export function okOutcome(cwd: string, sources: readonly Seen[], warnings: string[]): string {
  const named = sources.map(({ file, kind, unit, index }) =>
    [relative(cwd, file), kind, unit, index].filter(Boolean).join(":"),
  );
  const said = warnings.map((text) => `"${text.replaceAll(cwd, "")}"`);
  return ["ok", ...new Set(named.sort()), ...said.sort()].join(" ");
}

export function ourOutcome({ files, options, env }: Case, cwd: string): string {
  const given = (prefix: string) =>
    options.filter((word) => word.startsWith(prefix)).map((word) => word.slice(prefix.length));
  const externals = pairs(given("-X"));
  const tree = loadProjectTree(Object.keys(files)[0], { cwd, env, externals, projectPath: given("-aP") });
  const { sources, diagnostics } = tree.sources("all");
  const all = [...tree.diagnostics, ...diagnostics];
  const errors = all.filter(({ severity }) => severity === "error").map(({ id }) => id);
  const warnings = all.filter(({ id }) => id === "project-warning").map(({ text }) => text);
  return errors.length > 0 ? ["error", ...errors].join(" ") : okOutcome(cwd, sources, warnings);
}
