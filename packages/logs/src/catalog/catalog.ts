// Every kind of message that is known: ours, other tools', and those that were imported.
import type { CatalogRecord, MessageRecord } from "@adapipe/records";
import { analyzerKinds } from "./analyzers.ts";
import { buildKinds } from "./build.ts";
import { gnatStyle } from "./gnat-style.ts";
import { gnatWarnings } from "./gnat-warnings.ts";
import type { Kind } from "./kinds.ts";

/** Tools whose messages are listed under another name. */
const ALIASES = new Map([
  ["qgen", "codepeer"],
  ["checkcode", "mlint"],
]);
/** Tools whose output says nothing of severity. */
const WITHOUT_SEVERITY = new Set(["mlint", "checkcode"]);

export class Catalog {
  readonly #tools = new Map<string, Map<string, Kind>>();

  /** `ownMessages` is what our own tools answer to --list-messages. */
  constructor(ownMessages = "") {
    for (const line of ownMessages.split("\n"))
      if (line !== "") this.#put({ record: JSON.parse(line) as CatalogRecord, wording: undefined });
    for (const kind of [...gnatWarnings(), ...gnatStyle(), ...buildKinds(), ...analyzerKinds()]) this.#put(kind);
  }

  records(): CatalogRecord[] {
    return [...this.#tools.values()].flatMap((kinds) => [...kinds.values()].map(({ record }) => record));
  }

  find(tool: string, id: string): CatalogRecord | undefined {
    return this.#kindsOf(tool)?.get(id)?.record;
  }

  /** Adds an entry, or replaces what it says about a known one. */
  add(record: CatalogRecord): void {
    const known = this.#tools.get(record.tool)?.get(record.id);
    const wording = known?.wording ?? (WITHOUT_SEVERITY.has(record.tool) ? wordingOf(record.text) : undefined);
    this.#put({ record: { ...known?.record, ...record }, wording });
  }

  /** Gives a message the id, category and CWE that it came without. */
  enrich(message: MessageRecord): void {
    const { tool } = message;
    message.id ||= this.#identify(message) ?? message.severity;
    const entry = this.find(tool, message.id);
    if (!entry) return;
    if (message.category === undefined && WITHOUT_SEVERITY.has(tool)) message.severity = entry.severity;
    message.category ??= entry.category;
    if (entry.cwe) message.cwe ??= entry.cwe;
  }

  #identify({ tool, severity, text }: MessageRecord): string | undefined {
    for (const { record, wording } of this.#kindsOf(tool)?.values() ?? []) {
      // The same words can be an error or a warning of GNAT's, and these are different things.
      if ((tool !== "gnat" || record.severity === severity) && wording?.test(text)) return record.id;
    }
    return undefined;
  }

  #kindsOf(tool: string): Map<string, Kind> | undefined {
    return this.#tools.get(tool) ?? this.#tools.get(ALIASES.get(tool) ?? tool);
  }

  #put(kind: Kind): void {
    const { tool, id } = kind.record;
    this.#tools.set(tool, (this.#tools.get(tool) ?? new Map<string, Kind>()).set(id, kind));
  }
}

/** MATLAB's catalog has the messages' own texts, with `<FILE>` and the like for what varies. */
function wordingOf(text: string): RegExp | undefined {
  const pieces = text.split(/<[^<>]+>/);
  if (pieces.join("").trim().length < 8) return undefined;
  return new RegExp(`^${pieces.map((piece) => piece.replace(/[^\w\s]/g, "\\$&")).join(".+")}$`);
}
