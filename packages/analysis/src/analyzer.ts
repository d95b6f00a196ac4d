// Analyzes callees before their callers. Within a cycle of calls no summary is used, so that the result for a procedure
// does not depend on where the analysis began.
import { type Call, type FlowLibrary, isPredefined, type Procedure } from "@adapipe/flow";
import type { Summary } from "./interpret/summary.ts";
import type { Level } from "./levels.ts";
import { type Report, reportOn } from "./report.ts";

interface Visit {
  readonly procedure: Procedure;
  readonly calls: readonly (readonly [Call, Procedure])[];
  readonly index: number;
  lowest: number;
  next: number;
}

/** For a file of a library that is built elsewhere, that library. */
export type BuiltElsewhere = (file: string) => object | undefined;

export class Analyzer {
  readonly #reports = new Map<Procedure, Report>();

  constructor(
    readonly library: FlowLibrary,
    private readonly level: Level,
    private readonly wantsLow: boolean,
    private readonly builtElsewhere: BuiltElsewhere = () => undefined,
  ) {}

  /** The calls of a procedure that are followed, each with the body that it runs. */
  callsOf({ blocks, site: { tree } }: Procedure): [Call, Procedure][] {
    const { calls } = this.level;
    return (calls === "none" ? [] : blocks).flatMap(({ instructions }) =>
      instructions.flatMap((call): [Call, Procedure][] => {
        if (call.kind !== "call" || !call.callee || !call.isDirect) return [];
        const library = calls === "own" ? this.builtElsewhere(call.callee.tree.source.file) : undefined;
        const isOutside = isPredefined(call.callee) || (library && library !== this.builtElsewhere(tree.source.file));
        const body = this.library.bodyOf(call.callee, calls === "file" || isOutside ? tree : undefined);
        return body?.parameters.length === call.arguments.length && !isProtected(body) ? [[call, body]] : [];
      }),
    );
  }

  /** Tarjan's algorithm, with a stack of its own: a chain of calls can be thousands long. */
  report(root: Procedure): Report {
    const visits = new Map<Procedure, Visit>();
    const [path, open]: [Visit[], Visit[]] = [[], []];
    const enter = (procedure: Procedure): void => {
      const visit = { procedure, calls: this.callsOf(procedure), index: visits.size, lowest: visits.size, next: 0 };
      visits.set(procedure, visit);
      path.push(visit);
      open.push(visit);
    };
    if (!this.#reports.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const callee = visit.calls[visit.next++]?.[1];
      const known = callee && visits.get(callee);
      if (callee && this.#reports.has(callee)) continue;
      if (known) visit.lowest = Math.min(visit.lowest, known.index);
      else if (callee) enter(callee);
      else {
        path.pop();
        const caller = path.at(-1);
        if (caller) caller.lowest = Math.min(caller.lowest, visit.lowest);
        if (visit.lowest === visit.index) this.#analyze(open.splice(open.lastIndexOf(visit)));
      }
    }
    return this.#reports.get(root) ?? reportOn(root, new Map(), this.level, this.wantsLow);
  }

  #analyze(cycle: readonly Visit[]): void {
    const reports = cycle.map(({ procedure, calls }) => {
      const summaries = new Map<Call, Summary>();
      for (const [call, callee] of calls) {
        const summary = this.#reports.get(callee)?.summary;
        if (summary) summaries.set(call, summary);
      }
      return reportOn(procedure, summaries, this.level, this.wantsLow);
    });
    for (const report of reports) this.#reports.set(report.procedure, report);
  }
}

/** Other tasks may run between the caller's last look at an object and the moment that it gets the lock. */
function isProtected({ entity }: Procedure): boolean {
  const kind = entity.scope.part.owner?.declaration.kind ?? "";
  return kind.includes("protected");
}
