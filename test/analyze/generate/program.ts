// A whole program: a package whose subprograms are called in any order, or one procedure with everything nested in it.
import { callOf, input } from "./driver.ts";
import { guard, RELATIONS } from "./expressions.ts";
import { asserted, indent, readLine, statement, type Line } from "./markup.ts";
import { globalVariable, safeValue, someType } from "./objects.ts";
import { Random } from "./random.ts";
import { findScalar, widen, type Parameter, type Scope, type Subprogram, type Variable } from "./scope.ts";
import { declarations, handledCall, handlers, returnStatement, statements } from "./statements.ts";
import { chooseTypes, declareTypes, isScalar, type Scalar } from "./types.ts";

export interface Program {
  name: string;
  seed: number;
  /** Line N is at N - 1. */
  lines: Line[];
  /** The plain reading inside a procedure NAME_Plain, for GNAT to say that it is legal. */
  wrapped: string;
  /** A procedure NAME_Traced that runs it on many inputs and prints what happened: see support/trace.ads. */
  traced: string;
}

const RUNS = 600;
const WITH = "with Ada.Unchecked_Deallocation;";

/** What the analyzer is given. */
export const plainText = ({ lines }: Program) => lines.map(({ plain }) => `${plain}\n`).join("");

export function generate(seed: number): Program {
  const random = new Random(seed);
  const types = chooseTypes(random);
  const marks = [types.Index.first, types.Level.last, ...random.times(2, 2, () => BigInt(random.int(-3, 10)))];
  let count = 0;
  const fresh = (prefix: string) => `${prefix}${++count}`;
  const handled = random.pick([50, 75, 100, 100]);
  // Flat programs are dense in arithmetic, and nearly all of their lines are reached.
  const room = random.pick([0, 1, 1, 2, 2]);
  const shape = { room, handled, probed: [90, 60, 30][room], theme: random.pick(types.themes) };
  const nothing = { variables: [], subtypes: [], subprograms: [], loops: [], labels: [] };
  const scope: Scope = { random, types, marks, fresh, ...shape, ...nothing };
  const name = `Seed_${seed}`;
  const { text, driver } = random.chance(65) ? asPackage(scope, name) : asProcedure(scope, name);
  const lines = text.map((line, index) => readLine(line, index + 2));
  const reading = (which: "plain" | "traced") => lines.map((line) => line[which]).join("\n");
  return {
    name,
    seed,
    lines: [readLine(WITH, 1), ...lines],
    wrapped: `${WITH} procedure ${name}_Plain is\n${reading("plain")}\nbegin null; end;\n`,
    traced: [
      `${WITH} with Checked_Heap, Trace; use Trace; procedure ${name}_Traced is`,
      reading("traced"),
      `Marks : constant Bigs := (${marks.join(", ")});`,
      ...driver,
      `begin Exercise ("${name}", ${RUNS}, Run'Access); end;\n`,
    ].join("\n"),
  };
}

function globals(scope: Scope): { lines: string[]; scope: Scope } {
  const { random, types } = scope;
  const wanted = [types.Level, ...random.times(2, 4, () => someType(scope))];
  const declared = wanted.map((type) => globalVariable(scope, type));
  return { lines: declared.map(({ line }) => line), scope: widen(scope, ...declared.map(({ variable }) => variable)) };
}

/** Subprograms, each of which can call those before it. */
function subprograms(scope: Scope, low: number, high: number) {
  const made = scope.random.times(low, high, () => {
    const one = subprogram(scope);
    scope = { ...scope, subprograms: [...scope.subprograms, one.profile] };
    return one;
  });
  return { made, scope };
}

function asPackage(outer: Scope, name: string) {
  const { random } = outer;
  const shown = globals(outer);
  const hidden = globalVariable(shown.scope, someType(shown.scope));
  const { made } = subprograms(widen(shown.scope, hidden.variable), 2, 4);
  const exported = made.filter((each, index) => index === made.length - 1 || random.chance(85));
  const bodies = made.flatMap((each) => (exported.includes(each) ? each.completion : each.alone));
  const text = [
    `package ${name} is`,
    ...indent([...declareTypes(outer.types), ...shown.lines, ...exported.flatMap(({ spec }) => spec)]),
    `end ${name};`,
    `package body ${name} is`,
    ...indent([hidden.line, ...bodies]),
    `end ${name};`,
  ];
  const scrambles = shown.scope.variables.map(
    (each) => `if Any (0, 1) = 1 then ${each.name} := ${input(shown.scope, each.type)}; end if;`,
  );
  const calls = exported.map(({ profile }, index) => `when ${index} => ${callOf(shown.scope, profile)}`);
  const choice = [`case Any (10, ${9 + calls.length}) - 10 is`, ...calls, "when others => null; end case;"];
  return { text, driver: [`use ${name}, ${name}.Nodes; procedure Run is begin`, ...scrambles, ...choice, "end Run;"] };
}

function asProcedure(outer: Scope, name: string) {
  const { random, types } = outer;
  const parameters = random.times(3, 4, (): Parameter => {
    const type = random.pick([types.Integer, types.Integer, types.Natural, types.Boolean]);
    return { name: outer.fresh("P"), type, mode: "in", constant: true };
  });
  const profile = { name, parameters };
  const shared = globals(widen(outer, ...parameters));
  const { made, scope } = subprograms(shared.scope, 2, 3);
  const main = { ...widen(scope, ...parameters), within: profile, handled: 100 };
  const text = [
    `${heading(profile)} is`,
    ...indent([...declareTypes(types), ...shared.lines, ...made.flatMap(({ alone }) => alone)]),
    "begin",
    ...indent(
      made.flatMap((each) => [...statements(main, 1, 3), ...handledCall({ ...main, subprograms: [each.profile] })]),
    ),
    `end ${name};`,
  ];
  return { text, driver: [`procedure Run is begin ${callOf(outer, profile)} end Run;`] };
}

function heading({ name, parameters, result }: Subprogram): string {
  const list = parameters.map((each) => `${each.name} : ${each.mode} ${each.type.name}`).join("; ");
  return `${result ? "function" : "procedure"} ${name}${list && ` (${list})`}${result ? ` return ${result.name}` : ""}`;
}

function chooseProfile(scope: Scope): Subprogram {
  const { random, types } = scope;
  const parameters = random.times(scope.within ? 0 : 1, scope.within ? 2 : 4, (): Parameter => {
    const type = someType(scope);
    const wanted = random.pick(["in", "in", "in", "in out", "in out", isScalar(type) ? "out" : "in out"] as const);
    const mode = isScalar(type) && type.without !== undefined ? "in" : wanted;
    return { name: scope.fresh("P"), type, mode, constant: mode === "in" };
  });
  const result = random.chance(35) ? random.pick([types.Integer, types.Level, ...types.scalars]) : undefined;
  return { name: scope.fresh(result ? "Fun" : "Proc"), parameters, result };
}

/** Pre and Post, each on its own line. Neither checks anything but itself. */
function contract(scope: Scope, { name, parameters, result }: Subprogram): string[] {
  const { random } = scope;
  const inputs = { ...scope, variables: parameters.filter(({ mode }) => mode !== "out") };
  const pre = random.chance(30)
    ? random.times(1, random.pick([1, 1, 2]), () => guard(inputs)?.text).filter(Boolean)
    : [];
  const outputs: Variable[] = parameters.filter(({ mode, type }) => mode !== "in" && isScalar(type));
  const output = result ? { name: `${name}'Result`, type: result } : random.pick(outputs);
  const before = output && findScalar(inputs, (output.type as Scalar).root);
  const promise = () =>
    before && random.chance(50)
      ? `${output.name} ${random.pick(RELATIONS)} ${before.name}${before.constant ? "" : "'Old"}`
      : guard({ ...scope, variables: [output] }).text;
  const aspects = [
    ...(pre.length > 0 ? [`Pre => ${pre.join(" and ")}`] : []),
    ...(output && random.chance(35) ? [`Post => ${asserted(promise())}`] : []),
  ];
  return aspects.map((aspect, index) => `  ${index ? "    " : "with"} ${aspect}${aspects[index + 1] ? "," : ""}`);
}

function subprogram(outer: Scope) {
  const { random } = outer;
  const profile = chooseProfile(outer);
  const aspects = contract(outer, profile);
  // An out parameter has a value before anything can read it, or return.
  const outs = profile.parameters.filter(({ mode }) => mode === "out");
  const starts = outs.map(({ name, type }) => statement(`${name} := ${safeValue(outer, type)};`));
  const others = profile.parameters.filter((each) => !outs.includes(each));
  const locals = declarations({ ...widen(outer, ...others), within: profile }, 1, 3);
  const inner = subprograms(
    { ...locals.scope, room: Math.min(outer.room, 1) },
    0,
    outer.within || random.chance(60) ? 0 : 1,
  );
  const recursive = random.chance(8) ? [profile] : [];
  const scope = { ...widen(inner.scope, ...outs), room: outer.room };
  scope.subprograms = [...scope.subprograms, ...recursive];
  const calls = inner.made.flatMap((each) => handledCall({ ...scope, subprograms: [each.profile] }));
  const ending = (last: Scope) => (profile.result ? [returnStatement(last)] : []);
  const some = () => statements(scope, 1, outer.within ? 1 : 4 - outer.room);
  const body = [
    ...indent([...locals.lines, ...inner.made.flatMap(({ alone }) => alone)]),
    "begin",
    ...indent([...starts, ...some(), ...calls, ...some(), ...ending(scope)]),
    ...(random.chance(20) ? handlers(scope, ending) : []),
    `end ${profile.name};`,
  ];
  const head = [heading(profile), ...aspects];
  return {
    profile,
    spec: [...head.slice(0, -1), `${head.at(-1)};`],
    completion: [`${head[0]} is`, ...body],
    alone: [...head, "is", ...body],
  };
}
