/** Graph algorithms. None recurses, since a path may be thousands of paragraphs long. */

export type Edges<Vertex> = (vertex: Vertex) => Iterable<Vertex>;

export function reachableFrom<Vertex>(roots: Iterable<Vertex>, edges: Edges<Vertex>): Set<Vertex> {
  const reached = new Set(roots);
  for (const vertex of reached) for (const next of edges(vertex)) reached.add(next);
  return reached;
}

export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export function reversed<Vertex>(
  vertices: Iterable<Vertex>,
  edges: Edges<Vertex>,
): (vertex: Vertex) => Vertex[] {
  const sources = new Map<Vertex, Vertex[]>();
  for (const vertex of vertices) for (const next of edges(vertex)) addTo(sources, next, vertex);
  return (vertex) => sources.get(vertex) ?? [];
}

/** Each vertex comes before its successors, but for the edges that close a cycle. */
export function reversePostorder<Vertex>(roots: Iterable<Vertex>, edges: Edges<Vertex>): Vertex[] {
  const order: Vertex[] = [];
  const seen = new Set<Vertex>();
  const path: Vertex[] = [];
  const pending = [roots[Symbol.iterator]()];
  while (pending.length > 0) {
    const next = pending[pending.length - 1].next();
    if (next.done) {
      pending.pop();
      order.push(...path.splice(-1));
    } else if (!seen.has(next.value)) {
      seen.add(next.value);
      path.push(next.value);
      pending.push(edges(next.value)[Symbol.iterator]());
    }
  }
  return order.reverse();
}

/** The strongly connected components, each before those that it leads to (Kosaraju). */
export function components<Vertex>(roots: Iterable<Vertex>, edges: Edges<Vertex>): Vertex[][] {
  const order = reversePostorder(roots, edges);
  const sources = reversed(order, edges);
  const placed = new Set<Vertex>();
  const found: Vertex[][] = [];
  for (const first of order) {
    if (placed.has(first)) continue;
    placed.add(first);
    const members = [first];
    for (const member of members) {
      for (const source of sources(member)) {
        if (placed.has(source)) continue;
        placed.add(source);
        members.push(source);
      }
    }
    found.push(members);
  }
  return found;
}

/**
 * The immediate dominator of each vertex (Cooper, Harvey and Kennedy). Vertices are numbered in
 * reverse postorder, so 0 is the root; `sources` lists the predecessors of each.
 */
export function dominators(sources: readonly (readonly number[])[]): number[] {
  const parent = sources.map((_, vertex): number => (vertex === 0 ? 0 : -1));
  const common = (left: number, right: number): number => {
    while (left !== right) {
      if (left > right) left = parent[left];
      else right = parent[right];
    }
    return left;
  };
  // From the latest source back, each climb starts where the one before it ended.
  const latestFirst = sources.map((list) => list.toSorted((left, right) => right - left));
  for (let changed = true; changed;) {
    changed = false;
    for (let vertex = 1; vertex < sources.length; vertex++) {
      const nearest = latestFirst[vertex].filter((source) => parent[source] >= 0).reduce(common);
      changed ||= nearest !== parent[vertex];
      parent[vertex] = nearest;
    }
  }
  return parent;
}
