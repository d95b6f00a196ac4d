// Variables of every type, and whole values for them.
import { choice, constant, expression, indexInto, place, unordered, valueIn, varying } from "./expressions.ts";
import type { Expression } from "./expressions.ts";
import { conditional, declaration, LOOSE } from "./markup.ts";
import { findOfKind, findVariable, type Scope, type Variable } from "./scope.ts";
import { isScalar, literal, other, type ArrayType, type Scalar, type Type } from "./types.ts";

/** A type for a variable or a parameter. */
export function someType(scope: Scope): Type {
  const { random, types } = scope;
  return random.oneOf<Type>(
    [16, () => random.pick(scope.theme)],
    [2, () => random.pick(types.scalars)],
    [2, () => random.pick(types.themes.flat())],
  );
}

/** A value that is sure to fit. */
export function safeValue(scope: Scope, type: Type): string {
  const { Level, Index, Vector, second } = scope.types;
  if (isScalar(type)) return literal(type, valueIn(scope, type));
  if (type.kind === "array") return `(others => ${safeValue(scope, type.element)})`;
  const [a, b] = [safeValue(scope, Level), safeValue(scope, second)];
  const shapes = [`(Red, ${a})`, `(Blue, ${b})`, "(Kind => White)"];
  const values = {
    Pair: `(${a}, ${b})`,
    Node: `(${a}, ${b}, null)`,
    Shape: scope.random.pick(shapes),
    Buffer: `(${safeValue(scope, Index)}, ${safeValue(scope, Vector)}, ${a})`,
    Grid: `(others => (others => ${a}))`,
    Pairs: `(others => (${a}, ${b}))`,
  };
  return values[type.kind] ?? "null";
}

export function slice(scope: Scope, array: Variable): Expression {
  const [low, high] = [indexInto(scope, array, 1), indexInto(scope, array, 1)];
  return { text: `${array.name} (${low.text} .. ${high.text})${LOOSE}`, checked: true };
}

export const findVector = (scope: Scope, writable = false) =>
  findVariable(
    scope,
    ({ type, constant }) => type.kind === "array" && type.index === scope.types.Index && !(writable && constant),
  );

/** A value of the type, which may well break the constraints of its target. `bounded`: the target gives it bounds. */
export function value(scope: Scope, type: Type, bounded = true): Expression | undefined {
  const { random, types } = scope;
  if (isScalar(type)) {
    const depth = random.pick([0, 1, 1, 1, 2]);
    const made = random.chance(5) ? choice(scope, type, depth, true) : expression(scope, type, depth);
    return type.without === undefined ? made : { ...made, text: made.text + LOOSE };
  }
  if (type.kind === "array") return arrayValue(scope, type, bounded);
  const [a, b] = [types.Level, types.second].map((part) => expression(scope, part, random.int(0, 1)).text);
  const copy = () => {
    const source = findOfKind(scope, [type.kind]);
    return source && { text: source.name };
  };
  const accessTo = (target: string) => {
    const found = findVariable(scope, (each) => each.aliased && each.type.name === target);
    return found && { text: `${found.name}'Access` };
  };
  const next = () => {
    const node = findOfKind(scope, ["Node", "Link"]);
    return node && { text: `${node.name}.Next`, checked: true };
  };
  const built = (...texts: string[]) => ({ text: random.pick(texts) + LOOSE, checked: true });
  const allocated = () => built(`new Level'(${varying(scope, types.Level, 0).text})`);
  const fresh = {
    Pair: () => built(`(${a}, ${b})`, `(B => ${b}, A => ${a})`),
    Node: () => built(`(${a}, ${b}, null)`),
    Shape: () => built(`(Red, ${a})`, `(Green, ${a})`, `(Blue, ${b})`, "(Kind => Black)"),
    Ref: () => (random.chance(60) ? accessTo("Level") : allocated()),
    Link: () => random.pick([() => accessTo("Node"), next, () => built(`new Node'(${a}, ${b}, null)`)])(),
    Cell: allocated,
    Buffer: () => built(`(${safeValue(scope, types.Index)}, ${safeValue(scope, types.Vector)}, ${a})`),
    Grid: () => built(`(others => (others => ${a}))`),
    Pairs: () => built(`(others => (${a}, ${b}))`),
  }[type.kind];
  return random.oneOf<Expression>([4, copy], [6, fresh], [1, () => ({ text: safeValue(scope, type) })]);
}

function arrayValue(scope: Scope, type: ArrayType, bounded: boolean): Expression | undefined {
  const source = type.name === "Chart" ? findVariable(scope, (each) => each.type === type) : findVector(scope);
  const filled = () => ({
    text: `(others => ${conditional(expression(scope, type.element, 1).text)})${LOOSE}`,
    checked: true,
  });
  const sliceable = source && type.name !== "Chart";
  // The bounds of a concatenation are checked, but only its length matters to a bounded target.
  const joined = () => ({ text: `${slice(scope, source).text} & ${safeValue(scope, type.element)}`, checked: true });
  return scope.random.oneOf<Expression>(
    [bounded ? 4 : 0, filled],
    [4, () => source && { text: source.name + LOOSE, checked: true }],
    [sliceable ? 3 : 0, () => slice(scope, source)],
    [sliceable && type.element.first >= 0n ? 1 : 0, joined],
  );
}

export interface Declared {
  line: string;
  variable: Variable;
}

/** A variable beside the program's types, so that 'Access of it is legal. Its declaration cannot fail. */
export function globalVariable(scope: Scope, wanted: Type): Declared {
  const type = wanted === scope.types.Vector ? scope.types.Table : wanted;
  const variable = { name: scope.fresh("G"), type, aliased: /Level|Node/.test(type.name) };
  const line = `${variable.name} : ${variable.aliased ? "aliased " : ""}${type.name} := ${safeValue(scope, type)};`;
  return { variable, line };
}

/** A value that depends on the inputs, and mostly fits. */
function clamped(scope: Scope, type: Scalar): string {
  const { text } = varying(scope, type, 0);
  if (type.without !== undefined) return text + LOOSE;
  const { root, name } = type;
  return scope.random.chance(25) ? text : `${root}'Max (${name}'First, ${root}'Min (${text}, ${name}'Last))`;
}

export function localVariable(scope: Scope): Declared {
  const { random, types } = scope;
  const name = scope.fresh("V");
  const declare = (variable: Omit<Variable, "name">, text: string) => ({
    variable: { name, ...variable },
    line: declaration(`${name} : ${text};`),
  });
  const plain = (type: Type) => {
    if (type === types.Vector) {
      const [low, high] = [constant(scope, types.Index), varying(scope, types.Index, random.int(0, 1))];
      const bounds = random.chance(70) ? [low, high] : [high, low];
      const range = bounds.map(({ text }) => text).join(" .. ") + unordered(low, high);
      return declare({ type }, `Vector (${range}) := ${safeValue(scope, type)}`);
    }
    if (scope.subtypes.includes(type as Scalar)) {
      return declare({ type }, `${type.name} := ${type.name}'${random.pick(["First", "Last"])}`);
    }
    const initial = random.oneOf(
      [4, () => isScalar(type) && clamped(scope, type)],
      [5, () => findVariable(scope, (each) => each.type.name === type.name)?.name],
      [2, () => safeValue(scope, type)],
      [isScalar(type) ? 0 : 1, () => value(scope, type).text],
    );
    return declare({ type }, `${type.name} := ${initial}`);
  };
  const fixed = () => {
    const type = someType(scope);
    if (!isScalar(type) || type.without !== undefined) return undefined;
    return declare({ type, constant: true }, `constant ${type.name} := ${varying(scope, type, 1).text}`);
  };
  const renaming = () => {
    const target = place(scope, ({ without }) => without === undefined, true);
    // A component of a variant cannot be renamed, and what is freed must be reached through its pointer.
    if (!target || /Shape|Buffer|Cell/.test(target.whole.type.kind)) return undefined;
    return declare({ type: target.type, renames: target.whole }, `${target.type.name} renames ${target.text}`);
  };
  return random.oneOf<Declared>(
    [20, () => plain((random.chance(50) && random.pick(scope.subtypes)) || someType(scope))],
    [3, fixed],
    [3, renaming],
    [1, () => declare({ type: other("Shape") }, `Shape (Blue) := (Blue, ${safeValue(scope, types.second)})`)],
  );
}

export function unsetVariable(scope: Scope): Declared[] {
  const type: Scalar = scope.random.pick([scope.types.Level, scope.types.Natural, scope.types.Index]);
  const name = scope.fresh("U");
  return [{ variable: { name, type, unset: true }, line: declaration(`${name} : ${type.name};`) }];
}

/** Cells never leave their block, so that what is freed is there for an analyzer to see. */
export function twoCells(scope: Scope): Declared[] {
  const [first, second] = [scope.fresh("C"), scope.fresh("C")];
  const allocator = `new Level'(${safeValue(scope, scope.types.Level)})`;
  const declare = (name: string, initial: string) => ({
    variable: { name, type: other("Cell") },
    line: declaration(`${name} : Cell := ${initial};`),
  });
  return [declare(first, allocator), declare(second, scope.random.chance(80) ? first : allocator)];
}
