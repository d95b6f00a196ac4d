// The memory regions of a linker script, or of the map file that the linker wrote.
import type { Region } from "../boards/board.ts";
import { parseQuantity } from "../quantities.ts";

/** Throws where a region cannot be worked out. */
export function regionsIn(text: string): Region[] {
  const table = /^Memory Configuration\n+Name .*\n([^]*?)(?:\n\n|$(?![^]))/m.exec(text)?.[1];
  return table === undefined ? scriptRegions(text.replace(/\/\*[^]*?\*\//g, " ")) : mapRegions(table);
}

function mapRegions(table: string): Region[] {
  return [...table.matchAll(/^(?!\*default\*)(\S+)\s+(0x[\da-f]+) +(0x[\da-f]+)/gim)].map(
    ([, name = "", origin = "", length = ""]) => ({
      name,
      origin: BigInt(origin),
      length: Number(length),
    }),
  );
}

function scriptRegions(script: string): Region[] {
  const regions: Region[] = [];
  const symbols = new Map(
    [...script.matchAll(/(?:^|[;{}\s])([a-z_]\w*)\s*=\s*([^;={}]+);/gi)].map(([, name = "", value = ""]) => [
      name,
      value,
    ]),
  );
  const body = [...script.matchAll(/\bMEMORY\s*\{([^}]*)\}/g)].map(([, inside]) => inside).join("\n");
  const heads = [...body.matchAll(/([\w.-]+)\s*(?:\([^)]*\))?\s*:\s*(?:ORIGIN|org|o)\s*=/g)];
  for (const [index, head] of heads.entries()) {
    const name = head[1] ?? "";
    const rest = body.slice(head.index + head[0].length, heads[index + 1]?.index);
    const [origin, length] = rest
      .split(/,?\s*\b(?:LENGTH|len|l)\s*=/)
      .map((part) => evaluate(part, symbols, regions, 0));
    if (origin === undefined || length === undefined) {
      throw new Error(`the region ${name} cannot be worked out; name the linker's map file instead`);
    }
    regions.push({ name, origin, length: Number(length) });
  }
  return regions;
}

/** Sums and products of numbers, symbols and earlier regions. Undefined for anything else. */
function evaluate(
  text: string,
  symbols: ReadonlyMap<string, string>,
  regions: readonly Region[],
  depth: number,
): bigint | undefined {
  const tokens = text.match(/(?:ORIGIN|LENGTH)\s*\([^)]*\)|\w+|[^\s,]/g) ?? [];
  const operand = (): bigint | undefined => {
    const token = tokens.shift() ?? "";
    if (token === "(") return [chain("+-", product), tokens.shift()][0] as bigint | undefined;
    const [, field, name] = /^(ORIGIN|LENGTH)\s*\(\s*(\S+?)\s*\)/.exec(token) ?? [];
    const region = regions.find((known) => known.name === name);
    if (field) return region && (field === "ORIGIN" ? region.origin : BigInt(region.length));
    const definition = symbols.get(token);
    if (definition !== undefined) return depth < 20 ? evaluate(definition, symbols, regions, depth + 1) : undefined;
    return /^0[0-7]+$/.test(token) ? BigInt(`0o${token}`) : parseQuantity(token);
  };
  const chain = (operators: string, next: () => bigint | undefined): bigint | undefined => {
    let value = next();
    while (value !== undefined && tokens[0] !== undefined && operators.includes(tokens[0])) {
      const [operator, right] = [tokens.shift(), next()];
      value =
        right === undefined
          ? undefined
          : operator === "+"
            ? value + right
            : operator === "-"
              ? value - right
              : value * right;
    }
    return value;
  };
  const product = (): bigint | undefined => chain("*", operand);
  const value = chain("+-", product);
  return tokens.length === 0 ? value : undefined;
}
