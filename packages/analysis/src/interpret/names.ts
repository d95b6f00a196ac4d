// Forms over a subprogram's inputs, written as Ada.
import { HEAP, imageOf, INFINITY, type Sort, type Span, WHOLE } from "@adapipe/flow";
import type { Atom, Source } from "../domain/atoms.ts";
import { Form } from "../domain/forms.ts";
import { abs } from "../domain/ranges.ts";

/** What to call an atom that is not named by its source alone, such as the value of a variable that has since changed. */
export type Namer = (atom: Atom) => string | undefined;

const SYMBOLS = { add: "+", subtract: "-", multiply: "*", divide: "/", scale: "/", power: "**", wrap: "mod" } as const;

export function nameOf(atom: Atom, namer?: Namer): string {
  const { source } = atom;
  const given = namer?.(atom);
  if (given !== undefined) return given;
  switch (source.kind) {
    case "entry":
      return source.variable.name;
    case "field":
      return nameOf(source.parent, namer).replace(/\.all$/, "") + source.field.suffix;
    case "element": {
      const indexes = source.indexes.map((index) => textOf(index, WHOLE, namer)).join(", ");
      const isHeap = source.parent.sort === HEAP.sort;
      return isHeap ? `${indexes}.all` : `${nameOf(source.parent, namer).replace(/\.all$/, "")} (${indexes})`;
    }
    case "operation":
      return operationText(source, namer);
    default:
      return "?";
  }
}

function operationText(
  { computation: { operator, sort, from }, left, right }: Source & { kind: "operation" },
  namer?: Namer,
): string {
  const [a, b] = [textOf(left, from ?? sort, namer), textOf(right, operator === "power" ? WHOLE : sort, namer)];
  const grouped = (text: string): string => (/^[^(]* [-+*/]|^-/.test(text) ? `(${text})` : text);
  const length = /^(.*)'Last( \(\d+\))? - \1'First\2? \+ 1$/.exec(a);
  if (operator === "convert") return a;
  if (operator === "length" && length) return `${length[1]}'Length${length[2] ?? ""}`;
  if (operator === "length" && left.equals(right.times(-1n))) return `abs ${grouped(a)}`;
  if (operator === "max" || operator === "length") return `Max (${a}, ${b})`;
  return `${grouped(a)} ${operator in SYMBOLS ? SYMBOLS[operator as keyof typeof SYMBOLS] : operator} ${grouped(b)}`;
}

export function textOf({ constant, terms }: Form, sort: Sort, namer?: Namer): string {
  const ordered = [...terms.filter(({ factor }) => factor > 0n), ...terms.filter(({ factor }) => factor < 0n)];
  const parts = ordered.map(({ atom, factor }, index) => {
    const sign = index === 0 ? (factor < 0n ? "-" : "") : factor < 0n ? " - " : " + ";
    return sign + (abs(factor) === 1n ? "" : `${abs(factor)} * `) + nameOf(atom, namer);
  });
  if (parts.length === 0) return imageOf(constant, sort);
  const numeric = sort.kind === "fixed" ? sort : WHOLE;
  return parts.join("") + (constant === 0n ? "" : ` ${constant < 0n ? "-" : "+"} ${imageOf(abs(constant), numeric)}`);
}

/** That a form lies in some spans. What its atom's subtype rules out is left unsaid. */
export function conditionText(form: Form, spans: readonly Span[], namer?: Namer): string {
  const [first, second] = form.terms;
  if (!first) return spans.some(({ low, high }) => low <= form.constant && form.constant <= high) ? "True" : "False";
  const sign = form.terms.every(({ factor }) => factor < 0n) ? -1n : 1n;
  const bare = new Form(0n, form.terms).times(sign);
  const sort = !second && abs(first.factor) === 1n ? first.atom.sort : WHOLE;
  const limits = sort === WHOLE || first.atom.source.kind === "operation" ? undefined : sort.span;
  const own = spans
    .map(({ low, high }) =>
      sign > 0n
        ? { low: low - form.constant, high: high - form.constant }
        : { low: form.constant - high, high: form.constant - low },
    )
    .filter(({ low, high }) => !limits || (high >= limits.low && low <= limits.high))
    .sort((a, b) => (a.low < b.low ? -1 : 1));
  const isOpenBelow = ({ low }: Span): boolean => low <= (limits?.low ?? -INFINITY >> 50n);
  const isOpenAbove = ({ high }: Span): boolean => high >= (limits?.high ?? INFINITY >> 50n);
  const [lowest, next] = own;
  const say = (symbol: string, value: bigint): string => comparison(bare, symbol, value, sort, namer);
  if (!lowest) return "False";
  if (own.length === 2 && next && isOpenBelow(lowest) && isOpenAbove(next) && lowest.high + 2n === next.low)
    return say("/=", lowest.high + 1n);
  if (own.length === 1 && sort.kind === "access") return say(lowest.low > 0n ? "/=" : "=", 0n);
  if (own.length === 1 && lowest.low === lowest.high) return say("=", lowest.low);
  if (own.length === 1 && isOpenBelow(lowest))
    return isOpenAbove(lowest)
      ? "True"
      : lowest.high === limits?.low
        ? say("=", lowest.high)
        : sort.format && lowest.high === -1n
          ? say("<", 0n)
          : say("<=", lowest.high);
  if (own.length === 1 && isOpenAbove(lowest))
    return lowest.low === limits?.high
      ? say("=", lowest.low)
      : sort.format && lowest.low === 1n
        ? say(">", 0n)
        : say(">=", lowest.low);
  if (own.length === 2 && next && isOpenBelow(lowest) && isOpenAbove(next))
    return `${textOf(bare, sort, namer)} not in ${imageOf(lowest.high + 1n, sort)} .. ${imageOf(next.low - 1n, sort)}`;
  const choice = ({ low, high }: Span): string => {
    const [from, to] = [
      limits && low < limits.low ? limits.low : low,
      limits && high > limits.high ? limits.high : high,
    ];
    return from === to ? imageOf(from, sort) : `${imageOf(from, sort)} .. ${imageOf(to, sort)}`;
  };
  return `${textOf(bare, sort, namer)} in ${own.map(choice).join(" | ")}`;
}

/** What is subtracted goes to the other side: `I <= N - 1`, and not `I - N <= -1`. */
function comparison({ terms }: Form, symbol: string, value: bigint, sort: Sort, namer?: Namer): string {
  const left = new Form(
    0n,
    terms.filter(({ factor }) => factor > 0n),
  );
  const right = new Form(
    -value,
    terms.filter(({ factor }) => factor < 0n),
  ).times(-1n);
  const isStrict = !right.isConstant && ((symbol === "<=" && value === -1n) || (symbol === ">=" && value === 1n));
  return `${textOf(left, sort, namer)} ${isStrict ? symbol.charAt(0) : symbol} ${textOf(isStrict ? right.shifted(-value) : right, sort, namer)}`;
}
