// A wrong belief about a value shows only where a check happens to depend on it. A probe makes one depend on it: the
// traced program notes the least and the greatest value of a term, and the analyzer is then shown, at that place,
//
//   if Probing then pragma Assert (TERM > LEAST); end if;
//
// which is known to fail. Probing is volatile, so the runs that were traced are still runs of that program.
import { probe } from "./markup.ts";
import { findScalar, findVariable, mentioned, widen, type Scope } from "./scope.ts";
import { COLOURS, isReal, type Scalar } from "./types.ts";

/** Two probes of a term, by preference about what this code names. Evaluating the term cannot fail. */
export function probes(outer: Scope, code: string[]): string[] {
  const scope = widen(outer, ...mentioned(outer, code.join(" ")).slice(0, 3).reverse());
  const { random, types } = scope;
  const integer = () =>
    random.oneOf<string>(
      [8, () => findScalar(scope, "Integer")?.name],
      [3, () => suffixed("Vector", ["'First", "'Last", "'Length"])],
      [2, () => suffixed("Pair", [".A", ".B"])],
      [2, () => suffixed("Node", [".A", ".B"])],
      [2, () => suffixed("Buffer", [".Last", ".Data'Last"])],
    );
  const suffixed = (typeName: string, suffixes: string[]) => {
    const found = findVariable(scope, ({ type }) => type.name === typeName);
    return found && found.name + random.pick(suffixes);
  };
  const single = () => {
    const { name, type } = findScalar(scope) as { name: string; type: Scalar };
    return [name, isReal(type) ? `Long_Float (${name})` : `Big'(${type.root}'Pos (${name}))`, type.root];
  };
  const combined = () => {
    const [a, b, sign] = [integer(), integer(), random.pick(["-", "-", "+"])];
    return a === b ? undefined : [`${a} ${sign} ${b}`, `Big (${a}) ${sign} Big (${b})`, types.Integer.root];
  };
  const part = () => [integer()].map((term) => [term, `Big (${term})`, types.Integer.root])[0];
  const [term, value, root] = random.oneOf<string[]>([5, single], [4, combined], [1, part]);
  return [">", "<"].map((relation) => probe(value, `${term} ${relation}`, root));
}

/** The statement of a probe, given the extreme that was seen. Undefined where that is beyond the term's type. */
export function probeStatement(test: string, root: string, extreme: string): string | undefined {
  if (root === "Integer" && Math.abs(Number(extreme)) >= 2 ** 31) return undefined;
  const names = { Colour: COLOURS, Boolean: ["False", "True"] }[root];
  return `if Probing then pragma Assert (${test} (${names?.[Number(extreme)] ?? extreme})); end if;`;
}
