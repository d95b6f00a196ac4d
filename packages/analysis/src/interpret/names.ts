// Forms over a subprogram's inputs, written as Ada.
import { HEAP, imageOf, INFINITY, normalSpans, type Sort, type Span, WHOLE } from "@adapipe/flow";
import type { Atom, Source } from "../domain/atoms.ts";
import { Form } from "../domain/forms.ts";
import { abs, isIn, max, min } from "../domain/ranges.ts";

/** What to call an atom that is not named by its source alone, such as the value of a variable that has since changed. */
export type Namer = (atom: Atom) => string | undefined;

const SYMBOLS = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  scale: "/",
  round: "/",
  power: "**",
  wrap: "mod",
} as const;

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
  if (operator === "width") return `the length of ${a}'Image`;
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

const FAR = INFINITY >> 50n;

/** That a form lies in some spans. What its atom's subtype rules out is left unsaid. */
export function conditionText(form: Form, spans: readonly Span[], namer?: Namer): string {
  const [first, second] = form.terms;
  if (!first) return isIn(form.constant, spans) ? "True" : "False";
  const sign = form.terms.every(({ factor }) => factor < 0n) ? -1n : 1n;
  const sort = !second && abs(first.factor) === 1n ? first.atom.sort : WHOLE;
  const limits = (sort === WHOLE || first.atom.source.kind === "operation" ? undefined : sort.span) ?? {
    low: -FAR,
    high: FAR,
  };
  const moved = spans.map(({ low, high }) => {
    const [from, to] = [(low - form.constant) * sign, (high - form.constant) * sign];
    return { low: max(min(from, to), limits.low), high: min(max(from, to), limits.high) };
  });
  return setText(new Form(0n, form.terms).times(sign), normalSpans(moved), limits, sort, namer);
}

function setText(form: Form, spans: readonly Span[], limits: Span, sort: Sort, namer?: Namer): string {
  const say = (symbol: string, value: bigint): string => comparison(form, symbol, value, sort, namer);
  const choice = ({ low, high }: Span): string =>
    low === high ? imageOf(low, sort) : `${imageOf(low, sort)} .. ${imageOf(high, sort)}`;
  const [only, next, third] = spans;
  if (!only) return "False";
  if (next && !third && only.low === limits.low && next.high === limits.high) {
    const gap = { low: only.high + 1n, high: next.low - 1n };
    return gap.low === gap.high ? say("/=", gap.low) : `${textOf(form, sort, namer)} not in ${choice(gap)}`;
  }
  const [isFromStart, isToEnd] = [only.low === limits.low, only.high === limits.high];
  if (next || (!isFromStart && !isToEnd && only.low < only.high))
    return `${textOf(form, sort, namer)} in ${spans.map(choice).join(" | ")}`;
  if (isFromStart && isToEnd) return "True";
  if (only.low === only.high) return say("=", only.low);
  if (sort.kind === "access") return say("/=", 0n);
  // Next to zero lies a number that nobody would recognize.
  if (sort.format && (isFromStart ? only.high === -1n : only.low === 1n)) return say(isFromStart ? "<" : ">", 0n);
  return isFromStart ? say("<=", only.high) : say(">=", only.low);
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
