import { dirname } from "node:path";
import { Source } from "@adapipe/syntax";
import type { Alire } from "../alire/alire.ts";
import { type Diagnostics, startOf } from "../diagnostics.ts";
import { Folders, isFolder, readText, resolveWritten } from "../files.ts";
import { type GprTree, parseGpr } from "../gpr/parser.ts";

/** What stays the same however often a tree is evaluated: its files, parsed once, and its folders, listed once. */
export class Workspace {
  readonly folders = new Folders();
  readonly #parsed = new Map<string, GprTree | string>();
  readonly #standIns = new Set<string>();

  constructor(readonly alire: Alire | undefined) {}

  parse(file: string, diagnostics: Diagnostics): GprTree | undefined {
    const tree = this.#parsed.get(file) ?? parseFile(file);
    this.#parsed.set(file, tree);
    if (typeof tree === "string") {
      return void diagnostics.report("project-unreadable", startOf(file), `cannot read the project file: ${tree}`);
    }
    diagnostics.add(tree.diagnostics);
    if (this.#standIns.has(file)) {
      const text = "Alire has not generated this project yet, so its values were taken from alire.toml";
      diagnostics.report("alire-config", startOf(file), text);
    }
    return tree;
  }

  /** The path of a missing import, if it is a crate's configuration project, which Alire writes when it first builds. */
  standIn(written: string, from: string): string | undefined {
    const file = resolveWritten(from, written.endsWith(".gpr") ? written : `${written}.gpr`);
    if (this.#standIns.has(file)) return file;
    const text = this.alire?.configProject(file);
    if (text === undefined) return undefined;
    this.#standIns.add(file);
    this.#parsed.set(file, parseGpr(new Source(file, text)));
    if (!isFolder(dirname(file))) this.folders.awaited.add(dirname(file));
    return file;
  }
}

function parseFile(file: string): GprTree | string {
  const source = readText(file);
  return typeof source === "string" ? source : parseGpr(source);
}
