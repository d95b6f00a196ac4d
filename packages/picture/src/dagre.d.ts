// The package's own declarations do not resolve under Node's module rules. This is the part that we use.
declare module "@dagrejs/dagre" {
  class Graph {
    setGraph(label: object): void;
    setNode(id: string, label: object): void;
    setEdge(from: string, to: string, label: object): void;
  }
  export const graphlib: { Graph: typeof Graph };
  export function layout(graph: Graph): void;
}
