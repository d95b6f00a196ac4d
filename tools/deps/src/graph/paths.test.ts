import fc from "fast-check";
import { expect, test } from "vitest";
import { cyclicGroups, shortestCycle, shortestPath } from "./paths.ts";

const graphOf = (targets) => ({ edgesOf: (node) => targets[node], targetOf: (edge) => edge });

test("two nodes are in one group exactly when each leads to the other", () => {
  const graphs = fc.array(fc.array(fc.nat(6), { maxLength: 3 }), { minLength: 7, maxLength: 7 });
  const property = fc.property(graphs, (targets) => {
    const graph = graphOf(targets);
    const leads = (from, to) => shortestPath(graph, [from], (edge) => edge === to) !== undefined;
    const groups = cyclicGroups(graph, targets.keys());
    for (const a of targets.keys()) {
      for (const b of targets.keys())
        expect(groups.some((group) => group.has(a) && group.has(b))).toBe(leads(a, b) && leads(b, a));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a ring of 100,000 nodes does not exhaust the stack", () => {
  const size = 100_000;
  const graph = graphOf(Array.from({ length: size }, (_, node) => [(node + 1) % size]));
  const [ring] = cyclicGroups(graph, [0]);
  expect(shortestCycle(graph, 0, ring)).toHaveLength(size);
});
