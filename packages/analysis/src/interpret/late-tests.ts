// A test that comes after the check that it should guard. The check decides the test, and the test shows that it can fail.
import type { Block, Check, Span } from "@adapipe/flow";
import type { Form } from "../domain/forms.ts";
import { type Range, restricted, scaled, shifted, unscaled } from "../domain/ranges.ts";
import type { Constraint, Observations } from "./verdicts.ts";

export function noteNarrowing(seen: Observations, check: Check, { form, spans }: Constraint, values: Range): void {
  const { form: normal, factor } = form.normalized();
  const toNormal = (range: Range | undefined): Range | undefined =>
    range && unscaled(shifted(range, -form.constant), factor);
  const [before, after] = [toNormal(values), toNormal(restricted(values, spans, false))];
  if (before && after) seen.narrowings.set(normal.key, { check, before, after });
}

/** `missed` are the values for the outcome that the test cannot have. */
export function noteDecided(seen: Observations, block: Block, form: Form, missed: readonly Span[]): void {
  if (form.isConstant || seen.narrowings.size === 0) return;
  const { form: normal, factor } = form.normalized();
  const { check, before, after } = seen.narrowings.get(normal.key) ?? {};
  const allows = (range: Range): boolean =>
    restricted(shifted(scaled(range, factor), form.constant), missed, false) !== undefined;
  if (check && before && after && allows(before) && !allows(after)) seen.forestalled.set(block, check);
}
