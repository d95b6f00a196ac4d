import type { Position } from "@adapipe/syntax";

/** A comment, pragma or aspect that silences some messages in a stretch of its file. */
export interface SourceSuppression {
  /** Whose convention it follows. "adapipe" is our comment, which is for any tool. */
  readonly family: "adapipe" | "codepeer" | "gnatprove" | "gnatcheck";
  /** An id, category or rule name; for GNATprove, a piece of the message's text. */
  readonly pattern: string;
  readonly status?: "false-positive" | "intentional";
  readonly reason?: string;
  /** Where it is written. */
  readonly at: Position;
  /** The first and last place that it covers. */
  readonly from: Position;
  readonly to: Position;
}

/** What must be known of a message. Without a line, only the tool and the pattern are compared. */
export interface Subject {
  readonly tool: string;
  readonly id: string;
  readonly text: string;
  readonly category?: string | undefined;
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

const TOOLS = {
  codepeer: /^(?:codepeer|gnatsas|qgen|ada-analyze)$/i,
  gnatprove: /^gnatprove$/i,
  gnatcheck: /^(?:gnatcheck|ada-check)$/i,
};

/** GNATcheck exempts the compiler's messages under these rule names. */
const COMPILER_RULES: Readonly<Record<string, string>> = { warnings: "-gnatw", style_checks: "-gnaty" };

export function covers(suppression: SourceSuppression, message: Subject): boolean {
  return isWithin(suppression, message) && matches(suppression, message);
}

function isWithin({ from, to }: SourceSuppression, { line, column }: Subject): boolean {
  if (line === undefined) return true;
  if (line < from.line || line > to.line) return false;
  return (
    column === undefined || ((line > from.line || column >= from.column) && (line < to.line || column <= to.column))
  );
}

function matches({ family, pattern }: SourceSuppression, message: Subject): boolean {
  if (family === "gnatcheck") {
    const [rule = "", parameters] = pattern.split(/\s*:\s*/);
    const prefix = Object.hasOwn(COMPILER_RULES, rule.toLowerCase()) ? COMPILER_RULES[rule.toLowerCase()] : undefined;
    if (prefix === undefined) return TOOLS.gnatcheck.test(message.tool) && plain(rule) === plain(message.id);
    const letters: readonly string[] | undefined = parameters?.match(/[._]?[a-z]/gi) ?? undefined;
    return message.id.startsWith(prefix) && (letters?.includes(message.id.slice(prefix.length)) ?? true);
  }
  if (family !== "adapipe" && !TOOLS[family].test(message.tool)) return false;
  if (family === "gnatprove") return contains(message.text.toLowerCase(), pattern.toLowerCase().split("*"));
  // -gnatya and -gnatyA are different checks.
  if (/^-?gnat[wy]/.test(pattern)) return message.id === pattern.replace(/^-?/, "-");
  return (
    pattern === "*" ||
    [message.id, message.category].some((name) => name !== undefined && plain(name) === plain(pattern))
  );
}

/** "Divide By Zero", "divide-by-zero" and "divide_by_zero" are one name. */
function plain(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}

function contains(text: string, pieces: readonly string[]): boolean {
  let at = 0;
  for (const piece of pieces) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return true;
}
