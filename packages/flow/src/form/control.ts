// The control-flow form of a body: blocks of instructions, in which every check of the language is written out.
import type { Entity } from "@adapipe/semantics";
import type { SyntaxTree } from "@adapipe/syntax";
import type { Condition, Expression, Place, Sort, Variable } from "./data.ts";

/** The source that something comes from: its first and last token. */
export interface Site {
  readonly tree: SyntaxTree;
  readonly first: number;
  readonly last: number;
}

export type CheckKind =
  | "divide-by-zero"
  | "range-check"
  | "overflow-check"
  | "array-index-check"
  | "length-check"
  | "access-check"
  | "use-after-free"
  | "discriminant-check"
  | "tag-check"
  | "validity-check"
  | "assertion"
  | "precondition"
  | "postcondition";

/** One check in the source. Several instructions may each make a part of it. */
export interface Check {
  readonly kind: CheckKind;
  readonly site: Site;
  /** What must hold, in the words of the source. */
  readonly requirement: () => string;
  /** Where that is written, for a contract. */
  readonly statedAt?: Site | undefined;
  /** Whether the code means it to fail at times: it handles that very exception, or asserts False. */
  readonly isExpected: boolean;
  /** Whether it belongs to ghost code, which is written for a prover and rests on what only that can show. */
  readonly isGhost?: boolean | undefined;
  /** Whether its site can be run without it, as the declaration of an object can without a variant's default. */
  readonly isOptional?: boolean | undefined;
  /** A case in which it fails, and which the way that the source is written overlooks. */
  readonly overlooked?: string | undefined;
}

interface Checking {
  /** Absent where the check is another place's to answer for. Execution goes on only if it holds, all the same. */
  readonly check: Check | undefined;
  /** Absent where the exception leaves the body. */
  readonly onFailure: Block | undefined;
}

/** A value that explains a failure. */
export interface Subject {
  readonly value: Expression;
  readonly sort: Sort;
  readonly text: () => string;
}

export interface CheckInstruction extends Checking {
  readonly kind: "check";
  readonly conditions: readonly Condition[];
  /** The conditions need to hold only where this does. */
  readonly when?: Condition | undefined;
  /** What the conditions imply by the rules of the language: an index in bounds is in the index subtype. */
  readonly implied?: Condition | undefined;
  /** Whether more of the same check follows. */
  readonly isPartial?: boolean;
  readonly subject?: Subject | undefined;
}

/** That a scalar has been assigned, or that an access value leads to no freed object. */
export interface UseInstruction extends Checking {
  readonly kind: "use";
  readonly place: Place;
  readonly need: "set" | "alive";
}

/** What code that is not at hand may change, besides its `out` parameters. */
export type Effects = "none" | "heap" | "all";

export interface Argument {
  readonly value: Expression;
  /** For a mode other than `in`, the variable that gets the parameter's last value. */
  readonly result?: Variable | undefined;
  /** The actual, where it may be passed by reference and so be changed by a call that ends in an exception. */
  readonly place?: Place | undefined;
}

export interface Call {
  readonly kind: "call";
  readonly site: Site;
  /** The subprogram or entry that is named, past renamings. Absent for a call through an access value. */
  readonly callee: Entity | undefined;
  /** Whether that subprogram's body is all that runs: the call does not dispatch, and takes no lock. */
  readonly isDirect: boolean;
  /** For an operation of a task or protected object, that object. */
  readonly target?: Place | undefined;
  /** In the order of the parameters. */
  readonly arguments: readonly Argument[];
  readonly result?: Variable | undefined;
  readonly effects: Effects;
  /** Whether it is part of an assertion or a contract, which expects just one of its results. */
  readonly isAsserted?: boolean;
  /** It stands for all that the callee needs and does not state. */
  readonly check?: Check | undefined;
  readonly onFailure: Block | undefined;
}

export type Instruction =
  /** `site` is that of an assignment statement. */
  | { readonly kind: "assign"; readonly place: Place; readonly value: Expression; readonly site?: Site | undefined }
  /** Reads a scalar that the source names. */
  | { readonly kind: "load"; readonly target: Variable; readonly place: Place; readonly site: Site }
  | CheckInstruction
  | UseInstruction
  /** `isStated` tells what the source says from what the language guarantees. */
  | { readonly kind: "assume"; readonly condition: Condition; readonly isStated: boolean }
  | Call
  /** The end of a contract, and of the guesses made in it. */
  | { readonly kind: "settled" }
  | { readonly kind: "free"; readonly pointer: Expression; readonly site: Site };

/**
 * Why control divides. The source tests for either outcome of a `test`, and so shows that both are expected. A `guess` is
 * a case of a contract or of a rule of the language, a `sample` one round of a loop that the language implies, and a `loop` the
 * bound of a for loop: they show no such thing.
 */
export type BranchOrigin = "test" | "guess" | "sample" | "loop";

export interface Branch {
  readonly kind: "branch";
  readonly condition: Condition;
  readonly yes: Block;
  readonly no: Block;
  readonly origin: BranchOrigin;
  /** The part of the source that is true on `yes`, or with `isNegated` on `no`. */
  readonly site?: Site | undefined;
  readonly isNegated?: boolean | undefined;
  /** Whether it compares with a named constant. That a value is not `No_Name` says nothing of the value next to it. */
  readonly isSentinel?: boolean | undefined;
  /** Whether it asks for one of the values that a membership test lists. Even a contract shows that value. */
  readonly isListed?: boolean | undefined;
}

export type Ending =
  | { readonly kind: "jump"; readonly to: Block }
  | Branch
  /** Any of them. */
  | { readonly kind: "fork"; readonly targets: readonly Block[] }
  | { readonly kind: "return" }
  /** An exception leaves the body. `statement` stands for a raise that the source writes. */
  | { readonly kind: "raise"; readonly statement?: Check };

export interface Block {
  /** Blocks are in source order, so only a loop or a goto leads to one that is not later. */
  index: number;
  readonly instructions: Instruction[];
  ending: Ending;
}

/** A condition that an if, while or exit statement or a conditional expression goes by. */
export interface Decision {
  readonly site: Site;
  readonly yes: Block;
  readonly no: Block;
  /** The blocks that end in a branch on a part of it. */
  readonly parts: readonly Block[];
}

/** A sequence of statements that runs under some condition. */
export interface Arm {
  readonly site: Site;
  readonly block: Block;
  /** Where the choice is made. Absent for statements that follow a jump. */
  readonly from: Block | undefined;
  readonly decision: Decision | undefined;
  /** Whether it does no more than to raise an exception, assert or do nothing. */
  readonly isDefensive: boolean;
  /** Whether it ends by raising an exception. */
  readonly isRefusal?: boolean;
}

export interface Loop {
  readonly site: Site;
  readonly head: Block;
  /** Whether the source gives it a way to end. */
  readonly hasExit: boolean;
}

export interface Parameter {
  readonly variable: Variable;
  readonly mode: "in" | "out" | "in out";
}

export interface Procedure {
  readonly kind: "subprogram" | "entry" | "task" | "elaboration";
  /** The first declaration. */
  readonly entity: Entity;
  readonly name: string;
  /** That of its name, and that of all its text. */
  readonly site: Site;
  readonly extent: Site;
  readonly parameters: readonly Parameter[];
  readonly result: Variable | undefined;
  readonly isNoReturn: boolean;
  /** It starts at the first. */
  readonly blocks: readonly Block[];
  /** The named variables that it declares. Any other named one that is no parameter is declared outside. */
  readonly locals: ReadonlySet<Variable>;
  readonly decisions: readonly Decision[];
  readonly arms: readonly Arm[];
  readonly loops: readonly Loop[];
  /** Names and constructs that could not be lowered. Their checks are missing. */
  readonly gaps: readonly Site[];
  readonly sharing: Sharing;
}

/** What the bodies of one file do to each other's variables. */
export interface Sharing {
  /** Those that a body other than the declaring one may read. */
  readonly read: Set<Variable>;
  readonly written: Set<Variable>;
  /** Those that are renamed in a way that another body cannot follow. */
  readonly aliased: Set<Variable>;
  /** Those whose address is taken. Anything may change them at any time. */
  readonly exposed: Set<Variable>;
}
