// From an Ada name to its symbol, and back.
import { spellQualified, stemOf } from "../link/spelling.ts";
import type { Declaration } from "../model.ts";
import type { Index } from "./joined.ts";
import { globSource, compile, type NamePattern } from "./pattern.ts";

/** Those whose symbol is `pattern`, or else those with a symbol whose name is, or else those that own the symbol. */
export function linkedAs(index: Index, pattern: NamePattern): Declaration[] {
  const entities = [...index.entities(), ...index.members].filter(({ isBuiltIn }) => !isBuiltIn);
  const linked = entities.filter(({ linkName }) => linkName !== undefined);
  // Unlike Ada's names, symbols differ by letter case.
  const symbol = new RegExp(compile(`^${globSource(pattern.text)}$`, pattern.text).source);
  const found = linked.filter(
    ({ linkName = "", name, qualifiedName }) => symbol.test(linkName) || pattern.matches(name, qualifiedName),
  );
  if (found.length > 0) return found;
  // GCC makes copies such as p__q.isra.0, and Mach-O puts an underscore before every symbol.
  const plain = pattern.text.replace(/[.$@].*/, "");
  const copied = linked.filter(({ linkName }) => linkName === plain || `_${linkName}` === plain);
  return copied.length > 0 || !/__|_E$|^_ada_/.test(pattern.text) ? copied : ownersOf(pattern.text, entities);
}

/** For the symbols of local subprograms, protected operations, tasks and elaboration code. Overloads are not told apart. */
function ownersOf(symbol: string, entities: readonly Declaration[]): Declaration[] {
  const stem = stemOf(symbol);
  const isGenerated = symbol.replace(/^_ada_|__\d+$/g, "") !== stem;
  return entities.filter(
    ({ qualifiedName, linkName }) => (isGenerated || linkName === undefined) && spellQualified(qualifiedName) === stem,
  );
}
