// Removes with and use clauses that GNAT finds unused. The clauses of a file depend on each other, so one plan covers all.
import type { FixEdit } from "@adapipe/records";
import { foldName, type Node, type SyntaxTree, unitsOf, walk } from "@adapipe/syntax";
import { inactiveWords, type Repair, replace, type Site } from "./site.ts";

const UNUSED_WITH =
  /^(?:unit "([^"]+)" is (?:not referenced|never instantiated)|no entities of "([^"]+)" are referenced)$/;
const REPEATED_WITH = /^(?:redundant with clause(?: in body)?|unnecessary with of ancestor)$/;
const UNUSED_USE =
  /^use clause for (?:package|(?:private )?type) "([^"]+)"(?: defined at [^,]*(?:, instance at [^,]*)*)? has no effect$/;

export const CLAUSE_REPAIRS: readonly Repair[] = [UNUSED_WITH, REPEATED_WITH, UNUSED_USE].map((wording) => ({
  wording,
  edits,
}));

type Clause = Extract<Node, { kind: "with_clause" | "use_package_clause" | "use_type_clause" }>;

/** One name of a clause. */
interface Item {
  readonly clause: Clause;
  readonly node: Node;
  /** In lower case. */
  readonly name: string;
}

const plans = new WeakMap<SyntaxTree, Plan>();

function edits(site: Site): FixEdit[] | undefined {
  const plan = plans.get(site.tree) ?? new Plan(site);
  plans.set(site.tree, plan);
  return plan.editsFor(site);
}

const lastOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

class Plan {
  readonly #site: Site;
  readonly #items: Item[] = [];
  /** The names that go for each message. */
  readonly #removals = new Map<Site, Item[]>();
  readonly #removed: Set<Node>;
  /** The words of the file outside its with and use clauses. */
  readonly #words = new Set<string>();

  constructor(site: Site) {
    const { tree, tokens, all } = (this.#site = site);
    const inClauses = new Set<number>();
    walk(tree.root, (clause) => {
      if (clause.kind !== "with_clause" && clause.kind !== "use_package_clause" && clause.kind !== "use_type_clause")
        return;
      for (const node of clause.names) this.#items.push({ clause, node, name: foldName(tree.nameText(node)) });
      if (clause.kind !== "use_type_clause")
        for (let token = clause.first; token <= clause.last; token++) inClauses.add(token);
    });
    for (let token = 0; token < tokens.count; token++) if (!inClauses.has(token)) this.#words.add(tokens.key(token));
    const dependents = new Set([...site.relatives.dependents(tree), ...inactiveWords(tree)]);
    for (const one of all) {
      const items = this.#itemsFor(one, dependents);
      if (items.length > 0) this.#removals.set(one, items);
    }
    this.#removed = new Set([...this.#removals.values()].flat().map(({ node }) => node));
    for (const [one, items] of this.#removals) if (this.#isNeeded(one, items[0], dependents)) this.#keep(one, items);
  }

  editsFor(site: Site): FixEdit[] | undefined {
    const clauses = new Set(this.#removals.get(site)?.map(({ clause }) => clause));
    return clauses.size > 0 ? [...clauses].flatMap((clause) => this.#edit(clause)) : undefined;
  }

  #keep(site: Site, items: readonly Item[]): void {
    this.#removals.delete(site);
    const others = [...this.#removals.values()].flat();
    for (const item of items) if (!others.includes(item)) this.#removed.delete(item.node);
  }

  #itemsFor({ message: { text }, tokens, offset }: Site, dependents: ReadonlySet<string>): Item[] {
    const token = tokens.firstFrom(offset + 1) - 1;
    const here = this.#items.filter(({ clause }) => clause.first <= token && token <= clause.last);
    if (REPEATED_WITH.test(text)) {
      const item = here.find(({ node }) => node.first <= token && token <= node.last);
      return item?.clause.kind === "with_clause" && this.#isRepeated(item, text) ? [item] : [];
    }
    const [, unit, entities] = UNUSED_WITH.exec(text) ?? [];
    const named = unit ?? entities ?? UNUSED_USE.exec(text)?.[1];
    const item = here.find(({ name }) => named !== undefined && lastOf(name) === lastOf(foldName(named)));
    if (!item || (item.clause.kind === "with_clause") !== ((unit ?? entities) !== undefined)) return [];
    // GNAT cannot tell whether a child, a subunit or inactive code relies on a use clause.
    const uses = item.clause.kind === "with_clause" ? this.#items.filter((other) => isUseOf(other, item)) : [item];
    if (uses.length > 0 && dependents.size > 0) return [];
    return item.clause.kind === "with_clause" ? [item, ...uses] : uses;
  }

  /** In a stale log, the place may be that of another clause by now. */
  #isRepeated(item: Item, text: string): boolean {
    if (text.endsWith("ancestor")) return this.#unitName().startsWith(`${item.name}.`);
    const implies = (name: string): boolean => name === item.name || name.startsWith(`${item.name}.`);
    if (this.#items.some((other) => other !== item && other.clause.kind === "with_clause" && implies(other.name)))
      return true;
    return text.endsWith("in body") && this.#site.relatives.specWiths(this.#site.tree).some(implies);
  }

  /** Whether anything that stays names the unit, or an ancestor that only this clause makes visible. */
  #isNeeded({ message }: Site, item: Item | undefined, dependents: ReadonlySet<string>): boolean {
    if (item?.clause.kind !== "with_clause" || REPEATED_WITH.test(message.text)) return false;
    const kept = this.#items.filter(({ node }) => !this.#removed.has(node));
    const visible = [
      this.#unitName(),
      ...kept.filter(({ clause }) => clause.kind === "with_clause").map(({ name }) => name),
    ];
    const parts = item.name.split(".");
    return parts.some((word, index) => {
      const unit = parts.slice(0, index + 1).join(".");
      if (visible.some((name) => name === unit || name.startsWith(`${unit}.`))) return false;
      const isUsed = kept.some(({ clause, name }) => clause.kind !== "with_clause" && name.split(".").includes(word));
      return isUsed || this.#words.has(word) || dependents.has(word);
    });
  }

  #unitName(): string {
    return foldName(unitsOf(this.#site.tree)[0]?.name ?? "");
  }

  #edit(clause: Clause): FixEdit[] {
    const { tree, tokens, text } = this.#site;
    const kept = clause.names.filter((node) => !this.#removed.has(node));
    if (kept.length > 0) return clause.names.flatMap((node, index) => this.#dropName(clause.names, node, index));
    // Clauses that go and stand side by side are one edit, so that their line goes too.
    const gone = new Set(
      this.#items.map((item) => item.clause).filter(({ names }) => names.every((node) => this.#removed.has(node))),
    );
    let { first, last } = clause;
    const isBeside = (left: number): boolean => tokens.line(left) === tokens.line(left + 1);
    for (const other of gone) if (other.first === last + 1 && isBeside(last)) last = other.last;
    for (const other of [...gone].reverse()) if (other.last === first - 1 && isBeside(other.last)) first = other.first;
    const [start, end] = [tokens.start(first), tokens.end(last)];
    const [lineStart, nextLine] = [
      tree.source.lineStart(tokens.line(first)),
      tree.source.lineStart(tokens.line(last) + 1),
    ];
    const [before, after] = [text.slice(lineStart, start), text.slice(end, nextLine)];
    if (text.slice(start, end).includes("--")) return [];
    if (after.trim() !== "") return replace(this.#site, start, end + after.length - after.trimStart().length, "");
    return before.trim() === ""
      ? replace(this.#site, lineStart, nextLine, "")
      : replace(this.#site, lineStart + before.trimEnd().length, end, "");
  }

  /** A name goes with the comma before it, or, if none before it stays, with the one after it. */
  #dropName(names: readonly Node[], node: Node, index: number): FixEdit[] {
    const { tokens, text } = this.#site;
    if (!this.#removed.has(node)) return [];
    const isLeading = names.slice(0, index).every((other) => this.#removed.has(other));
    const [start, end] = isLeading
      ? [tokens.start(node.first), tokens.start(node.last + 2)]
      : [tokens.end(node.first - 2), tokens.end(node.last)];
    const comments = text.slice(start, end).match(/[ \t]*--.*\s*/g) ?? [];
    return replace(this.#site, start, end, comments.join(""));
  }
}

function isUseOf(use: Item, unit: Item): boolean {
  return use.clause.kind === "use_package_clause" && (use.name === unit.name || unit.name.endsWith(`.${use.name}`));
}
