// What gdb's `ptype` says of a variable.

export type ScalarType =
  | { readonly kind: "integer" | "character"; readonly range?: readonly [bigint, bigint] }
  | { readonly kind: "float"; readonly isSingle: boolean }
  | { readonly kind: "fixed"; readonly small: number }
  | { readonly kind: "boolean" }
  /** `codes` has every literal. Of a subtype, only the bounds are known. */
  | { readonly kind: "enumeration"; readonly codes?: ReadonlyMap<string, bigint>; readonly bounds?: string }
  /** An access value or a pointer. */
  | { readonly kind: "address" };

export type Type =
  | ScalarType
  | { readonly kind: "record" }
  /** `first` and `length` are known where the index is an integer. */
  | { readonly kind: "array"; readonly first?: number; readonly length?: number };

export function adaType(text: string): Type | undefined {
  if (/^(?:new \S+ with |tagged )?record\b/.test(text)) return { kind: "record" };
  if (text.startsWith("array ")) {
    const [, first, last] = /^array \((-?\d+) \.\. (-?\d+)/.exec(text) ?? [];
    return first === undefined
      ? { kind: "array" }
      : { kind: "array", first: Number(first), length: Number(last) - Number(first) + 1 };
  }
  if (/^(?:\(false, true\)|boolean|<boolean>|range (?:false|true) \.\. (?:false|true))$/.test(text))
    return { kind: "boolean" };
  if (/^<?(?:wide_)*character>?$/.test(text)) return { kind: "character" };
  const [, numerator, denominator = "1"] = /fixed point \(small = (\d+)(?:\/(\d+))?\)/.exec(text) ?? [];
  if (numerator !== undefined) return { kind: "fixed", small: Number(numerator) / Number(denominator) };
  if (/^<\d+-byte float>/.test(text)) return { kind: "float", isSingle: text.startsWith("<4-") };
  const [, low, isCharacter, high] = /^range (-?\d+)( '.+')? \.\. (-?\d+)/.exec(text) ?? [];
  if (low !== undefined && high !== undefined)
    return { kind: isCharacter ? "character" : "integer", range: [BigInt(low), BigInt(high)] };
  const modulus = /^mod (\d+)$/.exec(text)?.[1];
  if (modulus !== undefined) return { kind: "integer", range: [0n, BigInt(modulus) - 1n] };
  if (/^range [a-z]\S* \.\. [a-z]\S*$/.test(text)) return { kind: "enumeration", bounds: text.slice("range ".length) };
  if (/^<\d+-byte integer>$|^range /.test(text)) return { kind: "integer" };
  if (text.startsWith("(")) return { kind: "enumeration", codes: literals(text, " => ") };
  return /^access |^system\.address$/.test(text) ? { kind: "address" } : undefined;
}

export function cType(qualified: string): Type | undefined {
  const text = qualified.replace(/\b(?:const|volatile|restrict|_Atomic) ?/g, "").trim();
  const tail = text.slice(text.lastIndexOf("}") + 1);
  const length = /^[^()[]*\[(\d*)\]/.exec(tail)?.[1];
  if (length !== undefined) return { kind: "array", first: 0, length: Number(length) };
  if (tail.includes("*")) return { kind: "address" };
  if (tail.includes("(") || /\b_?[Cc]omplex\b/.test(tail)) return undefined;
  if (/^(?:struct|union|class)\b/.test(text)) return { kind: "record" };
  if (text.startsWith("enum")) return { kind: "enumeration", codes: literals(text.slice(text.indexOf("{")), " = ") };
  if (/^(?:_Bool|bool)$/.test(text)) return { kind: "boolean" };
  if (/\b(?:float|double|_Float\d+)\b/.test(text))
    return { kind: "float", isSingle: /^(?:float|_Float32)$/.test(text) };
  return /\b(?:char|short|int|long|__int128)\b/.test(text) ? { kind: "integer" } : undefined;
}

/** A literal without a code has the one after its predecessor's. */
function literals(list: string, arrow: string): Map<string, bigint> {
  const codes = new Map<string, bigint>();
  let next = 0n;
  for (const item of list.slice(1, -1).split(/,\s+(?!'(?:,|$))/)) {
    const [name = "", code] = item.split(arrow);
    if (code !== undefined) next = BigInt(code);
    codes.set(name.trim(), next++);
  }
  return codes;
}
