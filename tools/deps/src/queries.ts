// From the command line to a part of the graph.
import { startOf, UnitReader } from "@adapipe/cli";
import type { ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { closureOf, type Dependency, type Unit } from "@adapipe/units";
import { circularityMessage, cycleMessage } from "./findings.ts";
import { affectedUnits } from "./graph/affected.ts";
import { chainBetween, cyclesAmong } from "./graph/chains.ts";
import { elaborationCircularities } from "./graph/elaboration.ts";
import { headOf, partsOf } from "./graph/parts.ts";
import { messages } from "./messages.ts";
import type { Run } from "./options.ts";

interface Result {
  /** What records and text show: the units with their dependencies, their sources, the dependencies, or the messages. */
  readonly shows: "graph" | "sources" | "chain" | "findings";
  readonly units: readonly Unit[];
  readonly dependencies: readonly Dependency[];
  /** All that the answer rests on. What is missing there is reported. */
  readonly searched: Iterable<Unit>;
  readonly messages?: readonly Message[];
}

export interface Answer extends Result {
  readonly reader: UnitReader;
}

export async function answer(context: Run): Promise<Answer> {
  const { options, output } = context;
  const changed = options.affected ? await context.listedFiles() : undefined;
  const scope = changed ? context.withoutOperands() : context;
  const reader = await readerOf(scope);
  const query = new Query(scope, reader);
  if (changed) return { reader, ...query.affected(changed) };
  if (options.why !== undefined) return { reader, ...query.why(options.why) };
  if (options.cycles || options.elaboration) return { reader, ...query.findings() };
  if (options.closure) return { reader, ...query.closure(query.mainsOrInput()) };
  return { reader, ...(output.format === "make" ? query.closure(reader.units()) : query.graph()) };
}

async function readerOf(context: Run): Promise<UnitReader> {
  const given = [];
  for await (const input of context.inputs()) given.push({ record: input.record, tree: context.projectOf(input) });
  const { closure, affected, why } = context.options;
  // The graph shows a shared unit once. What is needed or affected must hold for each project of an aggregate.
  const perMember = closure || affected || why !== undefined || context.output.format === "make";
  return new UnitReader({ ...context.options, perMember }, given, context.project());
}

class Query {
  constructor(
    private readonly context: Run,
    private readonly reader: UnitReader,
  ) {}

  graph(): Result {
    const { predefined } = this.context.options;
    const given = this.reader.units();
    const units = [...closureOf(given, ({ status }) => predefined && status === "predefined")];
    return { shows: "graph", units, dependencies: units.flatMap((unit) => unit.dependencies()), searched: units };
  }

  closure(roots: readonly Unit[]): Result {
    const searched = closureOf(roots);
    const wanted = new Set([...roots, ...this.reader.own(searched)]);
    const units = [...searched].filter((unit) => wanted.has(unit) || unit.isPredefined);
    return { shows: "sources", units, dependencies: among(units), searched };
  }

  affected(files: readonly string[]): Result {
    const tree = this.context.project();
    const given = files.length > 0 ? this.reader.units() : [];
    const units = affectedUnits(given, files, tree);
    const notes = tree ? this.leftOut(files, tree) : [];
    return { shows: "sources", units, dependencies: among(units), searched: closureOf(given), messages: notes };
  }

  why(name: string): Result {
    const { start } = this.context.options;
    const roots = start.length > 0 ? start.flatMap((unit) => this.reader.named(unit)) : this.mainsOrInput();
    const searched = closureOf(roots);
    const goal = this.goal(name, searched);
    const others = roots.filter((unit) => typeof goal === "string" || headOf(unit) !== headOf(goal));
    // A unit that is named by its spec is meant as a whole.
    const chain = chainBetween(
      (others.length > 0 ? others : roots).flatMap((unit) => (start.length > 0 ? partsOf(unit) : unit)),
      goal,
    );
    if (chain)
      return {
        shows: "chain",
        units: chain.flatMap(({ from, to }) => (to ? [from, to] : from)),
        dependencies: chain,
        searched,
      };
    const names = [...new Set(roots.map((unit) => unit.name))];
    const text = `${names.length === 1 ? names.join("") : "the input"} does not depend on ${typeof goal === "string" ? goal : goal.name}`;
    return {
      shows: "findings",
      units: [],
      dependencies: [],
      searched,
      messages: [messages.create("no-dependency", text)],
    };
  }

  findings(): Result {
    const { options } = this.context;
    const { units: own, searched } = this.closure(this.reader.units());
    const cycles = options.cycles ? cyclesAmong(own) : [];
    const circularities = options.elaboration ? elaborationCircularities(searched) : [];
    const links = circularities.flat().map(({ dependency }) => dependency);
    const inCycles = cycles.map(({ members }) => members.flatMap(partsOf));
    return {
      shows: "findings",
      units: [...inCycles.flat(), ...links.map(({ from }) => from)],
      dependencies: [...inCycles.flatMap(among), ...links],
      searched,
      messages: [...cycles.map(cycleMessage), ...circularities.map(circularityMessage)],
    };
  }

  /** Those of -U MAIN, or of a project that is the input as a whole. Otherwise, or where it has none, the input. */
  mainsOrInput(): Unit[] {
    const { options, operands } = this.context;
    if (options.main.length > 0) return options.main.flatMap((name) => this.reader.named(name));
    const units = this.reader.units();
    if (!operands.every((name) => /\.gpr$/i.test(name)) || (operands.length === 0 && !this.context.project()))
      return units;
    const roots = new Set(units.flatMap((unit) => this.reader.memberOf(unit)?.root ?? []));
    const projects = [...roots, this.context.project()?.root].flatMap((root) =>
      root ? [root, ...root.aggregates] : [],
    );
    const mains = new Set(projects.flatMap((project) => project.attribute("", "main") ?? []));
    // A main in another language may call any Ada unit.
    const found = [...mains].map((name) => this.reader.find(name));
    return found.length > 0 && found.every((main) => main.length > 0) ? found.flat() : units;
  }

  /** A unit that is predefined or missing has only its name. */
  private goal(name: string, searched: Iterable<Unit>): Unit | string {
    const key = name.toLowerCase();
    const isUnread = ({ name, to }: Dependency): boolean => !to && name.toLowerCase() === key;
    if ([...searched].some((unit) => unit.dependencies().some(isUnread)) || this.reader.isPredefined(name)) return name;
    const [named, reached] = [this.reader.named(name), new Set(searched)];
    return named.find((unit) => reached.has(unit)) ?? named[0] ?? name;
  }

  private leftOut(files: readonly string[], tree: ProjectTree): Message[] {
    const { wholeTree, main } = this.context.options;
    if (wholeTree || main.length > 0) return [];
    const [own, all] = (["root", "tree"] as const).map(
      (scope) => new Set(tree.sources(scope).sources.map(({ file }) => file)),
    );
    const file = files.find((path) => all?.has(path) && !own?.has(path));
    const text = "this changed source and others of imported projects are only listed with -U";
    return file === undefined ? [] : [messages.create("affected-left-out", text, startOf(recordPath(file)))];
  }
}

/** Those that stay among the units. */
function among(units: readonly Unit[]): Dependency[] {
  const members = new Set(units);
  return units.flatMap((unit) => unit.dependencies().filter(({ to }) => to && members.has(to)));
}
