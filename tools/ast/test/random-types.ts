// Random type declarations. Each is one line that declares `@`, from the types of a pool, and it need not be legal.
import fc, { type Arbitrary } from "fast-check";

/** A subtype that the compiler has accepted, with its sizes. */
export interface Known {
  name: string;
  text: string;
  size: number;
  objectSize: number;
  alignment: number;
  isStatic: boolean;
}

const pick = <T>(values: readonly T[]) => fc.constantFrom(...values);
const upTo = (max: number, min = 0) => fc.integer({ min, max });
/** A template whose arbitraries are filled in. */
const ada = (strings: TemplateStringsArray, ...parts: Arbitrary<unknown>[]): Arbitrary<string> =>
  fc.tuple(...parts).map((values) => String.raw(strings, ...values));
const seldom = (text: Arbitrary<string> | string, oneIn: number): Arbitrary<string> =>
  fc.tuple(upTo(oneIn - 1), typeof text === "string" ? fc.constant(text) : text).map(([n, one]) => (n ? "" : one));

const BITS = fc.oneof(upTo(9), upTo(34), pick([7, 8, 15, 16, 24, 31, 32, 48, 63, 64, 65, 100, 127, 128]));
const NEAR = pick(["", " - 1", " - 1", " - 2", " + 1"]);
const ALIGNMENT = ada`Alignment => ${pick([1, 1, 2, 4, 8, 16, 32])}`;
const SHARED = pick(["Volatile", "Atomic", "Volatile_Full_Access", "Independent"]);
const CONVENTION = ada`Convention => ${pick(["C", "C", "Ada", "Fortran", "C_Pass_By_Copy", "CPP"])}`;

/** Aspects, or the same as clauses and pragmas. */
function withItems(declaration: Arbitrary<string>, ...items: Arbitrary<string>[]): Arbitrary<string> {
  const asClause = (item: string) => {
    const [name, value] = item.split(" => ");
    if (name === "Convention") return `pragma Convention (${value}, @);`;
    return value ? `for @'${name} use ${value};` : `pragma ${name} (@);`;
  };
  return fc.tuple(declaration, fc.boolean(), ...items).map(([text, isAspect, ...all]) => {
    const given = all.filter(Boolean);
    const hasRoom = isAspect && given.length > 0 && !/ with [A-Z]|^package/.test(text);
    return hasRoom
      ? text.replace(/;( for .*| pragma .*)?$/, ` with ${given.join(", ")};$1`)
      : [text, ...given.map(asClause)].join(" ");
  });
}

function enumeration(): Arbitrary<string> {
  const codes = fc.uniqueArray(fc.oneof(upTo(20), upTo(300, -200), upTo(2 ** 31 - 1)), { minLength: 1, maxLength: 9 });
  return fc.tuple(codes, fc.boolean()).map(([values, isCoded]) => {
    const coding = values.sort((a, b) => a - b).map((code, at) => `@_${at} => ${code}`);
    return `type @ is (${values.map((_, at) => `@_${at}`).join(", ")});${isCoded ? ` for @ use (${coding.join(", ")});` : ""}`;
  });
}

const SCALAR_ITEMS = [
  seldom(ada`Size => ${BITS}`, 3),
  seldom(ada`${pick(["Object_Size", "Object_Size", "Value_Size"])} => ${pick([8, 16, 32, 64])}`, 10),
  seldom(ALIGNMENT, 8),
  seldom(SHARED, 10),
  seldom(CONVENTION, 6),
];

export const elementary: Arbitrary<string> = withItems(
  fc.oneof(
    ada`type @ is range ${fc.oneof(pick([0, 0, 1, 100, -1]), ada`-2 ** ${BITS}${NEAR}`)} .. 2 ** ${BITS}${NEAR};`,
    ada`type @ is mod 2 ** ${BITS}${seldom(" + 1", 5)};`,
    ada`type @ is mod 2 ** ${upTo(8, 1)};`,
    enumeration(),
    ada`type @ is digits ${upTo(18, 1)}${seldom(ada` range 0.0 .. 1.0e${pick([0, 38, 39, 308, 309])}`, 3)};`,
    ada`type @ is delta ${pick(["0.01", "1.0", "10.0"])} digits ${upTo(20, 1)}${seldom(" range 0.0 .. 10.0", 3)};`,
    ada`type @ is delta ${pick(["1.0", "0.125", "0.1", "2.0 ** (-15)"])} range ${fc.oneof(pick(["0.0", "1.0", "-0.3"]), ada`-2.0 ** ${BITS}${pick(["", " - 1.0"])}`)} .. 2.0 ** ${BITS}${pick(["", "", " - 1.0", " + 1.0", " - 0.01"])}${seldom(ada` with Small => ${pick(["0.1", "0.01", "0.125"])}`, 4)};`,
    ada`type @ is access ${pick(["Integer", "String", "all String", "String (1 .. 2)", "procedure", "protected procedure"])};`,
    ada`type @ is new ${pick(["Boolean", "Character", "Wide_Character", "Wide_Wide_Character", "Natural", "Float", "Duration", "Long_Long_Float"])};`,
  ),
  ...SCALAR_ITEMS,
);

export const PREDEFINED: readonly Known[] = Object.entries({
  Boolean: [1, 8],
  Character: [8, 8],
  Short_Integer: [16, 16],
  Integer: [32, 32],
  Natural: [31, 32],
  Float: [32, 32],
  Long_Float: [64, 64],
  "Integer range 0 .. 5": [3, 32],
  "String (1 .. 3)": [24, 24],
  "access Integer": [64, 64],
}).map(([name, [size, objectSize]]) => ({ name, text: "", size, objectSize, alignment: objectSize, isStatic: true }));

function array(component: Arbitrary<Known>): Arbitrary<string> {
  const length = fc.oneof(upTo(5), upTo(20), upTo(300));
  const indexes = fc.oneof(
    { arbitrary: ada`1 .. ${length}`, weight: 4 },
    ada`Boolean, 0 .. ${upTo(9)}`,
    pick(["Positive range <>"]),
  );
  return component.chain(({ name, size, objectSize }) =>
    withItems(
      ada`type @ is array (${indexes}) of ${seldom("aliased ", 12)}${pick([name])};`,
      fc.oneof(
        pick(["", "Pack"]),
        seldom(ada`Component_Size => ${pick([size, size + 1, objectSize, objectSize * 2, 8, 32])}`, 2),
      ),
      seldom(pick(["Volatile_Components", "Atomic_Components", "Independent_Components"]), 12),
      seldom(SHARED, 15),
      seldom(ALIGNMENT, 10),
      seldom(CONVENTION, 10),
    ),
  );
}

function record(component: Arbitrary<Known>, head: Arbitrary<string>): Arbitrary<string> {
  const field = fc.record({
    subtype: component,
    prefix: seldom("aliased ", 30),
    suffix: seldom(ada` with ${SHARED}`, 30),
    gap: pick(["none", "none", "none", "byte", "aligned", "aligned", "bits"]),
    width: pick(["size", "size", "objectSize", "objectSize", "more"]),
  });
  const shape = fc.record({
    head,
    fields: fc.array(field, { maxLength: 6 }),
    cuts: fc.tuple(upTo(3), upTo(3), upTo(3)),
    clauses: pick(["none", "none", "none", "all", "all", "some"]),
    isReversed: fc.boolean(),
  });
  const declaration = shape.map(({ head, fields, cuts: [a, b, c], clauses, isReversed }) => {
    const lines = fields.map(({ subtype, prefix, suffix }, at) => `@_${at} : ${prefix}${subtype.name}${suffix};`);
    const list = (from: number, to?: number) => lines.slice(from, to).join(" ") || "null;";
    const choice = (yes: string, no: string) => `case D is when True => ${yes} when False => ${no} end case;`;
    const second = c === 0 ? choice(list(a + b, a + b + 1), list(a + b + 1)) : list(a + b);
    const body =
      head.includes("(D") && b > 0 ? `${lines.slice(0, a).join(" ")} ${choice(list(a, a + b), second)}` : list(0);
    let next = head.includes("new") ? 1024 : head.includes("tagged") ? 64 : 0;
    const places = head.includes("(D") ? [`D at 0 range ${next} .. ${(next += 8) - 1};`] : [];
    for (const [at, { subtype, gap, width }] of isReversed ? [...fields.entries()].reverse() : fields.entries()) {
      const unit = gap === "aligned" ? subtype.alignment : gap === "byte" ? 8 : 1;
      const first = Math.ceil(next / unit) * unit + (gap === "bits" ? 3 : 0);
      next = first + (width === "more" ? subtype.size + 5 : subtype[width]);
      if (clauses === "all" || at % 2 === 1) places.push(`@_${at} at 0 range ${first} .. ${next - 1};`);
    }
    const layout = clauses === "none" ? "" : ` for @ use record ${places.join(" ")} end record;`;
    return `type @ ${head} record ${body} end record;${layout}`;
  });
  return withItems(
    declaration,
    seldom("Pack", 3),
    seldom(ALIGNMENT, 12),
    seldom(CONVENTION, 6),
    seldom(SHARED, 12),
    seldom(pick(["No_Component_Reordering", "Unchecked_Union"]), 10),
  );
}

/** The same declaration again, with a size that is near its own. */
function resized({ text, size, objectSize }: Known): Arbitrary<string> {
  const sizes = pick([
    size,
    size,
    size + 1,
    Math.ceil(size / 8) * 8,
    objectSize,
    objectSize,
    objectSize * 2,
    16,
    32,
    64,
  ]);
  return withItems(
    fc.constant(text),
    ada`${pick(["Size", "Size", "Size", "Object_Size", "Value_Size"])} => ${sizes}`,
    seldom(SHARED, 6),
  );
}

export function composite(pool: readonly Known[]): Arbitrary<string> {
  // A size for a type that has no static one is an error with no line.
  const sized = pool.filter(({ isStatic, text }) =>
    text.includes("case D") ? text.includes(":= True) is record") : isStatic,
  );
  const among = (pattern: RegExp, known = pool) => {
    const found = known.filter(({ text }) => pattern.test(text));
    return pick(found.length > 0 ? found : PREDEFINED);
  };
  const nameAmong = (pattern: RegExp, known = pool) => among(pattern, known).map(({ name }) => name);
  const small = pick([...PREDEFINED, ...pool.filter(({ size }) => size <= 16)]);
  const component = fc.oneof(pick(PREDEFINED), small, among(/./), among(/record|array/), among(/^subtype|is new/));
  const discriminant = pick(["", "", "", "(D : Boolean) ", "(D : Boolean := True) "]);
  const keyword = pick(["subtype @ is", "type @ is new"]);
  const others = fc.oneof(
    withItems(ada`type @ is new ${nameAmong(/./, sized)};`, ...SCALAR_ITEMS, seldom("Pack", 4)),
    ada`${keyword} ${nameAmong(/./)}${seldom("'Base", 8)};`,
    withItems(
      ada`${keyword} ${nameAmong(/is (range|mod|new Natural)/)} range ${pick([0, 0, 1, 100])} .. 2 ** ${upTo(9)} - 1;`,
      seldom(ada`Size => ${BITS}`, 4),
    ),
    nameAmong(/is \(|is range|is mod/).chain(
      (name) => ada`${keyword} ${pick([`${name} range ${name}'First .. ${name}'`])}${pick(["First", "Last"])};`,
    ),
    ada`${keyword} ${nameAmong(/delta|digits|Duration/)} range 0.0 .. ${pick(["1.0", "2.0", "0.9", "128.0"])};`,
    withItems(ada`${keyword} ${nameAmong(/<>/)} (1 .. ${upTo(140)});`, seldom(ALIGNMENT, 6)),
    ada`${keyword} ${nameAmong(/\(D/)} (True);`,
    ada`type @ is access ${nameAmong(/array/)};`,
    ada`type @ is ${seldom("limited ", 2)}interface${seldom(ada` and ${nameAmong(/interface/)}`, 4)};`,
    ada`type @ is mod 2 ** ${nameAmong(/^(sub)?type @ is (range|mod|new|T)/)}'Size;`,
  );
  const extension = ada`${seldom("(D : Boolean) ", 8)}is new ${nameAmong(/tagged|with record|interface/)}${seldom(ada` and ${nameAmong(/interface/)}`, 4)} with`;
  return fc.oneof(
    {
      arbitrary: record(component, ada`${discriminant}is${pick(["", "", "", "", "", " tagged", " limited"])}`),
      weight: 5,
    },
    { arbitrary: record(component, extension), weight: 1 },
    { arbitrary: array(component), weight: 3 },
    { arbitrary: among(/record|array/, sized).chain(resized), weight: 2 },
    { arbitrary: others, weight: 3 },
  );
}
