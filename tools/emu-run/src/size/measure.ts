// What an executable takes of memory.
import type { Message, SizeRecord } from "@adapipe/records";
import { didYouMean, startOf } from "@adapipe/cli";
import type { Region } from "../boards/board.ts";
import { type Elf, hex, type Section } from "../elf/elf.ts";
import { sourceName } from "../elf/names.ts";
import { messages } from "../messages.ts";

export interface Budget {
  /** That of a region, a section or a total. */
  readonly name: string;
  readonly amount: number;
  /** Whether the amount is a percentage of a region. */
  readonly isShare: boolean;
}

export interface SizeSettings {
  readonly regions: readonly Region[];
  readonly budgets: readonly Budget[];
  /** How many symbols to list. */
  readonly top: number;
}

type Figure = Omit<SizeRecord, "type" | "file">;

export function measure(file: string, elf: Elf, { regions, budgets, top }: SizeSettings): (SizeRecord | Message)[] {
  const sections = elf.sections.filter(({ isAllocated }) => isAllocated);
  const figures: Figure[] = [
    ...sections.map(({ name, size, address }): Figure => ({
      scope: "section",
      name,
      bytes: size,
      address: hex(address),
    })),
    ...totals(sections),
    ...regions.map((region) => regionUse(region, sections)),
  ];
  const place = startOf(file);
  const problems = budgets.flatMap((budget) => {
    const problem = applyBudget(budget, figures);
    return problem === undefined ? [] : messages.create("bad-budget", problem, place);
  });
  for (const { name, bytes, budget = Infinity, capacity = Infinity } of figures) {
    const [limit, what] = budget < capacity ? [budget, "budget"] : [capacity, "length"];
    if (bytes <= limit) continue;
    problems.push(
      messages.create(
        "over-budget",
        `${name} takes ${bytes} bytes, ${bytes - limit} more than its ${what} of ${limit}`,
        place,
      ),
    );
  }
  return [
    ...[...figures, ...largestSymbols(elf, top)].map((figure): SizeRecord => ({ type: "size", file, ...figure })),
    ...problems,
  ];
}

/** As `size` counts them. */
function totals(sections: readonly Section[]): Figure[] {
  const kindOf = ({ isCode, isWritable, bytes }: Section): string =>
    isCode || !isWritable ? "text" : bytes ? "data" : "bss";
  return ["text", "data", "bss", "total"].map((name) => {
    const bytes = sections.reduce(
      (sum, section) => sum + (name === "total" || kindOf(section) === name ? section.size : 0),
      0,
    );
    return { scope: "total", name, bytes };
  });
}

/** As the linker counts it: up to the end of the last section, gaps included. Initial values count where they are stored. */
function regionUse({ name, origin, length }: Region, sections: readonly Section[]): Figure {
  const ends = sections.flatMap(({ address, loadAddress, size }) =>
    [address, loadAddress]
      .filter((start) => start >= origin && start < origin + BigInt(length))
      .map((start) => Number(start - origin) + size),
  );
  return { scope: "region", name, bytes: Math.max(0, ...ends), address: hex(origin), capacity: length };
}

/** Returns what is wrong with the budget. */
function applyBudget({ name, amount, isShare }: Budget, figures: readonly Figure[]): string | undefined {
  const named = figures.filter((figure) => figure.name.toLowerCase() === name.toLowerCase());
  const figure = named.find(({ scope }) => scope === "region") ?? named[0];
  if (!figure)
    return `there is no region, section or total ${name}${didYouMean(
      name,
      figures.map((known) => known.name),
    )}`;
  if (isShare && figure.capacity === undefined) return `${name} is not a region, so its budget cannot be a percentage`;
  figure.budget = Math.min(
    figure.budget ?? Infinity,
    isShare ? Math.floor(((figure.capacity ?? 0) * amount) / 100) : amount,
  );
  return undefined;
}

function largestSymbols(elf: Elf, top: number): Figure[] {
  // Aliases take no memory of their own.
  const distinct = new Map(
    elf.symbols.filter(({ size }) => size > 0).map((symbol) => [`${symbol.address} ${symbol.size}`, symbol]),
  );
  return [...distinct.values()]
    .sort((a, b) => b.size - a.size || (a.address < b.address ? -1 : 1))
    .slice(0, top)
    .map(({ name, size, address, section }) => ({
      scope: "symbol",
      name: sourceName(name),
      bytes: size,
      address: hex(address),
      section: section.name,
    }));
}
