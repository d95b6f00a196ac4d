/** Alire's version constraints. Unlike npm's, `^0.2` means anything below 1.0. */

function numbersOf(version: string): number[] {
  const [major = 0, minor = 0, patch = 0] = (/^[\d.]*/.exec(version)?.[0] ?? "").split(".").map(Number);
  return [major, minor, patch];
}

export function compareVersions(a: string, b: string): number {
  const others = numbersOf(b);
  return (
    numbersOf(a)
      .map((number, at) => number - (others[at] ?? 0))
      .find((difference) => difference !== 0) ?? 0
  );
}

export function satisfies(version: string, constraint: string): boolean {
  const alternatives = constraint.replace(/[()\s]/g, "").split("|");
  return alternatives.some((alternative) => alternative.split("&").every((term) => meets(version, term)));
}

function meets(version: string, term: string): boolean {
  const [, operator = "", bound] = /^(\D*)(\d.*)/.exec(term) ?? [];
  if (bound === undefined) return true;
  const order = compareVersions(version, bound);
  const shares = (count: number): boolean =>
    String(numbersOf(version).slice(0, count)) === String(numbersOf(bound).slice(0, count));
  if (operator === "^" || operator === "~") return order >= 0 && shares(operator === "^" ? 1 : 2);
  if (operator === "/=") return order !== 0;
  if (order === 0) return operator === "" || operator.endsWith("=");
  return operator.startsWith(order > 0 ? ">" : "<");
}
