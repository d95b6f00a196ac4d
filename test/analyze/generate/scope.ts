// What the code at one point of a generated program can name.
import type { Random } from "./random.ts";
import { isScalar, type Scalar, type Type, type Types } from "./types.ts";

export interface Variable {
  name: string;
  type: Type;
  constant?: boolean;
  /** Whether 'Access of it fits the program's access types. */
  aliased?: boolean;
  /** Whether it starts without a value. Such a variable is only assigned and copied, where GNAT surely checks it. */
  unset?: boolean;
  /** The variable that it renames, or a part of. */
  renames?: Variable;
}

export interface Parameter extends Variable {
  mode: "in" | "out" | "in out";
}

export interface Subprogram {
  name: string;
  parameters: Parameter[];
  result?: Scalar;
}

export interface Scope {
  random: Random;
  types: Types;
  /** Small numbers that this program's literals and inputs cluster around, so that its comparisons are close calls. */
  marks: bigint[];
  fresh(prefix: string): string;
  /** Innermost last. */
  variables: Variable[];
  /** Subtypes whose bounds are computed. */
  subtypes: Scalar[];
  subprograms: Subprogram[];
  within?: Subprogram;
  loops: string[];
  labels: string[];
  /** How much deeper statements may nest. */
  room: number;
  /** The percentage of statements that have a handler of their own. */
  handled: number;
  /** The percentage of statements that are followed by a probe. */
  probed: number;
  /** The types that most variables have: a program about a few things relates them more often. */
  theme: Type[];
}

export const widen = (scope: Scope, ...variables: Variable[]): Scope => ({
  ...scope,
  variables: [...scope.variables, ...variables],
});

/** The variables that a text names, once for each time. */
export const mentioned = ({ variables }: Scope, text: string): Variable[] =>
  text.match(/\w+/g).flatMap((name) => variables.find((each) => each.name === name) ?? []);

/** Prefers the innermost variables: facts about a few that recur are what an analyzer can get wrong. */
export function findVariable({ random, variables }: Scope, fits: (variable: Variable) => boolean) {
  const found = variables.filter((variable) => !variable.unset && fits(variable));
  return random.pick(found.slice(-random.pick([2, 3, 5, 99])));
}

export const findScalar = (scope: Scope, root?: string) =>
  findVariable(scope, ({ type }) => isScalar(type) && (root ?? type.root) === type.root);

export const findOfKind = (scope: Scope, kinds: Type["kind"][], writable = false) =>
  findVariable(scope, ({ type, constant }) => kinds.includes(type.kind) && !(writable && constant));
