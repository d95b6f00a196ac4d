// Statements, each with its checks on one line.
import { comparison, condition, constant, expression, guard, indexInto, place } from "./expressions.ts";
import { kept, unordered, valueIn, varying, type Expression } from "./expressions.ts";
import {
  asserted,
  declaration,
  ENTER,
  indent,
  INVALID,
  LOOSE,
  PASS,
  SIMPLE_TEST,
  statement,
  tested,
  traced,
} from "./markup.ts";
import { findVector, localVariable, safeValue, slice, twoCells, unsetVariable, value } from "./objects.ts";
import { probes } from "./probes.ts";
import { findOfKind, findVariable, mentioned, widen, type Parameter, type Scope, type Variable } from "./scope.ts";
import { isComposite, isReal, isScalar, literal, type ArrayType, type Scalar } from "./types.ts";

type Lines = string[] | undefined;

/** A sequence of statements. Many have a handler of their own, or few runs would get far. */
export function statements(scope: Scope, low: number, high: number): string[] {
  const { random } = scope;
  const label = random.chance(8) && scope.fresh("Label");
  const inner = label ? { ...scope, labels: [...scope.labels, label] } : scope;
  const lines = random.times(low, high, () => {
    const one = anyStatement(inner);
    const after = () => (random.chance(scope.probed) ? probes(scope, one) : []);
    if (!random.chance(scope.room < 0 ? 0 : scope.handled)) return [...one, ...after()];
    return ["begin", ...indent([...one, ...after()]), ...handlers(inner), "end;", ...after()];
  });
  const first = random.chance(25) ? probes(scope, ["null"]) : [];
  return [...first, ...lines.flat(), ...(label ? [`<<${label}>>`, statement(assignment(scope))] : [])];
}

const nested = (scope: Scope, high = 3) =>
  indent(statements({ ...scope, room: scope.room - 1, handled: scope.handled - 40 }, 1, high));

function anyStatement(scope: Scope): string[] {
  const compound = (weight) => (scope.room > 0 ? weight : 0);
  const one = (make: (scope: Scope) => string | undefined) => () => {
    const text = make(scope);
    return text ? [statement(text)] : undefined;
  };
  return scope.random.oneOf<string[]>(
    [26, one(assignment)],
    [6, one(wholeAssignment)],
    [2, one(sliceAssignment)],
    [12, one(call)],
    [scope.variables.some(({ unset }) => unset) ? 30 : 0, one(useOfUnset)],
    [scope.variables.some(({ type }) => type.kind === "Cell") ? 60 : 0, one(useOfCell)],
    [3, () => [`pragma Assert (${asserted(condition(scope, 1).text)});`]],
    [4, () => jump(scope)],
    [compound(14), () => ifStatement(scope)],
    [compound(3), () => caseStatement(scope)],
    [compound(6), () => forLoop(scope)],
    [compound(4), () => whileLoop(scope)],
    [compound(5), () => block(scope)],
    [scope.room > 1 ? 6 : 0, () => hazardBlock(scope)],
  );
}

function assignment(scope: Scope): string | undefined {
  const target = place(scope, () => true, true);
  const source = target && value(scope, target.type);
  // The check of the value against its target is one more whose turn is open.
  return target && `${target.text} := ${source.text};${unordered(target, { ...source, checked: true })}`;
}

function wholeAssignment(scope: Scope): string | undefined {
  const target = findVariable(scope, ({ type, constant }) => !isScalar(type) && !constant);
  if (target?.type.kind === "Link" && scope.random.chance(25)) {
    return `${target.name}.Next := ${value(scope, target.type).text};${LOOSE}`;
  }
  return target && `${target.name} := ${value(scope, target.type).text};`;
}

function sliceAssignment(scope: Scope): string | undefined {
  const target = findVector(scope, true);
  return target && `${slice(scope, target).text} := ${value(scope, target.type).text};`;
}

function useOfUnset(scope: Scope): string | undefined {
  const unset = scope.random.pick(scope.variables.filter(({ unset }) => unset));
  if (!unset) return undefined;
  const type = unset.type as Scalar;
  if (scope.random.chance(50)) return `${unset.name} := ${expression(scope, type, 0).text};`;
  const target = findVariable(scope, (each) => isScalar(each.type) && each.type.root === type.root && !each.constant);
  return target && `${traced(`if not ${unset.name}'Valid then ${INVALID}; end if; `)}${target.name} := ${unset.name};`;
}

function useOfCell(scope: Scope): string | undefined {
  const cell = findOfKind(scope, ["Cell"]);
  if (!cell) return undefined;
  return scope.random.oneOf(
    [2, () => `Free (${cell.name});`],
    [2, () => `${cell.name}.all := ${safeValue(scope, scope.types.Level)};`],
    [1, () => `${cell.name} := ${value(scope, cell.type).text};`],
  );
}

/** A call stands alone in its statement: beside other operands, the order of its effects would be open. */
function call(scope: Scope): string | undefined {
  const callee = scope.random.pick(scope.subprograms.slice(-scope.random.pick([2, 9])));
  if (!callee) return undefined;
  const written = new Set<Variable>();
  const actuals = callee.parameters.map((parameter) => actual(scope, parameter, written));
  if (actuals.includes(undefined)) return undefined;
  const loose = unordered(...actuals.map((each) => ({ ...each, checked: true })));
  const named = actuals.map(({ text }, index) => `${callee.parameters[index].name} => ${text}`).reverse();
  const list = (scope.random.chance(25) ? named : actuals.map(({ text }) => text)).join(", ");
  const text = callee.name + (list && ` (${list})`) + loose;
  // The trace keeps one set of pending operands a line, which a recursive call would overwrite.
  if (callee === scope.within && text.includes("‹")) return undefined;
  if (!callee.result) return `${text};`;
  // What a function writes may not be named twice in its call.
  if (mentioned(scope, text).filter((each) => written.has(renamed(each))).length > written.size) return undefined;
  const target = findVariable(
    scope,
    (each) => isScalar(each.type) && each.type.root === callee.result.root && !each.constant && !each.renames,
  );
  if (target && !written.has(target)) return `${target.name} := ${kept(callee.result, text)};`;
  return `declare Ignored : constant ${callee.result.name} := ${text}; begin null; end;`;
}

export function handledCall(scope: Scope): string[] {
  const text = call(scope) ?? call(scope);
  return text ? ["begin", `   ${statement(text)}`, ...handlers(scope), "end;"] : [];
}

const renamed = (variable: Variable) => (variable.renames ? renamed(variable.renames) : variable);

function actual(scope: Scope, { type, mode }: Parameter, written: Set<Variable>): Expression | undefined {
  if (mode === "in") return value(scope, type, type !== scope.types.Vector);
  // One composite object may go to two parameters. For an elementary one that is illegal.
  if (type.kind === "array" && type.name !== "Chart") {
    const array = findVector(scope, true);
    if (array) written.add(array);
    return array && (scope.random.chance(25) ? slice(scope, array) : { text: array.name + LOOSE });
  }
  const whole = !isScalar(type) && findOfKind(scope, [type.kind], true);
  const found = isScalar(type)
    ? place(scope, ({ root, without }) => root === type.root && without === undefined, true)
    : whole && whole.type.name === type.name && { whole, text: whole.name };
  // Were the callee to change the variant, or free the cell, the copy back would be erroneous.
  if (!found || (isScalar(type) && /Shape|Buffer|Cell/.test(found.whole.type.kind))) return undefined;
  const root = renamed(found.whole);
  if (written.has(root) && !isComposite(type)) return undefined;
  written.add(root);
  return found;
}

function test(scope: Scope): string {
  const simple = scope.random.chance(50);
  const made = simple ? (scope.random.chance(50) ? guard(scope) : comparison(scope, 0)) : condition(scope, 2);
  return tested(made.text) + (simple && !made.text.includes("|") && !made.text.includes("‹") ? SIMPLE_TEST : "");
}

export function returnStatement(scope: Scope): string {
  const { result } = scope.within;
  if (!result) return `${ENTER}return;`;
  const returned = value(scope, result).text;
  return `${ENTER}return ${traced(`Result : ${result.name} := `)}${returned}${traced(" do Pass (@); end return")};`;
}

function jump(scope: Scope): Lines {
  const { random, loops, labels } = scope;
  const onlyIf = (line: string) => [`if ${test(scope)} then`, `   ${line}`, "end if;"];
  return random.oneOf<string[]>(
    [loops.length > 0 ? 8 : 0, () => [`exit ${random.chance(30) ? `${random.pick(loops)} ` : ""}when ${test(scope)};`]],
    [labels.length > 0 ? 8 : 0, () => onlyIf(`goto ${random.pick(labels)};`)],
    [2, () => onlyIf(returnStatement(scope))],
    [1, () => onlyIf(`raise ${random.pick(["Trouble", "Constraint_Error"])} with "raised";`)],
  );
}

function ifStatement(outer: Scope): Lines {
  const { random } = outer;
  const first = test(outer);
  // The branches use what was tested.
  const scope = widen(outer, ...mentioned(outer, first));
  return [
    `if ${first} then`,
    ...nested(scope),
    ...(random.chance(20) ? [`elsif ${test(scope)} then`, ...nested(scope, 2)] : []),
    ...(random.chance(45) ? ["else", ...nested(scope, 2)] : []),
    "end if;",
  ];
}

function caseStatement(scope: Scope): Lines {
  const selector = findVariable(scope, ({ type }) => isScalar(type) && !isReal(type) && type.without === undefined);
  if (!selector) return undefined;
  const type = selector.type as Scalar;
  const values = [...new Set(scope.random.times(2, 4, () => valueIn(scope, type)))].sort((a, b) => Number(a - b));
  const names = values.map((each) => literal(type, each));
  const choices = [names.splice(0, 2).join(scope.random.pick([" .. ", " | "])), ...names, "others"];
  const arms = choices.flatMap((choice) => [`when ${choice} =>`, ...nested(scope, 2)]);
  // The subtype of a loop parameter or of a renaming may be narrower than the one that we know of.
  const subject =
    selector.name.startsWith("I") || selector.renames ? `${type.root}'Base (${selector.name})` : selector.name;
  return [`case ${subject} is`, ...indent(arms), "end case;"];
}

function forLoop(scope: Scope): Lines {
  const { random, types } = scope;
  const name = scope.fresh("I");
  const array = findOfKind(scope, ["array"]);
  const { index, element } = (array?.type ?? types.Vector) as ArrayType;
  const order = random.chance(25) ? "reverse " : "";
  const between = (type: Scalar, low: Expression, high: Expression) =>
    [type, `in ${order}${type.root} range ${low.text} .. ${high.text}${unordered(low, high)}`] as const;
  const [type, scheme] = random.oneOf<readonly [Scalar, string]>(
    [array ? 4 : 0, () => [index, `in ${order}${array.name}'Range`]],
    [array ? 2 : 0, () => [element, `of ${order}${array.name}`]],
    [array ? 3 : 0, () => between(index, indexInto(scope, array, 1), indexInto(scope, array, 1))],
    [3, () => between(types.Level, constant(scope, types.Level), expression(scope, types.Level, 1))],
    [1, () => random.pick([types.Index, types.Tint, types.Edge].map((each) => [each, `in ${order}${each.name}`]))],
  );
  const variable = { name, type, constant: scheme.startsWith("in") || array.constant, renames: array };
  return loop(widen(scope, variable), `for ${name} ${scheme} loop${PASS}`, [], ENTER);
}

function loop(scope: Scope, head: string, tail: string[], before = ""): string[] {
  const name = scope.fresh("Turn");
  const body = nested({ ...scope, loops: [...scope.loops, name] });
  return [`${before}${name} : ${head}`, ...body, ...indent(tail), `end loop ${name};`];
}

/** A loop that steps a counter towards a limit. */
function whileLoop(scope: Scope): Lines {
  const { random } = scope;
  const counter = findVariable(scope, ({ type, constant }) => /signed|modular|float/.test(type.kind) && !constant);
  if (!counter) return undefined;
  const type = counter.type as Scalar;
  const [relation, sign] = random.pick(["< +", "< +", "<= +", "<= +", "/= +", "> -", ">= -"]).split(" ");
  const limit = random.chance(60) ? constant(scope, type) : varying(scope, type, 0);
  const more = random.chance(25) ? ` and then ‹(${comparison(scope, 1).text})›` : "";
  const going = `${counter.name} ${relation} ${limit.open ? `(${limit.text})` : limit.text}${more}`;
  const sum = `${counter.name} ${sign} ${literal(type, random.pick([1n, 1n, 1n, 2n]))}`;
  const loose = isReal(type) || type.without !== undefined ? LOOSE : "";
  const step = statement(`${counter.name} := ${kept(type, sum)};${loose}`);
  const start = random.chance(60) ? [statement(`${counter.name} := ${safeValue(scope, type)};`)] : [];
  if (random.chance(70)) return [...start, ...loop(scope, `while ${tested(going)} loop`, [step])];
  return [...start, ...loop(scope, "loop", [step, `exit when ${tested(`not (${going})`)};`])];
}

/** Declares some variables, each in sight of those before it. */
export function declarations(scope: Scope, low: number, high: number): { lines: string[]; scope: Scope } {
  const lines = scope.random.times(low, high, () => {
    const { line, variable } = localVariable(scope);
    scope = widen(scope, variable);
    return line;
  });
  return { lines, scope };
}

function block(outer: Scope): Lines {
  const { random, types } = outer;
  const subtype = random.chance(40) && { ...types.Level, name: outer.fresh("Span") };
  const bounds = () => [expression(outer, types.Level, 0), varying(outer, types.Level, 1)].map(({ text }) => text);
  const { lines, scope } = declarations(subtype ? { ...outer, subtypes: [subtype] } : outer, 1, 2);
  if (subtype) lines.unshift(declaration(`subtype ${subtype.name} is Integer range ${bounds().join(" .. ")};${LOOSE}`));
  const ending = outer.random.chance(40) ? handlers(scope) : [];
  return ["declare", ...indent(lines), "begin", ...nested(scope, 4), ...ending, "end;"];
}

/** A block about a variable without a value, or about pointers to what may be freed. */
function hazardBlock(outer: Scope): Lines {
  const declared = outer.random.pick([unsetVariable, twoCells])(outer);
  const scope = widen(outer, ...declared.map(({ variable }) => variable));
  const body = statements({ ...scope, room: 1, handled: 30 }, 3, 5);
  return ["declare", ...indent(declared.map(({ line }) => line)), "begin", ...indent(body), "end;"];
}

export function handlers(scope: Scope, last: (scope: Scope) => string[] = () => []): string[] {
  const { random } = scope;
  const choices = random.pick([
    ["others"],
    ["others"],
    ["others"],
    ["Constraint_Error"],
    ["Trouble", "Constraint_Error"],
  ]);
  const arms = choices.flatMap((choice) => [
    `when ${traced("Error : ")}${choice} =>${traced(" Caught (Error);")}`,
    ...(random.chance(80) ? [`   ${statement("null;")}`] : nested({ ...scope, room: 0 }, 1)),
    ...indent(last(scope)),
  ]);
  return ["exception", ...indent(arms)];
}
