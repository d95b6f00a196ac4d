// Puts the families of metrics together for each unit of a file.
import type { CompilationUnit, Declaration, Node, SyntaxTree } from "@adapipe/syntax";
import { type ComplexityOptions, complexityOf } from "./complexity.ts";
import { contractsOf } from "./contracts.ts";
import { type HalsteadMetrics, halsteadOf, maintainabilityIndex, type Region } from "./halstead.ts";
import { LineCounter } from "./lines.ts";
import { parametersOf } from "./parameters.ts";
import { sparkLines } from "./spark.ts";
import { structureOf, type UnitStructure } from "./structure.ts";
import { type ExecutableBody, identify, isExecutableBody } from "./units.ts";
import { addComplexity, addHalstead, addParameters, sizeValues, type Values } from "./values.ts";
import { isPublicSubprogram, publicTypes, visibleDeclarations } from "./visible.ts";

export interface MeasureOptions extends ComplexityOptions {
  /** Whether subprograms and entries that are only declared are listed too, with their parameters. */
  readonly declarations?: boolean;
}

export interface MeasuredUnit {
  readonly node: Node;
  /** As it is declared: a child unit's has dots, and a subunit's has none. */
  readonly name: string;
  readonly qualifiedName: string;
  readonly kind: string;
  /** How many measured units enclose it. */
  readonly depth: number;
  readonly metrics: Values;
}

export interface MeasuredFile {
  /** In source order, each before those nested in it. */
  readonly units: readonly MeasuredUnit[];
  /** What belongs to the file as a whole, and is no sum over its library units. */
  readonly metrics: Values;
}

export function measure(tree: SyntaxTree, options: MeasureOptions = {}): MeasuredFile {
  return new Measurer(tree, options).run();
}

interface LibraryUnit {
  readonly compilationUnit: CompilationUnit;
  readonly item: Declaration;
  readonly structure: UnitStructure;
}

class Measurer {
  readonly #units: MeasuredUnit[] = [];
  #unitCount = 0;
  readonly #lines: LineCounter;
  readonly #libraryUnits: LibraryUnit[];
  readonly #wholeFile: Region;
  readonly #halstead: ReadonlyMap<Region, HalsteadMetrics>;
  readonly #bodies = {
    bodies: 0,
    lines_in_bodies: 0,
    total_complexity: 0,
    max_complexity: 0,
    total_maintainability: 0,
  };

  constructor(
    private readonly tree: SyntaxTree,
    private readonly options: MeasureOptions,
  ) {
    this.#lines = new LineCounter(tree.tokens);
    this.#libraryUnits = tree.root.units.flatMap((compilationUnit) => {
      const item = compilationUnit.item?.kind === "subunit" ? compilationUnit.item.body : compilationUnit.item;
      return item && identify(item) ? { compilationUnit, item, structure: structureOf(tree.tokens, item) } : [];
    });
    const nested = this.#libraryUnits.map(({ structure }) => structure);
    this.#wholeFile = { node: { first: 0, last: tree.tokens.count - 2 }, nested };
    this.#halstead = halsteadOf(tree, this.#wholeFile);
  }

  run(): MeasuredFile {
    let spark = 0;
    for (const unit of this.#libraryUnits) {
      const { item, context, pragmas } = unit.compilationUnit;
      const parent = item?.kind === "subunit" ? `${this.tree.nameText(item.parentUnit)}.` : "";
      this.#addUnit(unit.structure, parent, 0, libraryMetrics(unit));
      const around = [...context.filter(({ kind }) => kind === "pragma"), ...pragmas];
      spark += sparkLines(unit.structure, around, this.#lines);
    }
    // To add to the copy that a spread makes, V8 would create new hidden classes each time.
    const metrics: Values = { spark_lines: spark, units: this.#unitCount };
    Object.assign(metrics, this.#lines.ofFile(), this.#bodies, this.#halstead.get(this.#wholeFile));
    return { units: this.#units.sort((a, b) => a.node.first - b.node.first), metrics };
  }

  #addUnit(structure: UnitStructure, prefix: string, depth: number, extra?: object): void {
    const { node, nested, signatures } = structure;
    const metrics = sizeValues(this.#lines.of(node), structure);
    const parameters = parametersOf(node);
    const halstead = this.#halstead.get(structure);
    if (parameters) addParameters(metrics, parameters);
    if (isExecutableBody(node)) this.#addBody(node, metrics, halstead?.halstead_volume ?? 0);
    if (halstead) addHalstead(metrics, halstead);
    if (extra) Object.assign(metrics, extra);
    const innerPrefix = `${this.#list(node, prefix, depth, metrics)}.`;
    this.#unitCount++;
    for (const inner of nested) this.#addUnit(inner, innerPrefix, depth + 1);
    if (!this.options.declarations) return;
    for (const signature of signatures) this.#list(signature, innerPrefix, depth + 1, { ...parametersOf(signature) });
  }

  /** Gives the unit's qualified name. */
  #list(node: Node, prefix: string, depth: number, metrics: Values): string {
    const identity = identify(node);
    const name = identity ? this.tree.nameText(identity.name) : "";
    this.#units.push({ node, name, qualifiedName: prefix + name, kind: identity?.kind ?? "", depth, metrics });
    return prefix + name;
  }

  /** Adds a body's complexity to its own metrics, and to the sums behind the file's averages. */
  #addBody(body: ExecutableBody, metrics: Values, volume: number): void {
    const complexity = complexityOf(this.tree.tokens, body, this.options);
    const cyclomatic = complexity.cyclomatic_complexity;
    const codeLines = metrics.code_lines ?? 0;
    const maintainability = maintainabilityIndex(volume, cyclomatic, codeLines);
    addComplexity(metrics, complexity, maintainability);
    const sums = this.#bodies;
    sums.max_complexity = Math.max(sums.max_complexity, cyclomatic);
    if (body.kind === "expression_function_declaration") return;
    const statements = body.kind === "package_body" ? body.handledStatements : undefined;
    sums.bodies++;
    sums.lines_in_bodies += statements ? this.#lines.of(statements).code_lines : codeLines;
    sums.total_complexity += cyclomatic;
    sums.total_maintainability += maintainability;
  }
}

/** What only library units and subunits have. */
function libraryMetrics({ compilationUnit, item, structure }: LibraryUnit): object {
  const all_types = structure.types;
  if (item.kind.endsWith("_body")) return { all_types, all_subprograms: structure.subprogramBodies };
  const visible = visibleDeclarations([item, ...compilationUnit.pragmas]);
  const subprograms = visible.filter(isPublicSubprogram);
  const counts = { all_types, public_subprograms: subprograms.length };
  return Object.assign({}, publicTypes(visible), counts, contractsOf(subprograms));
}
