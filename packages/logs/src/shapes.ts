// Looking into JSON that another program wrote, where nothing can be taken on trust.

export type Fields = Readonly<Record<string, unknown>>;

const NONE: Fields = {};

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function object(value: unknown): Fields {
  return isObject(value) ? value : NONE;
}

export function objects(value: unknown): Fields[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

/** A string that is not empty. */
export function string(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

/** A line or column, also as a spreadsheet may spell it: `12`, `12.0`, `1,234` or `1 234`. Zero means none. */
export function ordinal(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isSafeInteger(value) && value > 0 ? value : undefined;
  if (typeof value !== "string") return undefined;
  const whole = /^\+?(\d{1,3}(?:[,.'’\s]\d{3})+|\d+)(?:[.,]0{1,2})?$/.exec(value.trim())?.[1];
  return whole === undefined ? undefined : ordinal(Number(whole.replace(/\D/g, "")));
}

/** The numbers in `369`, `[120, 124]` or `"CWE-120, CWE-124"`. */
export function numbersIn(value: unknown): number[] | undefined {
  return [value]
    .flat()
    .map(String)
    .join(" ")
    .match(/(?<![\d.])[1-9]\d*/g)
    ?.map(Number);
}

/** JSON.parse, with undefined for what is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
