// From the names that GNAT gives the linker back to those of the source.

const OPERATORS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(["abs", "and", "mod", "not", "or", "rem", "xor"].map((word) => [word, word])),
  ...{ eq: "=", ne: "/=", lt: "<", le: "<=", gt: ">", ge: ">=" },
  ...{ add: "+", subtract: "-", concat: "&", multiply: "*", divide: "/", expon: "**" },
};

/** `motor__set_speed__2` is `Motor.Set_Speed`. The letter case of the source is not in the name. */
export function adaName(linkName: string): string {
  const plain = linkName
    .replace(/^_ada_/, "")
    .replace(/\.(?:\d+|(?:part|isra|constprop|cold|lto_priv|localalias)\b.*)/g, "")
    .replace(/___.*|(?:__|\$)\d+(?:_\d+)*(?=X|$)|X[bn]*$/g, "")
    .replace(/(?<=[a-z\d])(?:TKB|TK|TB|[NP])(?=__|$)/g, "");
  if (!/^[a-z]/.test(plain) || linkName.includes("___elab")) return linkName;
  const parts = plain.split("__").filter((part) => !/^B_?\d+b?$/.test(part));
  return parts.map(partName).join(".");
}

function partName(part: string): string {
  const operator = part.startsWith("O") ? OPERATORS[part.slice(1)] : undefined;
  return operator ? `"${operator}"` : part.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
}

/** For a symbol whose language is not known. */
export function sourceName(linkName: string): string {
  return /^_ada_|^[a-z][a-z\d_]*[a-z\d]__[a-zO]/.test(linkName) ? adaName(linkName) : linkName;
}
