// The types of a generated program. Their names are always the same; their ranges change with the seed.
import { INVALID, traced } from "./markup.ts";
import type { Random } from "./random.ts";

/** A scalar subtype. Reals too have whole bounds. */
export interface Scalar {
  kind: "signed" | "modular" | "enumeration" | "float" | "fixed";
  name: string;
  /** The first subtype: scalars with the same root mix in expressions. */
  root: string;
  first: bigint;
  last: bigint;
  /** Whether it has a predicate, which holds for all values but this one. */
  without?: bigint;
}

export interface ArrayType {
  kind: "array";
  name: string;
  index: Scalar;
  element: Scalar;
  /** Absent for an unconstrained type. */
  bounds?: [bigint, bigint];
}

/** The composite and access types: see `declareTypes`. */
export interface Other {
  kind: "Pair" | "Node" | "Shape" | "Buffer" | "Grid" | "Pairs" | "Ref" | "Link" | "Cell";
  name: string;
}

export type Type = Scalar | ArrayType | Other;
export type Types = ReturnType<typeof chooseTypes>;

export const COLOURS = ["Red", "Green", "Blue", "White", "Black"];
export const other = (kind: Other["kind"]): Other => ({ kind, name: kind });
export const isScalar = (type: Type): type is Scalar => "root" in type;
export const isComposite = (type: Type) => !isScalar(type) && !/Ref|Link|Cell/.test(type.kind);
export const isReal = ({ kind }: Scalar) => kind === "float" || kind === "fixed";

const MAX = 2n ** 31n - 1n;
const scalar = (kind: Scalar["kind"], name: string, root: string, first, last): Scalar => ({
  kind,
  name,
  root,
  first: BigInt(first),
  last: BigInt(last),
});

export function chooseTypes(random: Random) {
  const integer = (name, first, last) => scalar("signed", name, "Integer", first, last);
  const from = (name, first, size) => integer(name, first, BigInt(first) + BigInt(size));
  const start = random.pick([0n, 1n, 1n, 1n, -3n, MAX - 9n, -MAX + 2n]);
  const bits = random.pick([7n, 7n, 15n, 31n, 63n]);
  const slack = random.pick([0n, 0n, 1n, 27n]);
  const scalars = {
    Integer: integer("Integer", -MAX - 1n, MAX),
    Natural: integer("Natural", 0, MAX),
    Positive: integer("Positive", 1, MAX),
    Index: from("Index", start, 9),
    Level: from("Level", random.int(-4, 1), random.pick([5, 8, 12, 100])),
    Edge: from("Edge", random.pick([MAX - 6n, -MAX - 1n, 46_338n, 2n ** 30n - 3n, 2n, -8n]), 6),
    Holed: { ...integer("Holed", -5, 12), without: BigInt(random.int(0, 2)) },
    Own: scalar("signed", "Own", "Own", random.pick([0n, slack - 2n ** bits]), 2n ** bits - 1n - slack),
    Word: scalar("modular", "Word", "Word", 0, random.pick([255, 255, 15, 9, 65_535, 2n ** 32n - 1n, 2n ** 64n - 1n])),
    Colour: scalar("enumeration", "Colour", "Colour", 0, 4),
    Tint: scalar("enumeration", "Tint", "Colour", random.int(0, 1), random.int(2, 3)),
    Boolean: scalar("enumeration", "Boolean", "Boolean", 0, 1),
    Real: scalar("float", "Real", "Real", -(10n ** 30n), 10n ** 30n),
    Ratio: scalar("float", "Ratio", "Real", random.int(-2, 0), random.pick([1, 3, 100])),
    Volts: scalar("fixed", "Volts", "Volts", -1000, 1000),
    Rail: scalar("fixed", "Rail", "Volts", random.int(-2, 0), random.pick([3, 12])),
  };
  const { Index, Level, Tint, Integer, Natural } = scalars;
  const low = start + BigInt(random.int(0, 1));
  const Vector: ArrayType = { kind: "array", name: "Vector", index: Index, element: random.pick([Level, Integer]) };
  const arrays: Record<string, ArrayType> = {
    Vector,
    Table: { ...Vector, name: "Table", bounds: [low, low + BigInt(random.int(2, 7))] },
    Chart: { kind: "array", name: "Chart", index: Tint, element: Level, bounds: [Tint.first, Tint.last] },
  };
  const second = random.pick([Index, Integer, Natural]);
  const [Pair, Node, Shape, Ref, Link] = (["Pair", "Node", "Shape", "Ref", "Link"] as const).map(other);
  // GNAT 12 takes the size of a Buffer with negative bounds to be huge.
  const buffers = start >= 0n ? [other("Buffer")] : [];
  const themes: Type[][] = [
    [Vector, Vector, arrays.Table, Index, Index, Integer],
    [Vector, Vector, Index, Integer, ...buffers, other("Grid"), other("Pairs")],
    [Integer, Natural, Level, scalars.Edge],
    [Integer, Level, scalars.Own, scalars.Word, scalars.Word],
    [Level, scalars.Ratio, scalars.Ratio, scalars.Real, scalars.Rail, scalars.Volts],
    [Level, Tint, scalars.Colour, scalars.Boolean, arrays.Chart, Shape],
    [Level, Level, Pair, Node, Shape, Ref, Link],
  ];
  return { ...scalars, ...arrays, themes, scalars: Object.values(scalars), second, digits: random.pick([6, 15]) };
}

export function literal(type: Scalar, value: bigint): string {
  if (type.root === "Boolean") return value ? "True" : "False";
  if (type.root === "Colour") return COLOURS[Number(value)];
  return isReal(type) ? `${value}.0` : String(value);
}

export function declareTypes(types: Types): string[] {
  const range = (type: Scalar) => `range ${literal(type, type.first)} .. ${literal(type, type.last)}`;
  const subtype = (type: Scalar) => `subtype ${type.name} is ${type.root} ${range(type)}`;
  const { Index, Level, Edge, Holed, Tint, Ratio, Rail, Vector, Table, second } = types;
  // What passes through Keep_T is opaque to the compiler: it can neither fold it nor compute it in a wider type.
  const finite = `if X'Valid then X else ${INVALID}`;
  const keepers = [...new Set(types.scalars.map(({ root }) => root))].map(
    (root) => ` function Keep_${root} (X : ${root}'Base) return ${root}'Base is (${root === "Real" ? finite : "X"});`,
  );
  return [
    `type Own is ${range(types.Own)};`,
    `type Word is mod ${types.Word.last + 1n};`,
    `type Colour is (${COLOURS.join(", ")});`,
    `type Real is digits ${types.digits} range -1.0e30 .. 1.0e30;`,
    `type Volts is delta 0.125 ${range(types.Volts)};${traced(keepers.join(""))}`,
    ...[Index, Level, Edge, Tint, Ratio, Rail].map((type) => `${subtype(type)};`),
    `${subtype(Holed)} with Dynamic_Predicate => Holed /= ${Holed.without};`,
    `type Vector is array (Index range <>) of ${Vector.element.name};`,
    `subtype Table is Vector (${Table.bounds.join(" .. ")});`,
    "type Chart is array (Tint) of Level;",
    `type Pair is record A : Level; B : ${second.name}; end record;`,
    // In a package of its own, so that no generated subprogram is a primitive operation of it.
    "package Nodes is",
    "   type Node;",
    "   type Link is access all Node;",
    `   type Node is tagged record A : Level; B : ${second.name}; Next : Link; end record;`,
    "end Nodes;",
    "use Nodes;",
    "type Shape (Kind : Colour := Red) is record",
    "   case Kind is",
    "      when Red | Green => A : Level;",
    `      when Blue => B : ${second.name};`,
    "      when others => null;",
    "   end case;",
    "end record;",
    `type Buffer (Last : Index := Index'Last) is record Data : Vector (Index'First .. Last); A : Level; end record;`,
    `type Grid is array (Index range ${Table.bounds.join(" .. ")}, Tint) of Level;`,
    `type Pairs is array (Index range ${Table.bounds.join(" .. ")}) of Pair;`,
    `function Fits (X : Integer; Within : Vector) return Boolean is (X in Within'Range);`,
    `function Is_Small (X : Integer) return Boolean is (X >= ${Level.first} and then X < ${Level.last});`,
    "type Ref is access all Level;",
    `type Cell is access Level${traced(" with Storage_Pool => Checked_Heap.Pool")};`,
    "procedure Free is new Ada.Unchecked_Deallocation (Level, Cell);",
    "Trouble : exception;",
    "Probing : Boolean := False with Volatile;",
  ];
}
