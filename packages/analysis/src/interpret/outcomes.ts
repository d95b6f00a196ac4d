// Does to the caller's state what one way of returning has done.
import { type Call, HEAP, type Variable } from "@adapipe/flow";
import { changed, Composite, fitted, type Value } from "../domain/values.ts";
import type { Memory } from "./memory.ts";
import type { Outcome, Summary } from "./summary.ts";
import { atCall, inOrder, type Translation } from "./translation.ts";

/** The parameters come last, since one that is passed by copy is copied back over whatever else was written. */
export function applyOutcome(
  memory: Memory,
  call: Call,
  { procedure: { parameters, result }, variables }: Summary,
  { outputs, effects, freed }: Outcome,
  translation: Translation,
  actuals: readonly Value[],
): void {
  const { state } = translation;
  const heap = outputs.get(HEAP);
  const values = new Map<Variable | undefined, Value>();
  for (const [variable, value] of outputs) if (variable !== HEAP) values.set(variable, translation.value(value));
  memory.suffer(state, effects === "none" && heap instanceof Composite && !heap.atom.isInput ? "heap" : effects);
  for (const variable of variables) {
    const value = values.get(variable);
    if (value) memory.write(state, { variable: atCall(variable, call), steps: [] }, value);
  }
  if (heap instanceof Composite) replayHeap(memory, heap, translation);
  for (const one of freed) {
    const { atom } = translation.form(one.pointer.form);
    if (atom) state.free({ ...one, pointer: atom, site: call.site });
  }
  for (const [index, { result: target }] of call.arguments.entries()) {
    const actual = actuals[index];
    if (target && actual)
      memory.set(state, target, values.get(parameters[index]?.variable) ?? changed(state, actual, target.sort));
  }
  if (call.result) memory.set(state, call.result, fitted(state, values.get(result), call.result.sort));
}

function replayHeap(memory: Memory, { writes }: Composite, translation: Translation): void {
  const { state } = translation;
  for (const write of inOrder(writes)) {
    const { trace, value } = write;
    // A write with no value only echoes one to a parameter or an outer variable, which the caller makes itself.
    if (!trace || !value) continue;
    memory.set(state, HEAP, translation.replay(memory.heap(state), write));
    memory.disturb(state, HEAP, () => trace);
  }
}
