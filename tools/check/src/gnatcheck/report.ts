// GNATcheck's messages and its report file.
import { basename, resolve } from "node:path";
import { printable } from "@adapipe/cli";
import type { Message } from "@adapipe/records";
import type { Finding, Instance } from "../engine/finding.ts";
import type { Given } from "./switches.ts";

export class Report {
  /** Those that are not exempted. */
  readonly violations: string[] = [];
  readonly #exempted: string[] = [];
  readonly #errors: string[] = [];
  readonly #others: string[] = [];
  readonly #violating = new Set<string | undefined>();

  constructor(private readonly options: Given) {}

  add({ message, instance }: Finding, instances: readonly Instance[]): void {
    const { id, suppression } = message;
    const synonym = instances[instance]?.synonym;
    const line = this.#line(message) + (this.options.showRule ? ` [${synonym ? `${synonym}|` : ""}${id}]` : "");
    if (suppression) this.#exempted.push(`${line}\n   (${printable(suppression.reason ?? "unjustified")})`);
    else {
      this.violations.push(line);
      this.#violating.add(message.file);
    }
  }

  addProblem(message: Message): void {
    (message.severity === "error" ? this.#errors : this.#others).push(this.#line(message));
  }

  text(version: string, sources: readonly string[], instances: readonly Instance[], addition: string): string {
    const summary = [
      `   sources checked                       : ${sources.length}`,
      `   sources with non-exempted violations  : ${this.#violating.size}`,
      `   non-exempted violations               : ${this.violations.length}`,
      `   exempted violations                   : ${this.#exempted.length}`,
      `   language violations                   : ${this.#errors.length}`,
    ];
    const all: [string, readonly string[]][] = [
      ["Summary", summary],
      ["Exempted Coding Standard Violations", this.#exempted],
      ["Non-exempted Coding Standard Violations", this.violations],
      ["Rule exemption problems", this.#others],
      ["Language violations", this.#errors],
      ["Rules", instances.map(({ rule, synonym }) => `   ${rule.name}${synonym ? ` (${synonym})` : ""}`)],
      ["Sources", sources.map((file) => `   ${printable(file)}`)],
    ];
    if (this.options.short || this.options.brief) return lines([...this.violations, ...this.#errors]) + addition;
    const sections = all.map(([title, rows], index) => `${index + 1}. ${title}\n\n${lines(rows) || "   none\n"}`);
    return [`GNATCheck report\n\ngnatcheck version : adapipe ${version}\n`, ...sections].join("\n") + addition;
  }

  #line({ file = "", line, column, text }: Message): string {
    const name = this.options.fullPaths ? resolve(file) : basename(file);
    return printable(`${name}:${line}:${String(column).padStart(2, "0")}: ${text}`);
  }
}

export function lines(rows: readonly string[]): string {
  return rows.map((row) => `${row}\n`).join("");
}
