// The answers that metrics get from name resolution.
import type { Input } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting } from "@adapipe/cli/semantics";
import { type Entity, type FileModel, genericUnitOf, parentOf, renamedEntity } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import { simpleKey } from "@adapipe/metrics";
import { type Measured, measureParsed, type Measuring } from "./measuring.ts";
import type { MetricOptions } from "./records.ts";

export interface Resolving {
  readonly measuring: Measuring;
  readonly setting: ProgramSetting;
}

export function measureResolved(input: Input, { measuring, setting }: Resolving): Measured {
  const analyzed = analyzeInput(input, setting);
  const { model } = analyzed;
  const options = { ...measuring.options, ...(model && answers(model, measuring)) };
  return measureParsed(analyzed, { ...measuring, options });
}

function answers(model: FileModel, { staticLoop, resolve }: Measuring): MetricOptions {
  const exceptionKey = (name: Node): string => {
    const entity = model.denotation(name);
    return entity ? identity(renamedEntity(entity)) : simpleKey(name);
  };
  const genericOf: MetricOptions["genericOf"] = (name) => {
    const entity = model.denotation(name);
    return entity && genericUnitOf(entity)?.generic;
  };
  return {
    ...(!staticLoop && { isStaticRange: (range) => model.staticBounds(range) !== undefined }),
    ...(resolve && { exceptionKey, genericOf }),
  };
}

/** Each instance of a generic unit has exceptions of its own, so the units around a declaration are part of it. */
function identity(entity: Entity): string {
  const parent = parentOf(entity);
  return `${parent ? identity(parent) : ""}/${entity.key}:${entity.name.last}`;
}
