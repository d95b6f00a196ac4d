// All that the records of a run say. They may come in any order, and more than once.
import { type RawRecord, recordPath } from "@adapipe/records";
import type { Tie } from "../shared/data.ts";
import { type Fields, fieldsOf, ordinalOf, placeKey, positionOf, stringOf } from "./fields.ts";
import { type Finding, findingOf, identityOf } from "./findings.ts";
import { Names } from "./names.ts";

export type Metrics = ReadonlyMap<string, number>;

export interface Measure {
  readonly metrics: Metrics;
  readonly isIncomplete: boolean;
}

export interface UnitMeasure extends Measure {
  readonly line: number;
  readonly name: string;
  readonly kind: string | undefined;
}

export interface Need {
  /** In lower case. It may be a subunit. */
  readonly from: string;
  readonly to: string;
  readonly tie: Tie;
  readonly isMissing?: boolean;
}

export class Facts {
  readonly names = new Names((value) => this.#fileOf(value));
  /** The files that entities, references, measures and dependencies are in. */
  readonly files = new Set<string>();
  readonly fileMeasures = new Map<string, Measure>();
  readonly totals: Measure[] = [];
  readonly needs: Need[] = [];
  /** What to do about the messages of an id. */
  readonly remedies = new Map<string, string>();
  /** How many records of each type lacked a field that they need. */
  readonly unusable = new Map<string, number>();
  projectName: string | undefined;
  readonly #unitMeasures = new Map<string, Map<string, UnitMeasure>>();
  readonly #findings = new Map<string, Finding>();
  readonly #spellings = new Map<unknown, string>();

  add(record: RawRecord): void {
    if (!this.#take(record)) this.unusable.set(record.type, (this.unusable.get(record.type) ?? 0) + 1);
  }

  /** Whether the message is new. */
  addMessage(record: Fields): boolean {
    const finding = findingOf(record, (value) => this.#fileOf(value));
    const identity = identityOf(finding);
    return !this.#findings.has(identity) && Boolean(this.#findings.set(identity, finding));
  }

  get findings(): Finding[] {
    return [...this.#findings.values()];
  }

  get hasMetrics(): boolean {
    return this.fileMeasures.size + this.#unitMeasures.size + this.totals.length > 0;
  }

  unitMeasuresOf(file: string): UnitMeasure[] {
    return [...(this.#unitMeasures.get(file)?.values() ?? [])].sort((a, b) => a.line - b.line);
  }

  #take(record: RawRecord): boolean {
    switch (record.type) {
      case "ref":
      case "entity": {
        const file = this.#shownFileOf(record);
        if (file === undefined) return false;
        return record.type === "ref" ? this.names.addRef(file, record) : this.names.addEntity(file, record);
      }
      case "metric":
        return this.#addMetric(record);
      case "unit":
        return record.predefined === true || this.#shownFileOf(record) !== undefined;
      case "dependency":
        return this.#addDependency(record);
      case "message":
        this.addMessage(record);
        return true;
      case "catalog": {
        const remedy = stringOf(record.remedy);
        if (remedy) this.remedies.set(`${stringOf(record.tool)} ${stringOf(record.id)}`, remedy);
        return true;
      }
      case "project":
        if (record.root === true) this.projectName ??= stringOf(record.name);
        return true;
      default:
        return true;
    }
  }

  #addMetric(record: Fields): boolean {
    const given = fieldsOf(record.metrics);
    if (!given) return false;
    const metrics = new Map<string, number>();
    for (const [name, value] of Object.entries(given)) if (typeof value === "number") metrics.set(name, value);
    const measure = { metrics, isIncomplete: record.incomplete === true };
    if (record.scope === "total") return this.totals.push(measure) > 0;
    const file = this.#shownFileOf(record);
    if (file === undefined) return false;
    if (record.scope === "file") return Boolean(this.fileMeasures.set(file, measure));
    const position = positionOf(record) ?? { line: ordinalOf(record.line) ?? 1, column: 1 };
    const name = stringOf(record.qualifiedName) ?? stringOf(record.name);
    if (name === undefined) return false;
    const units = this.#unitMeasures.get(file) ?? new Map<string, UnitMeasure>();
    units.set(`${placeKey(position)} ${name}`, { ...measure, line: position.line, name, kind: stringOf(record.kind) });
    return Boolean(this.#unitMeasures.set(file, units));
  }

  #addDependency(record: Fields): boolean {
    const [from, to] = [stringOf(record.from), stringOf(record.to)];
    if (!from || !to) return false;
    this.#shownFileOf(record);
    const isWith = record.kind === "with";
    if (!isWith && (record.kind !== "parent" || record.fromKind === "separate")) return true;
    const tie = !isWith ? "parent" : record.limited === true ? "limited" : record.fromKind === "spec" ? "spec" : "body";
    return this.needs.push({ from: from.toLowerCase(), to, tie, isMissing: record.missing === true }) > 0;
  }

  #shownFileOf(record: Fields): string | undefined {
    const file = this.#fileOf(record.file);
    if (file !== undefined) this.files.add(file);
    return file;
  }

  #fileOf(value: unknown): string | undefined {
    let file = this.#spellings.get(value);
    if (file === undefined && typeof value === "string" && value !== "") {
      this.#spellings.set(value, (file = recordPath(value)));
    }
    return file;
  }
}
