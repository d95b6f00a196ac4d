// One file's answers, as rules see them.
import * as inner from "@adapipe/semantics";
import { type DefiningName, foldName, type Node, type SyntaxTree } from "@adapipe/syntax";
import { Wrappers } from "./entities.ts";
import type { Call, Entity, Reference, Semantics, Type } from "./model.ts";

const wrappersOf = new WeakMap<inner.Program, Wrappers>();
const USES = new Set<string>(["read", "write", "call", "dispatch", "with"]);

export class FileSemantics implements Semantics {
  readonly #model: inner.FileModel;
  readonly #wrap: Wrappers;
  readonly #calls = new Map<Node, Call>();
  /** Only those that a rule asks for are wrapped. */
  readonly #usesOf = new Map<inner.Entity, Reference[]>();
  #byEntity: Map<inner.Entity, inner.Reference[]> | undefined;

  constructor(program: inner.Program, tree: SyntaxTree) {
    this.#model = program.analyze(tree);
    this.#wrap = wrappersOf.get(program) ?? new Wrappers(program);
    wrappersOf.set(program, this.#wrap);
  }

  denotation(name: Node): Entity | undefined {
    const isOperator = name.kind === "operation_step" || name.kind === "unary_operation";
    if (!isOperator && name.kind !== "selected_component" && name.first !== name.last) return undefined;
    return this.#wrap.optional(this.#model.referenceAt(isOperator ? name.first : name.last)?.entity);
  }

  declaredBy(name: DefiningName): Entity | undefined {
    return this.#wrap.optional(this.#model.declaredBy(name));
  }

  typeOf(node: Node): Type | undefined {
    const type = this.#model.typeOf(node);
    if (type || node.kind !== "subtype_indication") return this.#wrap.type(type);
    return this.typeOf(node.subtypeMark);
  }

  formOf(node: Node): ReturnType<Semantics["formOf"]> {
    const form = this.#model.formOf(node);
    if (form === "index" || form === "slice" || form === "conversion") return form;
    if (this.#model.callOf(node)) return "call";
    return form === "operator" ? form : undefined;
  }

  callOf(node: Node): Call | undefined {
    const found = this.#model.callOf(node);
    if (!found) return undefined;
    let call = this.#calls.get(node);
    if (!call) this.#calls.set(node, (call = this.#describe(node, found)));
    return call;
  }

  staticValue(expression: Node): bigint | undefined {
    const value = this.#model.staticValue(expression);
    return typeof value === "bigint" ? value : undefined;
  }

  isStatic(expression: Node): boolean {
    return this.#model.staticValue(expression) !== undefined;
  }

  staticBounds(range: Node): ReturnType<Semantics["staticBounds"]> {
    const { low, high, hasPredicate } = this.#model.staticBounds(range) ?? {};
    return typeof low === "bigint" && typeof high === "bigint" && !hasPredicate ? { low, high } : undefined;
  }

  referencesIn({ first, last }: Node): readonly Reference[] {
    const { references } = this.#model;
    return this.#uses(references.slice(this.#model.indexFrom(first), this.#model.indexFrom(last + 1)));
  }

  referencesTo(entity: Entity): readonly Reference[] {
    const first = this.#wrap.unwrap(entity.first);
    if (!first) return [];
    let uses = this.#usesOf.get(first);
    this.#byEntity ??= byFirstDeclaration(this.#model.references);
    if (!uses) this.#usesOf.set(first, (uses = this.#uses(this.#byEntity.get(first) ?? [])));
    return uses;
  }

  visibleAt(node: Node, key: string): readonly Entity[] | undefined {
    const reference = this.#model.references[this.#model.indexFrom(node.first)];
    if (!reference || reference.token > node.last) return undefined;
    const { entities, isIncomplete } = inner.lookUp(key, reference.scope, reference.token);
    return isIncomplete ? undefined : entities.map(this.#wrap.entity);
  }

  unit(name: string): Entity | undefined {
    return this.#wrap.optional(this.#wrap.program.unit(foldName(name)));
  }

  #uses(references: readonly inner.Reference[]): Reference[] {
    return references
      .filter(({ kind }) => USES.has(kind))
      .map(({ node, kind, entity }) => ({
        node,
        kind: kind as Reference["kind"],
        entity: this.#wrap.optional(entity),
      }));
  }

  #describe(node: Node, { entity, profile, isPrefixed }: NonNullable<ReturnType<inner.FileModel["callOf"]>>): Call {
    const hasArguments = node.kind === "application" && this.#model.formOf(node) !== "implicit_call";
    const name = hasArguments ? node.prefix : node;
    const formals = profile.parameters.map(this.#wrap.formal);
    const actuals = (hasArguments ? node.arguments : []).flatMap((association, position) => {
      const [choice] = association.choices;
      const key = choice?.kind === "identifier" ? choice.key : undefined;
      const formal = formals[choice ? profile.parameters.findIndex((one) => one.entity?.key === key) : position];
      return formal ? { association, formal } : [];
    });
    const isOperator = name.kind === "operation_step" || name.kind === "unary_operation";
    return {
      callee: this.#wrap.optional(entity),
      isDispatching: this.#model.referenceAt(isOperator ? name.first : name.last)?.kind === "dispatch",
      object: isPrefixed && name.kind === "selected_component" ? name.prefix : undefined,
      formals,
      actuals,
    };
  }
}

function byFirstDeclaration(references: readonly inner.Reference[]): Map<inner.Entity, inner.Reference[]> {
  const lists = new Map<inner.Entity, inner.Reference[]>();
  for (const reference of references) {
    const first = reference.entity && inner.firstDeclaration(reference.entity);
    if (first && !lists.get(first)?.push(reference)) lists.set(first, [reference]);
  }
  return lists;
}
