// What lowering carries along: the blocks so far, what names mean, and where exceptions and jumps go.
import type { Entity, FileModel } from "@adapipe/semantics";
import type { Meaning } from "@adapipe/semantics/inspection";
import type { Node, SyntaxTree } from "@adapipe/syntax";
import type { Case } from "../clauses.ts";
import type { Block, Check, CheckInstruction, CheckKind, Site } from "../form/control.ts";
import type { Condition, Expression, Field, Place, Sort, Variable } from "../form/data.ts";
import { textAt } from "../form/sites.ts";
import { truthOf, valueOf, whole } from "../form/terms.ts";
import { subtypeOfType } from "../subtypes/declared.ts";
import { type Subtype, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import type { Builder } from "./builder.ts";

/** A scalar or access value. Its expression gives the same for the rest of the statement. */
export interface Operand {
  readonly value: Expression;
  readonly subtype: Subtype;
}

export interface Bounds {
  readonly first: Expression;
  readonly last: Expression;
}

/** What a constraint says of one object. */
export interface Constraint {
  readonly bounds?: readonly Bounds[] | undefined;
  readonly discriminants?: ReadonlyMap<Field, Expression> | undefined;
}

/** What a name denotes. The value of any other expression is put in a variable of its own. */
export interface Named extends Constraint {
  readonly place: Place;
  readonly subtype: Subtype;
  /** For `P.all`, where the access value is. */
  readonly pointer?: Place | undefined;
  /** Whether it is only the part of its place that `bounds` says. */
  readonly isSlice?: boolean;
  readonly isVolatile?: boolean | undefined;
  /** Whether it is sure to have a value. */
  readonly isSet?: boolean;
}

export interface Handlers {
  /** By exception; `others` is under undefined. */
  readonly blocks: ReadonlyMap<Entity | undefined, Block>;
  /** Where an exception that is not known goes. */
  readonly any: Block;
  readonly outer: Handlers | undefined;
}

export interface EnclosingLoop {
  readonly entity: Entity | undefined;
  readonly next: Block;
  readonly exit: Block;
  hasExit: boolean;
  readonly outer: EnclosingLoop | undefined;
}

/**
 * The names of some source, for as long as it is being lowered. The texts of checks are made on demand, by functions that
 * keep their `Lowering` alive, and would keep all that resolution has found out with it.
 */
export class Reading {
  readonly tree: SyntaxTree;
  #model: FileModel | undefined;

  constructor(model: FileModel) {
    this.tree = model.tree;
    this.#model = model;
  }

  get model(): FileModel {
    if (!this.#model) throw new Error(`${this.tree.source.file} has been lowered already`);
    return this.#model;
  }

  close(): void {
    this.#model = undefined;
  }
}

export interface Surroundings {
  readonly reading: Reading;
  /** What stands for entities, and for what was evaluated earlier: `X'Old`, `F'Result`, whether a case applies. */
  readonly bindings: Map<Entity | Node | Case | "result" | "target", Named>;
  readonly handlers: Handlers | undefined;
  readonly loop: EnclosingLoop | undefined;
  /** Where a return statement goes, and what it gives its value to. */
  readonly exit: { readonly block: Block; readonly result?: Named | undefined };
  readonly labels: Map<Entity | undefined, Block>;
  /** Whether the code is another declaration's, which answers for its own checks. */
  readonly isForeign: boolean;
  /** For such code that no body checks, such as a default: where it is run. Its checks are reported there. */
  readonly runsAt?: Site | undefined;
  /** Whether its conditions are cases of a contract, and not tests. */
  readonly isContract: boolean;
  /** Whether its calls of primitive operations dispatch, as those of an inherited contract do. */
  readonly redispatches?: boolean;
  /** What `Check` says of these holds for all its checks. */
  readonly isGhost?: boolean;
  readonly isOptional?: boolean;
  /** Whether it is a part of another contract. */
  readonly isInner?: boolean;
  /** How many foreign pieces it is nested in. */
  readonly depth: number;
}

/** Contracts, predicates and defaults can call for each other without end. */
const MAX_FOREIGN_DEPTH = 4;

const FAILURES: Partial<Record<CheckKind, string>> = {
  assertion: "assertion_error",
  precondition: "assertion_error",
  postcondition: "assertion_error",
};

export class Lowering {
  constructor(
    readonly out: Builder,
    readonly around: Surroundings,
  ) {}

  get model(): FileModel {
    return this.around.reading.model;
  }

  with(changes: Partial<Surroundings>): Lowering {
    return new Lowering(this.out, { ...this.around, ...changes });
  }

  /** For code that is written elsewhere. Undefined where such pieces are nested too deep. */
  foreign(model: FileModel, bindings: Surroundings["bindings"] = new Map()): Lowering | undefined {
    const depth = this.around.depth + 1;
    return depth > MAX_FOREIGN_DEPTH
      ? undefined
      : this.with({
          reading: new Reading(model),
          bindings,
          depth,
          isForeign: true,
          isContract: true,
          isInner: this.around.isContract,
          runsAt: undefined,
        });
  }

  /** The same for code whose checks no body of its own answers for. */
  borrowed(model: FileModel, bindings?: Surroundings["bindings"]): Lowering | undefined {
    const { isForeign, runsAt } = this.around;
    return this.foreign(model, bindings)?.with({ runsAt: isForeign ? runsAt : this.out.statement });
  }

  meaning(node: Node): Meaning | undefined {
    return this.model.meaningOf(node);
  }

  /** The base subtype of an expression's type. */
  subtypeOf(node: Node): Subtype {
    const type = this.model.typeOf(node);
    return type ? subtypeOfType(type) : UNKNOWN_SUBTYPE;
  }

  site({ first, last }: Pick<Node, "first" | "last">): Site {
    return { tree: this.around.reading.tree, first, last };
  }

  text(node: Pick<Node, "first" | "last"> & { readonly wording?: string }): string {
    return node.wording ?? textAt(this.site(node));
  }

  temporary(sort: Sort): Variable {
    return { name: "", sort };
  }

  /** Evaluates an expression now. */
  keep(value: Expression, sort: Sort): Variable {
    const variable = this.temporary(sort);
    this.assign(whole(variable), value);
    return variable;
  }

  /** The same for a scalar that is used as an operand. */
  operand(value: Expression, subtype: Subtype): Operand {
    return { value: value.kind === "constant" ? value : valueOf(this.keep(value, subtype)), subtype };
  }

  assign(place: Place, value: Expression, site?: Site): void {
    this.out.emit({ kind: "assign", place, value, site });
  }

  assume(condition: Condition, isStated = false): void {
    if (truthOf(condition) !== true) this.out.emit({ kind: "assume", condition, isStated });
  }

  /** The handler of a predefined exception, by its name in lower case, and whether that handler names it. */
  handlerFor(isRaised: (exception: Entity) => boolean): { block: Block; isNamed: boolean } | undefined {
    for (let handlers = this.around.handlers; handlers; handlers = handlers.outer) {
      for (const [exception, block] of handlers.blocks)
        if (!exception || isRaised(exception)) return { block, isNamed: exception !== undefined };
    }
    return undefined;
  }

  /** The parts that every instruction of a check has. */
  checking(
    kind: CheckKind,
    at: Pick<Node, "first" | "last">,
    requirement: () => string,
    more?: Partial<Check>,
  ): Checking {
    const handler = this.handlerFor(({ key }) => key === (FAILURES[kind] ?? "constraint_error"));
    const isExpected = handler?.isNamed ?? false;
    const { isForeign, runsAt, isGhost, isOptional } = this.around;
    const place = isForeign ? runsAt && { site: runsAt, statedAt: this.site(at) } : { site: this.site(at) };
    const check = place && { kind, requirement, isExpected, isGhost, isOptional, ...place, ...more };
    return { check, onFailure: handler?.block };
  }

  /** Nothing is emitted for conditions that are statically true. */
  check(
    checking: () => Checking,
    conditions: readonly Condition[],
    more?: Pick<CheckInstruction, "when" | "subject" | "implied">,
  ): void {
    const open = conditions.filter((condition) => truthOf(condition) !== true);
    if (open.length === 0 || (more?.when && truthOf(more.when) === false)) return;
    this.out.emit({ kind: "check", ...checking(), conditions: open, ...more });
  }

  /** Ends a contract or a default, unless it is a part of another. */
  settle(): void {
    if (!this.around.isInner) this.out.emit({ kind: "settled" });
  }

  noteGap(node: Node): void {
    if (!this.around.isForeign) this.out.gaps.push(this.site(node));
  }
}

export type Checking = Pick<CheckInstruction, "check" | "onFailure">;

/** The same place, for a check of something that the source does not spell out there. */
export function worded<Place extends Pick<Node, "first" | "last">>(node: Place, wording: string): Place {
  return { ...node, wording };
}
