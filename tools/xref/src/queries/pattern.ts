// Patterns for the names of entities. Letter case never counts.
import { UsageError } from "@adapipe/cli";

export interface NamePattern {
  readonly text: string;
  /** The one simple name that can match, if there is only one. */
  readonly simpleName: string | undefined;
  matches(name: string, qualifiedName: string): boolean;
}

/** A pattern with a dot in it is held against the qualified name, and may leave out the outer units. */
export function namePattern(text: string, isRegex: boolean): NamePattern {
  const regex = isRegex ? text : /^\/(.+)\/$/s.exec(text)?.[1];
  if (regex !== undefined) {
    const expression = compile(regex, text);
    const isQualified = /\\\.|\[\.\]/.test(regex);
    return {
      text,
      simpleName: undefined,
      matches: (name, qualified) => expression.test(isQualified ? qualified : name),
    };
  }
  const glob = text.replace(/^standard\./i, "");
  const isQualified = glob.includes(".");
  const expression = compile(`(?:^|\\.)${globSource(glob)}$`, text);
  return {
    text,
    simpleName: /(?:^|\.)(\w+)$/.exec(glob)?.[1],
    // A shell takes the quotes off an operator.
    matches: (name, qualified) =>
      isQualified
        ? expression.test(qualified) || expression.test(unquoted(qualified))
        : expression.test(name) || expression.test(unquoted(name)),
  };
}

function unquoted(name: string): string {
  return name.endsWith('"') ? name.replaceAll('"', "") : name;
}

/** `*`, `?` and `[a-z]`. Between double quotes, as in an operator's name, they stand for themselves. */
export function globSource(glob: string): string {
  return glob.replace(/"[^"]*"|\[[!^]?[^\]]+\]|\*+|[^]/gu, (piece) => {
    if (piece.startsWith("*")) return ".*";
    if (piece === "?") return ".";
    return piece.length > 2 && piece.startsWith("[")
      ? piece.replace("[!", "[^")
      : piece.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  });
}

export function compile(source: string, written: string): RegExp {
  try {
    return new RegExp(source, "i");
  } catch (error) {
    const reason = error instanceof Error ? error.message.replace(/.*: /s, "").toLowerCase() : "";
    throw new UsageError(`the pattern ${written} is wrong: ${reason}`);
  }
}
