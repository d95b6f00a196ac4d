// Data-flow over the blocks of each body: what has happened before each of its steps, and what may happen after.
import { type Block, type Procedure, successorsOf } from "@adapipe/flow";
import { either, followedBy, NOTHING, type State, union, withStarted } from "./state.ts";
import { type Outline, outlineOf, type Step } from "./steps.ts";
import type { Sources } from "./targets.ts";

export interface Moment {
  readonly step: Exclude<Step, { kind: "event" | "failure" }>;
  /** Since the body was entered. */
  readonly before: State;
  /** The channels that the body may signal later. */
  readonly later: readonly string[];
}

export interface Schedule extends Outline {
  /** Those that a path reaches, in source order. */
  readonly moments: readonly Moment[];
  /** What a call of it does. */
  readonly effect: State;
}

export function bodiesOf(step: Step): Procedure[] {
  return step.kind === "call" ? step.targets.map(({ body }) => body) : [];
}

export class Schedules {
  readonly #known = new Map<Procedure, Schedule>();

  constructor(readonly sources: Sources) {}

  /** Callees come first, on a stack of its own: a chain of calls can be thousands long. A recursive call has no effect. */
  of(root: Procedure): Schedule {
    const known = this.#known.get(root);
    if (known) return known;
    const seen = new Set([root]);
    const top = this.#open(root);
    const path = [top];
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const callee = visit.callees.pop();
      if (callee && !this.#known.has(callee) && !seen.has(callee)) path.push(this.#open(callee));
      if (callee) seen.add(callee);
      else if (path.pop() !== top) this.#finish(visit.outline);
    }
    return this.#finish(top.outline);
  }

  #open(procedure: Procedure): { outline: Outline; callees: Procedure[] } {
    const outline = outlineOf(procedure, this.sources);
    return { outline, callees: outline.steps.flat().flatMap(bodiesOf) };
  }

  #finish(outline: Outline): Schedule {
    const { entries, exit } = this.#forwards(outline);
    const exits = this.#backwards(outline);
    const moments = outline.steps.flatMap((steps, index) => {
      const entry = entries[index];
      return entry ? this.#moments(steps, entry, exits[index] ?? []) : [];
    });
    const started = exit.started.filter(({ outlasts }) => outlasts);
    const schedule = { ...outline, moments, effect: exit === NOTHING ? exit : { ...exit, started } };
    this.#known.set(outline.procedure, schedule);
    return schedule;
  }

  #effectOf(step: Step): State {
    if (step.kind === "event") return step.effect;
    const [first, ...others] = bodiesOf(step).map((body) => this.#known.get(body)?.effect ?? NOTHING);
    if (first) return others.reduce(either, first);
    return step.kind === "spawn" && !step.spawn.during ? withStarted(NOTHING, [step.spawn]) : NOTHING;
  }

  #forwards({ procedure: { blocks }, steps }: Outline): { entries: (State | undefined)[]; exit: State } {
    const entries: (State | undefined)[] = [NOTHING];
    const pending = new Set(blocks.slice(0, 1));
    let exit: State | undefined;
    const reach = (block: Block, state: State): void => {
      const old = entries[block.index];
      entries[block.index] = old ? either(old, state) : state;
      if (entries[block.index] !== old) pending.add(block);
    };
    for (const block of pending) {
      pending.delete(block);
      let state = entries[block.index] ?? NOTHING;
      for (const step of steps[block.index] ?? []) {
        if (step.kind === "failure") reach(step.handler, state);
        state = followedBy(state, this.#effectOf(step));
      }
      for (const next of successorsOf(block)) reach(next, state);
      if (block.ending.kind === "return") exit = state;
    }
    return { entries, exit: exit ?? NOTHING };
  }

  /** For each block, what may be signalled after it. */
  #backwards({ procedure: { blocks }, steps }: Outline): (readonly string[])[] {
    const own = steps.map((all) => all.map((step) => this.#effectOf(step).signalled).reduce(union, []));
    const exits = blocks.map(() => NOTHING.signalled);
    for (let isChanged = own.some(({ length }) => length > 0); isChanged;) {
      isChanged = false;
      for (const block of blocks.toReversed()) {
        const old = exits[block.index] ?? [];
        const next = successorsOf(block).flatMap(({ index }) => [own[index] ?? [], exits[index] ?? []]);
        const all = next.reduce(union, old);
        isChanged ||= all.length > old.length;
        exits[block.index] = all;
      }
    }
    return exits;
  }

  #moments(steps: readonly Step[], entry: State, exit: readonly string[]): Moment[] {
    const laters = [exit];
    for (const step of steps.toReversed()) laters.push(union(laters.at(-1) ?? [], this.#effectOf(step).signalled));
    laters.pop();
    let state = entry;
    return steps.flatMap((step) => {
      const [before, later = []] = [state, laters.pop()];
      state = followedBy(state, this.#effectOf(step));
      return step.kind === "event" || step.kind === "failure" ? [] : { step, before, later };
    });
  }
}
