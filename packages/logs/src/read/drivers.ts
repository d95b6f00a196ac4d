// Messages without a place in a source: those of gprbuild, gnatmake, the binder and the compiler's driver.
import type { MessageRecord, RelatedPlace, Severity } from "@adapipe/records";
import { severityOf } from "../vocabulary.ts";
import type { Intake, Reader } from "./reader.ts";
import { labelled } from "./wording.ts";

const PROGRAM =
  /^(?:[A-Za-z]:[^:]*[\\/]|[^:\s]*[\\/])?(?:[\w.-]+-)?(gpr(?:build|bind|config|lib|clean|install|ls)|gnat(?:1|make|bind|link|prove|check|sas)|codepeer|gcc|g\+\+|cc1(?:plus)?|collect2|lto1)(?:-[\d.]+)?(?:\.exe)?: (?:\*\*\* )?(.*)/i;
const TOOLS: Readonly<Record<string, string>> = {
  gnat1: "gnat",
  gnatsas: "codepeer",
  "g++": "gcc",
  cc1: "gcc",
  cc1plus: "gcc",
  lto1: "gcc",
  collect2: "ld",
};
/** The binder and the project manager do not say who is speaking. */
const UNSIGNED = /^(error|warning|info|fatal error):(.*)/;
const UNLABELLED = /^cannot generate code for file |^compilation abandoned|^\+=+GNAT BUG DETECTED|^fatal error: /;
const BINDER =
  /elaborat|\.ali\b|recompiled|\bunit "|has been modified|time stamp|restriction|compiled with|main program/i;
const HARMLESS =
  /up to date|^no sources to compile|treated as errors|^(?:creating|using|processing|Units remaining)|^\d+ units?/i;

export class DriverReader implements Reader {
  readonly #intake: Intake;
  #message: MessageRecord | undefined;
  readonly #notes: RelatedPlace[] = [];

  constructor(intake: Intake) {
    this.#intake = intake;
  }

  start(line: string): boolean {
    const [, program, words] = PROGRAM.exec(line) ?? [];
    if (program !== undefined && words !== undefined) {
      const { label, text } = labelled(words);
      const name = program.toLowerCase();
      // A build goes on without a toolchain for a language, and fails later if it needs one.
      const unlabelled = HARMLESS.test(text) ? "info" : name === "gprconfig" ? "warning" : "error";
      return this.#open(TOOLS[name] ?? name, severityOf(label) ?? unlabelled, text);
    }
    if (UNLABELLED.test(line)) return this.#open("gnat", "error", labelled(line).text);
    const [, label, text = ""] = UNSIGNED.exec(line) ?? [];
    const severity = severityOf(label);
    return (
      severity !== undefined &&
      text.trim() !== "" &&
      this.#open(BINDER.test(text) ? "gnatbind" : "gprbuild", severity, text.trim())
    );
  }

  extend(line: string): boolean {
    const message = this.#message;
    if (!message) return false;
    const [, label, unsigned] = UNSIGNED.exec(line) ?? [];
    const isSequel = message.tool === "gnatbind" && (label === "info" || /^(?: {2,}|\s*$)/.test(unsigned ?? "x"));
    const text = isSequel ? unsigned : /^\S+: (failed command was: .*)/.exec(line)?.[1];
    if (text?.trim()) this.#notes.push({ text: text.trim() });
    return text !== undefined;
  }

  isComplete(): boolean {
    return true;
  }

  finish(): void {
    const related = this.#notes.length > 0 ? this.#notes.splice(0) : undefined;
    if (this.#message) this.#intake.message({ ...this.#message, related }, "characters");
    this.#message = undefined;
  }

  #open(tool: string, severity: Severity, text: string): true {
    const id = severity === "error" ? "build-failed" : "build-note";
    const isCircular = /^elaboration circularity/i.test(text);
    this.#message = {
      type: "message",
      tool,
      id: isCircular ? "elaboration-circularity" : id,
      severity,
      text,
      category: "build",
    };
    return true;
  }
}
