// RM 10.2: which library units are in one program. Tasks of different programs share nothing.
import type { Entity, Program } from "@adapipe/semantics";
import { foldName, type SyntaxTree, unitsOf } from "@adapipe/syntax";

const PREDEFINED = /^(?:ada|system|interfaces|gnat)(?:\.|$)/;

export function unitOf({ scope, unitName }: Entity): string {
  return unitName ?? scope.unit.self?.unitName ?? "";
}

export class Partitions {
  readonly #needs = new Map<string, readonly string[]>();
  readonly #closures = new Map<string, ReadonlySet<string>>();

  constructor(
    private readonly program: Program,
    private readonly mains: readonly string[],
  ) {}

  /** Whether a program that has the one unit has the other. */
  needs(unit: string, other: string): boolean {
    if (unit === other) return true;
    let closure = this.#closures.get(unit);
    if (!closure) {
      const all = new Set([unit]);
      for (const one of all) for (const next of this.#direct(one)) all.add(next);
      this.#closures.set(unit, (closure = all));
    }
    return closure.has(other);
  }

  /** Only where both are known to be parts of programs, and of different ones, are they apart. */
  mayMeet(one: string, other: string): boolean {
    if (one === other || this.mains.length < 2) return true;
    const [first = [], second = []] = [one, other].map((unit) => this.mains.filter((main) => this.needs(main, unit)));
    return first.length === 0 || second.length === 0 || first.some((main) => second.includes(main));
  }

  #direct(unit: string): readonly string[] {
    let needs = this.#needs.get(unit);
    if (needs) return needs;
    const { program } = this;
    const known = PREDEFINED.test(unit) ? [] : [program.unit(unit), program.body(unit)];
    const parent = unit.includes(".") ? [unit.slice(0, unit.lastIndexOf("."))] : [];
    needs = [...parent, ...known.flatMap((entity) => (entity ? this.#withsOf(entity.tree, unit) : []))];
    this.#needs.set(unit, needs);
    return needs;
  }

  /** With those of its subunits. */
  #withsOf(tree: SyntaxTree, name: string): string[] {
    const own = unitsOf(tree).filter((one) => foldName(one.name) === name);
    return own.flatMap(({ unit: { context, item } }) => {
      const withs = context.flatMap((clause) => (clause.kind === "with_clause" ? clause.names : []));
      const body = item?.kind === "subunit" ? item.body : item;
      const stubs = body && "declarations" in body ? (body.declarations ?? []) : [];
      const inSubunits = stubs.flatMap((stub) => {
        const defined = "specification" in stub ? stub.specification.name : "name" in stub ? stub.name : undefined;
        if (!stub.kind.endsWith("_stub") || !defined) return [];
        const full = `${name}.${foldName(tree.nameText(defined))}`;
        const subunit = this.program.body(full);
        return subunit ? this.#withsOf(subunit.tree, full) : [];
      });
      return [...withs.map((one) => foldName(tree.nameText(one))), ...inSubunits];
    });
  }
}
