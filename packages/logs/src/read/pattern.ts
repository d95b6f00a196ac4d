// Formats that the user describes with --pattern.
import { numbersIn, ordinal, string } from "../shapes.ts";
import { among, RANKS, severityOf } from "../vocabulary.ts";
import type { Intake, Origin, Reader } from "./reader.ts";

/** What each field matches where it is written as `{field}`. */
export const PATTERN_FIELDS: Readonly<Record<string, string>> = {
  file: ".+?",
  line: "\\d+",
  column: "\\d+",
  severity: "[\\w ]+?",
  rank: "\\w+",
  id: "\\S+?",
  category: ".+?",
  tool: "\\S+?",
  cwe: ".+?",
  text: ".+?",
};

/** From a regular expression with named groups, or from a sample line such as `{file}({line}): {text}`. */
export function compilePattern(pattern: string): RegExp {
  if (pattern.includes("(?<") || pattern.includes("(?P<")) return new RegExp(pattern.replaceAll("(?P<", "(?<"));
  const source = pattern.replace(/\{(\w+)\}|\s+|[^\w\s]/g, (piece, field?: string) => {
    if (field !== undefined) return `(?<${field}>${PATTERN_FIELDS[field] ?? ".+?"})`;
    return piece.trim() === "" ? "\\s+" : `\\${piece}`;
  });
  return new RegExp(`^\\s*${source}\\s*$`);
}

export class PatternReader implements Reader {
  readonly #intake: Intake;
  readonly #origin: Origin;
  readonly #patterns: readonly RegExp[];

  constructor(intake: Intake, origin: Origin, patterns: readonly RegExp[]) {
    this.#intake = intake;
    this.#origin = { ...origin };
    this.#patterns = patterns;
  }

  matches(line: string): boolean {
    return this.#patterns.length > 0 && this.#fields(line) !== undefined;
  }

  start(line: string): boolean {
    const fields = this.#fields(line);
    if (!fields) return false;
    const severity = severityOf(fields.severity) ?? "warning";
    const tool = string(fields.tool) ?? this.#origin.tool ?? "unknown";
    const said = { tool, id: string(fields.id) ?? "", severity, text: fields.text?.trim() ?? line };
    const place = {
      file: string(fields.file?.trim()) ?? this.#origin.file,
      line: ordinal(fields.line),
      column: ordinal(fields.column),
    };
    const more = {
      category: string(fields.category),
      rank: among(RANKS, fields.rank ?? fields.severity),
      cwe: numbersIn(fields.cwe),
    };
    this.#intake.message({ type: "message", ...said, ...place, ...more }, "characters");
    return true;
  }

  #fields(line: string): Partial<Record<string, string>> | undefined {
    for (const pattern of this.#patterns) {
      const match = pattern.exec(line);
      if (match) return match.groups ?? {};
    }
    return undefined;
  }
}
