// Analyzes callees before their callers. Within a cycle of calls no summary is used, so that the result for a procedure
// does not depend on where the analysis began.
import { type Call, type FlowLibrary, isPredefined, type Procedure } from "@adapipe/flow";
import type { Summary } from "./interpret/summary.ts";
import type { Level } from "./levels.ts";
import { type Report, reportOn } from "./report.ts";
import { elaborationsFor, isMain } from "./start.ts";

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
  #isStarting = false;

  constructor(
    readonly library: FlowLibrary,
    private readonly level: Level,
    private readonly wantsLow: boolean,
    private readonly builtElsewhere: BuiltElsewhere = () => undefined,
    /** A body that is left out is as unknown as one that is missing. */
    private readonly isFollowed: (body: Procedure) => boolean = () => true,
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
        return body?.parameters.length === call.arguments.length && !isProtected(body) && this.isFollowed(body)
          ? [[call, body]]
          : [];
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

  #elaborated(main: Summary): (Summary | undefined)[] {
    // One of them may call the main program, which is then being analyzed.
    if (this.#isStarting) return [];
    this.#isStarting = true;
    const summaries = elaborationsFor(this.library, main).map((one) =>
      this.isFollowed(one) ? this.report(one).summary : undefined,
    );
    this.#isStarting = false;
    return summaries;
  }

  #analyze(cycle: readonly Visit[]): void {
    const reports = cycle.map(({ procedure, calls }) => {
      const summaries = new Map<Call, Summary>();
      for (const [call, callee] of calls) {
        const summary = this.#reports.get(callee)?.summary;
        if (summary) summaries.set(call, summary);
      }
      const isStarted =
        this.level.calls !== "none" && this.level.calls !== "file" && cycle.length === 1 && isMain(procedure);
      return reportOn(
        procedure,
        summaries,
        this.level,
        this.wantsLow,
        isStarted ? (main) => this.#elaborated(main) : undefined,
      );
    });
    for (const report of reports) this.#reports.set(report.procedure, report);
  }
}

/** Other tasks may run between the caller's last look at an object and the moment that it gets the lock. */
function isProtected({ entity }: Procedure): boolean {
  const kind = entity.scope.part.owner?.declaration.kind ?? "";
  return kind.includes("protected");
}
