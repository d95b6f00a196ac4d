// What one run over a procedure has seen.
import type { Block, Check, Site, Span } from "@adapipe/flow";
import type { Form } from "../domain/forms.ts";
import type { Range } from "../domain/ranges.ts";
import type { Trail } from "../domain/state.ts";

/** A path on which a check fails. */
export interface Evidence {
  readonly trail: Trail | undefined;
  /** As in "I + 1 is 11". */
  readonly values: string | undefined;
  /** Where the object was freed. */
  readonly cause?: Site | undefined;
  /** A later test of what the check needs. */
  readonly doubt?: Site | undefined;
  /** For a call, what the callee needs. */
  readonly requirement?: Requirement | undefined;
}

export interface Verdict {
  mayPass: boolean;
  mayFail: boolean;
  /** Whether the code shows `evidence`. Otherwise it is merely a path on which the check is sure to fail. */
  isShown: boolean;
  evidence: Evidence | undefined;
}

export interface Constraint {
  readonly form: Form;
  readonly spans: readonly Span[];
}

/** What a check needs of a subprogram's inputs, where the guards hold. */
export interface Requirement extends Constraint {
  /**
   * Instead of lying in the spans, the value may have to be set, or to lead to an object that is not freed. With `return`,
   * it is a raise statement that a value outside the spans leads to.
   */
  readonly need: "range" | "set" | "alive" | "return";
  readonly guards: readonly Constraint[];
  readonly check: Check;
  /** The calls that lead from this subprogram down to the check, each with the name of its callee. */
  readonly calls: readonly { readonly site: Site; readonly name: string }[];
}

const MAX_REQUIREMENTS = { range: 24, set: 8, alive: 4, return: 4 };

const MAX_FOR_ONE_CHECK = 6;

export class Observations {
  readonly verdicts = new Map<Check, Verdict>();
  readonly reached = new Set<Block>();
  /** For a block that ends in a branch: 1 if it has gone to `yes`, 2 if to `no`. */
  readonly taken = new Map<Block, number>();
  /** By a loop's head: whether it can end after it has gone round. */
  readonly completes = new Map<Block, boolean>();
  /** By a block that ends in a test: the earlier check that has decided it, and would fail on its other outcome. */
  readonly forestalled = new Map<Block, Check>();
  /** By the key of a normalized form: the last check that has narrowed it, and from what to what. */
  readonly narrowings = new Map<string, { readonly check: Check; readonly before: Range; readonly after: Range }>();
  readonly requirements: Requirement[] = [];
  /** Whether an exception can leave the body: by a raise statement of its own, or by that or a call. */
  hasRaised = false;
  mayRaise = false;
  readonly #keys = new Set<string>();
  readonly #counts = { range: 0, set: 0, alive: 0, return: 0 };

  verdictOn(check: Check): Verdict {
    let verdict = this.verdicts.get(check);
    if (!verdict)
      this.verdicts.set(check, (verdict = { mayPass: false, mayFail: false, isShown: false, evidence: undefined }));
    return verdict;
  }

  require(requirement: Requirement): void {
    const { need, guards } = requirement;
    const describe = ({ form, spans }: Constraint): string =>
      `${form.key} ${spans.map(({ low, high }) => `${low % 1000003n}:${high % 1000003n}`).join()}`;
    if (this.#counts[need] >= MAX_REQUIREMENTS[need]) return;
    if (this.requirements.filter(({ check }) => check === requirement.check).length >= MAX_FOR_ONE_CHECK) return;
    const own = `${need} ${describe(requirement)}`;
    const key = [own, ...guards.map(describe)].join(" if ");
    if (this.#keys.has(own) || this.#keys.has(key)) return;
    this.#keys.add(key);
    this.#counts[need]++;
    this.requirements.push(requirement);
  }
}
