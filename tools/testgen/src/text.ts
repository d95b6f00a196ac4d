// Strings and names for generated Ada and project files.
const PIECE = 48;

/** A string of the project language. */
export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function listOf(texts: readonly string[]): string {
  return `(${texts.map(quoted).join(", ")})`;
}

/** An Ada expression for a text in UTF-8. It is ASCII, and in pieces so that lines can break. */
export function stringExpression(text: string): string {
  const pieces =
    Buffer.from(text)
      .toString("latin1")
      .match(new RegExp(`[ -Z\\\\-~]{1,${PIECE}}|[^]`, "g")) ?? [];
  const operands = pieces.map((piece) =>
    /^[ -Z\\-~]/.test(piece) ? quoted(piece) : `Character'Val (${piece.charCodeAt(0)})`,
  );
  return (operands[0]?.startsWith('"') ? operands : ['""', ...operands]).join(" & ");
}

const OPERATORS: Readonly<Record<string, string>> = {
  "=": "Equal",
  "/=": "Not_Equal",
  "<": "Less",
  "<=": "Less_Or_Equal",
  ">": "Greater",
  ">=": "Greater_Or_Equal",
  "+": "Plus",
  "-": "Minus",
  "&": "Concatenate",
  "*": "Multiply",
  "/": "Divide",
  "**": "Power",
};

/** Words as a part of an identifier: `Inner."+"` gives Inner_Plus. */
export function identifierOf(text: string): string {
  const named = text.replace(/"([^"]+)"/g, (_, symbol: string) => OPERATORS[symbol] ?? `${symbol}_Operator`);
  const words = named.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  return words.map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase())).join("_");
}

/** Blocks with a blank line between them, between a first and a last line. */
export function enclosed(head: string, blocks: readonly string[], name: string): string {
  return `${[head, ...blocks, `end ${name};`].join(blocks.length > 0 ? "\n\n" : "\n")}\n`;
}
