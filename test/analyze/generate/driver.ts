// The code that calls a generated program with made-up inputs. The analyzer is not shown it.
import type { Scope, Subprogram, Variable } from "./scope.ts";
import { isComposite, isReal, isScalar, type Type } from "./types.ts";

/** An expression for any valid value of a type. */
export function input(scope: Scope, type: Type): string {
  const { Level, Index, Vector, second } = scope.types;
  if (isScalar(type)) {
    const { name, first, last, without } = type;
    if (isReal(type)) return `${name} (Any_Real (Long_Float (${name}'First), Long_Float (${name}'Last)))`;
    const any = (low: bigint, high: bigint) => `${name}'Val (Any (${low}, ${high}, Marks))`;
    if (without === undefined) return any(first, last);
    return `(if Any (0, 1) = 0 then ${any(first, without - 1n)} else ${any(without + 1n, last)})`;
  }
  if (type.kind === "array") return `(others => ${input(scope, type.element)})`;
  const [a, b] = [input(scope, Level), input(scope, second)];
  const among = (...texts: string[]) =>
    `(case Any (10, ${9 + texts.length}) - 10 is ${texts
      .map((text, index) => `when ${index === 0 ? "others" : index} => ${text}`)
      .reverse()
      .join(", ")})`;
  const aliases = (target: string) =>
    scope.variables.filter((each) => each.aliased && each.type.name === target).map(({ name }) => `${name}'Access`);
  return {
    Pair: () => `(${a}, ${b})`,
    Node: () => `(${a}, ${b}, ${among("null", `new Node'(${a}, ${b}, null)`, ...aliases("Node"))})`,
    Shape: () => among(`Shape'(Red, ${a})`, `Shape'(Green, ${a})`, `Shape'(Blue, ${b})`, "Shape'(Kind => White)"),
    Buffer: () => `(${input(scope, Index)}, ${input(scope, Vector)}, ${a})`,
    Grid: () => `(others => (others => ${a}))`,
    Pairs: () => `(others => (${a}, ${b}))`,
    Ref: () => among("null", `new Level'(${a})`, ...aliases("Level")),
    Link: () => among("null", `new Node'(${a}, ${b}, null)`, ...aliases("Node")),
  }[type.kind]();
}

/** A call. Sometimes it passes a global, or one object twice, for a composite parameter. */
export function callOf(scope: Scope, { name, parameters, result }: Subprogram): string {
  const { Vector, Index } = scope.types;
  const own = parameters.map((each) => ({ ...each, name: `My_${each.name}` }));
  const objects = own.map(({ name, type }) => {
    const bounds = type === Vector ? ` (${input(scope, Index)} .. ${input(scope, Index)})` : "";
    return `${name} : ${type.name}${bounds} := ${input(scope, type)};`;
  });
  const alias = (parameter: Variable) =>
    isComposite(parameter.type)
      ? [...scope.variables, ...own].find(
          ({ type }) => type.name === parameter.type.name || (parameter.type === Vector && type.name === "Table"),
        )
      : parameter;
  const [apart, aliased] = [own, own.map(alias)].map((actuals) => {
    const text = `${name} (${actuals.map((each) => each.name).join(", ")})`;
    return result ? `declare Ignored : constant ${result.name} := ${text}; begin null; end;` : `${text};`;
  });
  return `declare ${objects.join("\n")} begin if Any (10, 12) > 10 then ${apart} else ${aliased} end if; end;`;
}
