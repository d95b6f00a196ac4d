// The contracts of public subprograms, written as aspects or as GNAT's pragmas.
import { type Node, type SubprogramSpecification, walk } from "@adapipe/syntax";
import { expressionDecisions } from "./decisions.ts";
import { simpleKey } from "./units.ts";
import type { VisibleDeclaration } from "./visible.ts";

export interface ContractMetrics {
  contract: number;
  post: number;
  contract_complete: number;
  contract_complexity: number;
}

interface Clause {
  /** The aspect or pragma, in lower case. */
  readonly name: string;
  readonly condition: Node;
}

const POSTCONDITIONS = new Set(["post", "postcondition", "post_class", "contract_cases"]);
const CONTRACTS = new Set(["pre", "precondition", "pre_class", ...POSTCONDITIONS]);

export function contractsOf(subprograms: readonly VisibleDeclaration[]): ContractMetrics {
  const metrics = { contract: 0, post: 0, contract_complete: 0, contract_complexity: 0 };
  for (const subprogram of subprograms) {
    const clauses = clausesOf(subprogram);
    if (clauses.length === 0) continue;
    metrics.contract++;
    const complexity = clauses.reduce((sum, clause) => sum + decisionsOf(clause), 1);
    metrics.contract_complexity = Math.max(metrics.contract_complexity, complexity);
    const promises = clauses.filter(({ name }) => POSTCONDITIONS.has(name));
    if (promises.length === 0) continue;
    metrics.post++;
    const { node } = subprogram;
    if ("specification" in node && coversOutputs(promises, node.specification)) metrics.contract_complete++;
  }
  return metrics;
}

function clausesOf({ node, pragmas }: VisibleDeclaration): Clause[] {
  const clauses: Clause[] = [];
  for (const { mark, definition } of "aspects" in node ? node.aspects : []) {
    const name = mark.kind === "attribute_reference" ? mark.prefix : mark;
    if (definition && CONTRACTS.has(simpleKey(name))) clauses.push({ name: simpleKey(name), condition: definition });
  }
  for (const { name, arguments: given } of pragmas) {
    if (given[0] && CONTRACTS.has(name.key)) clauses.push({ name: name.key, condition: given[0].value });
  }
  return clauses;
}

function decisionsOf({ name, condition }: Clause): number {
  let decisions = name === "contract_cases" && condition.kind === "aggregate" ? condition.associations.length - 1 : 0;
  walk(condition, (node) => void (decisions += expressionDecisions(node)));
  return decisions;
}

/** Whether the postconditions speak of the result, and of the final value of each parameter that can be written. */
function coversOutputs(promises: readonly Clause[], { isFunction, parameters }: SubprogramSpecification): boolean {
  const written = parameters.filter(({ mode }) => mode === "out" || mode === "in out");
  const unmentioned = new Set(written.flatMap(({ names }) => names.map(({ key }) => key)));
  if (isFunction) unmentioned.add("'result");
  const visit = (node: Node): boolean => {
    switch (node.kind) {
      case "identifier":
        return unmentioned.delete(node.key);
      case "attribute_reference":
        unmentioned.delete(`'${node.designator.key}`);
        if (node.designator.key !== "old") walk(node.prefix, visit);
        return false;
      case "selected_component":
        walk(node.prefix, visit);
        return false;
      case "association":
        // What stands before an arrow names a component or another subprogram's parameter.
        for (const part of [...node.choices.filter(({ kind }) => kind !== "identifier"), node.value]) walk(part, visit);
        return false;
      default:
        return true;
    }
  };
  for (const { name, condition } of promises) {
    // The guards of contract cases are about the values before the call.
    const isCases = name === "contract_cases" && condition.kind === "aggregate";
    for (const part of isCases ? condition.associations.map(({ value }) => value) : [condition]) walk(part, visit);
  }
  return unmentioned.size === 0;
}
