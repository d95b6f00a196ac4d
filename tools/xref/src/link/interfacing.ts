// RM B.1: the names that Import and Export give, as aspects or as pragmas.
import { type Entity, evaluateIn, pragmasNaming, type Scope, specifiedAspect, typeOf } from "@adapipe/semantics";
import { type Node, type Pragma, type SyntaxTree, Token } from "@adapipe/syntax";

interface Expression {
  readonly definition: Node | undefined;
  readonly scope: Scope;
}

interface Interfacing {
  readonly exports: boolean;
  readonly convention: Expression | undefined;
  readonly externalName: Expression | undefined;
  readonly linkName: Expression | undefined;
}

const STANDARD_FORMALS = ["convention", "entity", "external_name", "link_name"];
const VMS_FORMALS = ["internal", "external"];
/** Each with its formals. One that gives a name to what another imports comes first. */
const PRAGMAS = new Map([
  ["interface_name", ["entity", "external_name", "link_name"]],
  ...["function", "procedure", "valued_procedure", "object"].flatMap((noun) =>
    ["import", "export"].map((verb) => [`${verb}_${noun}`, VMS_FORMALS] as const),
  ),
  ...["import", "export", "interface", "external"].map((name) => [name, STANDARD_FORMALS] as const),
]);

/** True for an entity that is exported, false for one that is imported, and otherwise undefined. */
export function isExported(entity: Entity): boolean | undefined {
  return interfacingOf(entity)?.exports;
}

/** Undefined for an entity that is neither imported nor exported. Null for one whose name is none, or is not known. */
export function foreignName(entity: Entity): string | null | undefined {
  const interfacing = interfacingOf(entity);
  if (!interfacing) return undefined;
  const convention = interfacing.convention?.definition;
  if (convention?.kind === "identifier" && convention.key === "intrinsic") return null;
  const given = interfacing.linkName ?? interfacing.externalName;
  if (!given?.definition) return entity.key.startsWith('"') ? null : entity.key;
  const value = evaluateIn(given.definition, given.scope, stringType(entity));
  if (typeof value === "string") return value.replace(/^\*/, "") || entity.key;
  // GNAT's own pragmas take an identifier for the name that it spells.
  const isVms = interfacing.convention === undefined && !specifiedAspect(entity, "external_name");
  return isVms && !interfacing.linkName && given.definition.kind === "identifier" ? given.definition.key : null;
}

function stringType(entity: Entity): ReturnType<typeof typeOf> {
  return entity.scope.unit.library.standardType("string");
}

function interfacingOf(entity: Entity): Interfacing | undefined {
  const exports = isSet(entity, "export");
  if (exports || isSet(entity, "import")) {
    const [convention, externalName, linkName] = ["convention", "external_name", "link_name"].map((key) =>
      specifiedAspect(entity, key),
    );
    return { exports, convention, externalName, linkName };
  }
  const candidates = pragmasByName(entity.tree).get(entity.key);
  if (!candidates) return undefined;
  const found: Interfacing[] = [];
  PRAGMAS.forEach((formals, key) => {
    if (!candidates.has(key)) return;
    const first = pragmasNaming(entity, key)
      .map(({ pragma, scope }) => fromPragma(entity, pragma, formals, scope))
      .find(Boolean);
    if (first) found.push(first);
  });
  return found.find(({ externalName, linkName }) => externalName ?? linkName) ?? found.at(-1);
}

function isSet(entity: Entity, key: string): boolean {
  const aspect = specifiedAspect(entity, key);
  return aspect !== undefined && !(aspect.definition?.kind === "identifier" && aspect.definition.key === "false");
}

function fromPragma(entity: Entity, pragma: Pragma, formals: readonly string[], scope: Scope): Interfacing | undefined {
  const argument = (formal: string): Expression | undefined => {
    const given = pragma.arguments.find(({ choices: [choice] }, index) =>
      choice ? choice.kind === "identifier" && choice.key === formal : formals[index] === formal,
    );
    return given && { definition: given.value, scope };
  };
  // GNAT takes the convention and the entity in either order.
  const subjects = [argument("entity"), argument("internal"), argument("convention")].map((one) => one?.definition);
  const isSubject = (node: Node | undefined): boolean =>
    node !== undefined && entity.tree.tokens.text(node.last).toLowerCase() === entity.key;
  const isSwapped = !isSubject(subjects[0]) && !isSubject(subjects[1]);
  if (isSwapped && (!isSubject(subjects[2]) || !isConvention(subjects[0]))) return undefined;
  return {
    exports: pragma.name.key.startsWith("ex"),
    convention: argument(isSwapped ? "entity" : "convention"),
    externalName: argument("external_name") ?? argument("external"),
    linkName: argument("link_name"),
  };
}

function isConvention(node: Node | undefined): boolean {
  return node?.kind === "identifier" && /^(?:ada|c|cpp|cobol|fortran|assembler|stdcall)$/.test(node.key);
}

const mentions = new WeakMap<SyntaxTree, Map<string, Set<string>>>();

/** For each name, the interfacing pragmas of a file that mention it. Most entities are ruled out by this alone. */
function pragmasByName(tree: SyntaxTree): ReadonlyMap<string, ReadonlySet<string>> {
  let byName = mentions.get(tree);
  if (byName) return byName;
  mentions.set(tree, (byName = new Map<string, Set<string>>()));
  const { tokens } = tree;
  let pragma: string | undefined;
  for (let token = 0; token < tokens.count; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.Pragma && PRAGMAS.has(tokens.key(token + 1))) pragma = tokens.key(++token);
    else if (kind === Token.Semicolon) pragma = undefined;
    else if (pragma !== undefined) {
      const key = tokens.key(token) || tokens.text(token).toLowerCase();
      byName.set(key, (byName.get(key) ?? new Set<string>()).add(pragma));
    }
  }
  return byName;
}
