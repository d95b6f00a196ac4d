// Scalar expressions and conditions. No operation has only static operands, which could make the program illegal.
import { conditional, LOOSE, traced } from "./markup.ts";
import { findOfKind, findScalar, findVariable, widen, type Scope, type Variable } from "./scope.ts";
import { isReal, isScalar, literal, type ArrayType, type Scalar } from "./types.ts";

export interface Expression {
  text: string;
  /** Whether evaluating it checks something. */
  checked?: boolean;
  /** Whether it needs parentheses to be an operand. */
  open?: boolean;
}

export interface Place extends Expression {
  type: Scalar;
  whole: Variable;
}

export const kept = ({ root }: Scalar, text: string) => `${traced(`Keep_${root} (`)}${text}${traced(")")}`;
const operand = ({ text, open }: Expression) => (open ? `(${text})` : text);
/** The mark for parts that may be evaluated in any order. */
export const unordered = (...parts: Expression[]) => (parts.filter(({ checked }) => checked).length > 1 ? LOOSE : "");
const anyChecked = (...parts: Expression[]) => parts.some(({ checked }) => checked);
const rootOf = (scope: Scope, { root }: Scalar): Scalar => scope.types[root];

/** A value of the subtype, mostly at a bound or a mark. */
export function valueIn({ random, marks }: Scope, type: Scalar): bigint {
  const inside = (value) => value >= type.first && value <= type.last && value !== type.without;
  const near = [type.first, type.first + 1n, type.last - 1n, type.last].filter(inside);
  const small = [0n, 1n, 2n, ...marks].filter(inside);
  return random.pick(small.length > 0 && random.chance(type.last - type.first > 999n ? 90 : 60) ? small : near);
}

/** A literal in the subtype, or now and then just outside it. */
export function constant(scope: Scope, type: Scalar): Expression {
  const { random } = scope;
  const root = rootOf(scope, type);
  const outside = [type.first - 1n, type.last + 1n].filter((value) => value >= root.first && value <= root.last);
  const value = outside.length > 0 && random.chance(6) ? random.pick(outside) : valueIn(scope, type);
  const fraction = isReal(type) && random.chance(40) && random.pick(type.kind === "fixed" ? ["5", "125"] : ["5", "1"]);
  return { text: kept(type, fraction ? `${value}.${fraction}` : literal(type, value)), open: value < 0n };
}

const small = (scope: Scope, type: Scalar, low = 1): Expression => ({
  text: kept(type, literal(type, BigInt(scope.random.int(low, 3)))),
});

/** An index that is usually close to the array's range. */
export function indexInto(scope: Scope, array: Variable, depth: number): Expression {
  const { random } = scope;
  const { index, bounds } = array.type as ArrayType;
  const bound = () => ({ text: kept(index, `${array.name}'${random.pick(["First", "Last"])}`) });
  const near = () => {
    const base = findVariable(scope, ({ type }) => type === index);
    return base && { text: base.name };
  };
  return random.oneOf<Expression>(
    [5, near],
    [3, bound],
    [bounds ? 3 : 1, () => constant(scope, bounds ? { ...index, first: bounds[0], last: bounds[1] } : index)],
    [index.kind === "signed" ? 2 : 0, () => offset(scope, index, near() ?? (bounds ? undefined : bound()))],
    [1, () => expression(scope, index, depth - 1)],
  );
}

function offset(scope: Scope, type: Scalar, base?: Expression): Expression | undefined {
  return base && binary(type, base, scope.random.pick(["+", "-"]), small(scope, type));
}

/** A scalar object or component. */
export function place(scope: Scope, fits: (type: Scalar) => boolean, writable: boolean, depth = 1): Place | undefined {
  const { random, types } = scope;
  const usable = (variable: Variable) => !(writable && variable.constant);
  const simple = () => {
    const whole = findVariable(scope, (each) => isScalar(each.type) && fits(each.type) && usable(each));
    return whole && { whole, type: whole.type as Scalar, text: whole.name };
  };
  const element = () => {
    const whole = findVariable(scope, (each) => each.type.kind === "array" && fits(each.type.element) && usable(each));
    const text = whole && `${whole.name} (${indexInto(scope, whole, depth).text})`;
    return whole && { whole, type: (whole.type as ArrayType).element, text, checked: true };
  };
  const component = (kinds) => () => {
    const whole = findOfKind(scope, kinds, writable && !kinds.includes("Link"));
    const [name, type] = random.pick([["A", types.Level] as const, ["B", types.second] as const]);
    if (!whole || !fits(type)) return undefined;
    const next = /Node|Link/.test(whole.type.kind) && random.chance(20) ? ".Next" : "";
    const checked = next !== "" || /Shape|Link/.test(whole.type.kind);
    return { whole, type, text: `${whole.name}${next}.${name}`, checked };
  };
  const deep = () => {
    const whole = findOfKind(scope, ["Buffer", "Grid", "Pairs"], writable);
    if (!whole) return undefined;
    const isBuffer = whole.type.kind === "Buffer";
    const type = isBuffer ? types.Vector.element : types.Level;
    const like = isBuffer ? { name: `${whole.name}.Data`, type: types.Vector } : { ...whole, type: types.Table };
    const row = indexInto(scope, like, depth).text;
    const text = {
      Buffer: () => `${like.name} (${row})`,
      Grid: () => `${whole.name} (${row}, ${expression(scope, types.Tint, 0).text})${LOOSE}`,
      Pairs: () => `${whole.name} (${row}).A`,
    }[whole.type.kind]();
    return fits(type) ? { whole, type, text, checked: true } : undefined;
  };
  const designated = () => {
    const whole = fits(types.Level) && findOfKind(scope, ["Ref", "Cell"]);
    return whole ? { whole, type: types.Level, text: `${whole.name}.all`, checked: true } : undefined;
  };
  return random.oneOf<Place>(
    [14, simple],
    [depth > 0 ? 9 : 0, element],
    [depth > 0 ? 9 : 0, deep],
    [3, component(["Pair", "Node", "Shape"])],
    [1, component(["Link"])],
    [2, designated],
  );
}

function binary(type: Scalar, left: Expression, operator: string, right: Expression): Expression {
  // GNAT has no check of a float operation: Keep_Real finds an infinite result invalid.
  const loose = unordered(left, right) + (isReal(type) ? LOOSE : "");
  return { text: kept(type, `${operand(left)} ${operator} ${operand(right)}${loose}`), checked: true, open: true };
}

/** An expression of the same root as `type`. */
export function expression(scope: Scope, type: Scalar, depth: number): Expression {
  // Operands of the very subtype make checks that can go either way.
  const alike = scope.variables.filter((each) => each.type === type);
  if (alike.length > 0 && scope.random.chance(50)) scope = widen(scope, ...alike, ...alike);
  return scope.random.chance(25) ? constant(scope, type) : varying(scope, type, depth);
}

/** An expression that is not static. */
export function varying(scope: Scope, type: Scalar, depth: number): Expression {
  const { random } = scope;
  if (type.root === "Boolean") return condition(scope, depth - 1);
  const read = () => {
    const found = place(scope, ({ root }) => root === type.root, false, depth);
    return found && { ...found, text: kept(type, found.text) };
  };
  const deeper = (weight) => (depth > 0 ? weight : 0);
  const made = random.oneOf<Expression>(
    [10, read],
    [deeper(type.kind === "enumeration" ? 0 : 12), () => arithmetic(scope, type, depth)],
    [deeper(2), () => attribute(scope, type, depth)],
    [deeper(2), () => conversion(scope, type, depth)],
    [deeper(1), () => choice(scope, type, depth)],
    [type.root === "Integer" ? 1 : 0, () => arrayAttribute(scope)],
  );
  return made ?? conversion(scope, type, 1);
}

function arithmetic(scope: Scope, type: Scalar, depth: number): Expression {
  const { random, types } = scope;
  const left = varying(scope, type, depth - 1);
  const right = (of: Scalar) => (random.chance(45) ? small(scope, of) : expression(scope, of, depth - 1));
  const either = (operators: string[]) => () => {
    const [a, b] = random.chance(80) ? [left, right(type)] : [right(type), left];
    return binary(type, a, random.pick(operators), b);
  };
  const unary = () => {
    const operator = random.pick(type.kind === "modular" ? ["-", "not "] : ["-", "abs "]);
    return { text: kept(type, operator + operand(left)), checked: true, open: true };
  };
  const power = () => {
    const exponent = random.chance(70) ? small(scope, types.Integer, 0) : varying(scope, types.Level, 0);
    return binary(type, left, `**${LOOSE}`, exponent);
  };
  return random.oneOf<Expression>(
    [10, either(["+", "-"])],
    [type.kind === "fixed" ? 0 : 5, either(["*", "/"])],
    [type.kind === "fixed" ? 5 : 0, () => binary(type, left, random.pick(["*", "/"]), right(types.Integer))],
    [isReal(type) ? 0 : 4, either(["mod", "rem"])],
    [type.kind === "modular" ? 6 : 0, either(["and", "or", "xor"])],
    [2, unary],
    [isReal(type) ? 0 : 1, power],
  );
}

function attribute(scope: Scope, type: Scalar, depth: number): Expression {
  const { random } = scope;
  const value = varying(scope, type, depth - 1);
  if (!isReal(type) && random.chance(type.kind === "enumeration" ? 80 : 15)) {
    return { text: kept(type, `${type.name}'${random.pick(["Succ", "Pred"])} (${value.text})${LOOSE}`), checked: true };
  }
  const limit = expression(scope, type, 0);
  const text = `${type.root}'${random.pick(["Min", "Max"])} (${value.text}, ${limit.text})${unordered(value, limit)}`;
  return { text: kept(type, text), checked: anyChecked(value, limit) };
}

function conversion(scope: Scope, type: Scalar, depth: number): Expression {
  const fits = (from: Scalar) => (from.kind !== "enumeration" || !isReal(type)) && !(isReal(from) && !isReal(type));
  const numeric = (from: Scalar) => from.kind !== "enumeration" && type.kind !== "enumeration";
  const from = findVariable(scope, (each) => isScalar(each.type) && (fits(each.type) || numeric(each.type)))
    .type as Scalar;
  const value = varying(scope, from, depth - 1).text;
  const number = from.kind === "enumeration" ? `${from.root}'Pos (${value})` : value;
  const text = `${type.name}${type.kind === "enumeration" ? "'Val" : ""} (${number})`;
  return { text: kept(type, text + LOOSE), checked: true };
}

/** A conditional expression. GNAT rejects a literal in one that does not fit the target, so only `isTarget` has any. */
export function choice(scope: Scope, type: Scalar, depth: number, isTarget = false): Expression {
  const branch = () =>
    isTarget && scope.random.chance(50) ? literal(type, valueIn(scope, type)) : varying(scope, type, depth - 1).text;
  const [a, b] = [branch(), branch()].map(conditional);
  const selector = scope.random.chance(25) && findScalar(scope, "Colour");
  const text = selector
    ? `(case ${selector.name} is when Green | Blue => ${a}, when others => ${b})`
    : `(if ${condition(scope, 0).text} then ${a} else ${b})`;
  return { text: kept(type, text), checked: true };
}

function arrayAttribute(scope: Scope): Expression | undefined {
  const array = findVariable(scope, ({ type }) => type === scope.types.Vector);
  return (
    array && { text: kept(scope.types.Integer, `${array.name}'${scope.random.pick(["First", "Last", "Length"])}`) }
  );
}

export const RELATIONS = ["<", "<=", ">", ">=", "=", "/="];

export function comparison(scope: Scope, depth: number): Expression {
  const found = findVariable(scope, ({ type }) => isScalar(type) && type.root !== "Boolean");
  const type = found.type as Scalar;
  const left = scope.random.chance(60) ? { text: found.name } : varying(scope, type, depth);
  const peer = scope.random.chance(60) && expression(scope, type, depth);
  const right = peer && peer.text !== kept(type, left.text) && peer.text !== left.text ? peer : constant(scope, type);
  const text = `${operand(left)} ${scope.random.pick(RELATIONS)} ${operand(right)}${unordered(left, right)}`;
  return { text, checked: anyChecked(left, right), open: true };
}

/** A test of the kind that protects an operation, and that checks nothing itself. */
export function guard(scope: Scope): Expression | undefined {
  const { random, types } = scope;
  const not = random.chance(25) ? "not " : "";
  const about = (found: Variable | undefined, say: (name: string, type) => string | undefined) => {
    const text = found && say(found.name, found.type);
    return text ? { text, open: true } : undefined;
  };
  const inRange = (name: string, { index }: ArrayType) =>
    about(findScalar(scope, index.root), (value) => `${value} ${not}in ${name}'Range`)?.text;
  const member = (name: string, type: Scalar) => {
    const subtype = random.pick(
      [...types.scalars, ...scope.subtypes, ...scope.subtypes].filter(({ root }) => root === type.root),
    );
    const [a, b] = [0, 1].map(() => valueIn(scope, type)).sort((x, y) => Number(x - y));
    const sets = [" .. ", isReal(type) ? " .. " : " | "].map((joint) => literal(type, a) + joint + literal(type, b));
    return `${name} ${not}in ${random.pick([subtype.name, ...sets])}`;
  };
  const related = (name: string, type: Scalar) => {
    const peer = random.chance(50) && findScalar(scope, type.root).name;
    return `${name} ${random.pick(RELATIONS)} ${peer && peer !== name ? peer : literal(type, valueIn(scope, type))}`;
  };
  const kind = random.pick(["= Red", "= Blue", "/= Blue", "in Red | Green", "<= Blue"]);
  const whole = () => findScalar(scope, "Integer")?.name ?? "2";
  const vector = () => findVariable(scope, ({ type }) => type === types.Vector);
  return random.oneOf<Expression>(
    [3, () => about(findOfKind(scope, ["array"]), inRange)],
    [1, () => about(vector(), (name) => `${name}'Length ${random.pick(RELATIONS)} ${random.int(0, 3)}`)],
    [2, () => about(findOfKind(scope, ["Ref", "Link", "Cell"]), (name) => `${name} ${not ? "=" : "/="} null`)],
    [2, () => about(findOfKind(scope, ["Shape"]), (name) => `${name}.Kind ${kind}`)],
    [3, () => about(findScalar(scope), member)],
    [4, () => about(findScalar(scope), related)],
    [2, () => about(findOfKind(scope, ["Buffer"]), (name) => `${whole()} ${random.pick(RELATIONS)} ${name}.Last`)],
    [
      1,
      () =>
        about(
          findVariable(scope, ({ type }) => type === types.Index),
          (name) => `${not}Is_Small (${name})`,
        ),
    ],
    [1, () => about(vector(), (name) => `${not}Fits (${whole()}, ${name})`)],
    [2, () => about(findScalar(scope, "Boolean"), (name) => not + name)],
  );
}

export function condition(scope: Scope, depth: number): Expression {
  const { random } = scope;
  const { Boolean } = scope.types;
  const joined = () => {
    const operator = random.pick(["and then", "and then", "or else", "or else", "and", "or", "xor"]);
    const [left, right] = [condition(scope, depth - 1), condition(scope, depth - 1)];
    const [a, b] = [left, right].map((side) => kept(Boolean, operand(side)));
    const text = `${a} ${operator} ${operator.includes(" ") ? conditional(b) : b + unordered(left, right)}`;
    return { text, checked: anyChecked(left, right), open: true };
  };
  const negated = () => {
    const inner = condition(scope, depth - 1);
    return { ...inner, text: `not ${operand(inner)}`, open: true };
  };
  const quantified = () => {
    const array = findOfKind(scope, ["array"]);
    if (!array) return undefined;
    const name = scope.fresh("Q");
    const variables = [...scope.variables, { name, type: (array.type as ArrayType).index, constant: true }];
    const body = conditional(comparison({ ...scope, variables }, 1).text);
    return { text: `(for ${random.pick(["all", "some"])} ${name} in ${array.name}'Range => ${body})`, checked: true };
  };
  return random.oneOf<Expression>(
    [10, () => comparison(scope, random.chance(35) ? 1 : 0)],
    [10, () => guard(scope)],
    [depth > 0 ? 8 : 0, joined],
    [depth > 0 ? 1 : 0, negated],
    [depth > 0 ? 1 : 0, quantified],
  );
}
