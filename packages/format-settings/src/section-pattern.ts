// The patterns of .editorconfig. They differ from other globs: `**` crosses folders anywhere, as in `src/**.adb`.

const PIECE = /\\.|\/\*\*\/|\*\*|\[!?[^\]/]+\]|\{[+-]?\d+\.\.[+-]?\d+\}|./gsu;
const WILDCARDS: Readonly<Record<string, string>> = { "/**/": "/(?:.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]" };

/** Tests a path that is relative to the folder of the .editorconfig, with `/`. */
export function sectionPattern(section: string): (path: string) => boolean {
  const pieces = (section.includes("/") ? section.replace(/^\/?/, "/") : `/**/${section}`).match(PIECE) ?? [];
  const operators = alternations(pieces);
  const ranges: number[][] = [];
  const parts = pieces.map((piece, index) => {
    if (/^\{.+\}$/.test(piece)) {
      ranges.push(piece.slice(1, -1).split("..").map(Number));
      return "([+-]?\\d+)";
    }
    if (/^\[.+\]$/s.test(piece)) return characterClass(piece.slice(1, -1));
    return operators.get(index) ?? WILDCARDS[piece] ?? literal(piece.replace(/^\\(?=.)/s, ""));
  });
  const pattern = new RegExp(`^${parts.join("")}$`, "s");
  return (path) => {
    const found: (string | undefined)[] | null = pattern.exec(`/${path}`);
    const isWithin = ([least = 0, most = 0]: number[], index: number): boolean => {
      const digits = found?.[index + 1];
      return digits === undefined || (Number(digits) >= least && Number(digits) <= most);
    };
    return found !== null && ranges.every(isWithin);
  };
}

/** What the pieces of `{a,b}` become, by their index. Braces without a partner or a comma are plain characters. */
function alternations(pieces: readonly string[]): Map<number, string> {
  const operators = new Map<number, string>();
  const open: { start: number; commas: number[] }[] = [];
  pieces.forEach((piece, index) => {
    if (piece === "{") open.push({ start: index, commas: [] });
    else if (piece === ",") open.at(-1)?.commas.push(index);
    const group = piece === "}" ? open.pop() : undefined;
    if (!group || group.commas.length === 0) return;
    operators.set(group.start, "(?:").set(index, ")");
    for (const comma of group.commas) operators.set(comma, "|");
  });
  return operators;
}

function characterClass(members: string): string {
  const isNegated = members.startsWith("!");
  // A range that runs backwards holds nothing, and is an error in a regular expression.
  const parts = (members.slice(isNegated ? 1 : 0).match(/.-.|./gs) ?? []).map((part) => {
    const [first, last] = [part.charAt(0), part.charAt(part.length - 1)];
    return first <= last ? `${literal(first)}-${literal(last)}` : "";
  });
  return `[${isNegated ? "^/" : ""}${parts.join("")}]`;
}

function literal(text: string): string {
  return text.replace(/[^\w]/g, "\\$&");
}
