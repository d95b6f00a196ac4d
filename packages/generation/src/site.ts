// How to name things at a place where code is about to be written. A body sees all of its spec, so a name that was
// right in a declaration may be hidden there.
import {
  type Entity,
  firstDeclaration,
  formalScope,
  lookUp,
  ownerOf,
  parentOf,
  profileOf,
  type Program,
  type Scope,
  typeConform,
} from "@adapipe/semantics";
import { type AdaVersion, foldName, type Node, parse, Source, type SyntaxTree, Token } from "@adapipe/syntax";

type Span = Pick<Node, "first" | "last">;

/** The compilation unit that is being written. */
export class Unit {
  /** The with clauses that its text has turned out to need. */
  readonly withs = new Set<string>();

  constructor(
    readonly program: Program,
    readonly version: AdaVersion,
  ) {}

  /** Those clauses, and a blank line after them. */
  get context(): string {
    return (
      [...this.withs]
        .sort()
        .map((name) => `with ${name};\n`)
        .join("") + (this.withs.size > 0 ? "\n" : "")
    );
  }
}

export class Site {
  constructor(
    readonly unit: Unit,
    /** All that it declares is visible. */
    readonly scope: Scope,
  ) {}

  in(scope: Scope): Site {
    return new Site(this.unit, scope);
  }

  /** The same place, with these names declared there. */
  hiding(names: readonly string[]): Site {
    const { root } = parse(new Source("", `package P is ${names.map((name) => `${name} : T;`).join(" ")} end;`));
    const item = root.units[0]?.item;
    const items = item?.kind === "package_declaration" ? item.visibleDeclarations : [];
    return this.in(this.scope.open(Infinity, undefined, "statement", items));
  }

  /** The full name of a library unit, which gets a with clause. */
  withed(name: string): string {
    this.unit.withs.add(name);
    const root = foldName(name.split(".")[0] ?? "");
    return this.find(root).every(({ unitName }) => unitName === root) ? name : `Standard.${name}`;
  }

  find(key: string): readonly Entity[] {
    return lookUp(key, this.scope, Infinity).entities;
  }

  /** A name of package Standard, or undefined where both it and Standard are hidden. */
  standard(name: string): string | undefined {
    const isFree = (key: string): boolean => this.find(key).every((entity) => this.unit.program.isBuiltIn(entity));
    if (isFree(name.toLowerCase())) return name;
    return isFree("standard") ? `Standard.${name}` : undefined;
  }

  /** The shortest expanded name that leads to an entity from here. */
  expandedName(entity: Entity): string {
    const path = expandedPath(entity);
    const leadsTo = (head: Entity): boolean =>
      this.find(head.key)
        .slice(0, 1)
        .some((found) => isSame(found, head));
    const start = path.findLastIndex((one, index) => index < path.length - 1 && leadsTo(one));
    const units = path.filter(({ unitName, scope }) => unitName !== undefined && scope.part.role === "context");
    const home = units.at(-1);
    if (home && !this.#isWithed(home)) this.unit.withs.add(units.map(spelled).join("."));
    const isHidden = start < 0 && path[0] !== undefined && this.find(path[0].key).some((one) => one !== path[0]);
    return (isHidden ? "Standard." : "") + path.slice(Math.max(start, 0)).map(spelled).join(".");
  }

  /** A piece of a declaration, with each name that would mean something else here expanded. */
  copy(declared: Entity, span: Span): string {
    const { tree } = declared;
    return tokenText(tree, span, (token) => {
      const entity = isDirectName(tree, token) ? this.#hidden(declared, token) : undefined;
      return entity && this.expandedName(entity);
    });
  }

  #isWithed({ key, unitName = "" }: Entity): boolean {
    return this.scope.unit.withs.get(key)?.has(unitName.split(".").slice(0, -1).join(".")) ?? false;
  }

  /** What a name of a declaration denotes, if it would not denote that here. */
  #hidden(declared: Entity, token: number): Entity | undefined {
    const { tree } = declared;
    const key = tree.tokens.key(token);
    const before = lookUp(key, declared.generic ? formalScope(declared) : declared.scope, token).entities;
    const after = this.find(key);
    const added = after.filter((entity) => entity.key === declared.key || !before.includes(entity));
    if (added.length === 0 && after.length === before.length) return undefined;
    const { entity, node } = this.unit.program.analyze(tree, token).referenceAt(token) ?? {};
    if (!entity || node?.kind === "defining_name" || LOCAL_KINDS.has(entity.kind)) return undefined;
    if (!entity.isOverloadable) return after[0] && isSame(after[0], entity) ? undefined : entity;
    const isRival = (other: Entity): boolean =>
      !isSame(other, entity) && typeConform(profileOf(other), profileOf(entity));
    return after.some((other) => isSame(other, entity)) && !added.some(isRival) ? undefined : entity;
  }
}

/** These stand before `=>`, or are declared in the text that is copied. */
const LOCAL_KINDS = new Set(["parameter", "loop_parameter", "component", "discriminant"]);

function isSame(one: Entity, other: Entity): boolean {
  return firstDeclaration(one) === firstDeclaration(other);
}

function isDirectName({ tokens }: SyntaxTree, token: number): boolean {
  const before = tokens.kind(token - 1);
  return tokens.kind(token) === Token.Identifier && before !== Token.Dot && before !== Token.Tick;
}

/** An entity, after the units around it from the outermost. */
export function expandedPath(entity: Entity): Entity[] {
  // An inherited subprogram is declared beside the derived type, and not beside its first declaration.
  const parent = entity.inheritedFrom ? ownerOf(entity.scope) : parentOf(entity);
  return [...(parent && parent.unitName !== "" ? expandedPath(parent) : []), entity];
}

/** An entity's simple name as its source has it, brackets notation included. */
export function spelled({ tree, name }: Entity): string {
  return tree.tokens.text(name.last);
}

/** Tokens on one line, without comments, and with the values of preprocessor symbols. */
export function tokenText(
  { tokens }: SyntaxTree,
  { first, last }: Span,
  replacement?: (token: number) => string | undefined,
): string {
  let text = "";
  for (let token = first; token <= last; token++) {
    const touches = token === first || tokens.end(token - 1) === tokens.start(token);
    text += (touches ? "" : " ") + (replacement?.(token) ?? tokens.text(token));
  }
  return text;
}

/** `name`, or else `name_2`, `name_3` and so on. */
export function freshName(name: string, isTaken: (key: string) => boolean): string {
  let candidate = name;
  for (let number = 2; isTaken(foldName(candidate)); number++) candidate = `${name}_${number}`;
  return candidate;
}
